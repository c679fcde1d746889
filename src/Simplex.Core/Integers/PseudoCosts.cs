using Simplex.Basics;

namespace Simplex.Integers;

/// <summary>
/// Chooses the variable whose two branches are likely to lower the bound most, from what branching on it has cost so far.
/// A variable with too short a history has both branches tried first. This is reliability branching.
/// </summary>
internal sealed class PseudoCosts(Relaxations relaxations, int variables)
{
    private const int Reliable = 2;
    private const int MaxTrials = 8;

    /// <summary>For each variable, down and then up: the loss per unit moved, summed, and how often it was seen.</summary>
    private readonly (double Loss, int Count, int Trials)[] history = new (double, int, int)[2 * variables];

    public BranchCandidate Choose(Node node, Deadline deadline)
    {
        if (node.Candidates is [var only])
            return only;

        // The product favours a variable that hurts on both sides.
        var (best, highest, trials) = (node.Candidates[0], -1.0, 0);
        foreach (
            var candidate in node.Candidates.OrderByDescending(each =>
                Score(Expected(each, false), Expected(each, true))
            )
        )
        {
            var isTried =
                trials < MaxTrials
                && Math.Min(history[Slot(candidate, false)].Trials, history[Slot(candidate, true)].Trials) < Reliable;
            trials += isTried ? 1 : 0;
            var score = isTried
                ? Score(Try(node, candidate, false, deadline), Try(node, candidate, true, deadline))
                : Score(Expected(candidate, false), Expected(candidate, true));
            if (score > highest)
                (best, highest) = (candidate, score);
        }

        return best;
    }

    /// <summary>Notes how far a branch lowered the bound; infinity where it was infeasible.</summary>
    public void Learn(BranchCandidate candidate, bool isUp, double loss)
    {
        ref var seen = ref history[Slot(candidate, isUp)];
        seen.Trials++;
        if (double.IsFinite(loss))
            (seen.Loss, seen.Count) = (seen.Loss + Math.Max(0, loss) / Distance(candidate, isUp), seen.Count + 1);
    }

    private static int Slot(BranchCandidate candidate, bool isUp) => 2 * candidate.Column + (isUp ? 1 : 0);

    private static double Distance(BranchCandidate candidate, bool isUp) =>
        Math.Max(1e-6, isUp ? 1 - candidate.Excess : candidate.Excess);

    private static double Score(double down, double up) => Math.Clamp(down, 1e-6, 1e30) * Math.Clamp(up, 1e-6, 1e30);

    private double Expected(BranchCandidate candidate, bool isUp) =>
        Distance(candidate, isUp)
        * (history[Slot(candidate, isUp)] is { Count: > 0 } seen ? seen.Loss / seen.Count + 1e-5 : 1);

    private double Try(Node node, BranchCandidate candidate, bool isUp, Deadline deadline)
    {
        var estimate = relaxations.Estimate(relaxations.Child(node, candidate, isUp), deadline);
        var loss =
            estimate.Status == Status.Infeasible
                ? double.PositiveInfinity
                : node.Promise - relaxations.Promise(estimate);
        Learn(candidate, isUp, loss);
        return loss;
    }
}
