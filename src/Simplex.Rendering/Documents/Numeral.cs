using System.Globalization;
using System.Numerics;
using Simplex.Basics;

namespace Simplex.Rendering.Documents;

/// <summary>
/// A number taken apart for writing: a sign, then a whole or decimal part, then a fraction. Either part may be missing.
/// </summary>
/// <param name="IsNegative">Whether a minus sign comes first.</param>
/// <param name="Whole">The whole part or the decimal; empty for a plain fraction.</param>
/// <param name="Numerator">The numerator; empty where there is no fraction.</param>
/// <param name="Denominator">The denominator.</param>
/// <param name="IsRounded">Whether the decimal is not the exact value, and so must be marked.</param>
internal readonly record struct Numeral(
    bool IsNegative,
    string Whole,
    string Numerator = "",
    string Denominator = "",
    bool IsRounded = false
)
{
    /// <summary>A fraction with more bits than this, which is about 24 digits, is long.</summary>
    private const int MaxShortBits = 80;

    // A decimal whose power of ten is outside this range is written with an exponent, as in 1.5e30.
    private const int MinPlainExponent = -8;
    private const int MaxPlainExponent = 23;

    /// <summary>Keeps the computed logarithm of an exact power of ten from falling just short of it.</summary>
    private const double LogarithmTolerance = 1e-12;

    /// <summary>A denominator this long exceeds 10²⁰, so its decimal does not end within 20 places.</summary>
    private const int InexactDenominatorBits = 128;

    private const int MinRoundedPlaces = 2;

    /// <summary>Whether there is a numerator and a denominator to write.</summary>
    public bool HasFraction => Numerator.Length > 0;

    /// <summary>Whether a number has too many digits to read, and so is written as a decimal in every format.</summary>
    public static bool IsLong(Fraction value)
    {
        // Nearly every number is small, and big integers are slow under the browser's interpreter.
        if (value.TryGetWords(out var top, out var bottom) && Math.Abs(top) <= int.MaxValue && bottom <= int.MaxValue)
            return false;

        return value.Numerator.GetBitLength() + value.Denominator.GetBitLength() > MaxShortBits;
    }

    public static Numeral Of(Number number, NumberFormat format) =>
        number.Digits is { } digits ? new Numeral(number.Value.IsNegative, digits) : Of(number.Value, format);

    public static Numeral Of(Fraction value, NumberFormat format)
    {
        if (IsLong(value))
            return Decimal(value, significantDigits: 10, maxExactPlaces: 20);

        var size = value.Abs();
        if (size.IsInteger)
            return new Numeral(value.IsNegative, size.ToString());
        if (format == NumberFormat.Decimal)
            return Decimal(value, significantDigits: 5, maxExactPlaces: 8);

        var whole = format == NumberFormat.Mixed ? size.Floor() : 0;
        var wholeText = whole.IsZero ? "" : whole.ToString();
        var rest = size - whole;
        return new Numeral(value.IsNegative, wholeText, Digits(rest.Numerator), Digits(size.Denominator));
    }

    /// <summary>The number on one line, as in <c>−22 2/3</c> or <c>≈0.33333</c>.</summary>
    public string Line(string minus = "−")
    {
        var approximately = IsRounded ? "≈" : "";
        var sign = IsNegative ? minus : "";
        if (!HasFraction)
            return approximately + sign + Whole;

        var space = Whole.Length > 0 ? " " : "";
        return $"{approximately}{sign}{Whole}{space}{Numerator}/{Denominator}";
    }

    /// <summary>The exact decimal if it has few enough places, and otherwise so many significant digits.</summary>
    private static Numeral Decimal(Fraction value, int significantDigits, int maxExactPlaces)
    {
        var size = value.Abs();
        var logarithm = BigInteger.Log10(size.Numerator) - BigInteger.Log10(size.Denominator);
        var exponent = (int)Math.Floor(logarithm + LogarithmTolerance);
        if (exponent is < MinPlainExponent or > MaxPlainExponent)
            return Scientific(value, significantDigits, exponent);

        var isExact =
            size.Denominator.GetBitLength() < InexactDenominatorBits
            && (size * BigInteger.Pow(10, maxExactPlaces)).IsInteger;
        var places = isExact ? maxExactPlaces : Math.Max(MinRoundedPlaces, significantDigits - 1 - exponent);
        return new Numeral(value.IsNegative, NumberText.Rounded(size, places), IsRounded: !isExact);
    }

    private static Numeral Scientific(Fraction value, int significantDigits, int exponent)
    {
        var size = value.Abs();
        var power = BigInteger.Pow(10, Math.Abs(exponent));
        var exactMantissa = exponent < 0 ? size * power : size / power;
        var mantissa = NumberText.Rounded(exactMantissa, significantDigits - 1);
        var isRounded = Fraction.Parse(mantissa) != exactMantissa;
        return new Numeral(value.IsNegative, $"{mantissa}e{Digits(exponent)}", IsRounded: isRounded);
    }

    private static string Digits(BigInteger value) => value.ToString(CultureInfo.InvariantCulture);
}
