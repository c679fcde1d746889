using Simplex.Rendering.Documents;

namespace Simplex.Rendering.Writers;

/// <summary>Writes Markdown with pipe tables. It uses no TeX, so it reads the same wherever it is pasted.</summary>
internal static class MarkdownWriter
{
    public static string Write(Block block) =>
        string.Join("\n\n", Paragraphs(block, NumberFormat.Fraction).Where(text => text.Length > 0)) + "\n";

    private static IEnumerable<string> Paragraphs(Block? block, NumberFormat numbers) =>
        block switch
        {
            Stack stack => stack.Blocks.SelectMany(part => Paragraphs(part, numbers)),
            Beside beside => beside.Blocks.SelectMany(part => Paragraphs(part, numbers)),
            Heading heading => [(heading.IsMinor ? "#### " : "### ") + Line(heading.Text, numbers)],
            Paragraph paragraph =>
            [
                (paragraph.Tone is Tone.Warning or Tone.Verdict ? "> " : "") + Line(paragraph.Text, numbers),
            ],
            Bullets bullets => [string.Join('\n', bullets.Items.Select(item => "- " + Line(item, numbers)))],
            Fold fold => [Line(fold.Summary, numbers), .. Paragraphs(fold.Content, numbers)],
            Grid { Kind: GridKind.Algebra } grid => [Fenced(PlainWriter.Table(grid, numbers))],
            Grid grid => [Table(grid, numbers)],
            Figure figure => [$"*Figure.* {Line(figure.Description, numbers)}"],
            Markup markup => Paragraphs(markup.Otherwise, numbers),
            WithNumbers inner => Paragraphs(inner.Content, inner.Numbers),
            _ => [],
        };

    /// <summary>Aligned equations keep their alignment in a code block, whose fence is longer than any in a name.</summary>
    private static string Fenced(string text)
    {
        var fence = "```";
        while (text.Contains(fence, StringComparison.Ordinal))
            fence += "`";
        return $"{fence}text\n{text}\n{fence}";
    }

    private static string Table(Grid grid, NumberFormat numbers)
    {
        var rows = grid.Rows.Select(row => Row(row.Select(cell => Marked(cell, Line(cell.Content, numbers))))).ToList();
        if (!grid.Rows[0].Any(cell => cell.Has(Marks.Header)))
            rows.Insert(0, Row(grid.Rows[0].Select(_ => "")));
        rows.Insert(1, Row(grid.Rows[^1].Select((cell, j) => grid.Alignment(cell, j) < 0 ? ":--" : "--:")));
        return string.Join('\n', rows);

        static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";
    }

    private static string Marked(Cell cell, string text) =>
        cell.Has(Marks.Pivot) ? $"**\\[{text}\\]**"
        : cell.Has(Marks.Damage) ? $"**{text} (!)**"
        : text;

    private static string Line(Phrase phrase, NumberFormat numbers) =>
        string.Concat(
            phrase
                .PartsIn(numbers)
                .Select(
                    (part, i) =>
                        part switch
                        {
                            Plain plain => Escape(plain.Text),
                            Name { Parts: var (stem, subscript, marks) } when subscript.All(char.IsAsciiDigit) =>
                                Escape(stem)
                                    + string.Concat(subscript.Select(digit => (char)(digit - '0' + '₀')))
                                    + marks,
                            Name name => Escape(name.Text),
                            Number number => Numeral.Of(number.Value, numbers) is var numeral
                            && numeral.Top.Length > 0
                            && phrase.Parts.ElementAtOrDefault(i + 1) is Name
                                ? numeral.Line() + " "
                                : numeral.Line(),
                            Strong strong => $"**{Line(strong.Content, numbers)}**",
                            Formula formula => Line(formula.Content, numbers),
                            _ => "",
                        }
                )
        );

    private static string Escape(string text) =>
        string.Concat(
            text.Select(c =>
                c switch
                {
                    '<' => "&lt;",
                    '>' => "&gt;",
                    '&' => "&amp;",
                    '\\' or '`' or '*' or '_' or '[' or ']' or '|' or '#' or '$' or '~' => "\\" + c,
                    _ => char.IsControl(c) ? "�" : c.ToString(),
                }
            )
        );
}
