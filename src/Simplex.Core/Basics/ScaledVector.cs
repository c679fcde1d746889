using System.Numerics;

namespace Simplex.Basics;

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

        // Most denominators divide the longest. Where one does not, the common one grows, and the earlier values catch
        // up at the end.
        Denominator = longest;
        BigInteger[]? growth = null;
        for (var k = 0; k < values.Count; k++)
        {
            if (values[k].IsZero)
                continue;

            var (numerator, denominator) = (values[k].Numerator, values[k].Denominator);
            var factor = LongArithmetic.Divide(Denominator, denominator, out var remainder);
            if (!remainder.IsZero)
            {
                growth ??= new BigInteger[values.Count];
                Denominator *= growth[k] = denominator / LongArithmetic.Gcd(denominator, remainder);
                factor = LongArithmetic.Divide(Denominator, denominator, out _);
            }

            numerators[k] = LongArithmetic.Multiply(numerator, factor);
        }

        var since = BigInteger.One;
        for (var k = values.Count - 1; growth is not null && k >= 0; k--)
        {
            numerators[k] = since.IsOne ? numerators[k] : LongArithmetic.Multiply(numerators[k], since);
            since = growth[k].IsZero ? since : since * growth[k];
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

/// <summary>
/// A sum of short fractions times long whole numbers, not in lowest terms. The default value is zero.
/// </summary>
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
