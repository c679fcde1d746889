using Simplex.Integers;
using Simplex.Rendering.Documents;
using static Simplex.Rendering.Analysis.ReportPhrases;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Analysis;

/// <summary>One node of branch and bound in words: where it came from, what it gave, and what became of it.</summary>
internal static class NodeSentences
{
    /// <summary>The significant digits of a bound that is written as a decimal.</summary>
    public const int BoundDigits = 6;

    private const int MaxCoordinates = 6;
    private const int MaxEasyDenominator = 20;

    public static Phrase Of(TreeWorking tree, Node node)
    {
        var name = Bold($"Node {node.Number + 1}");
        return Phrase.Sentences($"{name}, {Origin(tree, node)},", RelaxedOptimum(tree, node), Verdict(tree, node));
    }

    /// <summary>"x₁ ≥ 4", or "x₁ = 1" of a binary variable.</summary>
    public static Phrase Condition(LinearProgram problem, Branch branch)
    {
        var variable = problem.Variables[branch.Column];
        var symbol = branch.IsUp ? "≥" : "≤";
        if (variable.Lower == 0 && variable.Upper == 1)
            symbol = "=";

        return Unbroken($"{ShortName(variable.Name)} {symbol} {branch.Limit}");
    }

    /// <summary>Whether a fraction is hard to compare with an incumbent by eye.</summary>
    public static bool IsHardToCompare(Fraction value) => value.Denominator > MaxEasyDenominator;

    /// <summary>"x₁ = 15/4": the value on which a node was split. Null if it was not, or kept no point.</summary>
    public static Phrase? SplitValue(Node node)
    {
        if (node.Children?.Below.Branch is not { } branch || node.Point is not { } point)
            return null;

        return $"{ShortName(point.Names[branch.Column])} = {point[branch.Column]}";
    }

    private static Phrase Origin(TreeWorking tree, Node node)
    {
        if (node.Parent is { } parent && node.Branch is { } branch)
            return $"node {parent.Number + 1} with {Condition(tree.Problem, branch)}";

        return $"the relaxation";
    }

    private static Phrase RelaxedOptimum(TreeWorking tree, Node node)
    {
        if (node.ExactBound is not { } value)
            return Phrase.Empty;

        if (node.Point is { } point && point.Count <= MaxCoordinates)
        {
            if (tree.SeeksAnyPoint)
                return $"holds {Tuple(point)}.";

            return $"gives {Bound(tree.Problem, value)} at {Tuple(point)}.";
        }

        if (tree.SeeksAnyPoint)
            return $"is feasible.";

        return $"gives {Bound(tree.Problem, value)}.";
    }

    /// <summary>"z = 165/4", with a decimal beside a hard fraction. A long one is a decimal already.</summary>
    private static Phrase Bound(LinearProgram problem, Fraction value)
    {
        if (!IsHardToCompare(value) || Numeral.IsLong(value))
            return Unbroken($"{ObjectiveName(problem)} = {value}");

        var rounded = SignificantDigits((double)value, BoundDigits);
        return Unbroken($"{ObjectiveName(problem)} = {value} ≈ {rounded}");
    }

    private static Phrase Verdict(TreeWorking tree, Node node)
    {
        if (node.Children is { } children && SplitValue(node) is { } splitValue)
        {
            return $"{Unbroken(splitValue)} is not a whole number, "
                + $"so this node is split into nodes {children.Below.Number + 1} and {children.Above.Number + 1}.";
        }

        if (node.Status == NodeStatus.PrunedByInfeasibility)
            return $"has no feasible point, so it is closed.";
        if (node.Status == NodeStatus.PrunedByIntegrality)
            return IntegerPoint(tree);
        if (node.ExactBound is not { } value)
            return $"was not solved.";
        if (tree.SeeksAnyPoint)
            return $"It does not need to be searched.";
        if (node.Status == NodeStatus.PrunedByBound && node.IncumbentWhenPruned is { } incumbent)
            return ClosedByBound(tree, node, value, incumbent);

        return $"It is still open.";
    }

    private static Phrase IntegerPoint(TreeWorking tree)
    {
        if (tree.SeeksAnyPoint)
            return $"That is an integer point.";

        return $"That is the best whole-number solution so far, so it is kept and the node is closed.";
    }

    private static Phrase ClosedByBound(TreeWorking tree, Node node, Fraction bound, Fraction incumbent)
    {
        var laterNodes = tree.Nodes.Skip(node.Number);
        var isFoundLater = laterNodes.Any(other =>
            other.Status == NodeStatus.PrunedByIntegrality && other.ExactBound == incumbent
        );
        var best = isFoundLater ? "a whole-number solution found later" : "the best whole-number solution so far";

        // A bound that is better than the incumbent still closes the node if it is less than one step better.
        var problem = tree.Problem;
        var looksBetter = (problem.Direction * (bound - incumbent)).IsPositive;
        if (looksBetter && Integrality.StepOf(problem.Objective.Terms) is { } step)
        {
            return $"At integer points {ObjectiveName(problem)} moves in steps of {step}, "
                + $"so this branch cannot beat {incumbent}, {best}. It is closed.";
        }

        return $"This branch cannot beat {incumbent}, {best}, so it is closed.";
    }
}
