using Simplex.Exercises;

namespace Simplex.Rendering;

/// <summary>A question as a Markdown cell, which a student can read before any kernel has started. Models and tableaux are TeX arrays.</summary>
internal static class QuestionMarkdown
{
    public static string Write(Question question)
    {
        var heading = $"### Exercise {question.Options.Name?.Replace("_", "\\_")} ({ExerciseViews.Worth(question)})";
        return string.Join("\n\n", Paragraphs(ExerciseViews.Statement(question), NumberFormat.Fraction).Prepend(question.Drawn.Text).Prepend(heading).Where(text => text.Length > 0));
    }

    private static IEnumerable<string> Paragraphs(Block block, NumberFormat numbers) => block switch
    {
        WithNumbers inner => Paragraphs(inner.Content, inner.Numbers),
        Stack stack => stack.Blocks.SelectMany(part => Paragraphs(part, numbers)),
        Grid grid when grid.Rows.All(row => row.All(cell => IsPlain(cell.Content))) => [Array(grid, numbers)],
        _ => [MarkdownWriter.Write(new WithNumbers(numbers, block)).Trim()],
    };

    /// <summary>Whether a phrase has none of TeX's special characters, which a quoted name may hold. Such a grid is written as text.</summary>
    private static bool IsPlain(Phrase phrase) => phrase.Parts.All(part => part switch
    {
        Plain plain => !plain.Text.Any(@"\{}$%&#^~<>`*".Contains),
        Name name => IsPlain(Phrase.Of(name.Text)),
        Formula formula => IsPlain(formula.Content),
        Strong strong => IsPlain(strong.Content),
        _ => true,
    });

    private static string Array(Grid grid, NumberFormat numbers)
    {
        if (grid.Kind == GridKind.Algebra)
        {
            // TeX spaces columns widely, so each row is set as four: the words, the left side, the rest, and the label.
            var lines = grid.Rows.Select(row => $"{Tex(row[0])} & {string.Concat(row.Skip(1).SkipLast(3).Select(Tex))} {Tex(row[^3])} {Tex(row[^2])} & {Tex(row[^1])}");
            return Display("lll", lines);
        }

        var columns = Enumerable.Range(0, grid.Width).Select(j => grid.Rows.Any(row => row[j].Has(Marks.RuleLeft)) ? "|r" : "r");
        return Display(string.Concat(columns), grid.Rows.Select((row, i) => (i == 1 || row.Any(cell => cell.Has(Marks.RuleAbove)) ? "\\hline " : "") + string.Join(" & ", row.Select(Tex))));

        string Tex(Cell cell) => Line(cell.Content, numbers);

        static string Display(string columns, IEnumerable<string> lines) => $"$$\n\\begin{{array}}{{{columns}}}\n{string.Join(" \\\\\n", lines)}\n\\end{{array}}\n$$";
    }

    private static string Line(Phrase phrase, NumberFormat numbers) => string.Concat(phrase.Parts.Select(part => part switch
    {
        Plain { Text: " " } => "\\,",
        Plain plain when plain.Text.Any(c => char.IsLetter(c) || c == '_') => $"\\text{{{plain.Text.Replace('_', ' ')}}}",
        Plain plain => plain.Text.Replace('−', '-').Replace("≤", "\\le ").Replace("≥", "\\ge "),
        Name { Parts: var (stem, subscript, marks) } =>
            (stem.Length == 1 && stem != "_" ? stem : $"\\text{{{stem.Replace('_', ' ')}}}") + (subscript.Length > 0 ? $"_{{{subscript}}}" : "")
            + (marks.Length > 0 ? $"^{{{marks.Replace("⁺", "+").Replace("⁻", "-").Replace("′", "\\prime ")}}}" : ""),
        Number number when Numeral.Of(number.Value, numbers) is var numeral =>
            $"{(numeral.IsRounded ? "\\approx " : "")}{(numeral.IsNegative ? "-" : "")}{numeral.Whole}{(numeral.Top.Length > 0 ? $"\\tfrac{{{numeral.Top}}}{{{numeral.Bottom}}}" : "")}",
        Formula formula => Line(formula.Content, numbers),
        Strong strong => Line(strong.Content, numbers),
        _ => "",
    }));
}
