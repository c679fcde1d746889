using Simplex.Rendering.Documents;

namespace Simplex.Rendering.Writers;

/// <summary>
/// What plain text, Markdown and LaTeX have in common. They cannot fold blocks or set them side by side, so a page is
/// one paragraph after another, with a blank line between them.
/// </summary>
internal static class ParagraphWriter
{
    /// <summary>Writes the paragraphs of a block in reading order, leaving out the empty ones.</summary>
    /// <param name="block">The whole page.</param>
    /// <param name="writeParagraph">
    /// Writes a heading, a paragraph, a list, a grid or a figure, and of a fold only the summary.
    /// </param>
    public static string Write(Block block, Func<Block, NumberFormat, string> writeParagraph)
    {
        var paragraphs = new List<string>();
        Add(block, NumberFormat.Fraction);
        return string.Join("\n\n", paragraphs.Where(text => text.Length > 0)) + "\n";

        void Add(Block? part, NumberFormat numbers)
        {
            switch (part)
            {
                case null:
                    break;
                case Stack stack:
                    foreach (var child in stack.Blocks)
                        Add(child, numbers);
                    break;
                case Beside beside:
                    foreach (var child in beside.Blocks)
                        Add(child, numbers);
                    break;
                case Fold fold:
                    paragraphs.Add(writeParagraph(fold, numbers));
                    Add(fold.Content, numbers);
                    break;
                case Markup markup:
                    Add(markup.Otherwise, numbers);
                    break;
                case WithNumbers inner:
                    Add(inner.Content, inner.Numbers);
                    break;
                default:
                    paragraphs.Add(writeParagraph(part, numbers));
                    break;
            }
        }
    }
}
