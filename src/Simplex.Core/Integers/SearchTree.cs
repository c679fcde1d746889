using Simplex.Basics;
using Simplex.Proofs;

namespace Simplex.Integers;

/// <summary>The nodes of branch and bound, and about how much memory they hold.</summary>
internal sealed class SearchTree(LinearProgram problem)
{
    private const int MaxNodes = 300_000;

    // Rough sizes in memory. A fraction with a long denominator keeps its two parts in separate arrays.
    private const long CandidateBytes = 40;
    private const long MultiplierBytes = 32;
    private const long LongFractionOverheadBytes = 128;
    private const int MaxShortBits = 62;

    private readonly List<Node> nodes = [];
    private long bytes;

    /// <summary>All nodes in the order solved, so each comes after its parent.</summary>
    public IReadOnlyList<Node> Nodes => nodes;

    public Node Add(Node node)
    {
        node.Number = nodes.Count;
        nodes.Add(node);
        return node;
    }

    /// <exception cref="LimitException">The tree may grow no further.</exception>
    public void CheckSize()
    {
        if (nodes.Count >= MaxNodes || bytes > Limits.RecordedBytes)
            throw new LimitException($"The limit on the size of the tree was reached after {nodes.Count} nodes.");
    }

    public void StoreProof(Node node, ProofLeaf proof)
    {
        node.Proof = proof;
        bytes += proof.Multipliers.Sum(entry => BytesOf(entry.Value));
    }

    /// <summary>Keeps what is needed to branch on a node later.</summary>
    public void StoreBranchingData(Node node, ModelBasis? basis, BranchCandidate[] candidates)
    {
        bytes -= BranchingBytes(node);
        node.Basis = basis;
        node.Candidates = candidates;
        bytes += BranchingBytes(node);
    }

    /// <summary>Marks a node as branched or pruned, and lets go of what only an open node needs.</summary>
    public void Close(Node node, NodeStatus status)
    {
        StoreBranchingData(node, basis: null, candidates: []);
        node.Status = status;
    }

    /// <summary>The finished tree as a proof. Children come after their parents, so it is built backwards.</summary>
    public ProofNode ToProof()
    {
        var proofs = new ProofNode[nodes.Count];
        foreach (var node in Enumerable.Reverse(nodes))
        {
            if (node.Children is { } children)
            {
                var (below, above) = children;
                var branch = below.Branch!;
                proofs[node.Number] = new ProofBranch(
                    branch.Column,
                    branch.Limit,
                    proofs[below.Number],
                    proofs[above.Number]
                );
            }
            else
            {
                proofs[node.Number] = node.Proof ?? throw new InvalidOperationException("A node is still open.");
            }
        }

        return proofs[0];
    }

    private static long BytesOf(Fraction multiplier)
    {
        var bits = multiplier.Denominator.GetBitLength();
        if (bits <= MaxShortBits)
            return MultiplierBytes;

        // The numerator is taken to be as long as the denominator.
        return MultiplierBytes + LongFractionOverheadBytes + 2 * bits / 8;
    }

    /// <summary>About how many bytes a node holds only because it is open.</summary>
    private long BranchingBytes(Node node)
    {
        if (node.Candidates.Length == 0)
            return 0;

        var basisBytes = problem.Variables.Count + problem.Constraints.Count;
        return basisBytes + CandidateBytes * node.Candidates.Length;
    }
}
