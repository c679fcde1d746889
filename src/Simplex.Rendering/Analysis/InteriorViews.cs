using Simplex.Interior;
using Simplex.Models;
using Simplex.Proofs;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using Simplex.Rendering.Plots.Svg;
using Simplex.Rendering.Views;
using Simplex.Tableaux.Forms;
using static Simplex.Rendering.Analysis.ReportPhrases;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Analysis;

/// <summary>The interior-point method: its iterates, its crossover, and its path beside the simplex method's.</summary>
internal static class InteriorViews
{
    private const int MaxRows = 30;
    private const int MaxCoordinates = 4;

    /// <summary>An error this small is only rounding, and is written as 0.</summary>
    private const double Noise = 1e-9;

    public static Block Of(Solution solution, InteriorWorking working, SolveOptions options)
    {
        var mu = Var("μ");
        var words = Stack.Of(
            new Paragraph(
                Phrase.Sentences(
                    $"At an optimum every slack times its price is 0. On the central path every such product is {mu} > 0 instead, which keeps the point off the boundary.",
                    $"Each iteration takes one Newton step towards the point of the path with a smaller {mu}: {Whole($"{mu}/2")} at first, and then {Whole($"{mu}/{InteriorPoint.Reduction}")} while the steps are long.",
                    working.CentringSteps is { } steps
                        ? $"The start was brought onto the path in {Count(steps, "step")}."
                        : (Phrase)
                            $"The start need not meet the constraints or their duals: the two errors say how far off it is."
                )
            ),
            working.Iterates.Count == 0 ? null : Table(solution.Problem, working),
            new Paragraph($"These numbers are rounded floating point, and prove nothing.", Tone.Quiet),
            solution.Status == Status.Limit ? null : new Paragraph(Crossover(solution, working)),
            BySimplex(solution) is { } simplex
                ? new Paragraph(
                    $"For comparison, the simplex method makes {Count(simplex.PivotCount, "pivot")}{(PlotGeometry.CanDraw(solution.Problem) ? ": the numbered points of the plot" : "")}.",
                    Tone.Quiet
                )
                : null
        );

        // The path is the point of this method, so it is drawn unasked in three variables as well as in two.
        var isSolid =
            options.Show == Sections.Default
            && solution.Problem.Variables.Count == 3
            && PlotGeometry.CanDraw(solution.Problem);
        return isSolid
            ? SolutionViews.Illustrated(
                words,
                PlotViews.Draw(Draw(new Scene(solution.Problem, options), solution, working))
            )
            : words;
    }

    /// <summary>Adds the iterates and, in place of this solution's own steps, those of the simplex method.</summary>
    public static Scene Draw(Scene scene, Solution solution, InteriorWorking working)
    {
        var simplex = BySimplex(solution);

        // The outcome stays this solution's, so that the picture and the result name the same vertex.
        return scene with
        {
            Solution = simplex is null
                ? solution
                : new Solution(
                    scene.Problem,
                    solution.Options,
                    solution.Method,
                    new MethodResult(solution.Outcome, simplex.Working),
                    solution.Verified
                ),
            Trails =
                working.HasConverged && working.Iterates.Count > 1
                    ?
                    [
                        .. scene.Trails,
                        new PlotPath("interior path", [.. working.Iterates.Select(at => at.Point.ToArray())]),
                    ]
                    : scene.Trails,
        };
    }

    private static Solution? BySimplex(Solution solution) =>
        TableauSize.IsReadable(solution.Problem)
        && solution.Status != Status.Limit
        && solution.Problem.Solve(
            SolveOptions.Default with
            {
                Rule = solution.Options.Rule,
                TimeLimit = solution.Options.TimeLimit,
            }
        )
            is { Verified: true, Steps.Count: > 0 } simplex
            ? simplex
            : null;

    private static Stack Table(LinearProgram problem, InteriorWorking working)
    {
        var all = working.Iterates;
        var columns = Enumerable
            .Range(0, problem.Variables.Count <= MaxCoordinates ? problem.Variables.Count : 0)
            .ToList();
        var coordinate = Format(all.SelectMany(at => at.Point), 6);
        var objective = Format(all.SelectMany(at => new[] { at.Objective, at.DualObjective }), 7);
        var showsErrors = working.CentringSteps is null;
        var kept = all.Index()
            .Where(each => each.Index < MaxRows / 3 || each.Index >= all.Count - 2 * MaxRows / 3)
            .ToList();
        return Stack.Of(
            Grid.Table(
                "Iterates",
                [
                    $"Iteration",
                    Var("μ"),
                    .. columns.Select(j => Short(problem.VariableNames[j])),
                    Objective(problem),
                    $"Dual objective",
                    .. showsErrors ? [$"Primal error", $"Dual error"] : (Phrase[])[],
                ],
                kept.Select(each =>
                    (Phrase[])
                        [
                            $"{each.Index}",
                            Rounded(each.Item.Mu, 3),
                            .. columns.Select(j => coordinate(each.Item.Point[j])),
                            objective(each.Item.Objective),
                            objective(each.Item.DualObjective),
                            .. showsErrors ? [Error(each.Item.PrimalError), Error(each.Item.DualError)] : (Phrase[])[],
                        ]
                )
            ),
            kept.Count < all.Count
                ? new Paragraph(
                    $"Iterations {MaxRows / 3} to {all.Count - 2 * MaxRows / 3 - 1} are left out.",
                    Tone.Quiet
                )
                : null
        );

        static Phrase Error(double size) => size < Noise ? $"0" : Rounded(size, 2);
    }

    /// <summary>The same decimal places down a column where its numbers are of a size, so that digits line up and a value near 0 reads as 0.</summary>
    private static Func<double, Phrase> Format(IEnumerable<double> values, int digits)
    {
        var largest = values.Select(Math.Abs).Append(0).Max();
        return largest is > 1e-3 and < 1e5
            ? value => Places(value, digits - 1 - SvgText.Exponent(largest))
            : value => Rounded(value, digits);
    }

    private static Phrase Crossover(Solution solution, InteriorWorking working)
    {
        if (solution.Outcome is not Optimal optimal)
            return $"{(working.HasConverged ? "To the tolerance the iterates look optimal, but they are not" : "The iterates do not settle, which suggests that there is no optimum")}. The simplex method takes over, and proves that the problem is {OptionCatalog.Word(solution.Status)}.";
        if (working.Guess is not { } guess)
            return $"The iterates stalled short of the optimum, so the simplex method finds it afresh.";

        var problem = solution.Problem;
        var basic = problem
            .VariableNames.Where((_, j) => guess.Variables[j] == BasisStatus.Basic)
            .Select(Short)
            .Concat(
                problem
                    .ConstraintNames.Where((_, i) => guess.Rows[i] == BasisStatus.Basic)
                    .Select(name => (Phrase)$"the slack of {Label(name)}")
            )
            .ToList();
        return Phrase.Sentences(
            Bold($"Crossover."),
            $"The path only nears the optimum, so the {(basic.Count == 1 ? "variable furthest from its bounds is" : "variables furthest from their bounds are")} made basic{(basic.Count is > 0 and <= 8 ? $": {Phrase.List(basic)}" : Phrase.Empty)}.",
            working.Exchanges == 0
                ? $"In exact fractions that basis"
                : (Phrase)$"The simplex method replaces {working.Exchanges} of them, and in exact fractions the basis",
            $"is optimal, with {Whole($"{Objective(problem)} = {optimal.Value}")}{(optimal.Point.Count <= MaxCoordinates ? $" at {Tuple(optimal.Point)}" : Phrase.Empty)}."
        );
    }
}
