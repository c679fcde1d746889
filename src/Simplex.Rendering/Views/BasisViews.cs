using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using Simplex.Solving;
using Simplex.Tableaux;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views;

/// <summary>A chosen basis: its inverse and basic solution, its neighbours, its directions and its reduced costs.</summary>
internal static class BasisViews
{
    private const int MaxSpots = 20;

    /// <summary>The sections that the options ask for, or just the basis, beside the plot.</summary>
    public static Block Of(Basis basis, SolveOptions options)
    {
        var show = (options.Show & Solver.BasisSections) is not Sections.Default and var asked ? asked : Sections.Basis;
        return SolutionViews.Illustrated(
            Stack.Of(Parts(basis, show)),
            PlotViews.Of(Draw(new Scene(basis.Form.Problem, options), basis, show))
        );
    }

    public static IEnumerable<Block> Parts(Basis basis, Sections show)
    {
        if (show.HasFlag(Sections.Basis) || basis.Fault is not null)
            yield return Stack.Section("Basis", Solution(basis));
        if (basis.Fault is not null)
            yield break;
        if (show.HasFlag(Sections.Adjacent))
            yield return Stack.Section("Adjacent bases", Of(basis.Adjacent()));
        if (show.HasFlag(Sections.Directions))
            yield return Stack.Section("Directions", Directions(basis));
        if (show.HasFlag(Sections.ReducedCosts))
            yield return Stack.Section("Reduced costs", ReducedCosts(basis));
    }

    /// <summary>Adds the basic solution to a scene, with its neighbours and directions if they are shown.</summary>
    public static Scene Draw(Scene scene, Basis basis, Sections show)
    {
        if (basis.Fault is not null)
            return scene;

        var tableau = basis.Tableau;
        var arrows =
            (show & (Sections.Directions | Sections.ReducedCosts)) == 0
                ? []
                : tableau
                    .NonBasicColumns.Select(j => new Arrow(
                        basis.Point,
                        basis.Form.ToDirection(tableau.Direction(j)),
                        $"{Var(basis.Form.Names[j])} rises"
                    ))
                    .Where(arrow => arrow.Direction.Any(change => !change.IsZero));
        return Draw(
            scene with
            {
                Arrows = [.. scene.Arrows, .. arrows],
            },
            show.HasFlag(Sections.Adjacent) ? [basis, .. basis.Adjacent()] : [basis]
        );
    }

    /// <summary>Bases at one point share one spot.</summary>
    public static Scene Draw(Scene scene, IEnumerable<Basis> bases)
    {
        var spots = bases
            .Where(basis => basis.Fault is null)
            .GroupBy(basis => basis.Point)
            .Take(MaxSpots)
            .Select(same => new PlotPoint(
                same.Key,
                same.Count() > 2 ? $"{same.Count()} bases" : Phrase.Join(" ", same.Select(Braced)),
                same.Any(basis => basis.IsFeasible)
            ));
        return scene with { Spots = [.. scene.Spots, .. spots] };
    }

    public static Block Illustrated(BasisList bases, SolveOptions options) =>
        SolutionViews.Illustrated(
            Of(bases),
            PlotViews.Of(
                Draw(new Scene(bases.Form.Problem, options), bases.Centre is { } centre ? [centre, .. bases] : bases)
            )
        );

    public static Block Of(BasisList bases)
    {
        var problem = bases.Form.Problem;
        var centre = bases.Centre;
        Phrase[] exchange = centre is null ? [] : [$"Enters", $"Leaves"];
        var rows = bases.Select(basis =>
            (Phrase[])
                [
                    Braced(basis),
                    .. centre is null
                        ? []
                        : (Phrase[])
                            [
                                Vars(basis.Variables.Except(centre.Variables)),
                                Vars(centre.Variables.Except(basis.Variables)),
                            ],
                    .. basis.Fault is null
                        ? (Phrase[])
                            [
                                Tuple(basis.Values),
                                Tuple(basis.Point),
                                $"{basis.Objective}",
                                Phrase.Of(
                                    !basis.IsFeasible ? "no"
                                    : basis.IsDegenerate ? "yes, degenerate"
                                    : "yes"
                                ),
                            ]
                        : [$"–", $"–", $"–", $"no basis"],
                ]
        );
        var real = bases.Count(basis => basis.Fault is null);
        return Stack.Of(
            ArrayViews.Listing(
                "Bases",
                [
                    $"Columns",
                    .. exchange,
                    Var("x_B"),
                    Tuple(problem.VariableNames.Select(Var)),
                    Var(problem.ObjectiveName),
                    $"Feasible?",
                ],
                bases.Count,
                rows
            ),
            new Paragraph(
                centre is null
                    ? $"Of {Count(bases.Count, "choice")} of columns, {Count(real, "is a basis", "are bases")} and {Count(bases.Count(basis => basis.IsFeasible), "is", "are")} feasible."
                    : (Phrase)
                        $"Each differs from {Braced(centre)} in one column; {Count(bases.Count(basis => basis.IsFeasible), "is", "are")} feasible."
            )
        );
    }

    private static Phrase Braced(Basis basis) => Whole($"{{{Phrase.Join(", ", basis.Variables.Select(Var))}}}");

    private static Stack Solution(Basis basis)
    {
        if (basis.Fault is { } fault)
            return Stack.Of(new Paragraph($"{Bold($"{Braced(basis)} is no basis.")} {fault}", Tone.Warning));

        var (tableau, problem) = (basis.Tableau, basis.Form.Problem);
        var costs = tableau.BasicColumns.Select(j => -problem.Direction * basis.Form.Cost(j)).ToList();
        var negative = tableau.NegativeRows.Select(i => Is(tableau.Basis[i], tableau.Rows[i].RightHandSide)).ToList();
        return Stack.Of(
            RevisedViews.Arrays(tableau),
            new Paragraph(
                $"The other variables are 0, so {Named(basis.Point)}. The cost is {Var("c_B")} · {Var("x_B")} = {Tuple(costs)} · {Tuple(basis.Values)} = {costs.Dot(basis.Values)}, and {Is(problem.ObjectiveName, basis.Objective)}."
            ),
            basis.IsFeasible
                ? new Paragraph(
                    $"{Bold($"{Braced(basis)} is feasible:")} no basic variable is negative{(basis.IsDegenerate ? ". One is 0, so it is degenerate" : "")}.",
                    Tone.Verdict
                )
                : new Paragraph($"{Bold($"{Braced(basis)} is not feasible:")} {Phrase.List(negative)}.", Tone.Warning)
        );
    }

    private static Stack Directions(Basis basis)
    {
        var tableau = basis.Tableau;
        return Stack.Of(
            new Paragraph(
                $"When a non-basic {Var("x_h")} rises from 0, the equations move the basic variables to {Whole($"{Var("x_B")} − {RevisedViews.Inverse}{Var("A_h")}{Var("x_h")}")}. Directions are in {Tuple(tableau.Columns.Select(Var))}."
            ),
            new Bullets([.. tableau.NonBasicColumns.Select(Rising)])
        );

        Phrase Rising(int column)
        {
            var name = Var(basis.Form.Names[column]);
            var moves = tableau.Rows.Select(
                (row, i) =>
                    Whole($"{Var(tableau.Basis[i])} = {Sum([(row.RightHandSide, Phrase.Empty), (-row[column], name)])}")
            );
            var ratios = RatioTest.Primal(tableau, column);
            Phrase limit =
                !basis.IsFeasible ? Phrase.Empty
                : ratios.Least() is [var first, ..]
                    ? $"{Var(tableau.Basis[first])} reaches 0 first, at {Whole($"{name} = {ratios.Min(ratio => ratio.Value)}")}."
                : (Phrase)$"Nothing limits it.";
            return Phrase.Sentences(
                $"{Bold($"Raising {name}:")} {Phrase.List(moves)}. The direction is {Tuple(tableau.Direction(column))}.",
                limit
            );
        }
    }

    private static Stack ReducedCosts(Basis basis)
    {
        var (tableau, form) = (basis.Tableau, basis.Form);
        var problem = form.Problem;
        var isProfit = problem.Sense == Sense.Maximize;
        var costs = Enumerable.Range(0, tableau.Width).Select(j => -problem.Direction * form.Cost(j)).ToList();
        var best = tableau.ImprovingColumns.Select(j => form.Names[j]).ToList();
        return Stack.Of(
            new Paragraph(
                $"The reduced cost of a column is {Whole($"{Var("c_h")} − {Var("c_B")} · {RevisedViews.Inverse}{Var("A_h")}")}, which is the cost vector {Whole($"{Var("c")} = {Tuple(costs)}")} times its direction. Here they are {Tuple(basis.ReducedCosts)}."
            ),
            new Bullets([.. tableau.NonBasicColumns.Select(GainLessLoss)]),
            new Paragraph(
                best.Count > 0
                        ? $"A negative reduced cost improves the objective, so {Phrase.List(best.Select(Var), "or")} may enter."
                    : basis.IsFeasible ? $"None is negative, so this basis is optimal."
                    : (Phrase)$"None is negative, but the basis is not feasible.",
                Tone.Verdict
            )
        );

        Phrase GainLessLoss(int column)
        {
            var own = form.Cost(column);
            var displaced = tableau
                .BasicColumns.Select((basic, i) => form.Cost(basic) * tableau.Rows[i][column])
                .Total();
            var net = own - displaced;
            return $"{Bold($"A unit of {Var(form.Names[column])}")} {(isProfit ? "gains" : "costs")} {own} and displaces basic variables {(isProfit ? "worth" : "that cost")} {displaced}, so {Var(problem.ObjectiveName)} changes by {Whole($"{own} − {Operand(displaced)} = {net}")}. Its reduced cost is {Whole($"{Var("c")} · {Tuple(tableau.Direction(column))} = {basis.ReducedCosts[column]}")}.";
        }
    }
}
