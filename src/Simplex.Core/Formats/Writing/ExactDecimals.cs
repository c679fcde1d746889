using System.Numerics;
using Simplex.Basics;

namespace Simplex.Formats.Writing;

/// <summary>
/// CPLEX LP and MPS have decimals but no fractions. A fraction in lowest terms has an exact decimal just when its
/// denominator has no prime factors but 2 and 5.
/// </summary>
internal static class ExactDecimals
{
    public static bool CanWrite(Fraction number) => DenominatorWithoutTwosAndFives(number).IsOne;

    /// <summary>The least whole number whose product with each of the numbers has an exact decimal.</summary>
    public static BigInteger LeastMultiplier(IEnumerable<Fraction> numbers)
    {
        // This is the least common multiple of what is left of the denominators, by lcm(a, b) = a·b / gcd(a, b).
        var multiplier = BigInteger.One;
        foreach (var number in numbers)
        {
            var needed = DenominatorWithoutTwosAndFives(number);
            multiplier *= needed / BigInteger.GreatestCommonDivisor(multiplier, needed);
        }

        return multiplier;
    }

    /// <summary>
    /// Every digit of a number that has an exact decimal. There is no exponent, since 1e30 would be read as infinity.
    /// </summary>
    public static string Write(Fraction number)
    {
        var text = number.IsInteger ? number.ToString() : NumberText.ExactDecimal(number)!;
        if (text.Length > Limits.Digits)
        {
            throw new SimplexException(
                $"The number {Excerpt.Of(text)} has more than the limit of {Limits.Digits} digits, "
                    + "so it cannot be written."
            );
        }

        return text;
    }

    private static BigInteger DenominatorWithoutTwosAndFives(Fraction number)
    {
        var twos = (int)BigInteger.TrailingZeroCount(number.Denominator);
        var rest = number.Denominator >> twos;
        while ((rest % 5).IsZero)
            rest /= 5;

        return rest;
    }
}
