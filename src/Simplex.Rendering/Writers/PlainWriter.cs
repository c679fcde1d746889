using System.Text;
using Simplex.Basics;
using Simplex.Rendering.Documents;

namespace Simplex.Rendering.Writers;

/// <summary>Writes text for a terminal or a text/plain output, with tables aligned by spaces.</summary>
internal static class PlainWriter
{
    public static string Write(Block block) =>
        string.Join("\n\n", Paragraphs(block, NumberFormat.Fraction).Where(text => text.Length > 0)) + "\n";

    /// <summary>A phrase on one line. Names and minus signs are as they would be typed.</summary>
    public static string Line(Phrase phrase, NumberFormat numbers = NumberFormat.Fraction)
    {
        var text = new StringBuilder();
        foreach (var (i, part) in phrase.PartsIn(numbers).Index())
        {
            text.Append(
                part switch
                {
                    Plain plain => Printable(plain.Text)
                        .Replace('−', '-')
                        .Replace('\u00A0', ' ')
                        .Replace('\u2002', ' '),
                    Name name => Printable(name.Text),

                    // 1/2 x, since 1/2x could be taken for 1/(2x).
                    Number number => Numeral.Of(number.Value, numbers) is var numeral
                    && numeral.Top.Length > 0
                    && phrase.Parts.ElementAtOrDefault(i + 1) is Name or Plain { Text: ['(', ..] }
                        ? numeral.Line("-") + " "
                        : numeral.Line("-"),
                    Strong strong => Line(strong.Content, numbers),
                    Formula formula => Line(formula.Content, numbers),
                    _ => "",
                }
            );
        }

        return text.ToString();
    }

    public static string Table(Grid grid, NumberFormat numbers)
    {
        var texts = grid
            .Rows.Select(row => row.Select(cell => Marked(cell, Line(cell.Content, numbers))).ToList())
            .ToList();
        var widths = Enumerable.Range(0, grid.Width).Select(j => texts.Max(row => row[j].Length)).ToList();
        var lines = new List<string>();
        foreach (var (i, row) in grid.Rows.Index())
        {
            if (row.Any(cell => cell.Has(Marks.RuleAbove)))
                lines.Add(string.Concat(row.Select((cell, j) => Rule(cell, j))));
            lines.Add(
                string.Concat(row.Select((cell, j) => Before(cell, j) + Padded(cell, texts[i][j], j) + After(cell, j)))
            );
        }

        return string.Join('\n', lines.Select(line => ("  " + line).TrimEnd()));

        bool Column(int j, Marks mark) => grid.Rows.Any(row => row[j].Has(mark));

        string Before(Cell cell, int j) =>
            (
                j == 0 || widths[j] == 0 ? ""
                : grid.Kind == GridKind.Algebra && !Column(j, Marks.Aside) || Column(j, Marks.RuleLeft | Marks.Opens)
                    ? " "
                : "  "
            )
            + (
                Column(j, Marks.RuleLeft | Marks.Opens)
                    ? (
                        cell.Has(Marks.Opens) ? "[ "
                        : cell.Has(Marks.RuleLeft) ? "| "
                        : "  "
                    )
                    : ""
            );

        string After(Cell cell, int j) => Column(j, Marks.Closes) ? (cell.Has(Marks.Closes) ? " ]" : "  ") : "";

        string Padded(Cell cell, string text, int j) =>
            grid.Alignment(cell, j) < 0 ? text.PadRight(widths[j]) : text.PadLeft(widths[j]);

        string Rule(Cell cell, int j) =>
            string.Concat(
                (Before(cell, j) + new string(' ', widths[j]) + After(cell, j)).Select(c =>
                    !cell.Has(Marks.RuleAbove) ? ' '
                    : c == '|' ? '+'
                    : c == ' ' ? '-'
                    : c
                )
            );
    }

    private static IEnumerable<string> Paragraphs(Block? block, NumberFormat numbers) =>
        block switch
        {
            Stack stack => stack.Blocks.SelectMany(part => Paragraphs(part, numbers)),
            Beside beside => beside.Blocks.SelectMany(part => Paragraphs(part, numbers)),
            Heading heading =>
            [
                Line(heading.Text, numbers) is var title && heading.IsMinor
                    ? title
                    : $"{title}\n{new string('=', title.Length)}",
            ],
            Paragraph paragraph => [Line(paragraph.Text, numbers)],
            Bullets bullets => [string.Join('\n', bullets.Items.Select(item => "- " + Line(item, numbers)))],
            Fold fold => [Line(fold.Summary, numbers), .. Paragraphs(fold.Content, numbers)],
            Grid grid => [Table(grid, numbers)],
            Figure figure => [$"[Figure] {Line(figure.Description, numbers)}"],
            Markup markup => Paragraphs(markup.Otherwise, numbers),
            WithNumbers inner => Paragraphs(inner.Content, inner.Numbers),
            _ => [],
        };

    private static string Marked(Cell cell, string text) =>
        cell.Has(Marks.Pivot) ? $"[{text}]"
        : cell.Has(Marks.Damage) ? $"!{text}!"
        : text;

    /// <summary>A control character in a name must not reach a terminal.</summary>
    private static string Printable(string text) => text.Any(char.IsControl) ? Excerpt.Of(text, text.Length) : text;
}
