using Simplex.Analysis;
using Simplex.Basics;
using Simplex.Rendering.Analysis;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using Simplex.Rendering.Widgets;
using Simplex.Solving;
using Simplex.Tableaux.Methods;

namespace Simplex.Rendering.Views;

/// <summary>
/// A whole solution: the sections that the options ask for, in a lecture's order, with the plot beside the working.
/// </summary>
internal sealed class SolutionViews(Solution solution, SolveOptions options, Deadline deadline)
{
    private readonly LinearProgram problem = solution.Problem;
    private readonly Sections show = SectionsToShow(solution, options);
    private readonly List<TestedPoint> points = TestedPoint.All(solution.Problem, options);

    private PlaneFrame? Frame { get; init; }

    public static Block Of(Solution solution, SolveOptions options, Deadline deadline) =>
        new SolutionViews(solution, options, deadline).Page();

    /// <summary>The same page, with its plot drawn on given axes.</summary>
    public static Block InFrame(Solution solution, PlaneFrame frame, Deadline deadline) =>
        new SolutionViews(solution, solution.Options, deadline) { Frame = frame }.Page();

    /// <summary>What the plot of a solution's page shows, or null if its options ask for none.</summary>
    public static Scene? SceneOf(Solution solution, Deadline deadline)
    {
        var views = new SolutionViews(solution, solution.Options, deadline);
        if (!views.ShowsAny(Sections.Plot | Sections.Normals))
            return null;

        return views.SceneWith(views.ShownBasis(), views.ShownBases());
    }

    /// <summary>Some working with its picture beside it. Either may be missing.</summary>
    public static Block Illustrated(Block working, Block? plot)
    {
        if (plot is null)
            return working;
        if (working is Stack { Blocks.Count: 0 })
            return plot;

        return new Beside([working, plot], Role: "illustrated");
    }

    private static Sections SectionsToShow(Solution solution, SolveOptions options)
    {
        // Rows are typed only in practice, so asking to type them asks for that.
        var practice = options.Layout.HasFlag(TableauLayout.TypedRows) ? Sections.Practice : Sections.Default;
        if (options.Show != Sections.Default)
            return options.Show | practice;
        if (practice != Sections.Default)
            return Sections.Model | practice;

        var show = Sections.Model | Sections.Steps;
        if (solution.Problem.Variables.Count == 2)
            show |= Sections.Plot;

        // Pivots by hand and points to test are exercises, so the answer is not given away unless it is asked for.
        if (solution.Options.Pivots.Count > 0)
            return show;

        return options.Points.Count > 0 ? show & ~Sections.Steps : show | Sections.Result;
    }

    private bool ShowsAny(Sections sections) => (show & sections) != 0;

    private Basis? ShownBasis() => ShowsAny(Solver.BasisSections) ? ChosenBasis() : null;

    private BasisList? ShownBases() => ShowsAny(Sections.Bases) ? problem.ToStandardForm(options).Bases() : null;

    private Stack Page()
    {
        var basis = ShownBasis();
        var allBases = ShownBases();
        var steps = ShowsAny(Sections.Steps) ? WorkingViews.Of(solution, options) : null;

        var working = WorkingSections(steps, basis, allBases);
        var plot = Plot(basis, allBases);
        var hasTableaux = steps is not null && solution.Steps.Count > 1;
        var before = ProblemSections(isAnswerFar: steps is not null, plot as Figure);
        var after = ConcludingSections();

        // The plot stands beside the tableaux. Where there are none, it stands beside everything.
        List<Block?> page = [];
        if (hasTableaux)
        {
            var player = WidgetViews.Player(Illustrated(Stack.Of(working), plot), solution, options);
            page.Add(Stack.Of([.. before, player, .. after]));
        }
        else
        {
            page.Add(Illustrated(Stack.Of([.. before, .. working, .. after]), plot));
        }

        page.Add(AnalysisViews.SectionsOf(solution, options));
        if (ShowsAny(Sections.Practice))
            page.Add(Stack.Section("Practice", PracticeViews.Of(solution, options)));
        return Stack.Of(page);
    }

    /// <summary>The problem as typed and in its other forms.</summary>
    private List<Block> ProblemSections(bool isAnswerFar, Figure? plot)
    {
        List<Block> sections = [];
        if (ShowsAny(Sections.Model))
            sections.Add(Stack.Section("Problem", ModelViews.Statement(problem, plot)));
        if (isAnswerFar && ShowsAny(Sections.Model) && ReadingNotes.PointerToDoubts(problem) is { } pointer)
            sections.Add(pointer);
        if (problem.Notes.Any(note => !note.DoubtsReading))
            sections.Add(ReadingNotes.Others(problem));
        if (ShowsAny(Sections.Check))
            sections.Add(Stack.Section("Is it in standard form?", FormCheckViews.Of(problem.CheckStandardForm())));
        if (ShowsAny(Sections.MatrixForm))
            sections.Add(Stack.Section("Matrix form", MatrixFormViews.Of(problem.ToMatrixForm())));
        if (ShowsAny(Sections.StandardForm))
        {
            var standardForm = problem.ToStandardForm(options);
            sections.Add(Stack.Section("Standard equality form", StandardFormViews.Of(standardForm)));
        }

        if (ShowsAny(Sections.Equations))
            sections.Add(Stack.Section("System of equations", EquationViews.AsSystem(FirstTableau(), options.Style)));
        return sections;
    }

    /// <summary>The method's steps, and the vertices and bases among which it moves.</summary>
    private List<Block> WorkingSections(Block? steps, Basis? basis, BasisList? allBases)
    {
        List<Block> sections = [];
        if (points.Count > 0)
            sections.Add(TestedPointViews.Section(problem, points));
        if (ShowsAny(Sections.Tableau))
            sections.Add(OneTableauViews.Section(OneTableauViews.Chosen(problem, options), options));
        if (steps is not null)
            sections.Add(Stack.Section(WorkingViews.Title(solution), steps));

        var stepsListVertices = steps is not null && solution.Working is GraphicalWorking;
        if (ShowsAny(Sections.Vertices) && !stepsListVertices)
            sections.Add(Stack.Section("Vertices", VertexViews.Of(new VertexList(problem, options, deadline))));

        if (basis is not null)
            sections.AddRange(BasisViews.SectionsOf(basis, show));
        if (allBases is not null)
            sections.Add(Stack.Section("All bases", BasisListViews.Of(allBases)));
        return sections;
    }

    private List<Block> ConcludingSections()
    {
        List<Block> sections = [];
        if (ShowsAny(Sections.ReadBack))
            sections.Add(Stack.Section("The rows as equations", EquationViews.ReadBack(LastTableau())));
        if (ShowsAny(Sections.Moves))
        {
            var tableau = options.Pivots.Count > 0 ? LastTableau() : problem.ToTableau(options);
            sections.Add(Stack.Section("Legal moves", MoveViews.Of(tableau.Moves())));
        }

        if (ShowsAny(Sections.Redundant))
            sections.Add(Stack.Section("Redundant constraints", RedundancyViews.Of(new Redundancy(problem, deadline))));

        // A solve that stopped at a limit always says so. With no result, the doubts still stand in its place: after
        // the working, which ends in the answer, and before the reports, which open with it.
        if (ShowsAny(Sections.Result) || solution.Status == Status.Limit)
            sections.Add(Stack.Section("Result", Result()));
        else if (ReadingNotes.Doubts(problem) is { } doubts)
            sections.Add(doubts);
        return sections;
    }

    private Block Result()
    {
        // Where even the relaxation is infeasible, its certificate proves the answer and integrality plays no part.
        if (problem.HasIntegers && solution.Outcome is not Infeasible)
            return IntegerResults.Of(solution);

        return ResultViews.Of(solution, deadline);
    }

    private Block? Plot(Basis? basis, BasisList? allBases)
    {
        var scene = SceneWith(basis, allBases);
        if (!ShowsAny(Sections.Plot | Sections.Normals))
            return null;

        return options.Show == Sections.Default ? PlotViews.Of(scene) : PlotViews.Requested(scene);
    }

    private Scene SceneWith(Basis? basis, BasisList? allBases)
    {
        // A page about bases, points or one tableau alone leaves the solution out of its plot.
        var showsBases = basis is not null || allBases is not null;
        var hasOtherSubject = showsBases || points.Count > 0 || ShowsAny(Sections.Tableau);
        var showsSolution = ShowsAny(Sections.Steps | Sections.Result) || !hasOtherSubject;

        // The plot holds the answer back from practice, which a layout can ask for too.
        var plotOptions = options with { Show = options.Show | (show & Sections.Practice) };
        var scene = new Scene(problem, plotOptions) { Solution = showsSolution ? solution : null, Frame = Frame };
        if (basis is not null)
            scene = BasisScenes.AddBasis(scene, basis, show);
        if (allBases is not null)
            scene = BasisScenes.AddPoints(scene, allBases);
        if (ShowsAny(Sections.Tableau))
            scene = OneTableauViews.AddPoint(scene, OneTableauViews.Chosen(problem, options));

        scene = TestedPointViews.AddPoints(scene, points);
        return AnalysisViews.AddWorkingToScene(scene);
    }

    private Tableau FirstTableau() => solution.Steps.Count > 0 ? solution.Steps[0].Tableau : problem.ToTableau(options);

    private Tableau LastTableau()
    {
        if (solution.Steps.Count > 0)
            return solution.Steps[^1].Tableau;

        return TableauEngine.LastTableau(problem.Relaxed(), options, deadline);
    }

    /// <summary>The basis named in the options; without one, where pivots by hand or the method ended.</summary>
    private Basis ChosenBasis()
    {
        var solvedWith = solution.Options;
        if (solvedWith.Basis.Count > 0 && solvedWith.Pivots.Count == 0)
            return problem.ToStandardForm(solvedWith).Basis(solvedWith.Basis);

        var last = solution.Steps.Count > 0 ? solution.Steps[^1].Tableau : null;
        if (last is null || last.FirstArtificialRow is not null)
            last = TableauEngine.LastTableau(problem.Relaxed(), solvedWith, deadline);

        if (last.FirstArtificialRow is not null)
        {
            throw new SimplexException(
                "The problem has no feasible basis to show. Name one with --basis, as in --basis x1,s2."
            );
        }

        return new Basis(last.WithoutArtificials());
    }
}
