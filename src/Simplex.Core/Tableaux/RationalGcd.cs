using System.Numerics;

namespace Simplex.Tableaux;

/// <summary>The greatest common divisor of fractions.</summary>
internal static class RationalGcd
{
    /// <summary>The largest number of which all these are whole multiples; 0 where all are 0.</summary>
    public static Fraction Of(IEnumerable<Fraction> values)
    {
        var divisor = Fraction.Zero;
        foreach (var value in values)
        {
            // gcd(a/b, c/d) = gcd(a·d, c·b) / (b·d).
            var numerator = BigInteger.GreatestCommonDivisor(
                divisor.Numerator * value.Denominator,
                value.Numerator * divisor.Denominator
            );
            divisor = new Fraction(numerator, divisor.Denominator * value.Denominator);
        }

        return divisor;
    }
}
