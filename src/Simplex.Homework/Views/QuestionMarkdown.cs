using Simplex.Homework.Exercises;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Writers;

namespace Simplex.Homework.Views;

/// <summary>
/// A question as a Markdown cell, which a student can read before any kernel has started. Models and tableaux are TeX
/// arrays where they can be, and text otherwise.
/// </summary>
internal static class QuestionMarkdown
{
    public static string Write(Question question)
    {
        var name = question.Options.Name?.Replace("_", "\\_");
        var heading = $"### Exercise {name} ({ExerciseViews.MarksInWords(question)})";
        var statement = Paragraphs(ExerciseViews.Statement(question), NumberFormat.Fraction);

        string[] paragraphs = [heading, question.Instance.Text, .. statement];
        return string.Join("\n\n", paragraphs.Where(text => text.Length > 0));
    }

    private static IEnumerable<string> Paragraphs(Block block, NumberFormat numbers) =>
        block switch
        {
            WithNumbers inner => Paragraphs(inner.Content, inner.Numbers),
            Stack stack when ModelAsTex(stack, numbers) is { } tex => [tex],
            Stack stack => stack.Blocks.SelectMany(part => Paragraphs(part, numbers)),
            Grid { Kind: GridKind.Tableau } grid when TexArrays.CanWrite(grid) => [TexArrays.Tableau(grid, numbers)],
            _ => [MarkdownWriter.Write(new WithNumbers(numbers, block)).Trim()],
        };

    /// <summary>A model as a TeX array; null where the stack is no model, or TeX cannot hold it.</summary>
    /// <remarks>A model's view is a grid, and under it a sentence such as "with x, y ≥ 0."</remarks>
    private static string? ModelAsTex(Stack stack, NumberFormat numbers)
    {
        if (stack.Role != "model" || stack.Blocks is not [Grid grid, Paragraph sentence])
            return null;

        var parts = sentence.Text.Parts;
        var startsWithWith = parts.Count > 0 && parts[0] is Plain { Text: "with " };
        if (!startsWithWith || !TexArrays.CanWrite(grid) || !TexArrays.CanWrite(sentence.Text))
            return null;

        // The domains stand between the "with" and the full stop.
        var domains = Phrase.Join("", parts.Skip(1).SkipLast(1).Select(part => (Phrase)part));
        return TexArrays.Model(grid, domains, numbers);
    }
}
