using System.Globalization;
using System.Numerics;

namespace Simplex.Basics;

/// <summary>Exact numbers to and from decimal text.</summary>
internal static class NumberText
{
    /// <summary>Reads a decimal or a quotient of two. Returns null, or a sentence saying what is wrong.</summary>
    public static string? Read(ReadOnlySpan<char> text, out Fraction value)
    {
        text = text.Trim();
        var slash = text.IndexOf('/');
        if (slash < 0)
            return ReadDecimal(text, out value);

        value = default;
        Fraction bottom = default;
        if (
            (
                ReadDecimal(text[..slash].TrimEnd(), out var top)
                ?? ReadDecimal(text[(slash + 1)..].TrimStart(), out bottom)
            ) is
            { } fault
        )
            return fault;
        if (bottom.IsZero)
            return $"'{Excerpt.Of(text)}' divides by zero.";

        value = top / bottom;
        return null;
    }

    /// <summary>Reads a signed decimal with an optional exponent. Returns null, or a sentence saying what is wrong.</summary>
    public static string? ReadDecimal(ReadOnlySpan<char> text, out Fraction value)
    {
        value = default;
        var negative = text is ['-' or '−', ..];
        var rest = negative || text is ['+', ..] ? text[1..] : text;

        long small = 0;
        int digits = 0,
            point = -1,
            end = 0;
        for (; end < rest.Length; end++)
        {
            if (char.IsAsciiDigit(rest[end]))
                small = ++digits <= 18 ? small * 10 + (rest[end] - '0') : small;
            else if (rest[end] == '.' && point < 0)
                point = digits;
            else
                break;
        }

        var exponent = 0;
        if (
            digits == 0
            || (end < rest.Length && !(rest[end] is 'e' or 'E' && TryReadExponent(rest[(end + 1)..], out exponent)))
        )
            return $"'{Excerpt.Of(text)}' is not a number.";
        if (digits > Limits.Digits)
            return $"'{Excerpt.Of(text)}' has more than the limit of {Limits.Digits} digits.";
        if (Math.Abs(exponent) > Limits.Exponent)
            return $"'{Excerpt.Of(text)}' has an exponent beyond the limit of ±{Limits.Exponent}.";

        exponent -= point < 0 ? 0 : digits - point;
        if (digits <= 18 && exponent is <= 0 and >= -18)
        {
            long scale = 1;
            for (var i = 0; i > exponent; i--)
                scale *= 10;
            value = Fraction.Reduce(negative ? -small : small, scale);
            return null;
        }

        var whole =
            BigInteger.Parse(rest[..end].ToString().Replace(".", ""), NumberStyles.None, CultureInfo.InvariantCulture)
            * (negative ? -1 : 1);
        var power = BigInteger.Pow(10, Math.Abs(exponent));
        value = exponent < 0 ? new Fraction(whole, power) : whole * power;
        return null;
    }

    /// <summary>The exact decimal, or null where it never ends (1/3).</summary>
    public static string? ExactDecimal(Fraction value)
    {
        var twos = (int)BigInteger.TrailingZeroCount(value.Denominator);
        var rest = value.Denominator >> twos;
        var fives = 0;
        for (; (rest % 5).IsZero; fives++)
            rest /= 5;
        return rest.IsOne ? Rounded(value, Math.Max(twos, fives)) : null;
    }

    /// <summary>The value to so many decimal places, halves away from zero, without trailing zeros.</summary>
    public static string Rounded(Fraction value, int places)
    {
        var scaled =
            (2 * BigInteger.Abs(value.Numerator) * BigInteger.Pow(10, places) + value.Denominator)
            / (2 * value.Denominator);
        var digits = scaled.ToString(CultureInfo.InvariantCulture).PadLeft(places + 1, '0');
        var text = places == 0 ? digits : (digits[..^places] + "." + digits[^places..]).TrimEnd('0').TrimEnd('.');
        return value.IsNegative && !scaled.IsZero ? "-" + text : text;
    }

    private static bool TryReadExponent(ReadOnlySpan<char> text, out int exponent)
    {
        var digits = text is ['-' or '+', ..] ? text[1..] : text;
        exponent = 0;
        if (digits.IsEmpty || digits.ContainsAnyExceptInRange('0', '9'))
            return false;

        foreach (var digit in digits)
            exponent = Math.Min(exponent * 10 + (digit - '0'), 1_000_000);
        exponent = text[0] == '-' ? -exponent : exponent;
        return true;
    }
}
