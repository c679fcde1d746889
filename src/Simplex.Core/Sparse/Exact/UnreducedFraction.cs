using System.Numerics;
using Simplex.Basics;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Exact;

/// <summary>
/// An exact quotient that need not be in lowest terms. The values at a basis share a few long denominators,
/// and adding them costs little as long as nobody reduces them. The default value is zero.
/// </summary>
internal readonly struct UnreducedFraction
{
    private readonly BigInteger denominator;

    public UnreducedFraction(BigInteger numerator, BigInteger denominator)
    {
        if (!numerator.IsZero)
            (Numerator, this.denominator) =
                denominator.Sign > 0 ? (numerator, denominator) : (-numerator, -denominator);
    }

    public BigInteger Numerator { get; }

    /// <summary>Always positive.</summary>
    public BigInteger Denominator => denominator.IsZero ? BigInteger.One : denominator;

    public int Sign => Numerator.Sign;

    public bool IsZero => Numerator.IsZero;

    public static implicit operator UnreducedFraction(Fraction value) =>
        value.IsZero ? default : new(value.Numerator, value.Denominator);

    public static UnreducedFraction operator -(UnreducedFraction a) => new(-a.Numerator, a.denominator);

    public static UnreducedFraction operator -(UnreducedFraction a, UnreducedFraction b) => a + -b;

    public static UnreducedFraction operator +(UnreducedFraction a, UnreducedFraction b)
    {
        if (a.IsZero || b.IsZero)
            return a.IsZero ? b : a;
        if (a.denominator == b.denominator)
            return new(a.Numerator + b.Numerator, a.denominator);

        // Often one denominator is a multiple of the other, as its block depends on the other's.
        (a, b) = a.denominator > b.denominator ? (a, b) : (b, a);
        var multiple = LongArithmetic.Divide(a.denominator, b.denominator, out var remainder);
        if (remainder.IsZero)
            return new(a.Numerator + LongArithmetic.Multiply(b.Numerator, multiple), a.denominator);

        var shared = LongArithmetic.Gcd(b.denominator, remainder);
        BigInteger aRest = LongArithmetic.Divide(a.denominator, shared, out _),
            bRest = LongArithmetic.Divide(b.denominator, shared, out _);
        return new(
            LongArithmetic.Multiply(a.Numerator, bRest) + LongArithmetic.Multiply(b.Numerator, aRest),
            LongArithmetic.Multiply(a.denominator, bRest)
        );
    }

    public static UnreducedFraction operator *(UnreducedFraction a, UnreducedFraction b) =>
        new(LongArithmetic.Multiply(a.Numerator, b.Numerator), LongArithmetic.Multiply(a.denominator, b.denominator));

    public static UnreducedFraction operator /(UnreducedFraction a, UnreducedFraction b) =>
        new(LongArithmetic.Multiply(a.Numerator, b.Denominator), LongArithmetic.Multiply(a.denominator, b.Numerator));

    /// <summary>The sum of a line's entries, each times the value at its index.</summary>
    public static UnreducedFraction Dot(PackedVectors<BigInteger> matrix, int line, UnreducedFraction[] values)
    {
        Sum sum = default;
        for (var e = matrix.Start[line]; e < matrix.Start[line + 1]; e++)
        {
            ref var value = ref values[matrix.Index[e]];
            if (!value.IsZero)
                sum.Add(new UnreducedFraction(matrix.Value[e] * value.Numerator, value.denominator));
        }

        return sum.Total();
    }

    public static UnreducedFraction SumOfProducts(
        UnreducedFraction[] left,
        UnreducedFraction[] right,
        Deadline deadline
    )
    {
        Sum sum = default;
        for (var k = 0; k < left.Length; k++)
        {
            if (left[k].IsZero || right[k].IsZero)
                continue;

            deadline.Check();
            sum.Add(left[k] * right[k]);
        }

        return sum.Total();
    }

    public UnreducedFraction Abs() => Sign < 0 ? -this : this;

    public int CompareTo(UnreducedFraction other)
    {
        // Doubles settle all but near ties, without multiplying long numbers.
        double mine = Approximate(),
            theirs = other.Approximate();
        return Math.Abs(mine - theirs) > 1e-12 * Math.Abs(mine)
            ? mine.CompareTo(theirs)
            : LongArithmetic
                .Multiply(Numerator, other.Denominator)
                .CompareTo(LongArithmetic.Multiply(other.Numerator, Denominator));
    }

    /// <summary>The same number in lowest terms. On long numbers this is the costly operation.</summary>
    public Fraction Reduced() => IsZero ? default : new(Numerator, denominator);

    /// <summary>A double within one part in 2⁵⁰, or ±1e-200 or ±1e200 beyond that range. Only zero gives 0.</summary>
    public double Approximate() =>
        IsZero ? 0 : Sign * Math.Clamp(Math.Abs(LongArithmetic.Quotient(Numerator, denominator)), 1e-200, 1e200);

    /// <summary>Gathers terms by denominator, so that each of the few different ones needs only one gcd.</summary>
    private struct Sum
    {
        private const int Groups = 8;
        private UnreducedFraction first;
        private UnreducedFraction[]? others;

        public void Add(UnreducedFraction term)
        {
            ref var group = ref first;
            for (var k = 0; k < Groups && !group.IsZero && group.denominator != term.denominator; k++)
                group = ref (others ??= new UnreducedFraction[Groups])[k];
            group += term;
        }

        public readonly UnreducedFraction Total()
        {
            var total = first;
            for (var k = 0; others is not null && k < Groups; k++)
                total += others[k];
            return total;
        }
    }
}
