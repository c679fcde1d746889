using System.Globalization;
using System.Numerics;

namespace Simplex.Basics;

/// <summary>
/// Operations on integers of thousands of digits, where 64-bit digits are a few times faster than BigInteger's own.
/// </summary>
internal static class LongArithmetic
{
    /// <summary>Below this many 64-bit digits, converting costs more than it saves.</summary>
    private const int MinLimbs = 6;

    // Above these, BigInteger's recursive methods are the faster.
    private const int MaxLimbsToMultiply = 375;
    private const int MaxLimbsToDivide = 1500;
    private const int MaxLimbsToPrint = 6000;

    /// <summary>10¹⁹ is the greatest power of ten that fits one word.</summary>
    private const int DecimalDigitsInWord = 19;

    private static readonly WordDivisor TenToThe19 = new(10_000_000_000_000_000_000);

    public static BigInteger Gcd(BigInteger a, BigInteger b) => BigInteger.GreatestCommonDivisor(a, b);

    public static BigInteger Lcm(BigInteger a, BigInteger b)
    {
        if (a == b || b.IsOne)
            return a;
        if (a.IsOne)
            return b;

        return Multiply(a, Divide(b, Gcd(a, b), out _));
    }

    /// <summary>The product, by long multiplication.</summary>
    public static BigInteger Multiply(BigInteger a, BigInteger b)
    {
        var aCount = Limbs.Count(a);
        var bCount = Limbs.Count(b);
        if (Math.Min(aCount, bCount) is < MinLimbs or > MaxLimbsToMultiply)
            return a * b;

        var left = Limbs.Of(a, aCount);
        var right = Limbs.Of(b, bCount);
        var product = new ulong[aCount + bCount];
        for (var k = 0; k < bCount; k++)
            product[k + aCount] = Limbs.AddMultiple(product, k, left, right[k]);

        return Signed(product, a.Sign * b.Sign);
    }

    /// <summary>The same as BigInteger.DivRem, by long division (Knuth, TAOCP 4.3.1, algorithm D).</summary>
    public static BigInteger Divide(BigInteger a, BigInteger b, out BigInteger remainder)
    {
        var length = Limbs.Count(b);
        var steps = Limbs.Count(a) + 1 - length;
        if (Math.Min(length, steps) is < MinLimbs or > MaxLimbsToDivide)
            return BigInteger.DivRem(a, b, out remainder);

        // 1. Shift both numbers until the divisor's top bit is set.
        var shift = (int)(64L * length - BigInteger.Abs(b).GetBitLength());
        var shifted = BigInteger.Abs(b) << shift;
        var divisor = Limbs.Of(shifted, length);
        var rest = Limbs.Of(BigInteger.Abs(a) << shift, length + steps);

        // Adding a multiple of 2^(64·length) − divisor subtracts that multiple of the divisor, but for the top digit.
        var complement = Limbs.Of((BigInteger.One << 64 * length) - shifted, length);
        var leading = new WordDivisor(divisor[^1]);
        var quotient = new ulong[steps];
        for (var k = steps - 1; k >= 0; k--)
        {
            // 2. Guess the next digit from the leading digits. The guess is at most 2 too large.
            var high = rest[k + length];
            var guess = high >= divisor[^1] ? ulong.MaxValue : leading.Divide(ref high, rest[k + length - 1]);

            // 3. Subtract that multiple, and add the divisor back while the rest is negative.
            rest[k + length] += Limbs.AddMultiple(rest, k, complement, guess) - guess;
            while (rest[k + length] != 0)
            {
                rest[k + length] += Limbs.AddMultiple(rest, k, divisor, 1);
                guess--;
            }

            quotient[k] = guess;
        }

        // 4. Undo the shift.
        remainder = Limbs.ToInteger(rest.AsSpan(0, length)) >> shift;
        if (a.Sign < 0)
            remainder = -remainder;

        return Signed(quotient, a.Sign * b.Sign);
    }

    /// <summary>a/b within one part in 2⁵¹.</summary>
    public static double Quotient(BigInteger a, BigInteger b)
    {
        // Each is cut to its leading bits, since either alone may be beyond the range of a double.
        const int BitsKept = 62;
        var aShift = (int)Math.Max(0, BigInteger.Abs(a).GetBitLength() - BitsKept);
        var bShift = (int)Math.Max(0, BigInteger.Abs(b).GetBitLength() - BitsKept);
        var top = (long)(BigInteger.Abs(a) >> aShift);
        var bottom = (long)(BigInteger.Abs(b) >> bShift);
        var size = (double)top / bottom;
        return Math.ScaleB(a.Sign * b.Sign * size, aShift - bShift);
    }

    /// <summary>The number in decimal. Each remainder on division by 10¹⁹ gives 19 digits, the last first.</summary>
    public static string Digits(BigInteger value)
    {
        var count = Limbs.Count(value);
        if (count is 0 or > MaxLimbsToPrint)
            return value.ToString(CultureInfo.InvariantCulture);

        // A word has at most 20 decimal digits. The last pass may add three words of zeros, and then comes the sign.
        var text = new char[20 * count + 3 * DecimalDigitsInWord + 1];
        var start = text.Length;
        var limbs = Limbs.Of(value, count);
        var divisor = TenToThe19;
        while (count > 0)
        {
            // Three divisions go down the number together, since each step of one must wait for the last.
            ulong first = 0;
            ulong second = 0;
            ulong third = 0;
            for (var k = count - 1; k >= 0; k--)
            {
                var once = divisor.Divide(ref first, limbs[k]);
                var twice = divisor.Divide(ref second, once);
                limbs[k] = divisor.Divide(ref third, twice);
            }

            while (count > 0 && limbs[count - 1] == 0)
                count--;

            start = WriteBefore(start, first, text);
            start = WriteBefore(start, second, text);
            start = WriteBefore(start, third, text);
        }

        while (text[start] == '0')
            start++;

        if (value.Sign < 0)
        {
            start--;
            text[start] = '-';
        }

        return new string(text, start, text.Length - start);
    }

    /// <summary>Writes a word as 19 digits that stop just before a position, and returns where they start.</summary>
    private static int WriteBefore(int end, ulong word, char[] text)
    {
        for (var k = 1; k <= DecimalDigitsInWord; k++)
        {
            text[end - k] = (char)('0' + word % 10);
            word /= 10;
        }

        return end - DecimalDigitsInWord;
    }

    private static BigInteger Signed(ulong[] limbs, int sign) =>
        sign < 0 ? -Limbs.ToInteger(limbs) : Limbs.ToInteger(limbs);
}
