using System.Globalization;
using System.Numerics;
using System.Text;
using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Writers;

namespace Simplex.Rendering.Plots.Svg;

/// <summary>A phrase set for SVG, with italic names and lowered subscripts, and an estimate of its width that errs on the wide side.</summary>
internal sealed class SvgText
{
    private const int LongestName = 18;
    private const int LongestNumber = 13;
    private const double SubscriptSize = 0.72;

    /// <summary>In a short number, stands before an exponent. It is a character that no text may hold.</summary>
    private const char PowerSign = '\uFFFF';

    private readonly StringBuilder markup = new();
    private readonly NumberFormat numbers;
    private int lowering;

    public SvgText(Phrase phrase, NumberFormat numbers, double size = 13)
    {
        (this.numbers, Size) = (numbers, size);
        Append(phrase, isBold: false);
    }

    public double Size { get; }

    public double Width { get; private set; }

    public double Height => 1.12 * Size;

    /// <summary>The escaped content of a text element.</summary>
    public string Markup => markup.ToString();

    /// <summary>A number short enough for a picture: exact if it can be, and otherwise four digits marked with ≈.</summary>
    public static string Short(Fraction value, NumberFormat numbers)
    {
        if (!Numeral.IsLong(value) && Numeral.Of(value, numbers).Line() is { Length: <= LongestNumber } line)
            return line;

        var exponent = Exponent(value.Abs());
        var shift = exponent is >= -3 and < 7 ? 0 : exponent;
        var scaled = value.Abs() / PowerOfTen(shift);
        var digits = NumberText.Rounded(scaled, Math.Max(0, 3 - exponent + shift));
        var power = PowerSign + shift.ToString(CultureInfo.InvariantCulture).Replace('-', '−');
        return (Fraction.Parse(digits) == scaled ? "" : "≈")
            + (value.IsNegative ? "−" : "")
            + (
                shift == 0 ? digits
                : digits == "1" ? $"10{power}"
                : $"{digits}·10{power}"
            );
    }

    /// <summary>The e with 10ᵉ ≤ value &lt; 10ᵉ⁺¹, for a positive value.</summary>
    public static int Exponent(Fraction value)
    {
        var guess = (int)Math.Round(BigInteger.Log10(value.Numerator) - BigInteger.Log10(value.Denominator));
        return PowerOfTen(guess) <= value ? guess : guess - 1;
    }

    public static Fraction PowerOfTen(int exponent) =>
        exponent >= 0 ? BigInteger.Pow(10, exponent) : new Fraction(1, BigInteger.Pow(10, -exponent));

    // In ems, for a face of the proportions of Times or Cambria.
    private static double Advance(char c) =>
        c switch
        {
            ' ' or ',' or '.' or ':' or ';' or '·' or '\u202F' => 0.26,
            'i' or 'j' or 'l' or 't' or 'f' or '/' or '′' => 0.32,
            '(' or ')' or 'r' or 's' or '-' or (>= '⁰' and <= '₉') or '¹' or '²' or '³' => 0.39,
            'm' or 'w' => 0.78,
            'M' or 'W' or '…' or '→' or '%' or '@' or >= '\u2E80' => 1,
            '+' or '−' or '=' or '≤' or '≥' or '≈' or '<' or '>' or '&' => 0.72,
            _ => char.IsUpper(c) ? 0.72
            : char.IsAscii(c) ? 0.52
            : 0.6,
        };

    private void Append(Phrase phrase, bool isBold)
    {
        foreach (var (i, part) in phrase.PartsWhen(value => Short(value, numbers).StartsWith('≈')).Index())
        {
            switch (part)
            {
                case Plain plain:
                    Figures(plain.Text, isBold);
                    break;
                case Name { Parts: var (stem, subscript, marks) }:
                    Run(Excerpt.Of(stem, LongestName), isBold, isItalic: true);
                    Run(Excerpt.Of(subscript, LongestName), isBold, down: 3);
                    Run(marks, isBold);
                    break;
                case Number number:
                    // (3/2)x, since 3/2x could be taken for 3/(2x).
                    var text = Short(number.Value, numbers);
                    var isFactor = phrase.Parts.ElementAtOrDefault(i + 1) is Name && text.AsSpan().ContainsAny("/·≈");
                    Run(isFactor ? "(" : "", isBold);
                    Figures(text, isBold);
                    Run(isFactor ? ")" : "", isBold);
                    break;
                case Strong strong:
                    Append(strong.Content, isBold: true);
                    break;
                case Formula formula:
                    Append(formula.Content, isBold);
                    break;
            }
        }
    }

    private void Figures(string text, bool isBold)
    {
        foreach (var (k, piece) in text.Split(PowerSign, 2).Index())
            Run(piece, isBold, down: -5 * k);
    }

    // dy moves all that follows, so the run after a subscript or an exponent moves back.
    private void Run(string text, bool isBold, bool isItalic = false, int down = 0)
    {
        if (text.Length == 0)
            return;

        var attributes =
            (isBold ? " font-weight=\"bold\"" : "")
            + (isItalic ? " font-style=\"italic\"" : "")
            + (down != 0 ? $" font-size=\"{Pixel.Text(SubscriptSize * Size)}\"" : "")
            + (down == lowering ? "" : $" dy=\"{Pixel.Text(down - lowering)}\"");
        markup.Append(
            attributes.Length == 0 ? HtmlWriter.Escape(text) : $"<tspan{attributes}>{HtmlWriter.Escape(text)}</tspan>"
        );
        Width += text.Sum(Advance) * Size * (down != 0 ? SubscriptSize : 1) * (isBold ? 1.05 : 1);
        lowering = down;
    }
}
