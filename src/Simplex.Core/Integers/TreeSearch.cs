using Simplex.Basics;
using Simplex.Proofs;

namespace Simplex.Integers;

/// <summary>
/// The branch-and-bound algorithm. The optimum of a node's relaxation is a bound on every integer point in the node,
/// and the best integer point found so far is the incumbent. A node is pruned if its relaxation is infeasible, if its
/// bound cannot beat the incumbent, or if its optimum is an integer point. Otherwise some integer variable x has a
/// fractional value v, and the node branches into x ≤ ⌊v⌋ and x ≥ ⌊v⌋ + 1, which between them keep every integer point.
/// </summary>
/// <remarks>
/// A textbook search solves every node exactly, takes the open node with the best bound, and branches on the variable
/// furthest from a whole number. The other search, for larger trees, is guided by doubles, dives, and chooses its
/// variables by <see cref="PseudoCosts"/>. In both, a node is pruned only on an exact certificate.
/// </remarks>
internal sealed class TreeSearch
{
    public const int MaxTextbookNodes = 200;

    // A dive may go this deep, and deeper for each integer variable.
    private const int BaseDiveDepth = 20;
    private const int DiveDepthPerInteger = 2;

    private readonly LinearProgram problem;
    private readonly RelaxationSolver relaxations;
    private readonly PseudoCosts pseudoCosts;
    private readonly ObjectiveBounds bounds;
    private readonly SearchTree tree;
    private readonly PriorityQueue<Node, (double NegatedBound, int Number)> openNodes = new();

    // The two expire together. The many small solves use the silent one, so that only the search reports progress.
    private readonly Deadline deadline;
    private readonly Deadline silentDeadline;

    public TreeSearch(LinearProgram problem, bool isTextbook, Deadline deadline)
    {
        this.problem = problem;
        this.deadline = deadline;
        IsTextbook = isTextbook;
        silentDeadline = deadline.Silent();
        relaxations = new RelaxationSolver(problem, roundsLimits: !isTextbook);
        pseudoCosts = new PseudoCosts(relaxations, problem.Variables.Count);
        bounds = new ObjectiveBounds(problem);
        tree = new SearchTree(problem);
    }

    public bool IsTextbook { get; }

    /// <summary>Whether the first integer point ends the search.</summary>
    public bool SeeksAnyPoint { get; init; }

    /// <summary>The best integer point so far. One may be given to start with.</summary>
    public IntegerPoint? Incumbent { get; set; }

    /// <summary>The result of the root's relaxation.</summary>
    public MethodResult? RootRelaxation { get; private set; }

    public TreeWorking Working => new(problem, tree.Nodes, IsTextbook, SeeksAnyPoint);

    private bool HasPointSought => SeeksAnyPoint && Incumbent is not null;

    /// <summary>Searches until no node is open, unless the root's relaxation is unbounded.</summary>
    /// <returns>False where a textbook search grew too large to finish.</returns>
    public bool Run()
    {
        deadline.Check();
        var root = tree.Add(Node.Root());
        RootRelaxation = SolveRoot(root);
        if (RootRelaxation.Outcome is Unbounded)
            return true;

        BoundOrPrune(root, RootRelaxation);
        EnqueueIfOpen(root);
        while (!HasPointSought && openNodes.TryDequeue(out var node, out _))
        {
            if (IsTextbook && tree.Nodes.Count >= MaxTextbookNodes)
                return false;

            Explore(node);
        }

        return true;
    }

    /// <summary>The finished tree as a proof.</summary>
    public ProofNode ToProof() => tree.ToProof();

    /// <summary>For a search that was stopped, a value that no integer point betters; null if none is known.</summary>
    public Fraction? ProvedBound(Deadline timeAllowed)
    {
        if (SeeksAnyPoint || tree.Nodes.Count == 0)
            return null;

        var root = tree.Nodes[0];
        if (root.ExactBound is not { } rootBound)
            return null;

        var bound = GlobalBound.Prove(problem, root, rootBound, roundsLimits: !IsTextbook, timeAllowed);
        return bounds.CanBeat(bound, Incumbent) ? bounds.BestAttainable(bound) : Incumbent?.Value;
    }

    private MethodResult SolveRoot(Node root)
    {
        if (!relaxations.HasEmptyRow)
            return relaxations.Solve(root, deadline);

        // The row is a contradiction by itself once it is rounded, so every multiplier is 0.
        var zeros = problem.ByConstraint(new Fraction[problem.Constraints.Count]);
        return new MethodResult(new Infeasible(zeros));
    }

    /// <summary>
    /// Prunes an open node or branches on it. A search that dives then goes straight on with the better child, which
    /// finds integer points early. A dive is cut short, since in an unbounded region it could go on for ever.
    /// </summary>
    private void Explore(Node start)
    {
        var maxDepth = IsTextbook ? 0 : BaseDiveDepth + DiveDepthPerInteger * relaxations.IntegerCount;
        var node = start;
        for (var depth = 0; node is not null; depth++)
        {
            CheckLimits();
            PruneIfBeaten(node);
            if (!node.IsOpen)
                return;

            var (below, above) = BranchOn(node);

            var dives = depth < maxDepth && !HasPointSought;
            var next = dives ? BetterOpenChild(below, above) : null;
            if (next != below)
                EnqueueIfOpen(below);
            if (next != above)
                EnqueueIfOpen(above);

            node = next;
        }
    }

    /// <summary>The incumbent may have improved while the node was waiting.</summary>
    private void PruneIfBeaten(Node node)
    {
        if (node.ExactBound is { } exactBound)
        {
            if (!bounds.CanBeat(exactBound, Incumbent))
                PruneByBound(node);
        }
        else if (!bounds.SeemsToBeat(node.EstimatedBound, Incumbent))
        {
            // An estimate cannot prune a node, so the exact solve decides.
            BoundOrPrune(node, relaxations.Solve(node, silentDeadline));
        }
    }

    /// <summary>Splits a node on one of its fractional variables, and solves both children.</summary>
    private (Node Below, Node Above) BranchOn(Node node)
    {
        var variable = IsTextbook ? MostFractional(node) : pseudoCosts.Choose(node, silentDeadline);
        var below = tree.Add(relaxations.Child(node, variable, isUp: false));
        var above = tree.Add(relaxations.Child(node, variable, isUp: true));

        // The children's proofs take the place of the node's own.
        node.Children = (below, above);
        node.Proof = null;
        tree.Close(node, NodeStatus.Branched);

        SolveChild(below);
        pseudoCosts.Record(variable, isUp: false, LossOfBound(node, below));
        SolveChild(above);
        pseudoCosts.Record(variable, isUp: true, LossOfBound(node, above));
        return (below, above);
    }

    /// <summary>Solves a new node's relaxation. An estimate will do for a node that looks set to branch.</summary>
    private void SolveChild(Node node)
    {
        var estimate = relaxations.Estimate(node, silentDeadline);
        var estimatedBound = relaxations.BoundOf(estimate);
        if (!IsTextbook && estimate.Status == Status.Optimal && bounds.SeemsToBeat(estimatedBound, Incumbent))
        {
            var candidates = relaxations.Candidates(node, estimate.Values);
            if (candidates.Length > 0)
            {
                node.EstimatedBound = estimatedBound;
                tree.StoreBranchingData(node, estimate.Basis, candidates);
                return;
            }
        }

        BoundOrPrune(node, relaxations.ProveLast(silentDeadline));
    }

    /// <summary>Gives a node the exact bound of its relaxation, and applies the three tests for pruning.</summary>
    private void BoundOrPrune(Node node, MethodResult relaxation)
    {
        tree.StoreProof(node, ProofLeaf.Of(relaxation.Outcome, problem.Direction));

        // 1. By infeasibility: the node has no point at all.
        if (relaxation.Outcome is not Optimal optimal)
        {
            tree.Close(node, NodeStatus.PrunedByInfeasibility);
            return;
        }

        node.ExactBound = optimal.Value;
        node.Point = IsTextbook ? optimal.Point : null;
        node.EstimatedBound = problem.Direction * (double)optimal.Value;

        // 2. By bound: it has no integer point better than the incumbent.
        if (!bounds.CanBeat(optimal.Value, Incumbent))
        {
            PruneByBound(node);
            return;
        }

        // 3. By integrality: its best point is an integer one, which becomes the incumbent.
        var candidates = relaxations.Candidates(optimal.Point);
        if (candidates.Length == 0)
        {
            Incumbent = new IntegerPoint(optimal.Point, optimal.Value);
            tree.Close(node, NodeStatus.PrunedByIntegrality);
            return;
        }

        tree.StoreBranchingData(node, relaxation.Basis, candidates);
    }

    private void PruneByBound(Node node)
    {
        tree.Close(node, NodeStatus.PrunedByBound);
        node.IncumbentWhenPruned = Incumbent?.Value;
    }

    /// <summary>
    /// The best bound is taken first, and between equal bounds the older node. Outside the textbook's tree the bounds
    /// are rounded before they are compared, so that no endless branch keeps the others waiting.
    /// </summary>
    private void EnqueueIfOpen(Node node)
    {
        if (!node.IsOpen)
            return;

        var bound = IsTextbook ? node.EstimatedBound : bounds.RoundDown(node.EstimatedBound);

        // The queue gives out its least key first, and a larger estimate is a better one.
        openNodes.Enqueue(node, (-bound, node.Number));
    }

    private void CheckLimits()
    {
        deadline.Check();
        deadline.Report(DescribeProgress);
        tree.CheckSize();
    }

    private string DescribeProgress()
    {
        var counts = $"Branch and bound: {tree.Nodes.Count} nodes, {openNodes.Count} open";
        if (Incumbent is null)
            return counts;

        return counts + FormattableString.Invariant($", best {(double)Incumbent.Value:G10}");
    }

    /// <summary>The variable furthest from a whole number; the first, on a tie.</summary>
    private static BranchCandidate MostFractional(Node node)
    {
        var point = node.Point!;
        return node.Candidates.MinBy(candidate =>
            Integrality.DistanceFromHalf(point[candidate.Column].FractionalPart())
        );
    }

    /// <summary>The open child with the better bound; the one above, on a tie.</summary>
    private static Node? BetterOpenChild(Node below, Node above)
    {
        Node[] children = [above, below];
        return children.Where(child => child.IsOpen).MaxBy(child => child.EstimatedBound);
    }

    private static double LossOfBound(Node parent, Node child) =>
        child.Status == NodeStatus.PrunedByInfeasibility
            ? double.PositiveInfinity
            : parent.EstimatedBound - child.EstimatedBound;
}
