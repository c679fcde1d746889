using Simplex.Integers;
using Simplex.Rendering.Documents;
using static Simplex.Rendering.Analysis.ReportPhrases;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Analysis;

/// <summary>Branch and bound in words: the rules, the tree, and what became of each node.</summary>
internal static class TreeViews
{
    private const int MaxTold = 41;
    private const int MaxOpen = 15;

    public static Block Of(TreeWorking tree, SolveOptions options)
    {
        if (tree.Nodes.Count == 0)
            return new Paragraph($"The search was stopped before it began.");
        if (!tree.Problem.HasIntegers)
            return new Paragraph(
                $"No variable has to be whole, so the relaxation is the problem itself and there is nothing to branch on."
            );
        if (!tree.IsTextbook)
            return Stack.Of(
                Summary(tree),
                tree.Nodes.Count > 1
                    ? new Fold($"The first nodes of the tree", new TreeFigure(tree, options).Draw())
                    : null
            );

        var told = Stack.Of(
            new Bullets([.. tree.Nodes.Take(MaxTold).Select(node => Story(tree, node))]),
            tree.Nodes.Count > MaxTold
                ? new Paragraph($"The first {MaxTold} of {tree.Nodes.Count} nodes are listed.", Tone.Quiet)
                : null
        );
        return Stack.Of(
            new Paragraph(
                Phrase.Sentences(
                    Unbounded(tree),
                    $"Each node is solved without integrality{(tree.SeeksAnyPoint ? "" : ", which bounds every integer point in it")}. The {(tree.SeeksAnyPoint ? "oldest open node" : "open node with the best bound")} is split on the variable furthest from a whole number.",
                    tree.SeeksAnyPoint ? Phrase.Empty : $"The best integer point so far is the incumbent."
                )
            ),
            new TreeFigure(tree, options).Draw(),
            tree.Nodes.Count <= MaxOpen ? told : new Fold($"Node by node", told)
        );
    }

    /// <summary>A tree by its counts.</summary>
    public static Paragraph Summary(TreeWorking tree)
    {
        (NodeStatus Fate, string Words)[] kinds =
        [
            (NodeStatus.Branched, "split"),
            (NodeStatus.Incumbent, "with a better integer point"),
            (NodeStatus.Bounded, "closed by a bound"),
            (NodeStatus.Infeasible, "infeasible"),
            (NodeStatus.Open, "left open"),
        ];
        var counts = kinds
            .Select(kind => (kind.Words, Count: tree.Nodes.Count(node => node.Fate == kind.Fate)))
            .Where(kind => kind.Count > 0);
        return new(
            Phrase.Sentences(
                Unbounded(tree),
                tree.IsSecondTry
                    ? $"The textbook rules passed {TreeSearch.MaxTextbookNodes} nodes, so the search began again with stronger ones{(tree.RootCuts == 0 ? Phrase.Empty : $" and {Count(tree.RootCuts, "Gomory cut")}")}."
                    : Phrase.Empty,
                tree.IsTextbook
                    ? Phrase.Empty
                    : $"The search rounds the limits on whole quantities inwards, steers in floating point, and closes a node only on an exact certificate.",
                $"The tree has {Count(tree.Nodes.Count, "node")}: {Phrase.List(counts.Select(kind => (Phrase)$"{kind.Count} {kind.Words}"))}."
            )
        );
    }

    /// <summary>"x₁ ≥ 4", or "x₁ = 1" of a binary variable.</summary>
    public static Phrase Condition(LinearProgram problem, Branch branch)
    {
        var variable = problem.Variables[branch.Column];
        return Whole(
            $"{Short(variable.Name)} {(variable.Lower == 0 && variable.Upper == 1 ? "=" : branch.IsUp ? "≥" : "≤")} {branch.Limit}"
        );
    }

    /// <summary>Whether a fraction is hard to compare with an incumbent by eye.</summary>
    public static bool IsAwkward(Fraction value) => value.Denominator > 20;

    private static Phrase Unbounded(TreeWorking tree) =>
        tree.SeeksAnyPoint
            ? $"The relaxation is unbounded. So is the problem if it has any integer point, but it may have none: the search looks for one, with no objective."
            : Phrase.Empty;

    private static Phrase Story(TreeWorking tree, Node node)
    {
        var problem = tree.Problem;
        Phrase which = node is { Parent: { } parent, Branch: { } branch }
            ? $"node {parent.Number + 1} with {Condition(problem, branch)}"
            : (Phrase)$"the relaxation";
        var at = node.Point is { Count: <= 6 } point ? Tuple(point) : Phrase.Empty;
        var found =
            node.Value is not { } value ? Phrase.Empty
            : tree.SeeksAnyPoint ? (at.IsEmpty ? $"is feasible." : (Phrase)$"holds {at}.")
            : $"gives {Whole($"{Objective(problem)} = {value}{(IsAwkward(value) && !Numeral.IsLong(value) ? $" ≈ {Rounded((double)value, 6)}" : Phrase.Empty)}")}{(at.IsEmpty ? at : $" at {at}")}.";
        return Phrase.Sentences($"{Bold($"Node {node.Number + 1}")}, {which},", found, Verdict(tree, node));
    }

    private static Phrase Verdict(TreeWorking tree, Node node)
    {
        var problem = tree.Problem;
        switch (node)
        {
            case { Children: ({ Branch: { } branch } below, var above), Point: { } point }:
                return $"{Whole($"{Short(problem.VariableNames[branch.Column])} = {point[branch.Column]}")} is not whole: split into nodes {below.Number + 1} and {above.Number + 1}.";
            case { Fate: NodeStatus.Infeasible }:
                return $"is infeasible: closed.";
            case { Fate: NodeStatus.Incumbent }:
                return tree.SeeksAnyPoint
                    ? $"That is an integer point."
                    : (Phrase)$"An integer point, and the best so far: closed, as the new incumbent.";
            case { Fate: NodeStatus.Bounded, Value: { } value, ClosedBy: { } best } when !tree.SeeksAnyPoint:
                var step = Integrality.StepOf(problem.Objective.Terms);
                var whose = tree
                    .Nodes.Skip(node.Number)
                    .Any(other => other.Fate == NodeStatus.Incumbent && other.Value == best)
                    ? "a later incumbent's"
                    : "the incumbent's";
                return (problem.Direction * (value - best)).IsPositive && step is { } gap
                    ? $"At integer points {Objective(problem)} moves in steps of {gap}, so none here betters {whose} {best}: closed."
                    : (Phrase)$"That is no better than {whose} {best}: closed.";
            default:
                return node.Value is null ? $"was not solved."
                    : tree.SeeksAnyPoint ? (Phrase)$"It is left as it is."
                    : $"It is still open.";
        }
    }
}
