using System.Text.RegularExpressions;
using Microsoft.DotNet.Interactive;
using Simplex.Interactive.Magic;
using Simplex.Models;

namespace Simplex.Interactive.Editor;

/// <summary>A position in a cell, and what stands around it.</summary>
internal sealed partial class Caret
{
    public Caret(string code, LinePosition position)
    {
        var lines = code.ReplaceLineEndings("\n").Split('\n');
        var row = Math.Min(position.Line, lines.Length - 1);
        var line = lines[row];
        var column = Math.Min(position.Character, line.Length);

        IsOnOptions =
            line.StartsWith(SimplexKernel.Magic + " ", StringComparison.Ordinal) && column > SimplexKernel.Magic.Length;
        IsOnAnotherMagic = !IsOnOptions && line.StartsWith("#!", StringComparison.Ordinal);
        var word = (IsOnOptions ? OptionWord() : Name())
            .Matches(line)
            .FirstOrDefault(match => match.Index <= column && column <= match.Index + match.Length);
        var start = word?.Index ?? column;
        (Word, Before, Line) = (word?.Value ?? "", line[..start], line);
        Typed = line[start..column];
        WordSpan = new LinePositionSpan(new LinePosition(row, start), new LinePosition(row, start + Word.Length));

        var first = Array.FindLastIndex(lines, row, IsMagic) + 1;
        var body = lines.Skip(first).TakeWhile(text => !IsMagic(text)).ToArray();
        Body = string.Join('\n', body);
        if (first <= row)
            body[row - first] = line.Remove(start, Word.Length);
        BodyWithoutWord = string.Join('\n', body);
    }

    /// <summary>Whether it is after the name on the <c>#!simplex</c> line.</summary>
    public bool IsOnOptions { get; }

    public bool IsOnAnotherMagic { get; }

    public bool IsInComment =>
        !IsOnOptions
        && (Before.Contains('#', StringComparison.Ordinal) || Before.Contains("//", StringComparison.Ordinal));

    public string Line { get; }

    /// <summary>The line up to the word.</summary>
    public string Before { get; }

    /// <summary>The word that it touches, which may be empty. In 3x1 that is x1.</summary>
    public string Word { get; }

    /// <summary>The part of the word to its left.</summary>
    public string Typed { get; }

    public LinePositionSpan WordSpan { get; }

    /// <summary>The text under the magic that it belongs to.</summary>
    public string Body { get; }

    /// <summary>The same without the word, which is not yet a name while it is being typed.</summary>
    public string BodyWithoutWord { get; }

    /// <summary>The option whose value it is in or next to.</summary>
    public OptionSpec? Option =>
        MagicOptions.Find(
            Before.Split(' ').LastOrDefault(word => word.StartsWith("--", StringComparison.Ordinal)) ?? ""
        );

    private static bool IsMagic(string line) => line.StartsWith("#!", StringComparison.Ordinal);

    [GeneratedRegex(@"[^\s,/""]+")]
    private static partial Regex OptionWord();

    [GeneratedRegex(@"(?i:s\.t\.)|\p{L}(_\{\w+\}|[\w₀-₉′'])*", RegexOptions.CultureInvariant)]
    private static partial Regex Name();
}
