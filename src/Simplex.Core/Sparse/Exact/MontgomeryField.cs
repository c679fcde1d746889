using System.Numerics;
using System.Runtime.CompilerServices;
using Simplex.Basics;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Exact;

/// <summary>
/// Arithmetic modulo a prime p just below 2⁶⁰, by the method of Montgomery, "Modular multiplication without trial
/// division" (1985). With the radix R = 2⁶⁴, the Montgomery form of a is a·R mod p, and every product is divided by R.
/// So the product of two numbers in that form is in that form, and one in that form times a plain residue is plain.
/// Matrices are held in Montgomery form and vectors as plain residues.
/// </summary>
internal readonly struct MontgomeryField : IField<ulong>
{
    /// <summary>The length of the prime. It leaves 4 bits of a word spare, so sums are seldom reduced.</summary>
    public const int Bits = 60;

    private const int WordBits = 64;
    private const int SignBit = WordBits - 1;

    /// <summary>The largest prime below 2⁶⁰.</summary>
    private const ulong LargestPrime = (1UL << Bits) - 93;

    /// <summary>Doubling 3 correct bits five times gives 96, which covers a word.</summary>
    private const int NewtonSteps = 5;

    /// <summary>The upper word of a product is below 2⁵⁶, so this many of them cannot overflow a word.</summary>
    private const int ProductsPerReduction = 128;

    /// <summary>R² modulo the prime. Multiplying by it puts a plain residue into Montgomery form.</summary>
    private readonly ulong radixSquared;

    private MontgomeryField(ulong prime)
    {
        // Newton's iteration doubles the number of correct low bits, and p·p ≡ 1 (mod 8) gives the first three.
        var inverse = prime;
        for (var step = 0; step < NewtonSteps; step++)
            inverse *= 2 - prime * inverse;

        Prime = prime;
        WordInverse = inverse;
        radixSquared = (ulong)((BigInteger.One << (2 * WordBits)) % prime);
    }

    /// <summary>The field to try first.</summary>
    public static MontgomeryField First { get; } = new(LargestPrime);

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

    /// <summary>The plain residue of a number, from 0 to p − 1.</summary>
    public ulong Residue(long value)
    {
        var remainder = value % (long)Prime;
        return remainder < 0 ? (ulong)remainder + Prime : (ulong)remainder;
    }

    /// <inheritdoc cref="Residue(long)"/>
    public ulong Residue(BigInteger value)
    {
        var fitsAWord = value.GetBitLength() < SignBit;
        var shortened = fitsAWord ? value : value % Prime;
        return Residue((long)shortened);
    }

    /// <summary>The matrix with its entries in Montgomery form, leaving out those that the prime divides.</summary>
    public PackedVectors<ulong> ToMontgomeryForm(PackedVectors<BigInteger> matrix)
    {
        var result = new PackedVectors<ulong>(matrix.Count, matrix.EntryCount);
        for (var line = 0; line < matrix.Count; line++)
        {
            for (var e = matrix.Start[line]; e < matrix.Start[line + 1]; e++)
            {
                var residue = Residue(matrix.Value[e]);
                if (residue != 0)
                    result.Add(matrix.Index[e], Multiply(residue, radixSquared));
            }

            result.EndLine();
        }

        return result;
    }

    /// <summary>There is no rounding error, so every residue but 0 is an equally good pivot.</summary>
    public double Magnitude(ulong a) => a == 0 ? 0 : 1;

    /// <summary>The inverse of a number in Montgomery form, in that form.</summary>
    public ulong Inverse(ulong a)
    {
        // The extended Euclidean algorithm: each remainder is its cofactor times a, modulo the prime. The last is 1.
        var remainder = (long)Prime;
        var nextRemainder = (long)a;
        var cofactor = 0L;
        var nextCofactor = 1L;
        while (nextRemainder != 0)
        {
            var quotient = remainder / nextRemainder;
            remainder -= quotient * nextRemainder;
            cofactor -= quotient * nextCofactor;
            (remainder, nextRemainder) = (nextRemainder, remainder);
            (cofactor, nextCofactor) = (nextCofactor, cofactor);
        }

        // If a is x·R, the cofactor is x⁻¹/R. Each multiplication by R² gains one factor R.
        var plainInverse = Multiply(Residue(cofactor), radixSquared);
        return Multiply(plainInverse, radixSquared);
    }

    /// <summary>a·b/R modulo the prime.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Multiply(ulong a, ulong b)
    {
        var high = Limbs.Multiply(a, b, out var low);
        return Reduce(high, low);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Subtract(ulong a, ulong b)
    {
        // The prime is added to a negative difference without a branch: its sign bit is spread into a mask.
        var difference = a - b;
        var maskIfNegative = (ulong)((long)difference >> SignBit);
        return difference + (Prime & maskIfNegative);
    }

    public ulong SubtractProduct(ulong a, ulong b, ulong c) => Subtract(a, Multiply(b, c));

    public void SubtractMultiple(ulong[] items, int target, int source, int length, ulong factor)
    {
        for (var k = 0; k < length; k++)
            items[target + k] = SubtractProduct(items[target + k], items[source + k], factor);
    }

    /// <summary>
    /// The sum of the packed entries from start up to end, in Montgomery form, each times the plain residue at its
    /// index. The products are added in two words, and divided by R only once.
    /// </summary>
    public unsafe ulong Dot(ulong* entry, int* index, nint start, nint end, ulong* values)
    {
        ulong high = 0;
        ulong low = 0;
        var e = start;
        while (e < end)
        {
            var stop = Math.Min(end, e + ProductsPerReduction);
            for (; e < stop; e++)
            {
                high += Limbs.Multiply(entry[e], values[index[e]], out var productLow);
                low += productLow;
                var carry = low < productLow ? 1UL : 0;
                high += carry;
            }

            if (high >= Prime)
                high %= Prime;
        }

        return Reduce(high, low);
    }

    // Montgomery reduction: (high·R + low)/R modulo the prime. The multiple of the prime that has the same low word is
    // taken away. That leaves a multiple of R, so dividing by R is just keeping the high word.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Reduce(ulong high, ulong low)
    {
        var multipleHigh = Limbs.Multiply(low * WordInverse, Prime, out _);
        return Subtract(high, multipleHigh);
    }

    // The Miller–Rabin test. With the first twelve primes as bases, it is certain for every 64-bit number.
    // Write n − 1 = d·2ˢ with d odd. If n is prime, baseᵈ is 1, or reaches −1 in fewer than s squarings.
    private static bool IsPrime(ulong n)
    {
        var s = BitOperations.TrailingZeroCount(n - 1);
        var d = (n - 1) >> s;
        int[] bases = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
        foreach (var testBase in bases)
        {
            var power = BigInteger.ModPow(testBase, d, n);
            var passes = power.IsOne;
            for (var squarings = 0; squarings < s; squarings++)
            {
                passes |= power == n - 1;
                power = power * power % n;
            }

            if (!passes)
                return false;
        }

        return true;
    }
}
