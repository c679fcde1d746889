using Simplex.Basics;

namespace Simplex.Proofs;

/// <summary>A row of constraints: its coefficients, and the limits on their sum.</summary>
internal readonly record struct LimitedRow(Entry[] Entries, RationalInterval Limits);

/// <summary>The one inequality on which every proof of optimality or infeasibility rests.</summary>
/// <remarks>
/// Let the rows be L ≤ Ax ≤ U and the bounds l ≤ x ≤ u. For any multipliers y, put d = c − Aᵀy. Then
/// <code>
///     c·x = Σᵢ yᵢ (Ax)ᵢ + Σⱼ dⱼ xⱼ.
/// </code>
/// A term yᵢ (Ax)ᵢ is at most yᵢ Uᵢ where yᵢ is positive, and at most yᵢ Lᵢ where it is negative. A term dⱼ xⱼ is
/// bounded by uⱼ or lⱼ in the same way. So the sum of those bounds is an upper bound on c·x at every feasible point.
/// With Ax ≤ b and x ≥ 0 this is the textbook's statement: y ≥ 0 and Aᵀy ≥ c give c·x ≤ b·y.
/// The reduced cost dⱼ is here cⱼ − zⱼ. A tableau's objective row holds its negative, zⱼ − cⱼ.
/// </remarks>
internal static class WeakDuality
{
    /// <summary>
    /// The upper bound on c·x that the multipliers prove, or null if a limit that it needs is missing.
    /// </summary>
    /// <param name="costs">The vector c.</param>
    /// <param name="bounds">The bounds of each variable.</param>
    /// <param name="rows">The rows that are multiplied.</param>
    /// <param name="multipliers">The vector y, with an entry for each of those rows.</param>
    public static Rational? UpperBound(
        Rational[] costs,
        RationalInterval[] bounds,
        LimitedRow[] rows,
        Rational[] multipliers
    )
    {
        // The bound and d are both kept multiplied by the common denominator of y, and divided by it at the end.
        var y = new CommonDenominatorVector(multipliers);
        Rational bound = 0;
        var reducedCosts = new Rational[costs.Length];

        for (var i = 0; i < rows.Length; i++)
        {
            var multiplier = y.Numerator(i);
            if (multiplier.IsZero)
                continue;

            if (rows[i].Limits.EndTowards(multiplier.Sign) is not { } limit)
                return null;

            bound += limit * multiplier;
            foreach (var entry in rows[i].Entries)
                reducedCosts[entry.Column] -= (Rational)entry.Value * multiplier;
        }

        for (var j = 0; j < costs.Length; j++)
        {
            var reducedCost = reducedCosts[j] + costs[j] * y.Denominator;
            if (reducedCost.IsZero)
                continue;

            if (bounds[j].EndTowards(reducedCost.Sign) is not { } limit)
                return null;

            bound += limit * reducedCost;
        }

        return bound / y.Denominator;
    }
}
