using Simplex.Basics;

namespace Simplex.Integers;

/// <summary>Proves a bound for the unfinished part of a tree whose search was stopped.</summary>
/// <remarks>
/// Bounds in doubles prove nothing, so this works down from the root. It keeps a frontier of nodes with exact bounds,
/// which between them hold every point that has not been pruned. The best bound on the frontier holds for them all,
/// and replacing that node by its children can only tighten it.
/// </remarks>
internal static class GlobalBound
{
    /// <summary>
    /// Tightens the root's bound until the best node on the frontier is an open one, or time is up.
    /// </summary>
    /// <param name="problem">The problem that was searched.</param>
    /// <param name="root">The root of its tree.</param>
    /// <param name="rootBound">The exact optimum of the root's relaxation.</param>
    /// <param name="roundsLimits">Whether the search rounded its limits inwards.</param>
    /// <param name="deadline">The time allowed.</param>
    public static Fraction Prove(
        LinearProgram problem,
        Node root,
        Fraction rootBound,
        bool roundsLimits,
        Deadline deadline
    )
    {
        // The search's own solver may have been stopped in the middle of a solve.
        var relaxations = new Lazy<RelaxationSolver>(() => new RelaxationSolver(problem, roundsLimits));
        var frontier = new PriorityQueue<(Node Node, Fraction Bound), Fraction>();
        frontier.Enqueue((root, rootBound), priority: 0);

        var bound = rootBound;
        try
        {
            while (frontier.TryDequeue(out var best, out _))
            {
                bound = best.Bound;
                if (best.Node.Children is not { } children)
                    break;

                AddToFrontier(children.Below);
                AddToFrontier(children.Above);
            }
        }
        catch (LimitException)
        {
            // The bound last taken from the frontier is the best on it, and so holds for the whole tree.
        }

        return bound;

        void AddToFrontier(Node node)
        {
            var isPruned = node.Status is not (NodeStatus.Open or NodeStatus.Branched);
            if (isPruned)
                return;

            deadline.Check();
            var exactBound = node.ExactBound ?? relaxations.Value.Solve(node, deadline).Outcome.BestValue;

            // An infeasible node has no bound. The queue gives its least priority first, hence the minus sign.
            if (exactBound is { } value)
                frontier.Enqueue((node, value), -problem.Direction * value);
        }
    }
}
