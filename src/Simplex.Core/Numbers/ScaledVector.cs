using System.Numerics;

namespace Simplex;

/// <summary>
/// Fractions as whole numbers over their least common denominator. Sums of them need no gcd of long numbers,
/// which is nearly all the cost of adding fractions with thousands of digits.
/// </summary>
internal sealed class ScaledVector
{
    private readonly BigInteger[] numerators;

    public ScaledVector(IReadOnlyList<Fraction> values)
    {
        numerators = new BigInteger[values.Count];
        var longest = BigInteger.One;
        for (var k = 0; k < values.Count; k++)
            longest = BigInteger.Max(longest, values[k].Denominator);

        // Most denominators divide the longest. Those met before the common one last grew are scaled again.
        (Denominator, var stale) = (longest, 0);
        for (var k = 0; k < values.Count; k++)
        {
            if (TryScale(k))
                continue;

            (Denominator, stale) = (LongArithmetic.Lcm(Denominator, values[k].Denominator), k + 1);
        }

        for (var k = 0; k < stale; k++)
            TryScale(k);

        bool TryScale(int k)
        {
            if (values[k].IsZero)
                return true;

            var factor = LongArithmetic.Divide(Denominator, values[k].Denominator, out var remainder);
            numerators[k] = remainder.IsZero ? LongArithmetic.Multiply(values[k].Numerator, factor) : default;
            return remainder.IsZero;
        }
    }

    public BigInteger Denominator { get; }

    /// <summary>The value times <see cref="Denominator"/>.</summary>
    public BigInteger this[int index] => numerators[index];

    /// <summary>A sparse row times this vector, times <see cref="Denominator"/>.</summary>
    public ScaledSum Times(Entry[] row)
    {
        ScaledSum sum = default;
        foreach (var entry in row)
            sum.Add(entry.Value, numerators[entry.Column]);
        return sum;
    }

    /// <summary>The dot product.</summary>
    public Fraction Dot(IReadOnlyList<Fraction> coefficients)
    {
        ScaledSum sum = default;
        for (var k = 0; k < numerators.Length; k++)
            sum.Add(coefficients[k], numerators[k]);
        return new(sum.Numerator, sum.Denominator * Denominator);
    }

    /// <summary>The sign of what a sum from <see cref="Times"/> stands for, less <paramref name="limit"/>.</summary>
    public int Compare(ScaledSum sum, Fraction limit)
    {
        sum.Add(-limit, Denominator);
        return sum.Numerator.Sign;
    }
}

/// <summary>A sum of short fractions times long whole numbers, not in lowest terms. The default value is zero.</summary>
internal struct ScaledSum
{
    private BigInteger denominator;

    public BigInteger Numerator { get; private set; }

    /// <summary>Always positive.</summary>
    public readonly BigInteger Denominator => denominator.IsZero ? BigInteger.One : denominator;

    public void Add(Fraction coefficient, BigInteger whole)
    {
        if (coefficient.IsZero || whole.IsZero)
            return;

        var factor = BigInteger.DivRem(Denominator, coefficient.Denominator, out var remainder);
        if (!remainder.IsZero)
        {
            var growth = coefficient.Denominator / LongArithmetic.Gcd(coefficient.Denominator, remainder);
            (Numerator, denominator) = (Numerator * growth, Denominator * growth);
            factor = denominator / coefficient.Denominator;
        }

        Numerator += coefficient.Numerator * factor * whole;
    }
}
