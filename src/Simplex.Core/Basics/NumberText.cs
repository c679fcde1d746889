using System.Globalization;
using System.Numerics;

namespace Simplex.Basics;

/// <summary>Exact numbers to and from decimal text.</summary>
internal static class NumberText
{
    /// <summary>Any number of this many digits fits a machine word.</summary>
    private const int DigitsInWord = 18;

    /// <summary>An exponent is not read past this, which is far beyond the limit and cannot overflow.</summary>
    private const int MaxExponentRead = 1_000_000;

    /// <summary>Reads a decimal or a quotient of two. Returns null, or a sentence saying what is wrong.</summary>
    public static string? Read(ReadOnlySpan<char> text, out Fraction value)
    {
        text = text.Trim();
        var slash = text.IndexOf('/');
        if (slash < 0)
            return ReadDecimal(text, out value);

        value = default;
        if (ReadDecimal(text[..slash].TrimEnd(), out var top) is { } topFault)
            return topFault;
        if (ReadDecimal(text[(slash + 1)..].TrimStart(), out var bottom) is { } bottomFault)
            return bottomFault;
        if (bottom.IsZero)
            return $"'{Excerpt.Of(text)}' divides by zero.";

        value = top / bottom;
        return null;
    }

    /// <summary>
    /// Reads a signed decimal with an optional exponent. Returns null, or a sentence saying what is wrong.
    /// </summary>
    public static string? ReadDecimal(ReadOnlySpan<char> text, out Fraction value)
    {
        value = default;
        var isNegative = text is ['-' or '−', ..];
        var hasSign = isNegative || text is ['+', ..];
        var unsigned = hasSign ? text[1..] : text;

        var mantissa = ReadMantissa(unsigned);
        if (mantissa.DigitCount == 0 || !TryReadExponent(unsigned[mantissa.Length..], out var exponent))
            return $"'{Excerpt.Of(text)}' is not a number.";
        if (mantissa.DigitCount > Limits.Digits)
            return $"'{Excerpt.Of(text)}' has more than the limit of {Limits.Digits} digits.";
        if (Math.Abs(exponent) > Limits.Exponent)
            return $"'{Excerpt.Of(text)}' has an exponent beyond the limit of ±{Limits.Exponent}.";

        // The size is the digits, read as a whole number, times this power of ten.
        var power = exponent - mantissa.DecimalPlaces;
        var fitsWords = mantissa.DigitCount <= DigitsInWord && power is <= 0 and >= -DigitsInWord;
        var size = fitsWords
            ? ShortDecimal(mantissa.LeadingDigits, power)
            : LongDecimal(unsigned[..mantissa.Length], power);
        value = isNegative ? -size : size;
        return null;
    }

    /// <summary>The exact decimal, or null where it never ends (1/3).</summary>
    public static string? ExactDecimal(Fraction value)
    {
        // A decimal ends exactly when the denominator is made of twos and fives.
        var twos = (int)BigInteger.TrailingZeroCount(value.Denominator);
        var rest = value.Denominator >> twos;
        var fives = 0;
        while ((rest % 5).IsZero)
        {
            rest /= 5;
            fives++;
        }

        return rest.IsOne ? Rounded(value, Math.Max(twos, fives)) : null;
    }

    /// <summary>The value to so many decimal places, halves away from zero, without trailing zeros.</summary>
    public static string Rounded(Fraction value, int places)
    {
        // The whole number nearest to n/d is ⌊(2n + d) / 2d⌋.
        var shifted = BigInteger.Abs(value.Numerator) * BigInteger.Pow(10, places);
        var rounded = (2 * shifted + value.Denominator) / (2 * value.Denominator);

        var text = rounded.ToString(CultureInfo.InvariantCulture).PadLeft(places + 1, '0');
        if (places > 0)
            text = text.Insert(text.Length - places, ".").TrimEnd('0').TrimEnd('.');

        return value.IsNegative && !rounded.IsZero ? "-" + text : text;
    }

    private static Mantissa ReadMantissa(ReadOnlySpan<char> text)
    {
        long leadingDigits = 0;
        var digitCount = 0;
        var decimalPlaces = 0;
        var hasPoint = false;
        var length = 0;
        for (; length < text.Length; length++)
        {
            var c = text[length];
            if (c == '.' && !hasPoint)
            {
                hasPoint = true;
                continue;
            }

            if (!char.IsAsciiDigit(c))
                break;

            digitCount++;
            if (hasPoint)
                decimalPlaces++;
            if (digitCount <= DigitsInWord)
                leadingDigits = leadingDigits * 10 + (c - '0');
        }

        return new Mantissa(length, digitCount, decimalPlaces, leadingDigits);
    }

    /// <summary>Reads what follows the mantissa, which must be nothing or an exponent such as e-3.</summary>
    private static bool TryReadExponent(ReadOnlySpan<char> text, out int exponent)
    {
        exponent = 0;
        if (text.IsEmpty)
            return true;
        if (text[0] is not ('e' or 'E'))
            return false;

        var signed = text[1..];
        var digits = signed is ['-' or '+', ..] ? signed[1..] : signed;
        if (digits.IsEmpty || digits.ContainsAnyExceptInRange('0', '9'))
            return false;

        foreach (var digit in digits)
            exponent = Math.Min(exponent * 10 + (digit - '0'), MaxExponentRead);
        if (signed[0] == '-')
            exponent = -exponent;

        return true;
    }

    private static Fraction ShortDecimal(long digits, int power)
    {
        long denominator = 1;
        for (var i = 0; i > power; i--)
            denominator *= 10;

        return Fraction.Reduce(digits, denominator);
    }

    private static Fraction LongDecimal(ReadOnlySpan<char> mantissa, int power)
    {
        var digits = mantissa.ToString().Replace(".", "");
        var whole = BigInteger.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);
        var scale = BigInteger.Pow(10, Math.Abs(power));
        return power < 0 ? new Fraction(whole, scale) : whole * scale;
    }

    /// <summary>The digits and the point before any exponent.</summary>
    /// <param name="Length">How many characters they take.</param>
    /// <param name="DigitCount">How many of those are digits.</param>
    /// <param name="DecimalPlaces">How many digits follow the point.</param>
    /// <param name="LeadingDigits">As many of the first digits as fit a word, as a whole number.</param>
    private readonly record struct Mantissa(int Length, int DigitCount, int DecimalPlaces, long LeadingDigits);
}
