using System.Numerics;

namespace Simplex.Basics;

/// <summary>Operations on integers of thousands of digits, where 64-bit digits are a few times faster than BigInteger's own.</summary>
internal static class LongArithmetic
{
    /// <summary>Below this many digits, converting costs more than it saves. Above the other, BigInteger's recursive methods win.</summary>
    private const int FewestLimbs = 6,
        MaxLimbs = 1500;

    public static BigInteger Gcd(BigInteger a, BigInteger b) => BigInteger.GreatestCommonDivisor(a, b);

    public static BigInteger Lcm(BigInteger a, BigInteger b) =>
        a == b || b.IsOne ? a
        : a.IsOne ? b
        : Multiply(a, Divide(b, Gcd(a, b), out _));

    public static BigInteger Multiply(BigInteger a, BigInteger b)
    {
        int aCount = Limbs.Count(a),
            bCount = Limbs.Count(b);
        if (Math.Min(aCount, bCount) is < FewestLimbs or > MaxLimbs / 4)
            return a * b;

        ulong[] left = Limbs.Of(a, aCount),
            right = Limbs.Of(b, bCount),
            product = new ulong[aCount + bCount];
        for (var k = 0; k < bCount; k++)
            product[k + aCount] = Limbs.AddMultiple(product, k, left, right[k]);
        return Signed(product, a.Sign * b.Sign);
    }

    /// <summary>The same as BigInteger.DivRem.</summary>
    public static BigInteger Divide(BigInteger a, BigInteger b, out BigInteger remainder)
    {
        int length = Limbs.Count(b),
            steps = Limbs.Count(a) + 1 - length;
        if (Math.Min(length, steps) is < FewestLimbs or > MaxLimbs)
            return BigInteger.DivRem(a, b, out remainder);

        // Long division (Knuth, TAOCP 4.3.1). Adding a multiple of 2^(64·length) − b subtracts that multiple of b, but for the top digit.
        var shift = (int)(64L * length - BigInteger.Abs(b).GetBitLength());
        var scaled = BigInteger.Abs(b) << shift;
        ulong[] divisor = Limbs.Of(scaled, length),
            complement = Limbs.Of((BigInteger.One << 64 * length) - scaled, length);
        ulong[] rest = Limbs.Of(BigInteger.Abs(a) << shift, length + steps),
            quotient = new ulong[steps];
        var leading = new WordDivisor(divisor[^1]);
        for (var k = steps - 1; k >= 0; k--)
        {
            // The guess from the leading digits is at most 2 too large.
            var high = rest[k + length];
            var guess = high >= divisor[^1] ? ulong.MaxValue : leading.Divide(ref high, rest[k + length - 1]);
            rest[k + length] += Limbs.AddMultiple(rest, k, complement, guess) - guess;
            for (; rest[k + length] != 0; guess--)
                rest[k + length] += Limbs.AddMultiple(rest, k, divisor, 1);
            quotient[k] = guess;
        }

        remainder = Limbs.ToInteger(rest.AsSpan(0, length)) >> shift;
        remainder = a.Sign < 0 ? -remainder : remainder;
        return Signed(quotient, a.Sign * b.Sign);
    }

    /// <summary>a/b within one part in 2⁵¹. Each is cut to 62 bits, since either alone may be beyond the range of a double.</summary>
    public static double Quotient(BigInteger a, BigInteger b)
    {
        var top = (int)Math.Max(0, BigInteger.Abs(a).GetBitLength() - 62);
        var bottom = (int)Math.Max(0, BigInteger.Abs(b).GetBitLength() - 62);
        var size = (double)(long)(BigInteger.Abs(a) >> top) / (long)(BigInteger.Abs(b) >> bottom);
        return Math.ScaleB(a.Sign * b.Sign * size, top - bottom);
    }

    /// <summary>The number in decimal.</summary>
    public static string Digits(BigInteger value)
    {
        const int DigitsInWord = 19;
        var count = Limbs.Count(value);
        if (count is 0 or > 4 * MaxLimbs)
            return value.ToString(System.Globalization.CultureInfo.InvariantCulture);

        var (limbs, text, ten) = (Limbs.Of(value, count), new char[20 * count + 3 * DigitsInWord + 1], TenToThe19);
        var start = text.Length;
        while (count > 0)
        {
            // Three divisions go down the number together, since each step of one must wait for the last.
            ulong first = 0,
                second = 0,
                third = 0;
            for (var k = count - 1; k >= 0; k--)
                limbs[k] = ten.Divide(ref third, ten.Divide(ref second, ten.Divide(ref first, limbs[k])));
            while (count > 0 && limbs[count - 1] == 0)
                count--;
            start = Write(third, text, Write(second, text, Write(first, text, start)));
        }

        while (text[start] == '0')
            start++;
        if (value.Sign < 0)
            text[--start] = '-';
        return new(text, start, text.Length - start);

        static int Write(ulong word, char[] text, int end)
        {
            for (var k = 1; k <= DigitsInWord; k++, word /= 10)
                text[end - k] = (char)('0' + word % 10);
            return end - DigitsInWord;
        }
    }

    private static WordDivisor TenToThe19 { get; } = new(10_000_000_000_000_000_000);

    private static BigInteger Signed(ulong[] limbs, int sign) =>
        sign < 0 ? -Limbs.ToInteger(limbs) : Limbs.ToInteger(limbs);
}
