namespace Simplex.Sparse;

/// <summary>
/// How far a basic solution x is from each condition of optimality, by variable, when the costs are minimised.
/// A negative distance to a bound is a violation.
/// </summary>
internal sealed class Infeasibilities(int variableCount)
{
    /// <summary>x − l; infinite where there is no bound.</summary>
    public double[] AboveLower { get; } = new double[variableCount];

    /// <summary>u − x; infinite where there is no bound.</summary>
    public double[] BelowUpper { get; } = new double[variableCount];

    public double[] ReducedCost { get; } = new double[variableCount];

    /// <summary>The primal infeasibility: how far the variable is outside its bounds, or 0.</summary>
    public double Primal(int j)
    {
        if (AboveLower[j] < 0)
            return -AboveLower[j];
        if (BelowUpper[j] < 0)
            return -BelowUpper[j];
        return 0;
    }

    /// <summary>
    /// The dual infeasibility: how fast the objective would fall if the variable moved a way that it has room for,
    /// or 0.
    /// </summary>
    public double Dual(int j)
    {
        var room = ReducedCost[j] < 0 ? BelowUpper[j] : AboveLower[j];
        return room > 0 ? Math.Abs(ReducedCost[j]) : 0;
    }
}
