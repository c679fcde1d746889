namespace Simplex.Integers;

/// <summary>What became of a node: it is branched on, or pruned for one of three reasons.</summary>
internal enum NodeStatus
{
    /// <summary>It is waiting to be dealt with, or the search ended first.</summary>
    Open,

    /// <summary>It was split into two children.</summary>
    Branched,

    /// <summary>Its relaxation's optimum is an integer point, the best so far, which becomes the incumbent.</summary>
    PrunedByIntegrality,

    /// <summary>Its bound is no better than the incumbent.</summary>
    PrunedByBound,

    /// <summary>Its relaxation has no feasible point.</summary>
    PrunedByInfeasibility,
}
