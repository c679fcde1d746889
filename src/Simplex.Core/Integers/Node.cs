using System.Collections.Immutable;
using Simplex.Proofs;

namespace Simplex.Integers;

/// <summary>What became of a node.</summary>
internal enum NodeStatus
{
    /// <summary>The search ended before it was dealt with.</summary>
    Open,
    Branched,

    /// <summary>Its relaxation's optimum is an integer point, the best so far.</summary>
    Incumbent,

    /// <summary>Its bound is no better than the incumbent.</summary>
    Bounded,
    Infeasible,
}

/// <summary>The bound that sets a node apart from its parent.</summary>
internal sealed record Branch(int Column, Fraction Limit, bool IsUp);

/// <summary>An integer variable that is not whole at a node: it lies <paramref name="Excess"/> above <paramref name="Floor"/>.</summary>
internal readonly record struct BranchCandidate(int Column, Fraction Floor, double Excess);

/// <summary>A subproblem of branch and bound: the problem with tighter bounds.</summary>
internal sealed class Node(
    Node? parent,
    Branch? branch,
    ImmutableDictionary<int, (Fraction? Lower, Fraction? Upper)> bounds
)
{
    /// <summary>Its place in the order of solving, from 0.</summary>
    public int Number { get; set; }

    public Node? Parent { get; } = parent;

    public Branch? Branch { get; } = branch;

    /// <summary>The variables whose bounds differ from the root's.</summary>
    public ImmutableDictionary<int, (Fraction? Lower, Fraction? Upper)> Bounds { get; } = bounds;

    public NodeStatus Fate { get; set; }

    public (Node Below, Node Above)? Children { get; set; }

    /// <summary>The relaxation's optimum in doubles, times the problem's direction so that more is better.</summary>
    public double Promise { get; set; }

    /// <summary>The relaxation's exact optimum, once it has been proved.</summary>
    public Fraction? Value { get; set; }

    /// <summary>Where that optimum is. Only a textbook search keeps it.</summary>
    public ExactVector? Point { get; set; }

    /// <summary>The certificate of <see cref="Value"/>, or of infeasibility.</summary>
    public ProofLeaf? Proof { get; set; }

    /// <summary>The incumbent's value when the node was closed by its bound.</summary>
    public Fraction? ClosedBy { get; set; }

    /// <summary>Kept while the node is open.</summary>
    public ModelBasis? Basis { get; set; }

    /// <summary>Kept while the node is open.</summary>
    public BranchCandidate[] Candidates { get; set; } = [];
}

/// <summary>The record of branch and bound.</summary>
/// <param name="Problem">The problem that was searched: with any cuts, and with no objective if <paramref name="SeeksAnyPoint"/>.</param>
/// <param name="Nodes">All nodes, in the order solved.</param>
/// <param name="IsTextbook">Whether every node was solved exactly and chosen by the plain rules.</param>
/// <param name="SeeksAnyPoint">Whether the relaxation is unbounded, so that any integer point settles the matter.</param>
internal sealed record TreeWorking(
    LinearProgram Problem,
    IReadOnlyList<Node> Nodes,
    bool IsTextbook,
    bool SeeksAnyPoint
) : Working
{
    /// <summary>Whether a textbook search was tried first and grew too large.</summary>
    public bool IsSecondTry { get; init; }

    /// <summary>How many cuts were made for that second try.</summary>
    public int RootCuts { get; init; }
}
