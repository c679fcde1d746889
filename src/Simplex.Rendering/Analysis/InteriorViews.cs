using System.Buffers;
using Simplex.Interior;
using Simplex.Models;
using Simplex.Proofs;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using Simplex.Rendering.Views;
using Simplex.Tableaux.Forms;
using static Simplex.Rendering.Analysis.ReportPhrases;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Analysis;

/// <summary>The interior-point method: its iterates, its crossover, and its path beside the simplex method's.</summary>
internal static class InteriorViews
{
    private const int MaxBasicNamed = 8;

    public static Block Of(Solution solution, InteriorWorking working, SolveOptions options)
    {
        var problem = solution.Problem;
        List<Block?> words = [new Paragraph(Phrase.Sentences(CentralPath(), Start(working)))];
        if (working.Iterates.Count > 0)
            words.Add(new IterateTable(problem, working).ToBlock());

        words.Add(new Paragraph($"These numbers are rounded, so they prove nothing by themselves.", Tone.Quiet));
        if (solution.Status != Status.Limit)
            words.Add(new Paragraph(Ending(solution, working)));
        if (SolveBySimplex(solution) is { } simplex)
            words.Add(new Paragraph(PivotsForComparison(problem, simplex), Tone.Quiet));

        // The path is the point of this method, so it is drawn unasked in three variables as well as in two.
        var drawsSolid =
            options.Show == Sections.Default && problem.Variables.Count == 3 && PlotGeometry.CanDraw(problem);
        if (!drawsSolid)
            return Stack.Of(words);

        var scene = AddPath(new Scene(problem, options), solution, working);
        return SolutionViews.Illustrated(Stack.Of(words), PlotViews.Draw(scene));
    }

    /// <summary>Adds the iterates and, in place of this solution's own steps, those of the simplex method.</summary>
    public static Scene AddPath(Scene scene, Solution solution, InteriorWorking working)
    {
        var plotted = solution;
        if (SolveBySimplex(solution) is { } simplex)
        {
            // The outcome stays this solution's, so that the picture and the result name the same vertex.
            var result = new MethodResult(solution.Outcome, simplex.Working);
            plotted = new Solution(scene.Problem, solution.Options, solution.Method, result, solution.Verified);
        }

        var paths = scene.OtherPaths.ToList();
        if (working.HasConverged && working.Iterates.Count > 1)
        {
            var points = working.Iterates.Select(iterate => iterate.Point.ToArray());
            paths.Add(new PlotPath("interior path", [.. points]));
        }

        return scene with
        {
            Solution = plotted,
            OtherPaths = paths,
        };
    }

    /// <summary>The same problem solved with tableaux; null where that has no steps to show.</summary>
    private static Solution? SolveBySimplex(Solution solution)
    {
        if (!TableauSize.IsReadable(solution.Problem) || solution.Status == Status.Limit)
            return null;

        var options = SolveOptions.Default with
        {
            Rule = solution.Options.Rule,
            TimeLimit = solution.Options.TimeLimit,
        };
        var simplex = solution.Problem.Solve(options);
        return simplex.Verified && simplex.Steps.Count > 0 ? simplex : null;
    }

    private static Phrase CentralPath()
    {
        var mu = Var("μ");
        var firstTarget = Unbroken($"{mu}/2");
        var laterTarget = Unbroken($"{mu}/{InteriorPoint.Reduction}");
        return $"At an optimum every slack times its shadow price is 0. "
            + $"On the central path every such product is {mu} > 0 instead, which keeps the point off the boundary. "
            + $"Each iteration takes one Newton step towards the point of the path with a smaller {mu}: "
            + $"{firstTarget} at first, and then {laterTarget} while the steps are long.";
    }

    private static Phrase Start(InteriorWorking working)
    {
        if (working.CentringSteps is { } steps)
            return $"The start was brought onto the path in {Count(steps, "step")}.";

        return $"The start need not be feasible for the problem or for its dual. The two errors say how far off it is.";
    }

    private static Phrase PivotsForComparison(LinearProgram problem, Solution simplex)
    {
        var pivots = Count(simplex.PivotCount, "pivot");
        if (PlotGeometry.CanDraw(problem))
            return $"For comparison, the simplex method makes {pivots}: the numbered points of the plot.";

        return $"For comparison, the simplex method makes {pivots}.";
    }

    /// <summary>How the rounded iterates led to an exact answer.</summary>
    private static Phrase Ending(Solution solution, InteriorWorking working)
    {
        if (solution.Outcome is not Optimal optimal)
            return NoOptimum(solution.Status, working.HasConverged);
        if (working.Guess is not { } guess)
            return $"The path stalled short of the optimum, so the simplex method finds it afresh.";

        return Phrase.Sentences(
            Bold($"Crossover."),
            GuessedBasis(solution.Problem, guess),
            ExactOptimum(solution.Problem, optimal, working.Exchanges)
        );
    }

    private static Phrase NoOptimum(Status status, bool hasConverged)
    {
        Phrase proof = $"The simplex method takes over, and proves that the problem is {OptionCatalog.Word(status)}.";
        if (hasConverged)
            return $"With rounded numbers the last point looks optimal, but it is not. {proof}";

        return $"The path does not settle, which suggests that there is no optimum. {proof}";
    }

    private static Phrase GuessedBasis(LinearProgram problem, ModelBasis guess)
    {
        var variables = problem.VariableNames.Where((_, j) => guess.Variables[j] == BasisStatus.Basic);
        var rows = problem.ConstraintNames.Where((_, i) => guess.Rows[i] == BasisStatus.Basic);
        List<Phrase> basic = [.. variables.Select(ShortName), .. rows.Select(SlackOf)];

        Phrase lead = $"The path comes close to the optimum but never reaches it. To land on a corner,";
        if (basic.Count == 1)
            return $"{lead} the variable furthest from its bounds is made basic: {basic[0]}.";
        if (basic.Count == 0 || basic.Count > MaxBasicNamed)
            return $"{lead} the variables furthest from their bounds are made basic.";

        return $"{lead} the variables furthest from their bounds are made basic: {Phrase.List(basic)}.";
    }

    private static Phrase SlackOf(string constraintName) => $"the slack of {Label(constraintName)}";

    private static Phrase ExactOptimum(LinearProgram problem, Optimal optimal, int exchanges)
    {
        var optimum = Unbroken($"{ObjectiveName(problem)} = {optimal.Value}");
        if (optimal.Point.Count <= IterateTable.MaxCoordinates)
            optimum = $"{optimum} at {VariableOrder.Point(optimal.Point)}";

        if (exchanges == 0)
            return $"In exact fractions that basis is optimal, with {optimum}.";

        return $"The simplex method replaces {exchanges} of them, "
            + $"and in exact fractions the basis is optimal, with {optimum}.";
    }
}
