using System.Text.RegularExpressions;
using Simplex.Cells.Magics;
using Simplex.Models;

namespace Simplex.Cells.Editor;

/// <summary>A position in a cell, and what stands around it.</summary>
internal sealed partial class Caret
{
    public Caret(string cellText, CellPosition position)
    {
        var lines = cellText.ReplaceLineEndings("\n").Split('\n');
        var row = Math.Min(position.Line, lines.Length - 1);
        Line = lines[row];
        var column = Math.Min(position.Column, Line.Length);

        IsOnMagicLine = IsMagicLine(Line);
        IsOnSolveOptions =
            Line.StartsWith(SolveMagic.Name + " ", StringComparison.Ordinal) && column > SolveMagic.Name.Length;

        var word = WordTouching(column);
        var wordStart = word?.Index ?? column;
        Word = word?.Value ?? "";
        BeforeWord = Line[..wordStart];
        TypedSoFar = Line[wordStart..column];
        WordSpan = CellSpan.OnLine(row, wordStart, Word.Length);

        // With no magic above the caret, its row is −1 and the body starts at the top of the cell.
        var magicRow = Array.FindLastIndex(lines, row, IsMagicLine);
        Magic = magicRow >= 0 ? lines[magicRow].Split()[0] : null;

        var firstBodyRow = magicRow + 1;
        var bodyLines = lines.Skip(firstBodyRow).TakeWhile(line => !IsMagicLine(line)).ToArray();
        Body = string.Join('\n', bodyLines);
        if (!IsOnMagicLine)
            bodyLines[row - firstBodyRow] = Line.Remove(wordStart, Word.Length);
        BodyWithoutWord = string.Join('\n', bodyLines);
    }

    /// <summary>The name of the magic that the caret is on or under, if there is one.</summary>
    public string? Magic { get; }

    public bool IsOnMagicLine { get; }

    /// <summary>Whether the caret is after the name on a <c>#!simplex</c> line.</summary>
    public bool IsOnSolveOptions { get; }

    /// <summary>Whether the caret is on a magic's name, or on the options of any magic but <c>#!simplex</c>.</summary>
    public bool IsOnOtherMagicText => IsOnMagicLine && !IsOnSolveOptions;

    /// <summary>Whether the caret is in a comment of the body.</summary>
    public bool IsInComment
    {
        get
        {
            var followsHash = BeforeWord.Contains('#', StringComparison.Ordinal);
            var followsSlashes = BeforeWord.Contains("//", StringComparison.Ordinal);
            return !IsOnMagicLine && (followsHash || followsSlashes);
        }
    }

    public string Line { get; }

    /// <summary>The word that the caret touches, which may be empty. In 3x1 that is x1.</summary>
    public string Word { get; }

    /// <summary>The line up to the word.</summary>
    public string BeforeWord { get; }

    /// <summary>The part of the word to the left of the caret.</summary>
    public string TypedSoFar { get; }

    public CellSpan WordSpan { get; }

    /// <summary>The text under the magic that the caret belongs to.</summary>
    public string Body { get; }

    /// <summary>The same without the word, which is not yet a name while it is being typed.</summary>
    public string BodyWithoutWord { get; }

    /// <summary>The option of <c>#!simplex</c> whose value the caret is in or next to.</summary>
    public OptionSpec? Option
    {
        get
        {
            var name = BeforeWord.Split(' ').LastOrDefault(word => word.StartsWith("--", StringComparison.Ordinal));
            return name is null ? null : MagicOptions.Find(name);
        }
    }

    /// <summary>The options of the caret's magic; none if there is no such magic.</summary>
    public IReadOnlyList<OptionHelp> OptionsOfMagic => MagicTable.Find(Magic ?? "")?.Options ?? [];

    private static bool IsMagicLine(string line) => line.StartsWith("#!", StringComparison.Ordinal);

    private Match? WordTouching(int column)
    {
        var pattern = IsOnMagicLine ? MagicLineWord() : BodyWord();
        return pattern.Matches(Line).FirstOrDefault(word => word.Index <= column && column <= word.Index + word.Length);
    }

    // Commas and slashes part the items of a value, as in --pivot x1/s2,x2/s1.
    [GeneratedRegex(@"[^\s,/""]+")]
    private static partial Regex MagicLineWord();

    // Either "s.t.", or a name: a letter, and then letters, digits, subscripts and primes.
    [GeneratedRegex(@"(?i:s\.t\.)|\p{L}(_\{\w+\}|[\w₀-₉′'])*", RegexOptions.CultureInvariant)]
    private static partial Regex BodyWord();
}
