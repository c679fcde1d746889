namespace Simplex.Sparse;

/// <summary>How far a basic solution is from each condition of optimality, by variable. A negative distance to a bound is a violation.</summary>
internal sealed class Infeasibilities(int variables)
{
    /// <summary>x − l; infinite where there is no bound.</summary>
    public double[] AboveLower { get; } = new double[variables];

    /// <summary>u − x; infinite where there is no bound.</summary>
    public double[] BelowUpper { get; } = new double[variables];

    public double[] ReducedCost { get; } = new double[variables];

    /// <summary>How far the variable is outside its bounds, or 0.</summary>
    public double Violation(int j) =>
        AboveLower[j] < 0 ? -AboveLower[j]
        : BelowUpper[j] < 0 ? -BelowUpper[j]
        : 0;

    /// <summary>How fast the objective would fall if the variable moved a way that it has room for, or 0.</summary>
    public double Gain(int j) =>
        (ReducedCost[j] < 0 ? BelowUpper[j] : AboveLower[j]) > 0 ? Math.Abs(ReducedCost[j]) : 0;
}
