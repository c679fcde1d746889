using System.Numerics;

namespace Simplex;

// Sums and products cancel common factors first (Knuth, TAOCP 4.5.1), which keeps the gcds small.
// What would overflow a machine word is done again in big integers.
public readonly partial struct Fraction
{
    /// <summary>The sum.</summary>
    public static Fraction operator +(Fraction a, Fraction b)
    {
        if (a.IsZero)
            return b;
        if (b.IsZero)
            return a;
        if (a.big is not null || b.big is not null)
            return BigSum(a, b);

        var shared = Gcd(a.SmallDenominator, b.SmallDenominator);
        var (aRest, bRest) = (a.SmallDenominator / shared, b.SmallDenominator / shared);
        if (!TryMultiply(a.numerator, bRest, out var left) || !TryMultiply(b.numerator, aRest, out var right))
            return BigSum(a, b);

        var sum = left + right;
        var divisor = Gcd(Math.Abs(sum), shared);
        return TryMultiply(aRest, b.SmallDenominator / divisor, out var denominator)
            ? new Fraction(sum / divisor, denominator, null)
            : BigSum(a, b);
    }

    /// <summary>The negative.</summary>
    public static Fraction operator -(Fraction a) =>
        a.big is null
            ? new Fraction(-a.numerator, a.SmallDenominator, null)
            : new Fraction(0, 1, new Big(-a.big.Numerator, a.big.Denominator));

    /// <summary>The difference.</summary>
    public static Fraction operator -(Fraction a, Fraction b) => a + -b;

    /// <summary>The product.</summary>
    public static Fraction operator *(Fraction a, Fraction b)
    {
        if (a.IsZero || b.IsZero)
            return Zero;
        if (a.big is not null || b.big is not null)
            return BigProduct(a, b);

        var first = Gcd(Math.Abs(a.numerator), b.SmallDenominator);
        var second = Gcd(Math.Abs(b.numerator), a.SmallDenominator);
        var (aTop, bTop, aBottom, bBottom) = (
            a.numerator / first,
            b.numerator / second,
            a.SmallDenominator / second,
            b.SmallDenominator / first
        );
        return TryMultiply(aTop, bTop, out var numerator) && TryMultiply(aBottom, bBottom, out var denominator)
            ? new Fraction(numerator, denominator, null)
            : FromLowestTerms((BigInteger)aTop * bTop, (BigInteger)aBottom * bBottom);
    }

    /// <summary>The quotient.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static Fraction operator /(Fraction a, Fraction b)
    {
        if (b.IsZero)
            throw new DivideByZeroException($"{a} cannot be divided by 0.");

        return a
            * (
                b.big is null
                    ? new Fraction(b.SmallDenominator * b.Sign, Math.Abs(b.numerator), null)
                    : FromLowestTerms(b.Denominator * b.Sign, BigInteger.Abs(b.Numerator))
            );
    }

    /// <summary>Whether the two are the same number.</summary>
    public static bool operator ==(Fraction a, Fraction b) => a.Equals(b);

    /// <summary>Whether the two are different numbers.</summary>
    public static bool operator !=(Fraction a, Fraction b) => !a.Equals(b);

    /// <summary>Whether the first is less.</summary>
    public static bool operator <(Fraction a, Fraction b) => a.CompareTo(b) < 0;

    /// <summary>Whether the first is greater.</summary>
    public static bool operator >(Fraction a, Fraction b) => a.CompareTo(b) > 0;

    /// <summary>Whether the first is less or equal.</summary>
    public static bool operator <=(Fraction a, Fraction b) => a.CompareTo(b) <= 0;

    /// <summary>Whether the first is greater or equal.</summary>
    public static bool operator >=(Fraction a, Fraction b) => a.CompareTo(b) >= 0;

    /// <summary>Whether the product is below 2⁶² in size, so that the sum of two such still fits.</summary>
    private static bool TryMultiply(long a, long b, out long product) =>
        Math.BigMul(a, b, out product) == product >> 63 && product is > -(1L << 62) and < 1L << 62;

    private static Fraction BigSum(Fraction a, Fraction b)
    {
        var shared = BigInteger.GreatestCommonDivisor(a.Denominator, b.Denominator);
        var aRest = Over(a.Denominator, shared);
        var sum = a.Numerator * Over(b.Denominator, shared) + b.Numerator * aRest;
        var divisor = BigInteger.GreatestCommonDivisor(sum, shared);
        return FromLowestTerms(Over(sum, divisor), aRest * Over(b.Denominator, divisor));
    }

    private static Fraction BigProduct(Fraction a, Fraction b)
    {
        var first = BigInteger.GreatestCommonDivisor(a.Numerator, b.Denominator);
        var second = BigInteger.GreatestCommonDivisor(b.Numerator, a.Denominator);
        return FromLowestTerms(
            Over(a.Numerator, first) * Over(b.Numerator, second),
            Over(a.Denominator, second) * Over(b.Denominator, first)
        );
    }
}
