using Simplex.Homework.Exercises;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Writers;

namespace Simplex.Homework.Views;

/// <summary>A question as a Markdown cell, which a student can read before any kernel has started. Models and tableaux are TeX arrays.</summary>
internal static class QuestionMarkdown
{
    public static string Write(Question question)
    {
        var heading = $"### Exercise {question.Options.Name?.Replace("_", "\\_")} ({ExerciseViews.Worth(question)})";
        return string.Join(
            "\n\n",
            Paragraphs(ExerciseViews.Statement(question), NumberFormat.Fraction)
                .Prepend(question.Drawn.Text)
                .Prepend(heading)
                .Where(text => text.Length > 0)
        );
    }

    private static IEnumerable<string> Paragraphs(Block block, NumberFormat numbers) =>
        block switch
        {
            WithNumbers inner => Paragraphs(inner.Content, inner.Numbers),
            Stack { Role: "model", Blocks: [Grid grid, Paragraph { Text.Parts: [Plain { Text: "with " }, ..] } last] }
                when IsPlain(grid) && IsPlain(last.Text) =>
            [
                Model(grid, Phrase.Join("", last.Text.Parts.Skip(1).SkipLast(1).Select(part => (Phrase)part)), numbers),
            ],
            Stack stack => stack.Blocks.SelectMany(part => Paragraphs(part, numbers)),
            Grid { Kind: GridKind.Tableau } grid when IsPlain(grid) => [Tableau(grid, numbers)],
            _ => [MarkdownWriter.Write(new WithNumbers(numbers, block)).Trim()],
        };

    private static bool IsPlain(Grid grid) => grid.Rows.All(row => row.All(cell => IsPlain(cell.Content)));

    /// <summary>Whether a phrase has none of TeX's special characters, which a quoted name may hold. Such a grid is written as text.</summary>
    private static bool IsPlain(Phrase phrase) =>
        phrase.Parts.All(part =>
            part switch
            {
                Plain plain => !plain.Text.Any(@"\{}$%&#^~<>`*".Contains),
                Name name => IsPlain(Phrase.Of(name.Text)),
                Formula formula => IsPlain(formula.Content),
                Strong strong => IsPlain(strong.Content),
                _ => true,
            }
        );

    // TeX spaces columns widely, so each row is set as three: the words, the mathematics, and the label.
    private static string Model(Grid grid, Phrase domains, NumberFormat numbers) =>
        Display(
            "lll",
            [
                .. grid
                    .Rows.Select(row => row.Select(cell => Line(cell.Content, numbers)).ToArray())
                    .Select(row =>
                        $"{row[0]} & {string.Join(' ', row[1..^1].Where(tex => tex.Length > 0))} & {row[^1]}"
                    ),
                $"\\text{{with}} & {Line(domains, numbers)} & ",
            ]
        );

    private static string Tableau(Grid grid, NumberFormat numbers) =>
        Display(
            string.Concat(
                Enumerable
                    .Range(0, grid.Width)
                    .Select(j => grid.Rows.Any(row => row[j].Has(Marks.RuleLeft)) ? "|r" : "r")
            ),
            grid.Rows.Select(
                (row, i) =>
                    (i == 1 || row.Any(cell => cell.Has(Marks.RuleAbove)) ? "\\hline " : "")
                    + string.Join(" & ", row.Select(cell => Line(cell.Content, numbers)))
            )
        );

    private static string Display(string columns, IEnumerable<string> lines) =>
        $"$$\n\\begin{{array}}{{{columns}}}\n{string.Join(" \\\\\n", lines)}\n\\end{{array}}\n$$";

    private static string Line(Phrase phrase, NumberFormat numbers) =>
        string.Concat(
            phrase.Parts.Select(part =>
                part switch
                {
                    Plain { Text: " " } => "\\,",
                    Plain plain when plain.Text.Any(c => char.IsLetter(c) || c == '_') =>
                        $"\\text{{{plain.Text.Replace('_', ' ')}}}",
                    Plain plain => plain.Text.Replace('−', '-').Replace("≤", "\\le ").Replace("≥", "\\ge "),
                    Name { Parts: var (stem, subscript, marks) } => (
                        stem.Length == 1 && stem != "_" ? stem : $"\\text{{{stem.Replace('_', ' ')}}}"
                    )
                        + (subscript.Length > 0 ? $"_{{{subscript}}}" : "")
                        + (
                            marks.Length > 0
                                ? $"^{{{marks.Replace("⁺", "+").Replace("⁻", "-").Replace("′", "\\prime ")}}}"
                                : ""
                        ),
                    Number number when Numeral.Of(number.Value, numbers) is var numeral =>
                        $"{(numeral.IsRounded ? "\\approx " : "")}{(numeral.IsNegative ? "-" : "")}{numeral.Whole}{(numeral.Top.Length > 0 ? $"\\tfrac{{{numeral.Top}}}{{{numeral.Bottom}}}" : "")}",
                    Formula formula => Line(formula.Content, numbers),
                    Strong strong => Line(strong.Content, numbers),
                    _ => "",
                }
            )
        );
}
