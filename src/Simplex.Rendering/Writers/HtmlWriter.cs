using System.Globalization;
using System.Text;
using Simplex.Models;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;

namespace Simplex.Rendering.Writers;

/// <summary>Writes HTML that needs no network, and still reads correctly once a sanitizer has removed its style sheet.</summary>
internal sealed class HtmlWriter(NumberFormat numbers)
{
    /// <summary>The most characters of long exact values that one output carries behind their decimals.</summary>
    private const int MaxExactText = 60_000;

    private static readonly (Marks Mark, string Class)[] Classes =
    [
        (Marks.RuleLeft, "rl"),
        (Marks.RuleAbove, "ra"),
        (Marks.Opens, "bo"),
        (Marks.Closes, "bc"),
        (Marks.Entering, "entering"),
        (Marks.Leaving, "leaving"),
        (Marks.Pivot, "pivot"),
        (Marks.Damage, "damage"),
        (Marks.Aside, "aside"),
        (Marks.Lowered, "low"),
    ];

    private readonly StringBuilder html = new();
    private NumberFormat numbers = numbers;
    private int exactText;

    /// <summary>A fragment with its own style sheet. The two extra classes keep MathJax away from a $ in a name.</summary>
    public static string Write(Block block) =>
        $"<div class=\"simplex tex2jax_ignore mathjax_ignore\"><style>{Resources.Text("simplex.css")}</style>{Bare(block)}</div>";

    /// <summary>A block with no wrapper and no style sheet, to go inside a fragment.</summary>
    public static string Bare(Block block, NumberFormat numbers = NumberFormat.Fraction) =>
        new HtmlWriter(numbers).Append(block).html.ToString();

    public static string Bare(Phrase phrase, NumberFormat numbers = NumberFormat.Fraction) =>
        new HtmlWriter(numbers).Append(phrase).html.ToString();

    /// <summary>Text made safe for an element or a quoted attribute, in HTML or SVG.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            escaped.Append(
                rune.Value switch
                {
                    '&' => "&amp;",
                    '<' => "&lt;",
                    '>' => "&gt;",
                    '"' => "&quot;",
                    '\'' => "&#39;",
                    (< ' ' and not ('\n' or '\t')) or 0xFFFE or 0xFFFF => "�",
                    _ => rune.ToString(),
                }
            );
        }

        return escaped.ToString();
    }

    private HtmlWriter Append(Block? block)
    {
        switch (block)
        {
            case Stack { Role: null } stack:
                return Append(stack.Blocks);
            case Stack stack:
                return Raw(
                        $"<div class=\"sx-{stack.Role}\"{(stack.Index is { } index ? $" data-index=\"{index.ToString(CultureInfo.InvariantCulture)}\"" : "")}>"
                    )
                    .Append(stack.Blocks)
                    .Raw("</div>");
            case Beside beside:
                return Raw($"<div class=\"sx-beside{(beside.Role is null ? "" : " sx-" + beside.Role)}\">")
                    .Append([.. beside.Blocks.Select(part => new Stack([part], "part"))])
                    .Raw("</div>");
            case Heading heading:
                return Raw($"<p class=\"{(heading.IsMinor ? "sx-minor" : "sx-title")}\"><b>")
                    .Append(heading.Text)
                    .Raw("</b></p>");
            case Paragraph { Text.IsEmpty: false } paragraph:
                return Raw(
                        paragraph.Tone == Tone.Plain ? "<p>" : $"<p class=\"sx-{OptionCatalog.Word(paragraph.Tone)}\">"
                    )
                    .Append(paragraph.Text)
                    .Raw("</p>");
            case Bullets { Items.Count: > 0 } bullets:
                return bullets
                    .Items.Aggregate(Raw("<ul>"), (writer, item) => writer.Raw("<li>").Append(item).Raw("</li>"))
                    .Raw("</ul>");
            case Fold fold:
                return Raw("<details class=\"sx-fold\"><summary>")
                    .Append(fold.Summary)
                    .Raw("</summary>")
                    .Append(fold.Content)
                    .Raw("</details>");
            case Grid grid:
                return Append(grid);
            case Figure figure:
                return Raw(FigureHtml.Write(figure, numbers));
            case Markup markup:
                return Raw(markup.Before).Append(markup.Inside).Raw(markup.After);
            case WithNumbers inner:
                (var outer, numbers) = (numbers, inner.Numbers);
                Append(inner.Content);
                numbers = outer;
                return this;
            default:
                return this;
        }
    }

    private HtmlWriter Append(IReadOnlyList<Block> blocks) =>
        blocks.Aggregate(this, (writer, block) => writer.Append(block));

    // The wrapper scrolls, so it takes the keyboard's focus.
    private HtmlWriter Append(Grid grid)
    {
        Raw(
            $"<div class=\"sx-scroll\" tabindex=\"0\" role=\"group\" aria-label=\"{Escape(grid.Label)}\"><table class=\"sx-{OptionCatalog.Word(grid.Kind)}\">"
        );
        foreach (var (i, row) in grid.Rows.Index())
        {
            Raw("<tr>");
            foreach (var (j, cell) in row.Index())
                Append(cell, ClassesOf(grid, i, j));
            Raw("</tr>");
        }

        return Raw("</table></div>\n");
    }

    private static string ClassesOf(Grid grid, int i, int j)
    {
        var cell = grid.Rows[i][j];
        var alignment = grid.Alignment(cell, j);
        if (cell.Marks is Marks.None or Marks.Header && alignment == (grid.Kind == GridKind.Algebra ? 1 : 0))
            return "";

        // A bracket turns in at its top and its bottom.
        bool Ends(int other) =>
            cell.Has(Marks.Opens | Marks.Closes)
            && (other < 0 || other >= grid.Rows.Count || !grid.Rows[other][j].Has(Marks.Opens | Marks.Closes));
        string[] more =
        [
            alignment < 0 ? "l"
            : alignment > 0 && grid.Kind != GridKind.Algebra ? "r"
            : "",
            Ends(i - 1) ? "bt" : "",
            Ends(i + 1) ? "bb" : "",
        ];
        return string.Join(
            ' ',
            Classes
                .Where(entry => cell.Has(entry.Mark))
                .Select(entry => entry.Class)
                .Concat(more)
                .Where(name => name.Length > 0)
        );
    }

    private void Append(Cell cell, string classes)
    {
        var tag = cell.Has(Marks.Header) && !cell.Content.IsEmpty ? "th" : "td";
        Raw(classes.Length == 0 ? $"<{tag}>" : $"<{tag} class=\"{classes}\">");

        // The style sheet rings the pivot and hides its brackets.
        if (cell.Has(Marks.Pivot))
            Raw("<mark title=\"pivot\"><span class=\"sx-hide\">[</span><b>")
                .Append(cell.Content)
                .Raw("</b><span class=\"sx-hide\">]</span></mark>");
        else if (cell.Has(Marks.Damage))
            Raw("<b><u>").Append(cell.Content).Raw("</u></b>");
        else
            Append(cell.Content);
        Raw($"</{tag}>");
    }

    private HtmlWriter Append(Phrase phrase)
    {
        foreach (var part in phrase.PartsIn(numbers))
        {
            _ = part switch
            {
                Plain plain => Raw(Escape(plain.Text)),
                Name { Parts: var (stem, subscript, marks) } => Raw(
                    $"<i>{Escape(stem)}</i>{(subscript.Length > 0 ? $"<sub>{Escape(subscript)}</sub>" : "")}{marks}"
                ),
                Number number => Append(number.Value),
                Strong strong => Raw("<b>").Append(strong.Content).Raw("</b>"),
                Formula formula => Raw("<span class=\"sx-m\">").Append(formula.Content).Raw("</span>"),
                _ => this,
            };
        }

        return this;
    }

    // The slash is in the markup and hidden by the style sheet, so 1/2 never reads or copies as 12.
    private HtmlWriter Append(Fraction value)
    {
        var numeral = Numeral.Of(value, numbers);
        if (numeral.Top.Length > 0)
        {
            var gap = numeral.Whole.Length > 0 ? "\u202F" : "";
            return Raw(
                $"{(numeral.IsNegative ? "−" : "")}{numeral.Whole}{gap}<span class=\"sx-f\"><sup>{numeral.Top}</sup><span>/</span><sub>{numeral.Bottom}</sub></span>"
            );
        }

        var length = (int)((value.Numerator.GetBitLength() + value.Denominator.GetBitLength()) * 0.302) + 2;
        if (!numeral.IsRounded || exactText + length > MaxExactText)
            return Raw(numeral.Line());

        // A click gives the span the focus, which opens it. Without the style sheet both values are simply there.
        exactText += length;
        return Numeral.IsLong(value)
            ? Raw($"<span class=\"sx-long\" tabindex=\"0\">{numeral.Line()}<small> = {value}</small></span>")
            : Raw($"<span title=\"{value}\">{numeral.Line()}</span>");
    }

    private HtmlWriter Raw(string text)
    {
        html.Append(text);
        return this;
    }
}
