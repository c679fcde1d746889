using System.Numerics;
using Simplex.Basics;

namespace Simplex.Proofs;

/// <summary>
/// A vector of fractions, held as whole numbers over their least common denominator. A sum of such entries needs no
/// gcd of long numbers, which is nearly all the cost of adding fractions with thousands of digits.
/// </summary>
internal sealed class CommonDenominatorVector
{
    private readonly BigInteger[] numerators;

    public CommonDenominatorVector(Rational[] values)
    {
        // The same long denominators come up again and again, so each is dealt with once.
        var factors = new Dictionary<BigInteger, BigInteger>();
        foreach (var value in values)
            factors.TryAdd(value.Denominator, BigInteger.Zero);

        Denominator = LeastCommonMultiple(factors.Keys);
        foreach (var denominator in factors.Keys)
            factors[denominator] = Denominator / denominator;

        numerators = new BigInteger[values.Length];
        for (var k = 0; k < values.Length; k++)
            numerators[k] = values[k].Numerator * factors[values[k].Denominator];
    }

    public BigInteger Denominator { get; }

    /// <summary>An entry times <see cref="Denominator"/>.</summary>
    public BigInteger Numerator(int index) => numerators[index];

    /// <summary>The product of a sparse row with this vector.</summary>
    public Rational Dot(Entry[] row)
    {
        Rational sum = 0;
        foreach (var entry in row)
            sum += (Rational)entry.Value * numerators[entry.Column];

        return sum / Denominator;
    }

    /// <summary>The product of a dense row with this vector.</summary>
    public Rational Dot(IReadOnlyList<Fraction> row)
    {
        Rational sum = 0;
        for (var k = 0; k < numerators.Length; k++)
            sum += (Rational)row[k] * numerators[k];

        return sum / Denominator;
    }

    private static BigInteger LeastCommonMultiple(Dictionary<BigInteger, BigInteger>.KeyCollection numbers)
    {
        // Most denominators divide the largest, so starting from it saves their gcds.
        var multiple = BigInteger.One;
        foreach (var number in numbers)
            multiple = BigInteger.Max(multiple, number);

        foreach (var number in numbers)
        {
            var remainder = multiple % number;
            if (!remainder.IsZero)
                multiple *= number / BigInteger.GreatestCommonDivisor(number, remainder);
        }

        return multiple;
    }
}
