using Simplex.Basics;

namespace Simplex.Analysis.WhatIf;

/// <summary>A change to a coefficient of the objective or to a right-hand side, beside what its range allows.</summary>
/// <param name="IsCost">Whether the number is a coefficient of the objective.</param>
/// <param name="Index">The position of its variable or its constraint.</param>
/// <param name="From">Its old value.</param>
/// <param name="To">Its new value.</param>
/// <param name="Allowance">How far it may move alone.</param>
/// <param name="Rate">The change in the objective per unit: the variable's value, or the shadow price.</param>
internal sealed record NumberChange(
    bool IsCost,
    int Index,
    Fraction From,
    Fraction To,
    Allowance Allowance,
    Fraction Rate
)
{
    public Fraction Amount => To - From;

    /// <summary>The allowable change in the direction taken; null for no limit.</summary>
    public Fraction? Allowed => Amount.IsNegative ? Allowance.Decrease : Allowance.Increase;

    /// <summary>The part of the allowable change that is used; null where none is allowed, and some is made.</summary>
    public Fraction? Share
    {
        get
        {
            if (Amount.IsZero || Allowed is not { } allowed)
                return 0;

            return allowed.IsZero ? null : Amount.Abs() / allowed;
        }
    }

    /// <summary>The sum of the shares; null where one of them is.</summary>
    public static Fraction? TotalShare(IReadOnlyList<NumberChange> changes)
    {
        if (changes.Any(change => change.Share is null))
            return null;

        return changes.Select(change => change.Share.GetValueOrDefault()).Total();
    }
}
