using System.Numerics;
using Simplex.Basics;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Exact;

/// <summary>
/// Arithmetic modulo a prime just below 2⁶⁰, without division (Montgomery). A coefficient a is held as a·2⁶⁴, and every product
/// is divided by 2⁶⁴. So a coefficient times a coefficient is a coefficient, and a coefficient times a plain residue is plain.
/// </summary>
internal readonly struct MontgomeryField : IField<ulong>
{
    public const int Bits = 60;

    /// <summary>2¹²⁸ modulo the prime.</summary>
    private readonly ulong shiftSquared;

    private MontgomeryField(ulong prime)
    {
        // Newton's iteration doubles the number of correct low bits, and p·p ≡ 1 (mod 8) gives the first three.
        Prime = WordInverse = prime;
        for (var step = 0; step < 5; step++)
            WordInverse *= 2 - prime * WordInverse;
        shiftSquared = (ulong)((BigInteger.One << 128) % prime);
    }

    /// <summary>The largest prime below 2⁶⁰.</summary>
    public static MontgomeryField First { get; } = new((1UL << Bits) - 93);

    public ulong Prime { get; }

    /// <summary>The prime's inverse modulo 2⁶⁴. Multiplying by it divides a multiple of the prime exactly.</summary>
    public ulong WordInverse { get; }

    /// <summary>The field of the next prime down.</summary>
    public MontgomeryField Next()
    {
        var candidate = Prime - 2;
        while (!IsPrime(candidate))
            candidate -= 2;
        return new(candidate);
    }

    public ulong Plain(long value) => (value %= (long)Prime) < 0 ? (ulong)value + Prime : (ulong)value;

    public ulong Plain(BigInteger value) => Plain((long)(value.GetBitLength() < 63 ? value : value % Prime));

    /// <summary>The matrix with its entries as coefficients, leaving out those that the prime divides.</summary>
    public PackedVectors<ulong> Coefficients(PackedVectors<BigInteger> matrix)
    {
        var result = new PackedVectors<ulong>(matrix.Count, matrix.Size);
        for (var line = 0; line < matrix.Count; line++)
        {
            for (var e = matrix.Start[line]; e < matrix.Start[line + 1]; e++)
            {
                if (Plain(matrix.Value[e]) is var residue and not 0)
                    result.Add(matrix.Index[e], Multiply(residue, shiftSquared));
            }

            result.EndLine();
        }

        return result;
    }

    public double Size(ulong a) => a == 0 ? 0 : 1;

    public ulong Inverse(ulong a)
    {
        // The extended Euclidean algorithm: each remainder is its factor times a, modulo the prime.
        long remainder = (long)Prime,
            next = (long)a,
            factor = 0,
            nextFactor = 1;
        while (next != 0)
        {
            var quotient = remainder / next;
            (remainder, next, factor, nextFactor) = (
                next,
                remainder - quotient * next,
                nextFactor,
                factor - quotient * nextFactor
            );
        }

        return Multiply(Multiply(Plain(factor), shiftSquared), shiftSquared);
    }

    public ulong Multiply(ulong a, ulong b) => Shrink(Limbs.Multiply(a, b, out var low), low);

    public ulong Subtract(ulong a, ulong b) => a - b + (Prime & (ulong)((long)(a - b) >> 63));

    public ulong SubtractProduct(ulong a, ulong b, ulong c) => Subtract(a, Multiply(b, c));

    public void SubtractMultiple(ulong[] items, int target, int source, int length, ulong factor)
    {
        for (var k = 0; k < length; k++)
            items[target + k] = SubtractProduct(items[target + k], items[source + k], factor);
    }

    /// <summary>The sum of a line's coefficients, each times the plain residue at its index.</summary>
    public unsafe ulong Dot(ulong* coefficient, int* index, nint e, nint end, ulong* values)
    {
        ulong high = 0,
            low = 0;
        while (e < end)
        {
            // The upper word of a product is below 2⁵⁶, so 128 of them cannot overflow.
            for (var stop = Math.Min(end, e + 128); e < stop; e++)
            {
                high += Limbs.Multiply(coefficient[e], values[index[e]], out var part);
                low += part;
                high += low < part ? 1UL : 0;
            }

            if (high >= Prime)
                high %= Prime;
        }

        return Shrink(high, low);
    }

    // The multiple of the prime that has the same low word is taken away, which leaves a multiple of 2⁶⁴.
    private ulong Shrink(ulong high, ulong low) => Subtract(high, Limbs.Multiply(low * WordInverse, Prime, out _));

    // The Miller–Rabin test, which with these bases is certain for every 64-bit number.
    private static bool IsPrime(ulong odd)
    {
        var twos = BitOperations.TrailingZeroCount(odd - 1);
        foreach (var witness in (int[])[2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37])
        {
            var power = BigInteger.ModPow(witness, (odd - 1) >> twos, odd);
            var passes = power.IsOne;
            for (var k = 0; k < twos; k++, power = power * power % odd)
                passes |= power == odd - 1;
            if (!passes)
                return false;
        }

        return true;
    }
}
