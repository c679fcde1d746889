using System.Collections.Immutable;
using Simplex.Proofs;

namespace Simplex.Integers;

/// <summary>The bound that sets a node apart from its parent: x ≥ Limit going up, and x ≤ Limit going down.</summary>
internal sealed record Branch(int Column, Fraction Limit, bool IsUp);

/// <summary>An integer variable whose value at a node, Floor + FractionalPart, is not whole.</summary>
internal readonly record struct BranchCandidate(int Column, Fraction Floor, double FractionalPart);

/// <summary>A variable's bounds at a node, where null means no bound.</summary>
internal readonly record struct NodeBounds(Fraction? Lower, Fraction? Upper);

/// <summary>A subproblem of branch and bound: the problem with tighter bounds on some integer variables.</summary>
internal sealed class Node(Node? parent, Branch? branch, ImmutableDictionary<int, NodeBounds> changedBounds)
{
    /// <summary>Its place in the order of solving, from 0.</summary>
    public int Number { get; set; }

    public Node? Parent { get; } = parent;

    public Branch? Branch { get; } = branch;

    /// <summary>The bounds that differ from the root's, by column.</summary>
    public ImmutableDictionary<int, NodeBounds> ChangedBounds { get; } = changedBounds;

    public NodeStatus Status { get; set; }

    public bool IsOpen => Status == NodeStatus.Open;

    /// <summary>The children with x ≤ ⌊v⌋ and with x ≥ ⌊v⌋ + 1, once the node has been branched on.</summary>
    public (Node Below, Node Above)? Children { get; set; }

    /// <summary>The relaxation's optimum in doubles, times the problem's direction so that more is better.</summary>
    public double EstimatedBound { get; set; }

    /// <summary>The relaxation's exact optimum, once proved. No integer point in the node is better.</summary>
    public Fraction? ExactBound { get; set; }

    /// <summary>Where that optimum is. Only a textbook search keeps it.</summary>
    public ExactVector? Point { get; set; }

    /// <summary>The certificate of <see cref="ExactBound"/>, or of infeasibility.</summary>
    public ProofLeaf? Proof { get; set; }

    /// <summary>The incumbent's value when the node was pruned by its bound.</summary>
    public Fraction? IncumbentWhenPruned { get; set; }

    /// <summary>The basis from which its next solve, and its children's, start. Kept while the node is open.</summary>
    public ModelBasis? Basis { get; set; }

    /// <summary>The variables that it could be branched on. Kept while the node is open.</summary>
    public BranchCandidate[] Candidates { get; set; } = [];

    /// <summary>The node of the whole problem.</summary>
    public static Node Root() => new(parent: null, branch: null, ImmutableDictionary<int, NodeBounds>.Empty);
}
