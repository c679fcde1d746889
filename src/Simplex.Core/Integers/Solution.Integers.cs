using Simplex.Integers;

namespace Simplex;

public sealed partial class Solution
{
    /// <summary>How many nodes the branch-and-bound tree has; 0 where there is no tree.</summary>
    public int NodeCount => Tree?.Nodes.Count ?? 0;

    /// <summary>The cuts of the cutting-plane method, in order and in the problem's own variables. Other methods have none.</summary>
    public IReadOnlyList<Constraint> Cuts => Working is CutWorking working ? [.. working.Rounds.Select(round => round.Cut.Simplified)] : [];

    /// <summary>How much better than <see cref="Objective"/> the optimum could be: 0 when it is proved, and null where there is no point or no bound.</summary>
    public Fraction? Gap => Outcome is LimitReached limit ? (limit.Bound - limit.Value)?.Abs() : Status == Status.Optimal ? Fraction.Zero : null;

    internal TreeWorking? Tree => Working as TreeWorking ?? (Working as CutWorking)?.Tree;
}
