using System.Numerics;
using Simplex.Basics;

namespace Simplex.Sparse.Exact;

/// <summary>
/// The solution of Mx = b modulo pᵏ, for growing k, after Dixon, "Exact solution of linear equations using p-adic
/// expansions" (1982). With the residual r = b at first, each step solves Mz ≡ r (mod p), takes z as the next digit of
/// x in base p, and replaces r by (r − Mz)/p, which is an exact division.
/// </summary>
internal sealed class PadicLifting
{
    private const int WordBits = 64;

    // The weights of the weighted sum come from a linear congruential generator modulo 2⁶⁴, with the constants of
    // Knuth's MMIX. Each is its top 20 bits, plus 1. That length is a tuned value: longer weights make it rarer for a
    // factor of the denominator to cancel, but make the sum longer.
    private const ulong WeightMultiplier = 6364136223846793005;
    private const ulong WeightIncrement = 1442695040888963407;
    private const int WeightBits = 20;

    /// <summary>Allows for unknowns that are longer than their weighted sum suggests. It is a tuned value.</summary>
    private const int SpareBits = 40;

    /// <summary>The fewest digits tried beyond those of b: one for rounding down, and one for the margin.</summary>
    private const int MinExtraDigits = 2;

    /// <summary>
    /// A number that is this many bits shorter than the modulus is less than half of it. Two would do for a positive
    /// number; the third is for a negative power of two, whose length is counted one bit less.
    /// </summary>
    private const int HalfModulusBits = 3;

    /// <summary>Place values are made this many at a time, so that they stay in the cache. It is tuned.</summary>
    private const int PlaceValuesPerBatch = 32;

    /// <summary>A sum of products needs one more word for the digits, and one for the carries of adding.</summary>
    private const int OverflowLimbs = 2;

    /// <summary>A number of digits is an int, so it can be halved fewer times than this.</summary>
    private const int MaxSplitLevels = 32;

    /// <summary>A split at up to this level takes less time than is worth a look at the clock.</summary>
    private const int MaxQuickSplitLevel = 4;

    private readonly ModularSystem system;
    private readonly Deadline deadline;

    /// <summary>digits[t][j] is digit t of unknown j.</summary>
    private readonly List<ulong[]> digits = [];
    private readonly ulong[] residualModP;
    private readonly ulong[] scratch;

    /// <summary>Every entry of b is less than 2 to this power in absolute value.</summary>
    private readonly long rightSideBits;

    // In a row that is not wide, r is the unused digits of b plus a carry. The carry never outgrows the row's norm, and
    // so fits a word. In a wide row, r is held in full.
    private readonly long[][] rightSideDigits;
    private readonly long[] carry;
    private readonly BigInteger[] wideResidual;

    private BigInteger weightedSum;

    public PadicLifting(ModularSystem system, BigInteger[] b, Deadline deadline)
    {
        this.system = system;
        this.deadline = deadline;
        residualModP = new ulong[b.Length];
        scratch = new ulong[b.Length];
        rightSideDigits = new long[b.Length][];
        carry = new long[b.Length];
        wideResidual = new BigInteger[b.Length];

        var powers = new BigInteger[MaxSplitLevels];
        powers[0] = system.Field.Prime;
        for (var i = 0; i < b.Length; i++)
        {
            rightSideBits = Math.Max(rightSideBits, b[i].GetBitLength() + 1);
            wideResidual[i] = b[i];
            rightSideDigits[i] = system.IsWide[i] || b[i].IsZero ? [] : DigitsOf(b[i], powers);
        }
    }

    /// <summary>pᵏ, where k digits are known.</summary>
    public BigInteger Modulus { get; private set; } = 1;

    /// <summary>A fixed sum of the unknowns, with irregular weights, modulo <see cref="Modulus"/>.</summary>
    public BigInteger WeightedSum => weightedSum % Modulus;

    /// <summary>Fewer digits than this are not worth trying.</summary>
    public int MinDigitCount => (int)(rightSideBits / MontgomeryField.Bits) + MinExtraDigits;

    /// <summary>How many digits <see cref="TryRecover"/> most likely needs, if the weighted sum is this.</summary>
    public int DigitsNeededFor(BigInteger numerator, BigInteger denominator, int margin)
    {
        // These are the likely lengths of the two sides of MN = d·b.
        var leftBits = numerator.GetBitLength() + system.NormBits;
        var rightBits = denominator.GetBitLength() + rightSideBits;
        var bits = Math.Max(leftBits, rightBits) + margin + SpareBits;
        return (int)(bits / MontgomeryField.Bits) + 1;
    }

    /// <summary>Lifts until at least this many digits are known.</summary>
    public void ExtendTo(int digitCount)
    {
        while (digits.Count < digitCount)
        {
            deadline.Check();
            var z = LiftOneDigit();
            weightedSum += WeightedSumOf(z) * Modulus;
            Modulus *= system.Field.Prime;
        }
    }

    /// <summary>
    /// Tries to write x as integers N over d, from its first k digits. Here d is the given denominator or a small
    /// multiple of it. MN ≡ d·b holds modulo pᵏ by construction. If both sides are also smaller than pᵏ/2, they are
    /// equal: that is the proof. The numerators and the denominator are changed only on success.
    /// </summary>
    public bool TryRecover(int digitCount, int margin, BigInteger[] numerators, ref BigInteger denominator)
    {
        ExtendTo(digitCount);
        var modulus = BigInteger.Pow(system.Field.Prime, digitCount);
        var halfModulus = modulus >> 1;
        var maxBits = modulus.GetBitLength() - HalfModulusBits;

        // 1. Multiply each unknown by d. If d is a common denominator, the residue nearest 0 is the numerator.
        var multiples = MultiplyUnknownsBy(denominator, digitCount, modulus);
        var candidates = new BigInteger[numerators.Length];
        var extraFactor = BigInteger.One;
        for (var j = 0; j < candidates.Length; j++)
        {
            deadline.Check();
            var multiple = Limbs.ToInteger(multiples[j]);
            if (!extraFactor.IsOne)
                multiple *= extraFactor;

            var residue = multiple % modulus;
            candidates[j] = residue > halfModulus ? residue - modulus : residue;
            if (candidates[j].GetBitLength() + margin <= maxBits)
                continue;

            // 2. A long residue means that a factor of this unknown's denominator cancelled in the weighted sum.
            // Find that factor, and put it into d and the earlier numerators.
            if (!RationalReconstruction.TryFind(residue, modulus, margin, deadline, out var numerator, out var factor))
                return false;

            candidates[j] = numerator;
            extraFactor *= factor;
            for (var earlier = 0; earlier < j; earlier++)
                candidates[earlier] *= factor;
        }

        // 3. Check that both sides of MN ≡ d·b are small.
        foreach (var candidate in candidates)
        {
            if (candidate.GetBitLength() + system.NormBits > maxBits)
                return false;
        }

        var fullDenominator = denominator * extraFactor;
        if (fullDenominator.GetBitLength() + rightSideBits > maxBits)
            return false;

        Array.Copy(candidates, numerators, candidates.Length);
        denominator = fullDenominator;
        return true;
    }

    // The generator starts afresh, so each unknown has the same weight in every digit. The sum is kept in two words.
    private static BigInteger WeightedSumOf(ulong[] z)
    {
        ulong generator = 1;
        ulong high = 0;
        ulong low = 0;
        foreach (var digit in z)
        {
            generator = generator * WeightMultiplier + WeightIncrement;
            var weight = (generator >> (WordBits - WeightBits)) + 1;
            high += Limbs.Multiply(digit, weight, out var productLow);
            low += productLow;
            high += low < productLow ? 1UL : 0;
        }

        return ((BigInteger)high << WordBits) + low;
    }

    private ulong[] LiftOneDigit()
    {
        var field = system.Field;
        var rows = system.Rows;
        var position = digits.Count;

        // 1. Take r modulo p. The later digits of b are multiples of p, so only this one counts.
        for (var i = 0; i < residualModP.Length; i++)
        {
            if (position < rightSideDigits[i].Length)
                carry[i] += rightSideDigits[i][position];
            residualModP[i] = system.IsWide[i] ? field.Residue(wideResidual[i]) : field.Residue(carry[i]);
        }

        // 2. Solve Mz ≡ r.
        var z = system.Solve(residualModP, scratch);
        digits.Add(z);

        // 3. Replace r by (r − Mz)/p.
        for (var i = 0; i < residualModP.Length; i++)
        {
            if (system.IsWide[i])
            {
                for (var e = rows.Start[i]; e < rows.Start[i + 1]; e++)
                    wideResidual[i] -= rows.Value[e] * z[rows.Index[e]];
                wideResidual[i] /= field.Prime;
            }
            else
            {
                // The quotient fits a word, so it does no harm that the dividend has overflowed.
                var dividend = (ulong)carry[i] - system.WrappedProduct(i, z);
                carry[i] = (long)(dividend * field.WordInverse);
            }
        }

        return z;
    }

    // For each unknown x, the limbs of a number congruent to d·x. It is the sum of digit t of x times the place value
    // d·pᵗ mod pᵏ, which converts from base p and multiplies in one go.
    private ulong[][] MultiplyUnknownsBy(BigInteger d, int digitCount, BigInteger modulus)
    {
        var limbCount = Limbs.Count(modulus);
        var placeValue = d % modulus;
        var placeValues = new ulong[PlaceValuesPerBatch][];
        var sums = new ulong[residualModP.Length][];
        for (var first = 0; first < digitCount; first += PlaceValuesPerBatch)
        {
            var batchSize = Math.Min(PlaceValuesPerBatch, digitCount - first);
            for (var t = 0; t < batchSize; t++)
            {
                placeValues[t] = Limbs.Of(placeValue, limbCount);
                placeValue = placeValue * system.Field.Prime % modulus;
            }

            for (var j = 0; j < sums.Length; j++)
            {
                deadline.Check();
                sums[j] ??= new ulong[limbCount + OverflowLimbs];
                var sum = sums[j];
                for (var t = 0; t < batchSize; t++)
                {
                    var digit = digits[first + t][j];
                    if (digit == 0)
                        continue;

                    var overflow = Limbs.AddMultiple(sum, 0, placeValues[t], digit);
                    sum[limbCount] += overflow;
                    sum[limbCount + 1] += sum[limbCount] < overflow ? 1UL : 0;
                }
            }
        }

        return sums;
    }

    /// <summary>
    /// The digits of a number in base p, lowest first, each with the number's sign. powers[k] is p to the power 2ᵏ, or
    /// 0 until it is needed.
    /// </summary>
    private long[] DigitsOf(BigInteger value, BigInteger[] powers)
    {
        // The prime is above 2⁵⁹, so each digit holds at least 59 bits.
        var result = new long[value.GetBitLength() / (MontgomeryField.Bits - 1) + 1];
        WriteDigits(value, result, 0, result.Length, powers);
        return result;
    }

    // The number is split at the largest power of two below its count of digits, and each part is converted likewise.
    private void WriteDigits(BigInteger value, long[] target, int first, int count, BigInteger[] powers)
    {
        if (count == 1)
        {
            target[first] = (long)value;
            return;
        }

        var level = BitOperations.Log2((uint)count - 1);
        for (var k = 1; k <= level; k++)
        {
            if (powers[k].IsZero)
                powers[k] = powers[k - 1] * powers[k - 1];
        }

        if (level > MaxQuickSplitLevel)
            deadline.Check();

        var lowCount = 1 << level;
        var high = LongArithmetic.Divide(value, powers[level], out var low);
        WriteDigits(low, target, first, lowCount, powers);
        WriteDigits(high, target, first + lowCount, count - lowCount, powers);
    }
}
