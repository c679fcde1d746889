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

        // With g = gcd(b, d), a/b + c/d = (a·(d/g) + c·(b/g)) / ((b/g)·d). Only a factor of g can still cancel.
        var shared = Gcd(a.SmallDenominator, b.SmallDenominator);
        var aRest = a.SmallDenominator / shared;
        var bRest = b.SmallDenominator / shared;
        if (!TryMultiply(a.numerator, bRest, out var left) || !TryMultiply(b.numerator, aRest, out var right))
            return BigSum(a, b);

        var sum = left + right;
        var divisor = Gcd(Math.Abs(sum), shared);
        if (!TryMultiply(aRest, b.SmallDenominator / divisor, out var denominator))
            return BigSum(a, b);

        return new Fraction(sum / divisor, denominator, null);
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

        // Each numerator is cancelled against the other's denominator, which leaves the product in lowest terms.
        var first = Gcd(Math.Abs(a.numerator), b.SmallDenominator);
        var second = Gcd(Math.Abs(b.numerator), a.SmallDenominator);
        var aTop = a.numerator / first;
        var bTop = b.numerator / second;
        var aBottom = a.SmallDenominator / second;
        var bBottom = b.SmallDenominator / first;
        if (TryMultiply(aTop, bTop, out var numerator) && TryMultiply(aBottom, bBottom, out var denominator))
            return new Fraction(numerator, denominator, null);

        return FromLowestTerms((BigInteger)aTop * bTop, (BigInteger)aBottom * bBottom);
    }

    /// <summary>The quotient.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static Fraction operator /(Fraction a, Fraction b)
    {
        if (b.IsZero)
            throw new DivideByZeroException($"{a} cannot be divided by 0.");

        return a * b.Reciprocal();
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
    private static bool TryMultiply(long a, long b, out long product)
    {
        const long Limit = 1L << 62;
        var high = Math.BigMul(a, b, out product);

        // A product fits one word when the upper word only repeats its sign.
        var fitsOneWord = high == product >> 63;
        return fitsOneWord && product is > -Limit and < Limit;
    }

    private Fraction Reciprocal()
    {
        if (big is null)
            return new Fraction(SmallDenominator * Sign, Math.Abs(numerator), null);

        return FromLowestTerms(Denominator * Sign, BigInteger.Abs(Numerator));
    }

    private static Fraction BigSum(Fraction a, Fraction b)
    {
        var shared = BigInteger.GreatestCommonDivisor(a.Denominator, b.Denominator);
        var aRest = DivideExactly(a.Denominator, shared);
        var bRest = DivideExactly(b.Denominator, shared);
        var sum = a.Numerator * bRest + b.Numerator * aRest;
        var divisor = BigInteger.GreatestCommonDivisor(sum, shared);
        return FromLowestTerms(DivideExactly(sum, divisor), aRest * DivideExactly(b.Denominator, divisor));
    }

    private static Fraction BigProduct(Fraction a, Fraction b)
    {
        var first = BigInteger.GreatestCommonDivisor(a.Numerator, b.Denominator);
        var second = BigInteger.GreatestCommonDivisor(b.Numerator, a.Denominator);
        return FromLowestTerms(
            DivideExactly(a.Numerator, first) * DivideExactly(b.Numerator, second),
            DivideExactly(a.Denominator, second) * DivideExactly(b.Denominator, first)
        );
    }
}
