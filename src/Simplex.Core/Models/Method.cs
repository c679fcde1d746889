namespace Simplex;

/// <summary>How a problem is solved.</summary>
public enum Method
{
    /// <summary>Chosen from the problem's size, its integrality and whether the origin is feasible.</summary>
    Auto,

    /// <summary>The primal simplex method, from a feasible basis.</summary>
    Primal,

    /// <summary>Phase I drives artificial variables to zero; phase II optimises.</summary>
    TwoPhase,

    /// <summary>Artificial variables at a cost M, which is kept as a symbol.</summary>
    BigM,

    /// <summary>Pivots that remove negative right-hand sides, with no artificial variables.</summary>
    Preliminary,

    /// <summary>The primal method, shown through the inverse of the basis.</summary>
    Revised,

    /// <summary>The objective at every vertex.</summary>
    Graphical,

    /// <summary>The dual simplex method, from a basis with an optimal objective row.</summary>
    Dual,

    /// <summary>A path through the inside of the region, then a crossover to the exact vertex.</summary>
    InteriorPoint,

    /// <summary>A tree of relaxations, for integer variables.</summary>
    BranchAndBound,

    /// <summary>Gomory cuts, for integer variables.</summary>
    CuttingPlane,

    /// <summary>The engine for large models, which shows no tableaux.</summary>
    Sparse,
}
