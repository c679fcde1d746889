namespace Simplex.Analysis.WhatIf;

/// <summary>A number of the last tableau, which a change Δ makes Value + Rate·Δ, and which must stay ≥ 0.</summary>
/// <param name="Column">The basic variable whose value it is, or the column whose entry in the objective row.</param>
/// <param name="Value">The number before the change.</param>
/// <param name="Rate">How much it changes per unit of Δ.</param>
/// <param name="IsWaived">
/// Whether it may go negative after all: the value of a free variable, or the entry of a variable that cannot rise.
/// </param>
internal readonly record struct RangeCondition(int Column, Fraction Value, Fraction Rate, bool IsWaived)
{
    /// <summary>The least Δ, if the rate is positive, or else the greatest. Null where it sets no limit.</summary>
    public Fraction? Limit => IsWaived || Rate.IsZero ? null : -Value / Rate;

    /// <summary>The changes that meet all of some conditions.</summary>
    public static Allowance Together(IReadOnlyList<RangeCondition> conditions)
    {
        var least = conditions.Where(condition => condition.Rate.IsPositive).Max(condition => condition.Limit);
        var greatest = conditions.Where(condition => condition.Rate.IsNegative).Min(condition => condition.Limit);
        return new Allowance(Decrease: -least, Increase: greatest);
    }
}
