using Simplex.Integers;
using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Analysis;

/// <summary>Branch and bound in words: the rules, the tree, and what became of each node.</summary>
internal static class TreeViews
{
    private const int MaxListed = 41;

    /// <summary>A longer list of nodes starts folded.</summary>
    private const int MaxUnfolded = 15;

    public static Block Of(TreeWorking tree, SolveOptions options)
    {
        if (tree.Nodes.Count == 0)
            return new Paragraph($"The search was stopped before it began.");

        if (!tree.Problem.HasIntegers)
        {
            return new Paragraph(
                $"No variable has to be whole, so the first answer is the final one "
                    + $"and there is nothing to branch on."
            );
        }

        if (!tree.IsTextbook)
            return Stack.Of(Summary(tree), FirstNodes(tree, options));

        var order = VariableOrder.Note(tree.Problem);
        return Stack.Of(
            new Paragraph(Phrase.Sentences(UnboundedRelaxation(tree), TextbookRules(tree), order)),
            new TreeFigure(tree, options).Draw(),
            NodeList(tree)
        );
    }

    /// <summary>A tree by its counts.</summary>
    public static Paragraph Summary(TreeWorking tree) =>
        new(Phrase.Sentences(UnboundedRelaxation(tree), SecondTry(tree), StrongerRules(tree), NodeCounts(tree)));

    private static Fold? FirstNodes(TreeWorking tree, SolveOptions options)
    {
        if (tree.Nodes.Count == 1)
            return null;

        return new Fold($"The first nodes of the tree", new TreeFigure(tree, options).Draw());
    }

    private static Block NodeList(TreeWorking tree)
    {
        var count = tree.Nodes.Count;
        var items = tree.Nodes.Take(MaxListed).Select(node => NodeSentences.Of(tree, node));
        List<Block> blocks = [new Bullets([.. items])];
        if (count > MaxListed)
            blocks.Add(new Paragraph($"The first {MaxListed} of {count} nodes are listed.", Tone.Quiet));

        if (count > MaxUnfolded)
            return new Fold($"Node by node", Stack.Of(blocks));

        return Stack.Of(blocks);
    }

    private static Phrase UnboundedRelaxation(TreeWorking tree)
    {
        if (!tree.SeeksAnyPoint)
            return Phrase.Empty;

        return $"The relaxation is unbounded. So is the problem if it has any integer point, but it may have none: "
            + $"the search looks for one, with no objective.";
    }

    private static Phrase TextbookRules(TreeWorking tree)
    {
        if (tree.SeeksAnyPoint)
        {
            return $"Each node is solved with fractions allowed. "
                + $"The oldest open node is split on the variable furthest from a whole number.";
        }

        return $"Each node is solved with fractions allowed, which is called its relaxation. "
            + $"No whole-number solution in the node can beat that value, its bound. "
            + $"The open node with the best bound is split on the variable furthest from a whole number. "
            + $"The best whole-number solution found so far is called the incumbent.";
    }

    private static Phrase SecondTry(TreeWorking tree)
    {
        if (!tree.IsSecondTry)
            return Phrase.Empty;

        Phrase cause = $"The textbook rules needed more than {TreeSearch.MaxTextbookNodes} nodes";
        if (tree.RootCuts == 0)
            return $"{cause}, so the search began again with stronger ones.";

        return $"{cause}, so the search began again with stronger ones and {Count(tree.RootCuts, "Gomory cut")}.";
    }

    private static Phrase StrongerRules(TreeWorking tree)
    {
        if (tree.IsTextbook)
            return Phrase.Empty;

        return $"The search tightens each limit on a whole quantity to a whole number. It chooses its way with "
            + $"rounded numbers, but closes a node only when exact fractions prove that it may.";
    }

    private static Phrase NodeCounts(TreeWorking tree)
    {
        var kinds = Tally(
            (CountOf(NodeStatus.Branched), "split"),
            (CountOf(NodeStatus.PrunedByIntegrality), "with a better integer point"),
            (CountOf(NodeStatus.PrunedByBound), "closed by a bound"),
            (CountOf(NodeStatus.PrunedByInfeasibility), "infeasible"),
            (CountOf(NodeStatus.Open), "left open")
        );
        return $"The tree has {Count(tree.Nodes.Count, "node")}: {kinds}.";

        int CountOf(NodeStatus status) => tree.Nodes.Count(node => node.Status == status);
    }
}
