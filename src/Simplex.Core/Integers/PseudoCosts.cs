using Simplex.Basics;

namespace Simplex.Integers;

/// <summary>Chooses the variable whose two branches are likely to lower the bound most.</summary>
/// <remarks>
/// A variable's pseudo-cost, down or up, is the average loss of bound per unit moved in its earlier branches. A
/// variable with too short a history has both of its branches solved on trial first, which is called strong branching.
/// The mixture is reliability branching (Achterberg, Koch and Martin, "Branching rules revisited", 2005).
/// </remarks>
internal sealed class PseudoCosts(RelaxationSolver relaxations, int variableCount)
{
    /// <summary>A variable's pseudo-costs are trusted once each of its branches has been solved this often.</summary>
    private const int ReliabilityThreshold = 2;

    /// <summary>How many variables are tried by strong branching at one node.</summary>
    private const int MaxStrongBranchings = 8;

    /// <summary>The loss per unit that is assumed for a branch with no history.</summary>
    private const double DefaultPseudoCost = 1;

    /// <summary>Added to each average, so that the distance still counts where no loss has been seen.</summary>
    private const double PseudoCostOffset = 1e-5;

    /// <summary>Keeps a loss per unit finite for a value that is almost whole.</summary>
    private const double MinDistance = 1e-6;

    // A score is a product, in which a loss of 0 or of infinity on one side would hide the other side.
    private const double MinScoredLoss = 1e-6;
    private const double MaxScoredLoss = 1e30;

    private readonly BranchHistory[] downHistory = new BranchHistory[variableCount];
    private readonly BranchHistory[] upHistory = new BranchHistory[variableCount];

    public BranchCandidate Choose(Node node, Deadline deadline)
    {
        var best = node.Candidates[0];
        if (node.Candidates.Length == 1)
            return best;

        var highestScore = -1.0;
        var strongBranchings = 0;
        foreach (var candidate in node.Candidates.OrderByDescending(ExpectedScore))
        {
            double score;
            if (strongBranchings < MaxStrongBranchings && !IsReliable(candidate))
            {
                score = StrongBranchingScore(node, candidate, deadline);
                strongBranchings++;
            }
            else
            {
                score = ExpectedScore(candidate);
            }

            if (score > highestScore)
            {
                best = candidate;
                highestScore = score;
            }
        }

        return best;
    }

    /// <summary>Notes how far a branch lowered the bound; infinity where it was infeasible.</summary>
    public void Record(BranchCandidate candidate, bool isUp, double loss)
    {
        ref var history = ref HistoryOf(candidate, isUp);
        history.TimesSolved++;
        if (double.IsFinite(loss))
        {
            history.TotalLossPerUnit += Math.Max(0, loss) / Distance(candidate, isUp);
            history.TimesFeasible++;
        }
    }

    /// <summary>How far the branch moves the variable: to the whole number above it, or below it.</summary>
    private static double Distance(BranchCandidate candidate, bool isUp)
    {
        var distance = isUp ? 1 - candidate.FractionalPart : candidate.FractionalPart;
        return Math.Max(MinDistance, distance);
    }

    /// <summary>The product favours a variable that lowers the bound on both sides.</summary>
    private static double Score(double downLoss, double upLoss) =>
        Math.Clamp(downLoss, MinScoredLoss, MaxScoredLoss) * Math.Clamp(upLoss, MinScoredLoss, MaxScoredLoss);

    private ref BranchHistory HistoryOf(BranchCandidate candidate, bool isUp)
    {
        var histories = isUp ? upHistory : downHistory;
        return ref histories[candidate.Column];
    }

    private bool IsReliable(BranchCandidate candidate) =>
        downHistory[candidate.Column].TimesSolved >= ReliabilityThreshold
        && upHistory[candidate.Column].TimesSolved >= ReliabilityThreshold;

    private double ExpectedScore(BranchCandidate candidate) =>
        Score(ExpectedLoss(candidate, isUp: false), ExpectedLoss(candidate, isUp: true));

    private double ExpectedLoss(BranchCandidate candidate, bool isUp)
    {
        var history = HistoryOf(candidate, isUp);
        var pseudoCost = DefaultPseudoCost;
        if (history.TimesFeasible > 0)
            pseudoCost = history.TotalLossPerUnit / history.TimesFeasible + PseudoCostOffset;

        return Distance(candidate, isUp) * pseudoCost;
    }

    private double StrongBranchingScore(Node node, BranchCandidate candidate, Deadline deadline)
    {
        var downLoss = TryBranch(node, candidate, isUp: false, deadline);
        var upLoss = TryBranch(node, candidate, isUp: true, deadline);
        return Score(downLoss, upLoss);
    }

    /// <summary>Solves a child in doubles without adding it to the tree, and records and returns its loss.</summary>
    private double TryBranch(Node node, BranchCandidate candidate, bool isUp, Deadline deadline)
    {
        var child = relaxations.Child(node, candidate, isUp);
        var estimate = relaxations.Estimate(child, deadline);
        var isInfeasible = estimate.Status == Status.Infeasible;
        var loss = isInfeasible ? double.PositiveInfinity : node.EstimatedBound - relaxations.BoundOf(estimate);
        Record(candidate, isUp, loss);
        return loss;
    }

    /// <summary>What has been seen of one variable's branches in one direction.</summary>
    private struct BranchHistory
    {
        public int TimesSolved;
        public int TimesFeasible;

        /// <summary>Summed over the feasible branches.</summary>
        public double TotalLossPerUnit;
    }
}
