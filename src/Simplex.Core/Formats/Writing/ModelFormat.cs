namespace Simplex;

/// <summary>A format in which a model can be written.</summary>
public enum ModelFormat
{
    /// <summary>The textbook notation of a <c>#!simplex</c> cell, which has fractions.</summary>
    Notation,

    /// <summary>CPLEX LP, which Gurobi, HiGHS, SCIP, GLPK and Clp also read.</summary>
    CplexLp,

    /// <summary>Free MPS.</summary>
    Mps,
}
