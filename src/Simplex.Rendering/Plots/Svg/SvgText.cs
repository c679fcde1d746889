using System.Globalization;
using System.Numerics;
using System.Text;
using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Writers;

namespace Simplex.Rendering.Plots.Svg;

/// <summary>
/// A phrase set for SVG, with italic names and lowered subscripts, and an estimate of its width that errs on the wide
/// side.
/// </summary>
internal sealed class SvgText
{
    // Font sizes, in pixels.
    public const double NormalSize = 13;
    public const double LineLabelSize = 12.5;
    public const double SmallLineLabelSize = 11;
    public const double AxisNameSize = 15;

    private const int MaxNameLength = 18;
    private const int MaxNumberLength = 13;
    private const int RoundedDigits = 4;

    // A rounded number whose power of ten is outside this range is written with that power, as in 2.5·10⁹.
    private const int MinPlainExponent = -3;
    private const int MaxPlainExponent = 6;

    /// <summary>In a short number, stands before an exponent. It is a character that no text may hold.</summary>
    private const char PowerSign = '\uFFFF';

    // In multiples of the ordinary size or width.
    private const double LineHeight = 1.12;
    private const double SubscriptScale = 0.72;
    private const double BoldScale = 1.05;

    // In pixels below the baseline.
    private const int SubscriptDrop = 3;
    private const int ExponentDrop = -5;
    private const int NumeratorDrop = -4;
    private const int DenominatorDrop = 1;

    private readonly StringBuilder markup = new();
    private readonly NumberFormat numbers;

    /// <summary>How far below the baseline the last run of text lies.</summary>
    private int currentDrop;

    public SvgText(Phrase phrase, NumberFormat numbers, double size = NormalSize)
    {
        this.numbers = numbers;
        Size = size;
        AppendPhrase(phrase, isBold: false);
    }

    /// <summary>Upright text, such as a short number.</summary>
    public SvgText(string text, double size)
    {
        Size = size;
        AppendWithExponent(text, isBold: false);
    }

    public double Size { get; }

    public double Width { get; private set; }

    public double Height => LineHeight * Size;

    /// <summary>The escaped content of a text element.</summary>
    public string Markup => markup.ToString();

    /// <summary>
    /// A number short enough for a picture: exact if it can be, and otherwise four digits marked with ≈.
    /// </summary>
    public static string ShortNumber(Fraction value, NumberFormat numbers)
    {
        // Most numbers in a picture are small and whole.
        if (value.TryGetWords(out var top, out var bottom) && bottom == 1 && Math.Abs(top) <= int.MaxValue)
            return top < 0 ? "−" + value.Abs().ToString() : value.ToString();
        if (Numeral.IsLong(value))
            return RoundedNumber(value);

        var line = Numeral.Of(value, numbers).Line();
        return line.Length <= MaxNumberLength ? line : RoundedNumber(value);
    }

    /// <summary>The e with 10ᵉ ≤ value &lt; 10ᵉ⁺¹, for a positive value.</summary>
    public static int Exponent(Fraction value)
    {
        var guess = (int)Math.Round(BigInteger.Log10(value.Numerator) - BigInteger.Log10(value.Denominator));
        return PowerOfTen(guess) <= value ? guess : guess - 1;
    }

    public static Fraction PowerOfTen(int exponent) =>
        exponent >= 0 ? BigInteger.Pow(10, exponent) : new Fraction(1, BigInteger.Pow(10, -exponent));

    private static string RoundedNumber(Fraction value)
    {
        var exponent = Exponent(value.Abs());
        var writtenExponent = exponent is >= MinPlainExponent and <= MaxPlainExponent ? 0 : exponent;
        var exactMantissa = value.Abs() / PowerOfTen(writtenExponent);
        var places = Math.Max(0, RoundedDigits - 1 - exponent + writtenExponent);
        var mantissa = NumberText.Rounded(exactMantissa, places);

        var approximately = Fraction.Parse(mantissa) == exactMantissa ? "" : "≈";
        var sign = value.IsNegative ? "−" : "";
        if (writtenExponent == 0)
            return approximately + sign + mantissa;

        var factor = mantissa == "1" ? "" : mantissa + "·";
        var power = writtenExponent.ToString(CultureInfo.InvariantCulture).Replace('-', '−');
        return $"{approximately}{sign}{factor}10{PowerSign}{power}";
    }

    // In ems, for a face of the proportions of Times or Cambria. The East Asian scripts start at U+2E80.
    private static double CharacterWidth(char c) =>
        c switch
        {
            >= '0' and <= '9' => 0.52,
            ' ' or ',' or '.' or ':' or ';' or '·' or '\u202F' => 0.26,
            'i' or 'j' or 'l' or 't' or 'f' or '/' or '′' => 0.32,
            '(' or ')' or 'r' or 's' or '-' or (>= '⁰' and <= '₉') or '¹' or '²' or '³' => 0.39,
            'm' or 'w' => 0.78,
            'M' or 'W' or '…' or '→' or '%' or '@' or >= '\u2E80' => 1,
            '+' or '−' or '=' or '≤' or '≥' or '≈' or '<' or '>' or '&' => 0.72,
            _ when char.IsUpper(c) => 0.72,
            _ when char.IsAscii(c) => 0.52,
            _ => 0.6,
        };

    private bool IsRounded(Number number) => ShortNumber(number).StartsWith('≈');

    private string ShortNumber(Number number)
    {
        if (number.Digits is null)
            return ShortNumber(number.Value, numbers);

        var line = Numeral.Of(number, numbers).Line();
        return line.Length <= MaxNumberLength ? line : RoundedNumber(number.Value);
    }

    private void AppendPhrase(Phrase phrase, bool isBold)
    {
        var parts = phrase.PartsWhen(IsRounded);
        for (var i = 0; i < parts.Count; i++)
        {
            switch (parts[i])
            {
                case Plain plain:
                    AppendWithExponent(plain.Text, isBold);
                    break;
                case Name name:
                    AppendName(name, isBold);
                    break;
                case Number number:
                    var isCoefficient = i + 1 < parts.Count && parts[i + 1] is Name;
                    AppendNumber(number, isCoefficient, isBold);
                    break;
                case Strong strong:
                    AppendPhrase(strong.Content, isBold: true);
                    break;
                case Formula formula:
                    AppendPhrase(formula.Content, isBold);
                    break;
            }
        }
    }

    private void AppendName(Name name, bool isBold)
    {
        var (stem, subscript, marks) = name.Parts;
        AppendRun(Excerpt.Of(stem, MaxNameLength), isBold, isItalic: true);
        AppendRun(Excerpt.Of(subscript, MaxNameLength), isBold, drop: SubscriptDrop);
        AppendRun(marks, isBold);
    }

    private void AppendNumber(Number number, bool isCoefficient, bool isBold)
    {
        // (3/2)x, since 3/2x could be taken for 3/(2x).
        var text = ShortNumber(number);
        var needsBrackets = isCoefficient && text.AsSpan().ContainsAny("/·≈");
        if (needsBrackets)
            AppendRun("(", isBold);
        if (text.Contains(' ', StringComparison.Ordinal))
            AppendMixedNumber(text, isBold);
        else
            AppendWithExponent(text, isBold);
        if (needsBrackets)
            AppendRun(")", isBold);
    }

    /// <summary>Raises the numerator and lowers the denominator, since on one line 1 1/3 looks like 11/3.</summary>
    private void AppendMixedNumber(string text, bool isBold)
    {
        var parts = text.Split(' ', '/');
        AppendRun(parts[0] + " ", isBold);
        AppendRun(parts[1], isBold, drop: NumeratorDrop);
        AppendRun("/", isBold);
        AppendRun(parts[2], isBold, drop: DenominatorDrop);
    }

    /// <summary>Appends a text, with anything after a <see cref="PowerSign"/> raised.</summary>
    private void AppendWithExponent(string text, bool isBold)
    {
        var sign = text.IndexOf(PowerSign, StringComparison.Ordinal);
        AppendRun(sign < 0 ? text : text[..sign], isBold);
        if (sign >= 0)
            AppendRun(text[(sign + 1)..], isBold, drop: ExponentDrop);
    }

    /// <summary>Appends text in one style. Off the baseline it is smaller.</summary>
    private void AppendRun(string text, bool isBold, bool isItalic = false, int drop = 0)
    {
        if (text.Length == 0)
            return;

        var attributes = "";
        if (isBold)
            attributes += SvgMarkup.Attribute("font-weight", "bold");
        if (isItalic)
            attributes += SvgMarkup.Attribute("font-style", "italic");
        if (drop != 0)
            attributes += SvgMarkup.Attribute("font-size", SubscriptScale * Size);

        // dy moves all that follows, so the run after a subscript or an exponent moves back.
        if (drop != currentDrop)
            attributes += SvgMarkup.Attribute("dy", drop - currentDrop);
        currentDrop = drop;

        var escaped = HtmlWriter.Escape(text);
        markup.Append(attributes.Length == 0 ? escaped : $"<tspan{attributes}>{escaped}</tspan>");

        var runWidth = 0.0;
        foreach (var c in text)
            runWidth += CharacterWidth(c) * Size;
        if (drop != 0)
            runWidth *= SubscriptScale;
        if (isBold)
            runWidth *= BoldScale;
        Width += runWidth;
    }
}
