using System.Text.RegularExpressions;

namespace Simplex.Rendering.Notebooks;

/// <summary>A magic's part of a cell, exactly as it was typed: its line, and the text down to the next magic.</summary>
/// <param name="Magic">The magic's name, with its <c>#!</c>.</param>
/// <param name="Arguments">What follows the name on its line.</param>
/// <param name="Body">The text under the magic, after enough blank lines that its line numbers are the cell's.</param>
internal sealed partial record MagicPart(string Magic, string Arguments, string Body)
{
    /// <summary>Where the arguments start, counted from 1. Null where the cell has no line for this magic.</summary>
    public (int Line, int Column)? Place { get; private init; }

    /// <summary>Whether there is nothing under the magic.</summary>
    public bool IsEmpty => string.IsNullOrWhiteSpace(Body);

    /// <summary>The parts of a cell from top to bottom: those of one magic, or of any if none is given.</summary>
    public static IEnumerable<MagicPart> AllIn(string cellText, string? magic = null)
    {
        var lines = MagicLine().Matches(cellText);
        for (var i = 0; i < lines.Count; i++)
        {
            if (magic is not null && lines[i].Groups["name"].Value != magic)
                continue;

            var end = i + 1 < lines.Count ? lines[i + 1].Index : cellText.Length;
            yield return Cut(cellText, lines[i], end);
        }
    }

    /// <summary>The names of a cell's magics, from top to bottom.</summary>
    public static List<string> NamesIn(string cellText) =>
        [.. MagicLine().Matches(cellText).Select(line => line.Groups["name"].Value)];

    /// <summary>The text that comes before any magic. In a cell with no magic, that is all of it.</summary>
    public static string TextAboveFirstMagic(string cellText)
    {
        var first = MagicLine().Match(cellText);
        return first.Success ? cellText[..first.Index] : cellText;
    }

    private static MagicPart Cut(string cellText, Match line, int end)
    {
        var linesAbove = cellText.AsSpan(0, line.Index).Count('\n');
        var body = new string('\n', linesAbove) + cellText[(line.Index + line.Length)..end];
        var arguments = line.Groups["arguments"];

        return new MagicPart(line.Groups["name"].Value, arguments.Value.TrimEnd(), body)
        {
            Place = (linesAbove + 1, arguments.Index - line.Index + 1),
        };
    }

    [GeneratedRegex(@"^(?<name>#!\S*)[ \t]*(?<arguments>[^\r\n]*)", RegexOptions.Multiline)]
    private static partial Regex MagicLine();
}
