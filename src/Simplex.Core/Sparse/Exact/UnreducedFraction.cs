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
    // An approximation is kept between these round numbers, so that it is never 0 or infinite by accident, and can
    // still be scaled within the range of a double.
    private const double MinApproximation = 1e-200;
    private const double MaxApproximation = 1e200;

    /// <summary>
    /// Approximations that differ by more than this share of their size are in the right order. It is about a thousand
    /// times their error of 2⁻⁵⁰.
    /// </summary>
    private const double NearTie = 1e-12;

    /// <summary>Positive, except that it is 0 when the value is zero.</summary>
    private readonly BigInteger denominator;

    public UnreducedFraction(BigInteger numerator, BigInteger denominator)
    {
        if (numerator.IsZero)
            return;

        if (denominator.Sign > 0)
        {
            Numerator = numerator;
            this.denominator = denominator;
        }
        else
        {
            Numerator = -numerator;
            this.denominator = -denominator;
        }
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
        if (a.IsZero)
            return b;
        if (b.IsZero)
            return a;
        if (a.denominator == b.denominator)
            return new(a.Numerator + b.Numerator, a.denominator);

        // Often the larger denominator is a multiple of the smaller, as its block depends on the other's.
        if (a.denominator < b.denominator)
            (a, b) = (b, a);
        var quotient = LongArithmetic.Divide(a.denominator, b.denominator, out var remainder);
        if (remainder.IsZero)
            return new(a.Numerator + LongArithmetic.Multiply(b.Numerator, quotient), a.denominator);

        // Otherwise the sum goes over their least common multiple. That division was the first step towards their gcd.
        var gcd = LongArithmetic.Gcd(b.denominator, remainder);
        var factorForB = LongArithmetic.Divide(a.denominator, gcd, out _);
        var factorForA = LongArithmetic.Divide(b.denominator, gcd, out _);
        var sum = LongArithmetic.Multiply(a.Numerator, factorForA) + LongArithmetic.Multiply(b.Numerator, factorForB);
        return new(sum, LongArithmetic.Multiply(a.denominator, factorForA));
    }

    public static UnreducedFraction operator *(UnreducedFraction a, UnreducedFraction b) =>
        new(LongArithmetic.Multiply(a.Numerator, b.Numerator), LongArithmetic.Multiply(a.denominator, b.denominator));

    public static UnreducedFraction operator /(UnreducedFraction a, UnreducedFraction b) =>
        new(LongArithmetic.Multiply(a.Numerator, b.Denominator), LongArithmetic.Multiply(a.denominator, b.Numerator));

    /// <summary>The sum of a line's entries, each times the value at its index.</summary>
    public static UnreducedFraction Dot(PackedVectors<BigInteger> matrix, int line, UnreducedFraction[] values)
    {
        GroupedSum sum = default;
        for (var e = matrix.Start[line]; e < matrix.Start[line + 1]; e++)
        {
            ref var value = ref values[matrix.Index[e]];
            if (!value.IsZero)
                sum.Add(new UnreducedFraction(matrix.Value[e] * value.Numerator, value.denominator));
        }

        return sum.Total();
    }

    /// <summary>Σ left[k]·right[k].</summary>
    public static UnreducedFraction SumOfProducts(
        UnreducedFraction[] left,
        UnreducedFraction[] right,
        Deadline deadline
    )
    {
        GroupedSum sum = default;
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
        var approximation = Approximate();
        var otherApproximation = other.Approximate();
        if (Math.Abs(approximation - otherApproximation) > NearTie * Math.Abs(approximation))
            return approximation.CompareTo(otherApproximation);

        var left = LongArithmetic.Multiply(Numerator, other.Denominator);
        var right = LongArithmetic.Multiply(other.Numerator, Denominator);
        return left.CompareTo(right);
    }

    /// <summary>The same number in lowest terms. On long numbers this is the costly operation.</summary>
    public Fraction Reduced() => IsZero ? default : new(Numerator, denominator);

    /// <summary>A double within one part in 2⁵⁰, or ±1e-200 or ±1e200 beyond that range. Only zero gives 0.</summary>
    public double Approximate()
    {
        if (IsZero)
            return 0;

        var size = Math.Abs(LongArithmetic.Quotient(Numerator, denominator));
        return Sign * Math.Clamp(size, MinApproximation, MaxApproximation);
    }

    /// <summary>Gathers terms by denominator, so that each of the few different ones needs only one gcd.</summary>
    private struct GroupedSum
    {
        /// <summary>The last group takes the terms that match no other. The number is a tuned value.</summary>
        private const int OtherGroupCount = 8;

        // Most sums have a single denominator, so the array is made only when a second one turns up.
        private UnreducedFraction firstGroup;
        private UnreducedFraction[]? otherGroups;

        public void Add(UnreducedFraction term)
        {
            ref var group = ref firstGroup;
            for (var k = 0; k < OtherGroupCount; k++)
            {
                if (group.IsZero || group.denominator == term.denominator)
                    break;

                otherGroups ??= new UnreducedFraction[OtherGroupCount];
                group = ref otherGroups[k];
            }

            group += term;
        }

        public readonly UnreducedFraction Total()
        {
            if (otherGroups is null)
                return firstGroup;

            var total = firstGroup;
            foreach (var group in otherGroups)
                total += group;
            return total;
        }
    }
}
