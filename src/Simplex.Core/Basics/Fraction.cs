using System.Numerics;
using Simplex.Basics;

namespace Simplex;

/// <summary>An exact rational number in lowest terms. The default value is zero.</summary>
/// <remarks>
/// It is held in two machine words while it fits and in big integers beyond that, so it never overflows.
/// </remarks>
public readonly partial struct Fraction : IEquatable<Fraction>, IComparable<Fraction>, IComparable, IDisplayable
{
    // A value has one representation: big is set only when a part lies outside ±long.MaxValue.
    // The denominator is offset by one so that default(Fraction) is 0/1.
    private readonly long numerator;
    private readonly long denominatorMinusOne;
    private readonly Big? big;

    private sealed class Big(BigInteger numerator, BigInteger denominator)
    {
        public BigInteger Numerator { get; } = numerator;

        public BigInteger Denominator { get; } = denominator;
    }

    /// <summary>The fraction <paramref name="numerator"/>/<paramref name="denominator"/>.</summary>
    /// <exception cref="DivideByZeroException">The denominator is zero.</exception>
    public Fraction(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
            throw new DivideByZeroException($"{numerator}/0 is not a number.");

        if (Fits(numerator) && Fits(denominator))
        {
            this = Reduce((long)numerator * denominator.Sign, Math.Abs((long)denominator));
            return;
        }

        var divisor = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        this = FromLowestTerms(DivideExactly(numerator, divisor), DivideExactly(denominator, divisor));
    }

    private Fraction(long numerator, long denominator, Big? big)
    {
        this.numerator = numerator;
        denominatorMinusOne = denominator - 1;
        this.big = big;
    }

    /// <summary>The number 0.</summary>
    public static Fraction Zero => default;

    /// <summary>The number 1.</summary>
    public static Fraction One => new(1, 1, null);

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator => big?.Numerator ?? numerator;

    /// <summary>The denominator, always positive.</summary>
    public BigInteger Denominator => big?.Denominator ?? SmallDenominator;

    /// <summary>−1, 0 or 1.</summary>
    public int Sign => big?.Numerator.Sign ?? Math.Sign(numerator);

    /// <summary>Whether this is 0.</summary>
    public bool IsZero => numerator == 0 && big is null;

    /// <summary>Whether this is above 0.</summary>
    public bool IsPositive => Sign > 0;

    /// <summary>Whether this is below 0.</summary>
    public bool IsNegative => Sign < 0;

    /// <summary>Whether this is a whole number.</summary>
    public bool IsInteger => big?.Denominator.IsOne ?? denominatorMinusOne == 0;

    private long SmallDenominator => denominatorMinusOne + 1;

    /// <summary>The absolute value.</summary>
    public Fraction Abs() => IsNegative ? -this : this;

    /// <summary>The greatest whole number that is not above this one.</summary>
    public Fraction Floor()
    {
        var (quotient, remainder) = BigInteger.DivRem(Numerator, Denominator);
        return remainder.Sign < 0 ? quotient - 1 : quotient;
    }

    /// <summary>The least whole number that is not below this one.</summary>
    public Fraction Ceiling() => -(-this).Floor();

    /// <inheritdoc/>
    public int CompareTo(Fraction other)
    {
        if (big is null && other.big is null)
        {
            // a/b < c/d exactly when a·d < c·b. Each product has two words, and the upper is compared first.
            var myHigh = Math.BigMul(numerator, other.SmallDenominator, out long myLow);
            var theirHigh = Math.BigMul(other.numerator, SmallDenominator, out long theirLow);
            if (myHigh != theirHigh)
                return myHigh.CompareTo(theirHigh);

            return ((ulong)myLow).CompareTo((ulong)theirLow);
        }

        if (Sign != other.Sign)
            return Sign.CompareTo(other.Sign);

        return (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);
    }

    int IComparable.CompareTo(object? obj) => obj is null ? 1 : CompareTo((Fraction)obj);

    /// <inheritdoc/>
    public bool Equals(Fraction other)
    {
        if (big is null && other.big is null)
            return numerator == other.numerator && denominatorMinusOne == other.denominatorMinusOne;
        if (big is null || other.big is null)
            return false;

        return big.Numerator == other.big.Numerator && big.Denominator == other.big.Denominator;
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Fraction other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() =>
        big is null
            ? HashCode.Combine(numerator, denominatorMinusOne)
            : HashCode.Combine(big.Numerator, big.Denominator);

    internal static Fraction Min(Fraction a, Fraction b) => a <= b ? a : b;

    internal static Fraction Max(Fraction a, Fraction b) => a >= b ? a : b;

    /// <summary>Skips the gcd. The caller vouches that the parts are coprime and the denominator is positive.</summary>
    internal static Fraction FromLowestTerms(BigInteger numerator, BigInteger denominator) =>
        Fits(numerator) && Fits(denominator)
            ? new Fraction((long)numerator, (long)denominator, null)
            : new Fraction(0, 1, new Big(numerator, denominator));

    /// <summary>
    /// Reduces a pair of machine words. The denominator is positive and the numerator is not long.MinValue.
    /// </summary>
    internal static Fraction Reduce(long numerator, long denominator)
    {
        if (denominator == 1)
            return new Fraction(numerator, 1, null);

        var divisor = Gcd(Math.Abs(numerator), denominator);
        return new Fraction(numerator / divisor, denominator / divisor, null);
    }

    private static BigInteger DivideExactly(BigInteger multiple, BigInteger divisor) =>
        divisor.IsOne ? multiple : LongArithmetic.Divide(multiple, divisor, out _);

    private static bool Fits(BigInteger value) => value >= -long.MaxValue && value <= long.MaxValue;

    // Stein's binary algorithm, for a, b ≥ 0: set the shared twos aside, and then gcd(a, b) = gcd(min, difference).
    private static long Gcd(long a, long b)
    {
        if (a == 0 || b == 0)
            return a | b;
        if (a == 1 || b == 1)
            return 1;

        var twos = BitOperations.TrailingZeroCount(a | b);
        a >>= BitOperations.TrailingZeroCount(a);
        do
        {
            b >>= BitOperations.TrailingZeroCount(b);
            var difference = Math.Abs(a - b);
            a = Math.Min(a, b);
            b = difference;
        } while (b != 0);

        return a << twos;
    }
}
