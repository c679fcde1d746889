using System.Numerics;
using Simplex.Basics;

namespace Simplex.Sparse.Exact;

/// <summary>
/// The solution of Mx = b modulo pᵏ, for growing k. With r = b at first, each step solves Mz ≡ r (mod p),
/// takes z as the next digit of x, and replaces r by (r − Mz)/p.
/// </summary>
internal sealed class PadicLifting
{
    private readonly ModularSystem system;
    private readonly Deadline deadline;
    private readonly List<ulong[]> digits = [];
    private readonly ulong[] residue,
        work;
    private readonly long rightBits;

    // In a row that is not wide, r is the unused digits of b plus a carry, which never outgrows the row's norm and so fits a word.
    private readonly long[][] rightDigits;
    private readonly long[] carry;
    private readonly BigInteger[] wideRest;
    private BigInteger mixture;

    public PadicLifting(ModularSystem system, BigInteger[] b, Deadline deadline)
    {
        (this.system, this.deadline) = (system, deadline);
        (residue, work, carry, rightDigits, wideRest) = (
            new ulong[b.Length],
            new ulong[b.Length],
            new long[b.Length],
            new long[b.Length][],
            new BigInteger[b.Length]
        );
        var powers = new BigInteger[32];
        powers[0] = system.Field.Prime;
        for (var i = 0; i < b.Length; i++)
        {
            rightBits = Math.Max(rightBits, b[i].GetBitLength() + 1);
            wideRest[i] = b[i];
            rightDigits[i] =
                system.IsWide[i] || b[i].IsZero ? [] : new long[b[i].GetBitLength() / (MontgomeryField.Bits - 1) + 1];
            WriteDigits(b[i], rightDigits[i], 0, rightDigits[i].Length, powers);
        }
    }

    /// <summary>pᵏ, where k digits are known.</summary>
    public BigInteger Modulus { get; private set; } = 1;

    /// <summary>A fixed sum of the unknowns, with irregular weights, modulo <see cref="Modulus"/>.</summary>
    public BigInteger Mixture => mixture % Modulus;

    /// <summary>Fewer digits than this are not worth trying.</summary>
    public int LeastLength => (int)(rightBits / MontgomeryField.Bits) + 2;

    /// <summary>How many digits <see cref="TryFinish"/> most likely needs, if the mixture is this fraction.</summary>
    public int LengthFor(BigInteger numerator, BigInteger denominator, int margin) =>
        (int)(
            (Math.Max(numerator.GetBitLength() + system.NormBits, denominator.GetBitLength() + rightBits) + margin + 40)
            / MontgomeryField.Bits
        ) + 1;

    public void ExtendTo(int length)
    {
        while (digits.Count < length)
        {
            deadline.Check();
            var z = NextDigits();
            ulong high = 0,
                low = 0,
                weight = 1;
            foreach (var digit in z)
            {
                weight = weight * 6364136223846793005 + 1442695040888963407;
                high += Limbs.Multiply(digit, (weight >> 44) + 1, out var part);
                high += (low += part) < part ? 1UL : 0;
            }

            mixture += (((BigInteger)high << 64) + low) * Modulus;
            Modulus *= system.Field.Prime;
        }
    }

    /// <summary>
    /// Tries to write x as integers N over d, the given denominator or a small multiple of it, from the first digits.
    /// MN ≡ d·b holds modulo pᵏ by construction. If both sides are also smaller than pᵏ/2, they are equal: that is the proof.
    /// </summary>
    public bool TryFinish(int length, int margin, BigInteger[] numerators, ref BigInteger denominator)
    {
        ExtendTo(length);
        var modulus = BigInteger.Pow(system.Field.Prime, length);
        var (half, room) = (modulus >> 1, modulus.GetBitLength() - 3);

        var (sums, found, extra) = (
            Multiples(denominator, length, modulus),
            new BigInteger[numerators.Length],
            BigInteger.One
        );
        for (var j = 0; j < found.Length; j++)
        {
            deadline.Check();
            var value = (extra.IsOne ? Limbs.ToInteger(sums[j]) : Limbs.ToInteger(sums[j]) * extra) % modulus;
            found[j] = value > half ? value - modulus : value;
            if (found[j].GetBitLength() + margin <= room)
                continue;

            // A factor of this denominator cancelled in the mixture.
            if (!RationalReconstruction.TryFind(value, modulus, margin, deadline, out found[j], out var missing))
                return false;
            extra *= missing;
            for (var k = 0; k < j; k++)
                found[k] *= missing;
        }

        foreach (var numerator in found)
        {
            if (numerator.GetBitLength() + system.NormBits > room)
                return false;
        }

        if ((denominator * extra).GetBitLength() + rightBits > room)
            return false;

        Array.Copy(found, numerators, found.Length);
        denominator *= extra;
        return true;
    }

    // d·x is congruent to the sum of digit t of x times (d·pᵗ mod pᵏ), which converts from base p and multiplies in one go.
    private ulong[][] Multiples(BigInteger d, int length, BigInteger modulus)
    {
        // The place values are made a batch at a time, so that they stay in the cache.
        const int Batch = 32;
        var (width, place, places, sums) = (
            Limbs.Count(modulus),
            d % modulus,
            new ulong[Batch][],
            new ulong[residue.Length][]
        );
        for (var first = 0; first < length; first += Batch)
        {
            var count = Math.Min(Batch, length - first);
            for (var t = 0; t < count; t++, place = place * system.Field.Prime % modulus)
                places[t] = Limbs.Of(place, width);
            for (var j = 0; j < sums.Length; j++)
            {
                deadline.Check();
                var sum = sums[j] ??= new ulong[width + 2];
                for (var t = 0; t < count; t++)
                {
                    var over =
                        digits[first + t][j] == 0 ? 0 : Limbs.AddMultiple(sum, 0, places[t], digits[first + t][j]);
                    sum[^1] += (sum[^2] += over) < over ? 1UL : 0;
                }
            }
        }

        return sums;
    }

    private ulong[] NextDigits()
    {
        var (field, rows, step) = (system.Field, system.Rows, digits.Count);
        for (var i = 0; i < residue.Length; i++)
        {
            carry[i] += step < rightDigits[i].Length ? rightDigits[i][step] : 0;
            residue[i] = system.IsWide[i] ? field.Plain(wideRest[i]) : field.Plain(carry[i]);
        }

        var z = system.Solve(residue, work);
        digits.Add(z);
        for (var i = 0; i < residue.Length; i++)
        {
            if (!system.IsWide[i])
            {
                // The quotient fits a word, so it does no harm that the dividend has overflowed.
                carry[i] = (long)(((ulong)carry[i] - system.WrappedProduct(i, z)) * field.WordInverse);
                continue;
            }

            for (var e = rows.Start[i]; e < rows.Start[i + 1]; e++)
                wideRest[i] -= rows.Value[e] * z[rows.Index[e]];
            wideRest[i] /= field.Prime;
        }

        return z;
    }

    // Digits in base p, each with the number's sign. powers[k] is p to the power 2ᵏ, or 0 until it is needed.
    private void WriteDigits(BigInteger value, long[] target, int first, int count, BigInteger[] powers)
    {
        if (count == 1)
            target[first] = (long)value;
        if (count <= 1)
            return;

        var level = BitOperations.Log2((uint)count - 1);
        for (var k = 1; k <= level; k++)
            powers[k] = powers[k].IsZero ? powers[k - 1] * powers[k - 1] : powers[k];
        if (level > 4)
            deadline.Check();
        var high = LongArithmetic.Divide(value, powers[level], out var low);
        WriteDigits(low, target, first, 1 << level, powers);
        WriteDigits(high, target, first + (1 << level), count - (1 << level), powers);
    }
}
