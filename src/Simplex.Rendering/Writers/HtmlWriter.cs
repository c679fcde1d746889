using System.Globalization;
using System.Text;
using Simplex.Models;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;

namespace Simplex.Rendering.Writers;

/// <summary>
/// Writes HTML that needs no network, and still reads correctly once a sanitizer has removed its style sheet.
/// </summary>
internal sealed class HtmlWriter(NumberFormat numbers)
{
    /// <summary>The most characters of exact values that one output carries behind their decimals.</summary>
    private const int MaxExactCharacters = 60_000;

    /// <summary>The logarithm of 2 to base 10, rounded up.</summary>
    private const double DigitsPerBit = 0.302;

    private const string NarrowNoBreakSpace = "\u202F";

    private readonly StringBuilder html = new();
    private NumberFormat numbers = numbers;
    private int exactCharacters;

    /// <summary>A fragment with its own style sheet.</summary>
    public static string Write(Block block)
    {
        // The two extra classes keep MathJax away from a $ in a name.
        const string Classes = "simplex tex2jax_ignore mathjax_ignore";
        var css = Resources.Text("simplex.css");
        return $"<div class=\"{Classes}\"><style>{css}</style>{Bare(block)}</div>";
    }

    /// <summary>A block with no wrapper and no style sheet, to go inside a fragment.</summary>
    public static string Bare(Block block, NumberFormat numbers = NumberFormat.Fraction)
    {
        var writer = new HtmlWriter(numbers);
        writer.AppendBlock(block);
        return writer.html.ToString();
    }

    public static string Bare(Phrase phrase, NumberFormat numbers = NumberFormat.Fraction)
    {
        var writer = new HtmlWriter(numbers);
        writer.AppendPhrase(phrase);
        return writer.html.ToString();
    }

    /// <summary>Text made safe for an element or a quoted attribute, in HTML or SVG.</summary>
    public static string Escape(string text)
    {
        var safeLength = 0;
        while (safeLength < text.Length && !MayNeedEscape(text[safeLength]))
            safeLength++;
        if (safeLength == text.Length)
            return text;

        var escaped = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
            escaped.Append(Escape(rune));

        return escaped.ToString();
    }

    private static bool MayNeedEscape(char c) => c is '&' or '<' or '>' or '"' or '\'' or < ' ' or >= '\uD800';

    private static string Escape(Rune rune) =>
        rune.Value switch
        {
            '&' => "&amp;",
            '<' => "&lt;",
            '>' => "&gt;",
            '"' => "&quot;",
            '\'' => "&#39;",
            '\n' or '\t' => rune.ToString(),

            // The other control characters, and these two non-characters, have no place in an XML document.
            < ' ' or 0xFFFE or 0xFFFF => "�",
            _ => rune.ToString(),
        };

    private void AppendBlock(Block? block)
    {
        switch (block)
        {
            case Stack stack:
                AppendStack(stack);
                break;
            case Beside beside:
                AppendBeside(beside);
                break;
            case Heading heading:
                var headingClass = heading.IsMinor ? "sx-minor" : "sx-title";
                AppendBetween($"<p class=\"{headingClass}\"><b>", heading.Text, "</b></p>");
                break;
            case Paragraph { Text.IsEmpty: false } paragraph:
                AppendParagraph(paragraph);
                break;
            case Bullets { Items.Count: > 0 } bullets:
                html.Append("<ul>");
                foreach (var item in bullets.Items)
                    AppendBetween("<li>", item, "</li>");
                html.Append("</ul>");
                break;
            case Fold fold:
                AppendBetween("<details class=\"sx-fold\"><summary>", fold.Summary, "</summary>");
                AppendBlock(fold.Content);
                html.Append("</details>");
                break;
            case Grid grid:
                AppendGrid(grid);
                break;
            case Figure figure:
                html.Append(FigureHtml.Write(figure, numbers));
                break;
            case Markup markup:
                html.Append(markup.Before);
                AppendBlock(markup.Inside);
                html.Append(markup.After);
                break;
            case WithNumbers inner:
                var outerNumbers = numbers;
                numbers = inner.Numbers;
                AppendBlock(inner.Content);
                numbers = outerNumbers;
                break;
        }
    }

    private void AppendStack(Stack stack)
    {
        if (stack.Role is not null)
        {
            html.Append("<div class=\"sx-" + stack.Role + "\"");
            if (stack.Index is { } index)
                html.Append(CultureInfo.InvariantCulture, $" data-index=\"{index}\"");
            html.Append('>');
        }

        foreach (var block in stack.Blocks)
            AppendBlock(block);

        if (stack.Role is not null)
            html.Append("</div>");
    }

    private void AppendBeside(Beside beside)
    {
        var classes = beside.Role is null ? "sx-beside" : "sx-beside sx-" + beside.Role;
        html.Append("<div class=\"" + classes + "\">");
        foreach (var block in beside.Blocks)
            AppendStack(new Stack([block], Role: "part"));
        html.Append("</div>");
    }

    private void AppendParagraph(Paragraph paragraph)
    {
        var tone = paragraph.Tone;
        var startTag = tone == Tone.Plain ? "<p>" : $"<p class=\"sx-{OptionCatalog.Word(tone)}\">";
        AppendBetween(startTag, paragraph.Text, "</p>");
    }

    private void AppendGrid(Grid grid)
    {
        // The wrapper scrolls, so it takes the keyboard's focus.
        var label = Escape(grid.Label);
        html.Append("<div class=\"sx-scroll\" tabindex=\"0\" role=\"group\" aria-label=\"" + label + "\">");
        html.Append("<table class=\"sx-" + OptionCatalog.Word(grid.Kind) + "\">");
        foreach (var (i, row) in grid.Rows.Index())
        {
            html.Append("<tr>");
            foreach (var (j, cell) in row.Index())
                AppendCell(cell, CellClasses.Of(grid, i, j));
            html.Append("</tr>");
        }

        html.Append("</table></div>\n");
    }

    private void AppendCell(Cell cell, string classes)
    {
        // The style sheet rings the pivot and hides its brackets.
        const string BeforePivot = "<mark title=\"pivot\"><span class=\"sx-hide\">[</span><b>";
        const string AfterPivot = "</b><span class=\"sx-hide\">]</span></mark>";

        var tag = cell.Has(Marks.Header) && !cell.Content.IsEmpty ? "th" : "td";
        var startTag = classes.Length == 0 ? $"<{tag}>" : $"<{tag} class=\"{classes}\">";
        html.Append(startTag);
        if (cell.Has(Marks.Pivot))
            AppendBetween(BeforePivot, cell.Content, AfterPivot);
        else if (cell.Has(Marks.Faulty))
            AppendBetween("<b><u>", cell.Content, "</u></b>");
        else
            AppendPhrase(cell.Content);
        html.Append("</" + tag + ">");
    }

    private void AppendBetween(string startTags, Phrase phrase, string endTags)
    {
        html.Append(startTags);
        AppendPhrase(phrase);
        html.Append(endTags);
    }

    private void AppendPhrase(Phrase phrase)
    {
        foreach (var part in phrase.PartsIn(numbers, keepsTags: true))
        {
            switch (part)
            {
                case Plain plain:
                    html.Append(Escape(plain.Text));
                    break;
                case Name name:
                    AppendName(name);
                    break;
                case Number number:
                    html.Append(NumberHtml(number));
                    break;
                case Strong strong:
                    AppendBetween("<b>", strong.Content, "</b>");
                    break;
                case Tagged tagged:
                    AppendBetween($"<span{tagged.Attributes}>", tagged.Content, "</span>");
                    break;
                case Formula formula:
                    AppendBetween("<span class=\"sx-m\">", formula.Content, "</span>");
                    break;
            }
        }
    }

    private void AppendName(Name name)
    {
        var (stem, subscript, marks) = name.Parts;
        html.Append("<i>" + Escape(stem) + "</i>");
        if (subscript.Length > 0)
            html.Append("<sub>" + Escape(subscript) + "</sub>");
        html.Append(marks);
    }

    /// <summary>A number. A rounded one carries its exact value too, while the output has room for that.</summary>
    private string NumberHtml(Number number)
    {
        var value = number.Value;
        var numeral = Numeral.Of(number, numbers);
        if (numeral.HasFraction)
            return FractionHtml(numeral);
        if (!numeral.IsRounded)
            return numeral.Line();

        var bits = value.Numerator.GetBitLength() + value.Denominator.GetBitLength();
        var exactLength = (int)(bits * DigitsPerBit) + 2;
        if (exactCharacters + exactLength > MaxExactCharacters)
            return numeral.Line();

        exactCharacters += exactLength;
        if (!Numeral.IsLong(value))
            return $"<span title=\"{value}\">{numeral.Line()}</span>";

        // A click gives the span the focus, which opens it. Without the style sheet both values are simply there.
        return $"<span class=\"sx-long\" tabindex=\"0\">{numeral.Line()}<small> = {value}</small></span>";
    }

    // The slash is in the markup and hidden by the style sheet, so 1/2 never reads or copies as 12.
    private static string FractionHtml(Numeral numeral)
    {
        var sign = numeral.IsNegative ? "−" : "";
        var space = numeral.Whole.Length > 0 ? NarrowNoBreakSpace : "";
        return $"{sign}{numeral.Whole}{space}"
            + $"<span class=\"sx-f\"><sup>{numeral.Numerator}</sup>"
            + $"<span>/</span><sub>{numeral.Denominator}</sub></span>";
    }
}
