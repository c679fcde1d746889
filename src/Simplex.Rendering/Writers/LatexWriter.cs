using Simplex.Rendering.Documents;

namespace Simplex.Rendering.Writers;

/// <summary>Writes LaTeX that needs no package, so that it can be pasted into any handout.</summary>
internal static class LatexWriter
{
    public static string Write(Block block) =>
        string.Join("\n\n", Paragraphs(block, NumberFormat.Fraction).Where(text => text.Length > 0)) + "\n";

    private static IEnumerable<string> Paragraphs(Block? block, NumberFormat numbers) =>
        block switch
        {
            Stack stack => stack.Blocks.SelectMany(part => Paragraphs(part, numbers)),
            Beside beside => beside.Blocks.SelectMany(part => Paragraphs(part, numbers)),
            Heading heading =>
            [
                $"\\{(heading.IsMinor ? "medskip" : "bigskip")}\\noindent{{{(heading.IsMinor ? "" : "\\large")}\\bfseries {Line(heading.Text, numbers)}}}\\par\\nopagebreak",
            ],
            Paragraph { Text.IsEmpty: false } paragraph => [$"\\smallskip\\noindent {Line(paragraph.Text, numbers)}"],
            Bullets { Items.Count: > 0 } bullets =>
            [
                $"\\begin{{itemize}}\n{string.Concat(bullets.Items.Select(item => $"\\item{{}} {Line(item, numbers)}\n"))}\\end{{itemize}}",
            ],
            Fold fold => [$"\\medskip\\noindent {Line(fold.Summary, numbers)}", .. Paragraphs(fold.Content, numbers)],
            Grid grid => [Table(grid, numbers)],
            Figure figure => [$"\\smallskip\\noindent {Line(figure.Description, numbers)}"],
            Markup markup => Paragraphs(markup.Otherwise, numbers),
            WithNumbers inner => Paragraphs(inner.Content, inner.Numbers),
            _ => [],
        };

    private static string Table(Grid grid, NumberFormat numbers)
    {
        var usual = grid.Kind == GridKind.Algebra ? "r" : "c";
        var lines = new List<string>
        {
            $"\\begin{{center}}\\renewcommand{{\\arraystretch}}{{1.35}}\\setlength{{\\tabcolsep}}{{{(grid.Kind == GridKind.Algebra ? 2 : 5)}pt}}",
            $"\\begin{{tabular}}{{*{{{grid.Width}}}{{{usual}}}}}{(grid.Kind == GridKind.Table ? "\\hline" : "")}",
        };
        foreach (var row in grid.Rows)
        {
            var ruled = row.Index()
                .Where(cell => cell.Item.Has(Marks.RuleAbove))
                .Select(cell => cell.Index + 1)
                .ToList();
            if (ruled.Count > 0)
                lines.Add($"\\cline{{{ruled[0]}-{ruled[^1]}}}");

            // The empty group keeps a row that starts with [ or * from being read as part of the \\ before it.
            var line = string.Join(" & ", row.Select(Write));
            lines.Add((line.TrimStart() is ['[' or '*', ..] ? "{}" : "") + line + " \\\\");
        }

        return string.Join(
            '\n',
            [.. lines, $"{(grid.Kind == GridKind.Table ? "\\hline" : "")}\\end{{tabular}}", "\\end{center}"]
        );

        string Write(Cell cell, int column)
        {
            var text = Line(cell.Content, numbers);
            text =
                cell.Has(Marks.Pivot) ? $"\\fbox{{{text}}}"
                : cell.Has(Marks.Damage) ? $"\\underline{{{text}}}\\,!"
                : cell.Has(Marks.Aside) && text.Length > 0 && grid.Kind == GridKind.Algebra ? $"\\quad {text}"
                : text;
            var spec =
                (cell.Has(Marks.RuleLeft | Marks.Opens) ? "|" : "")
                + "lcr"[grid.Alignment(cell, column) + 1]
                + (cell.Has(Marks.Closes) ? "|" : "");
            return spec == usual ? text : $"\\multicolumn{{1}}{{{spec}}}{{{text}}}";
        }
    }

    private static string Line(Phrase phrase, NumberFormat numbers) =>
        string.Concat(
                phrase
                    .PartsIn(numbers)
                    .Select(part =>
                        part switch
                        {
                            Plain plain => LatexText.Escape(plain.Text),
                            Name { Parts: var (stem, subscript, marks) } => (
                                stem is [var letter] && char.IsAsciiLetter(letter)
                                    ? $"${stem}"
                                    : $"$\\mbox{{\\itshape {LatexText.Escape(stem)}}}"
                            )
                                + (subscript.Length > 0 ? $"_{{{subscript}}}$" : "$")
                                + "{}"
                                + LatexText.Escape(marks),
                            Number number => Write(Numeral.Of(number.Value, numbers)) + "{}",
                            Strong strong => $"{{\\bfseries\\boldmath {Line(strong.Content, numbers)}}}",
                            Formula formula => $"\\mbox{{{Line(formula.Content, numbers)}}}",
                            _ => "",
                        }
                    )
            )
            .Replace("${}$", "")
            .Replace("${}", "$");

    private static string Write(Numeral numeral)
    {
        var whole = numeral.Whole.Split('e') is [var mantissa, var exponent]
            ? $"{mantissa}\\cdot10^{{{exponent}}}"
            : numeral.Whole;
        return $"${(numeral.IsRounded ? "{\\approx}" : "")}{(numeral.IsNegative ? "{-}" : "")}{whole}{(numeral.Top.Length > 0 ? $"\\frac{{{numeral.Top}}}{{{numeral.Bottom}}}" : "")}$";
    }
}
