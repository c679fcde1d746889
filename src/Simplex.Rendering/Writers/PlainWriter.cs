using System.Text;
using Simplex.Basics;
using Simplex.Rendering.Documents;

namespace Simplex.Rendering.Writers;

/// <summary>Writes text for a terminal or a text/plain output, with tables aligned by spaces.</summary>
internal static class PlainWriter
{
    private const char NoBreakSpace = '\u00A0';
    private const char EnSpace = '\u2002';

    public static string Write(Block block) => ParagraphWriter.Write(block, WriteParagraph);

    /// <summary>A phrase on one line. Names and minus signs are as they would be typed.</summary>
    public static string Line(Phrase phrase, NumberFormat numbers = NumberFormat.Fraction)
    {
        var line = new StringBuilder();
        var parts = phrase.PartsIn(numbers);
        for (var i = 0; i < parts.Count; i++)
        {
            var text = parts[i] switch
            {
                Plain plain => AsTyped(plain.Text),
                Name name => Printable(name.Text),
                Number number => WriteNumber(number, numbers, next: i + 1 < parts.Count ? parts[i + 1] : null),
                Strong strong => Line(strong.Content, numbers),
                Formula formula => Line(formula.Content, numbers),
                _ => "",
            };
            line.Append(text);
        }

        return line.ToString();
    }

    private static string WriteParagraph(Block block, NumberFormat numbers) =>
        block switch
        {
            Heading heading => WriteHeading(heading, numbers),
            Paragraph paragraph => Line(paragraph.Text, numbers),
            Bullets bullets => string.Join('\n', bullets.Items.Select(item => "- " + Line(item, numbers))),
            Fold fold => Line(fold.Summary, numbers),
            Grid grid => PlainTable.Write(grid, numbers),
            Figure figure => "[Figure] " + Line(figure.Description, numbers),
            _ => "",
        };

    private static string WriteHeading(Heading heading, NumberFormat numbers)
    {
        var title = Line(heading.Text, numbers);
        if (heading.IsMinor)
            return title;

        var underline = new string('=', title.Length);
        return $"{title}\n{underline}";
    }

    // A fraction is kept apart from what it multiplies: 1/2 x, since 1/2x could be taken for 1/(2x).
    private static string WriteNumber(Number number, NumberFormat numbers, Inline? next)
    {
        var numeral = Numeral.Of(number, numbers);
        var text = numeral.Line(minus: "-");
        var isCoefficient = next is Name || (next is Plain plain && plain.Text.StartsWith('('));
        return numeral.HasFraction && isCoefficient ? text + " " : text;
    }

    private static string AsTyped(string text) =>
        Printable(text).Replace('−', '-').Replace(NoBreakSpace, ' ').Replace(EnSpace, ' ');

    /// <summary>A control character in a name must not reach a terminal.</summary>
    private static string Printable(string text) => Excerpt.Of(text, text.Length);
}
