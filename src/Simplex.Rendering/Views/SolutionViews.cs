using Simplex.Basics;
using Simplex.Rendering.Analysis;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using Simplex.Rendering.Widgets;
using Simplex.Solving;
using Simplex.Tableaux.Forms;
using Simplex.Tableaux.Methods;

namespace Simplex.Rendering.Views;

/// <summary>A whole solution: the sections that the options ask for, in a lecture's order, with the plot beside the working.</summary>
internal static class SolutionViews
{
    public static Block Of(Solution solution, SolveOptions options, Deadline deadline)
    {
        var problem = solution.Problem;
        var show = Shown(solution, options);
        var basis = (show & Solver.BasisSections) == 0 ? null : ChosenBasis(solution, deadline);
        var bases = show.HasFlag(Sections.Bases) ? problem.ToStandardForm(options).Bases() : null;
        var steps = show.HasFlag(Sections.Steps) ? Working(solution, options) : null;
        var working = Stack.Of([
            steps is null ? null : Stack.Section(Title(solution), steps),
            Section(Sections.Vertices, "Vertices", () =>
                steps is not null && solution.Working is GraphicalWorking
                    ? null
                    : CaseViews.Of(new VertexList(problem, options, deadline))
            ),
            .. basis is null ? [] : BasisViews.Parts(basis, show),
            bases is null ? null : Stack.Section("All bases", BasisViews.Of(bases)),
        ]);

        var scene = new Scene(problem, options)
        {
            Solution =
                (show & (Sections.Steps | Sections.Result)) != 0 || (basis is null && bases is null) ? solution : null,
        };
        scene = AnalysisViews.Decorate(
            BasisViews.Draw(
                basis is null ? scene : BasisViews.Draw(scene, basis, show),
                bases ?? (IEnumerable<Basis>)[]
            )
        );
        var plot =
            (show & (Sections.Plot | Sections.Normals)) == 0 ? null
            : options.Show == Sections.Default ? PlotViews.Of(scene)
            : PlotViews.Requested(scene);
        var before = Stack.Of(
            Section(Sections.Model, "Problem", () => ModelViews.Statement(problem)),
            problem.Notes.Count == 0 ? null : ModelViews.Notes(problem),
            Section(Sections.Check, "Is it in standard form?", () => FormViews.Of(problem.CheckStandardForm())),
            Section(Sections.MatrixForm, "Matrix form", () => FormViews.Of(problem.ToMatrixForm())),
            Section(Sections.StandardForm, "Standard equality form", () =>
                FormViews.Of(problem.ToStandardForm(options))
            ),
            Section(Sections.Equations, "System of equations", () =>
                EquationViews.System(solution.Steps is [var first, ..] ? first.Tableau : problem.ToTableau(options))
            )
        );
        var after = Stack.Of(
            Section(Sections.ReadBack, "The rows as equations", () => EquationViews.ReadBack(LastTableau())),
            Section(Sections.Moves, "Legal moves", () =>
                EquationViews.Of((options.Pivots.Count > 0 ? LastTableau() : problem.ToTableau(options)).Moves())
            ),
            Section(Sections.Redundant, "Redundant constraints", () => CaseViews.Of(new Redundancy(problem, deadline))),
            show.HasFlag(Sections.Result) || solution.Status == Status.Limit
                ? Stack.Section("Result", AnalysisViews.Result(solution, options) ?? ResultViews.Of(solution, deadline))
                : null
        );

        // The plot stands beside the tableaux. Where there are none, it stands beside everything.
        return Stack.Of(
            steps is not null && solution.Steps.Count > 1
                ? Stack.Of(before, WidgetViews.Player(Illustrated(working, plot), solution, options), after)
                : Illustrated(Stack.Of([.. before.Blocks, .. working.Blocks, .. after.Blocks]), plot),
            AnalysisViews.Sections(solution, options),
            Section(Sections.Practice, "Practice", () => WidgetViews.Practice(solution, options))
        );

        Block? Section(Sections section, string title, Func<Block?> content) =>
            show.HasFlag(section) && content() is { } block ? Stack.Section(title, block) : null;

        Tableau LastTableau() =>
            solution.Steps is [.., var last]
                ? last.Tableau
                : TableauEngine.LastTableau(problem.Relaxed(), options, deadline);
    }

    /// <summary>Some working with its picture beside it. Either may be missing.</summary>
    public static Block Illustrated(Block working, Block? plot) =>
        plot is null ? working
        : working is Stack { Blocks.Count: 0 } ? plot
        : new Beside([working, plot], "illustrated");

    // Pivots by hand are an exercise, so the answer is not given away unless it is asked for.
    private static Sections Shown(Solution solution, SolveOptions options) =>
        options.Show != Sections.Default
            ? options.Show
            : Sections.Model
                | Sections.Steps
                | (solution.Problem.Variables.Count == 2 ? Sections.Plot : 0)
                | (solution.Options.Pivots.Count == 0 ? Sections.Result : 0);

    private static Block? Working(Solution solution, SolveOptions options) =>
        solution.Working switch
        {
            TableauWorking { Steps.Count: > 0 } run => StepViews.Run(
                run.Steps,
                options,
                revised: solution.Method == Method.Revised,
                setUp: solution.Problem.TypedBasis.Count == 0
            ),
            GraphicalWorking graphical => CaseViews.Of(graphical.Vertices),
            _ => AnalysisViews.Working(solution, options)
                ?? (solution.Method == Method.Sparse ? new Paragraph(SparseNote(solution)) : null),
        };

    private static Phrase SparseNote(Solution solution) =>
        Phrase.Sentences(
            solution.Options.Method == Method.Auto && TableauSize.IsReadable(solution.Problem)
                ? $"The pivot rule takes more steps than can be recorded, so the sparse engine took over."
                : Phrase.Empty,
            $"The sparse engine pivots in floating point and then proves its last basis in exact fractions. It has no tableaux to show."
        );

    private static string Title(Solution solution) =>
        solution.Options.Pivots.Count > 0
            ? "Pivoting by hand"
            : solution.Method switch
            {
                Method.Primal => "Simplex method",
                Method.TwoPhase => "Two-phase method",
                Method.BigM => "Big-M method",
                Method.Preliminary => "Preliminary pivoting",
                Method.Revised => "Revised simplex method",
                Method.Graphical => "Graphical method",
                Method.Dual => "Dual simplex method",
                Method.InteriorPoint => "Interior-point method",
                Method.BranchAndBound => "Branch and bound",
                Method.CuttingPlane => "Cutting planes",
                _ => "Method",
            };

    /// <summary>The basis named in the options; without one, where pivots by hand or the method ended.</summary>
    private static Basis ChosenBasis(Solution solution, Deadline deadline)
    {
        var (problem, options) = (solution.Problem, solution.Options);
        if (options.Basis.Count > 0 && options.Pivots.Count == 0)
            return problem.ToStandardForm(options).Basis(options.Basis);

        var last = solution.Steps is [.., { Tableau.ArtificialRow: null } step]
            ? step.Tableau
            : TableauEngine.LastTableau(problem.Relaxed(), options, deadline);
        return last.ArtificialRow is null
            ? new Basis(last.WithoutArtificials())
            : throw new SimplexException(
                "The problem has no feasible basis to show. Name one with --basis, as in --basis x1,s2."
            );
    }
}
