using System.Numerics;

namespace Simplex.Proofs;

/// <summary>
/// The checkers' number: a quotient of two integers, with the school rules of arithmetic on plain
/// <see cref="BigInteger"/>. It need not be in lowest terms, and the default value is zero.
/// </summary>
/// <remarks>
/// <see cref="Fraction"/> and the sparse engine have hand-tuned arithmetic. If the checkers used it too, one fault
/// could both make a wrong answer and pass it. So they only read a fraction's numerator and denominator.
/// </remarks>
internal readonly struct Rational
{
    // Zero stands for 1, so that default(Rational) is 0/1.
    private readonly BigInteger denominator;

    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.Sign <= 0)
            throw new ArgumentOutOfRangeException(nameof(denominator), "A denominator must be positive.");

        Numerator = numerator;
        this.denominator = denominator;
    }

    public BigInteger Numerator { get; }

    public BigInteger Denominator => denominator.IsZero ? BigInteger.One : denominator;

    public int Sign => Numerator.Sign;

    public bool IsZero => Numerator.IsZero;

    public bool IsInteger => (Numerator % Denominator).IsZero;

    public static implicit operator Rational(Fraction value) => new(value.Numerator, value.Denominator);

    public static implicit operator Rational(BigInteger value) => new(value, BigInteger.One);

    public static implicit operator Rational(int value) => new(value, BigInteger.One);

    // The sum is taken over the least common denominator, which keeps a long sum's denominator short.
    public static Rational operator +(Rational a, Rational b)
    {
        if (a.IsZero)
            return b;
        if (b.IsZero)
            return a;
        if (a.Denominator == b.Denominator)
            return new Rational(a.Numerator + b.Numerator, a.Denominator);

        var shared = BigInteger.GreatestCommonDivisor(a.Denominator, b.Denominator);
        var aFactor = b.Denominator / shared;
        var bFactor = a.Denominator / shared;
        return new Rational(Times(a.Numerator, aFactor) + Times(b.Numerator, bFactor), a.Denominator * aFactor);
    }

    public static Rational operator -(Rational a) => new(-a.Numerator, a.Denominator);

    public static Rational operator -(Rational a, Rational b) => a + -b;

    public static Rational operator *(Rational a, Rational b) =>
        new(Times(a.Numerator, b.Numerator), Times(a.Denominator, b.Denominator));

    /// <summary>The quotient by a positive number.</summary>
    public static Rational operator /(Rational a, Rational b) => a * new Rational(b.Denominator, b.Numerator);

    public static bool operator <(Rational a, Rational b) => Compare(a, b) < 0;

    public static bool operator >(Rational a, Rational b) => Compare(a, b) > 0;

    public static bool operator <=(Rational a, Rational b) => Compare(a, b) <= 0;

    public static bool operator >=(Rational a, Rational b) => Compare(a, b) >= 0;

    /// <summary>The values in the checkers' arithmetic, each times a sign.</summary>
    public static Rational[] ArrayOf(IReadOnlyList<Fraction> values, int sign = 1)
    {
        var rationals = new Rational[values.Count];
        for (var k = 0; k < rationals.Length; k++)
            rationals[k] = (Rational)values[k] * sign;

        return rationals;
    }

    /// <summary>Whether the two are the same number, as 1/2 and 2/4 are.</summary>
    public bool HasValueOf(Rational other) => Compare(this, other) == 0;

    /// <summary>The greatest whole number that is not above this one.</summary>
    public Rational Floor()
    {
        // Division rounds towards zero, which for a negative number is upwards.
        var (quotient, remainder) = BigInteger.DivRem(Numerator, Denominator);
        return remainder.Sign < 0 ? quotient - 1 : quotient;
    }

    /// <summary>The least whole number that is not below this one.</summary>
    public Rational Ceiling() => -(-this).Floor();

    // With b and d positive, a/b < c/d exactly when a·d < c·b.
    private static int Compare(Rational a, Rational b) =>
        Times(a.Numerator, b.Denominator).CompareTo(Times(b.Numerator, a.Denominator));

    // BigInteger copies a long number to multiply it by 1.
    private static BigInteger Times(BigInteger a, BigInteger b)
    {
        if (a.IsOne)
            return b;

        return b.IsOne ? a : a * b;
    }
}
