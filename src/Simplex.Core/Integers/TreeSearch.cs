using Simplex.Basics;
using Simplex.Proofs;

namespace Simplex.Integers;

/// <summary>
/// Branch and bound. A textbook search solves every node exactly, takes the open node with the best bound, and branches on the variable
/// furthest from a whole number. The other search steers by doubles, dives, and learns where to branch.
/// In both, a node is closed only on an exact certificate.
/// </summary>
internal sealed class TreeSearch
{
    public const int MaxTextbookNodes = 200;
    public const int MaxNodes = 300_000;

    private readonly LinearProgram problem;
    private readonly Deadline deadline,
        progress;
    private readonly Relaxations relaxations;
    private readonly PseudoCosts pseudoCosts;
    private readonly Fraction? objectiveStep;
    private readonly List<Node> nodes = [];
    private readonly PriorityQueue<Node, (double, int)> open = new();
    private long bytes;

    public TreeSearch(LinearProgram problem, bool isTextbook, Deadline deadline)
    {
        (this.problem, IsTextbook, this.deadline, progress) = (problem, isTextbook, deadline.Silent(), deadline);
        relaxations = new(problem, rounds: !isTextbook);
        pseudoCosts = new(relaxations, problem.Variables.Count);
        objectiveStep = Integrality.StepOf(problem.Objective.Terms);
    }

    public bool IsTextbook { get; }

    /// <summary>Whether the first integer point ends the search.</summary>
    public bool SeeksAnyPoint { get; init; }

    /// <summary>The best integer point so far. One may be given to start with.</summary>
    public (ExactVector Point, Fraction Value)? Incumbent { get; set; }

    /// <summary>The outcome of the root's relaxation.</summary>
    public MethodResult? Relaxation { get; private set; }

    public TreeWorking Working => new(problem, nodes, IsTextbook, SeeksAnyPoint);

    /// <summary>Searches until no node is open, unless the relaxation is unbounded. False means that a textbook search grew too large.</summary>
    public bool Run()
    {
        deadline.Check();
        var root = Added(Relaxations.Root());
        Relaxation = relaxations.HasEmptyRow
            ? new MethodResult(new Infeasible(problem.ByConstraint(new Fraction[problem.Constraints.Count])))
            : relaxations.Solve(root, progress);
        if (Relaxation.Outcome is Unbounded)
            return true;

        Settle(root, Relaxation);
        Queue(root);
        while (!(SeeksAnyPoint && Incumbent is not null) && open.TryDequeue(out var node, out _))
        {
            if (IsTextbook && nodes.Count >= MaxTextbookNodes)
                return false;

            // A dive finds integer points early. It is cut short, since in an unbounded region it could go on for ever.
            for (var depth = IsTextbook ? 0 : 20 + 2 * relaxations.IntegerCount; node is not null; depth--)
                node = Expand(node, dives: depth > 0);
        }

        return true;
    }

    /// <summary>The finished tree as a proof. Children come after their parents, so it is built backwards.</summary>
    public ProofNode ToProof()
    {
        var cases = new ProofNode[nodes.Count];
        foreach (var node in Enumerable.Reverse(nodes))
        {
            cases[node.Number] = node.Children is ({ Branch: { } branch } below, var above)
                ? new ProofBranch(branch.Column, branch.Limit, cases[below.Number], cases[above.Number])
                : node.Proof ?? throw new InvalidOperationException("A node is still open.");
        }

        return cases[0];
    }

    /// <summary>
    /// A value that no integer point betters, for a search that was stopped. Bounds in doubles prove nothing, so this works down from the
    /// root, each time replacing the best exact bound by those of its children, until it reaches an open node or <paramref name="grace"/> runs out.
    /// </summary>
    public Fraction? ProvedBound(Deadline grace)
    {
        if (SeeksAnyPoint || nodes is not [{ Value: { } bound } root, ..])
            return null;

        var fresh = new Lazy<Relaxations>(() => new(problem, rounds: !IsTextbook));
        var frontier = new PriorityQueue<(Node Node, Fraction Bound), Fraction>([((root, bound), 0)]);
        try
        {
            while (frontier.TryDequeue(out var top, out _))
            {
                bound = top.Bound;
                if (top.Node.Children is not var (below, above))
                    break;

                foreach (
                    var child in new[] { below, above }.Where(child =>
                        child.Fate is NodeStatus.Open or NodeStatus.Branched
                    )
                )
                {
                    grace.Check();
                    if ((child.Value ?? fresh.Value.Solve(child, grace).Outcome.BestValue) is { } value)
                        frontier.Enqueue((child, value), -problem.Direction * value);
                }
            }
        }
        catch (LimitException)
        {
            // The bound last taken from the frontier is the best on it, and so holds for the whole tree.
        }

        return Beats(bound) ? Integrality.Attainable(problem, bound, objectiveStep) : Incumbent?.Value;
    }

    /// <summary>Closes or branches an open node, and returns the child to go on with, if any.</summary>
    private Node? Expand(Node node, bool dives)
    {
        deadline.Check();
        progress.Report(() =>
            $"Branch and bound: {nodes.Count} nodes, {open.Count} open"
            + (Incumbent is { } best ? FormattableString.Invariant($", best {(double)best.Value:G10}") : "")
        );
        if (nodes.Count >= MaxNodes || bytes > Limits.RecordedBytes)
            throw new LimitException($"The limit on the size of the tree was reached after {nodes.Count} nodes.");

        if (node.Value is { } value && !Beats(value))
            Close(node, NodeStatus.Bounded);
        else if (node.Value is null && !SeemsToBeat(node.Promise))
            Settle(node, relaxations.Solve(node, deadline));
        if (node.Fate != NodeStatus.Open)
            return null;

        var on = IsTextbook ? FurthestFromWhole(node) : pseudoCosts.Choose(node, deadline);
        var (below, above) = (Added(relaxations.Child(node, on, false)), Added(relaxations.Child(node, on, true)));
        (node.Children, node.Proof) = ((below, above), null);
        Close(node, NodeStatus.Branched);
        foreach (var child in new[] { below, above })
        {
            Evaluate(child);
            pseudoCosts.Learn(
                on,
                child == above,
                child.Fate == NodeStatus.Infeasible ? double.PositiveInfinity : node.Promise - child.Promise
            );
        }

        var next =
            dives && !(SeeksAnyPoint && Incumbent is not null)
                ? new[] { above, below }.Where(child => child.Fate == NodeStatus.Open).MaxBy(child => child.Promise)
                : null;
        foreach (var child in new[] { below, above }.Where(child => child != next))
            Queue(child);
        return next;
    }

    private static BranchCandidate FurthestFromWhole(Node node) =>
        node.Candidates.MinBy(candidate => (2 * (node.Point![candidate.Column] - candidate.Floor) - 1).Abs());

    private void Evaluate(Node node)
    {
        var estimate = relaxations.Estimate(node, deadline);
        if (
            !IsTextbook
            && estimate.Status == Status.Optimal
            && SeemsToBeat(relaxations.Promise(estimate))
            && relaxations.Candidates(node, estimate.Values) is [_, ..] candidates
        )
            Keep(node, relaxations.Promise(estimate), estimate.Basis, candidates);
        else
            Settle(node, relaxations.ProveLast(deadline));
    }

    /// <summary>Acts on the exact outcome of a node's relaxation.</summary>
    private void Settle(Node node, MethodResult solved)
    {
        node.Proof = ProofLeaf.Of(solved.Outcome, problem.Direction);
        bytes += node.Proof.Multipliers.Sum(entry =>
            32 + (entry.Value.Denominator.GetBitLength() is > 62 and var bits ? 128 + bits / 4 : 0)
        );
        if (solved.Outcome is not Optimal optimal)
        {
            Close(node, NodeStatus.Infeasible);
            return;
        }

        (node.Value, node.Point) = (optimal.Value, IsTextbook ? optimal.Point : null);
        Keep(node, problem.Direction * (double)optimal.Value, solved.Basis, relaxations.Candidates(optimal.Point));
        if (!Beats(optimal.Value))
            Close(node, NodeStatus.Bounded);
        else if (node.Candidates.Length == 0)
        {
            Incumbent = (optimal.Point, optimal.Value);
            Close(node, NodeStatus.Incumbent);
        }
    }

    private void Keep(Node node, double promise, ModelBasis? basis, BranchCandidate[] candidates)
    {
        bytes -= Held(node);
        (node.Promise, node.Basis, node.Candidates) = (promise, basis, candidates);
        bytes += Held(node);
    }

    private void Close(Node node, NodeStatus fate)
    {
        Keep(node, node.Promise, null, []);
        (node.Fate, node.ClosedBy) = (fate, fate == NodeStatus.Bounded ? Incumbent?.Value : null);
    }

    /// <summary>About how many bytes a node holds only because it is open.</summary>
    private long Held(Node node) =>
        node.Candidates.Length == 0
            ? 0
            : problem.Variables.Count + problem.Constraints.Count + 40L * node.Candidates.Length;

    private Node Added(Node node)
    {
        node.Number = nodes.Count;
        nodes.Add(node);
        return node;
    }

    // Between bounds that round to the same value the older node goes first, so that no endless branch keeps the others waiting.
    private void Queue(Node node)
    {
        if (node.Fate == NodeStatus.Open)
            open.Enqueue(node, (IsTextbook ? -node.Promise : -Rounded(node.Promise), node.Number));
    }

    /// <summary>Whether a node with this bound could hold a better integer point than the incumbent.</summary>
    private bool Beats(Fraction bound) =>
        Incumbent is not { } best
        || (problem.Direction * (Integrality.Attainable(problem, bound, objectiveStep) - best.Value)).IsPositive;

    /// <summary>The same in doubles. A wrong no costs an exact solve, and a wrong yes a needless branch.</summary>
    private bool SeemsToBeat(double promise) =>
        Incumbent is not { } best
        || Rounded(promise) - problem.Direction * (double)best.Value > 1e-9 * (1 + Math.Abs(promise));

    private double Rounded(double promise)
    {
        var (step, constant) = (
            (double)objectiveStep.GetValueOrDefault(),
            problem.Direction * (double)problem.Objective.Constant
        );
        return step > 0 ? constant + step * Math.Floor((promise - constant) / step + 1e-6) : promise;
    }
}
