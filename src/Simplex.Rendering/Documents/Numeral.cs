using System.Globalization;
using System.Numerics;
using Simplex.Basics;

namespace Simplex.Rendering.Documents;

/// <summary>A number taken apart for writing: a sign, then a whole or decimal part, then a fraction. Either part may be missing.</summary>
/// <param name="IsNegative">Whether a minus sign comes first.</param>
/// <param name="Whole">The whole part or the decimal; empty for a plain fraction.</param>
/// <param name="Top">The numerator; empty where there is no fraction.</param>
/// <param name="Bottom">The denominator.</param>
/// <param name="IsRounded">Whether the decimal is not the exact value, and so must be marked.</param>
internal readonly record struct Numeral(
    bool IsNegative,
    string Whole,
    string Top = "",
    string Bottom = "",
    bool IsRounded = false
)
{
    /// <summary>A fraction with more bits than about 24 digits is written as a decimal.</summary>
    private const int LongBits = 80;

    public static bool IsLong(Fraction value) =>
        value.Numerator.GetBitLength() + value.Denominator.GetBitLength() > LongBits;

    public static Numeral Of(Fraction value, NumberFormat format)
    {
        var (negative, size) = (value.IsNegative, value.Abs());
        if (IsLong(value))
            return Decimal(value, 10, 20);
        if (size.IsInteger)
            return new(negative, size.ToString());
        if (format == NumberFormat.Decimal)
            return Decimal(value, 5, 8);

        var whole = format == NumberFormat.Mixed ? size.Floor() : 0;
        return new(
            negative,
            whole.IsZero ? "" : whole.ToString(),
            Digits((size - whole).Numerator),
            Digits(size.Denominator)
        );
    }

    /// <summary>The number on one line, as in <c>−22 2/3</c> or <c>≈0.33333</c>.</summary>
    public string Line(string minus = "−") =>
        (IsRounded ? "≈" : "")
        + (IsNegative ? minus : "")
        + Whole
        + (Top.Length == 0 ? "" : $"{(Whole.Length > 0 ? " " : "")}{Top}/{Bottom}");

    /// <summary>The exact decimal if it has few enough places, and otherwise so many significant digits.</summary>
    private static Numeral Decimal(Fraction value, int significant, int mostExactPlaces)
    {
        var size = value.Abs();
        var exponent = (int)Math.Floor(BigInteger.Log10(size.Numerator) - BigInteger.Log10(size.Denominator) + 1e-12);
        if (exponent is >= -8 and < 24)
        {
            var isExact =
                size.Denominator.GetBitLength() < 128 && (size * BigInteger.Pow(10, mostExactPlaces)).IsInteger;
            return new(
                value.IsNegative,
                NumberText.Rounded(size, isExact ? mostExactPlaces : Math.Max(2, significant - 1 - exponent)),
                IsRounded: !isExact
            );
        }

        var power = BigInteger.Pow(10, Math.Abs(exponent));
        var scaled = exponent < 0 ? size * power : size / power;
        var mantissa = NumberText.Rounded(scaled, significant - 1);
        return new(value.IsNegative, $"{mantissa}e{Digits(exponent)}", IsRounded: Fraction.Parse(mantissa) != scaled);
    }

    private static string Digits(BigInteger value) => value.ToString(CultureInfo.InvariantCulture);
}
