using System.Text.RegularExpressions;
using Simplex.Basics;
using Simplex.Rendering.Notebooks;

namespace Simplex.Homework.Setting;

/// <summary>
/// Respells the lines of a cell that are meant as our magics: <c>#simplex</c>, <c>#!Simplex</c>, <c>%%simplex</c>,
/// <c>#!simplex-anwser</c>. Notebooks, masters and submissions all go through here, so they agree on what a cell is.
/// </summary>
internal static partial class MagicSpelling
{
    public const string SolveMagic = "#!simplex";
    public const string HelpMagic = "#!simplex-help";
    public const string TimeMagic = "#!time";

    private const string Mark = "#!";
    private const int MaxSlips = 2;

    private static readonly string[] Magics =
    [
        SolveMagic,
        HelpMagic,
        HomeworkFormat.HeaderMagic,
        HomeworkFormat.ExerciseMagic,
        HomeworkFormat.AnswerMagic,
        HomeworkFormat.AssertMagic,
    ];

    /// <summary>The cell with its magics spelt rightly. Every line keeps its number.</summary>
    public static string Mend(string cellText) => Mend(cellText, respelt: []);

    /// <summary>The same, and each change is added to <paramref name="respelt"/>.</summary>
    public static string Mend(string cellText, List<(string Typed, string Magic)> respelt)
    {
        var unfenced = WithoutFence(cellText);
        if (unfenced == cellText)
            return MendLines(cellText, respelt);

        // A fence round anything but our magics may be Markdown that is meant.
        var mended = MendLines(unfenced, respelt);
        return MagicPart.NamesIn(mended).Exists(Magics.Contains) ? mended : cellText;
    }

    /// <summary>Blanks the lines of a Markdown fence that was copied with the cell.</summary>
    private static string WithoutFence(string cellText)
    {
        var lines = cellText.Split('\n');
        var top = CountOpeningComments(cellText);
        if (!Fence().IsMatch(lines[top]))
            return cellText;

        var bottom = Array.FindLastIndex(lines, line => !string.IsNullOrWhiteSpace(line));
        if (Fence().IsMatch(lines[bottom]))
            lines[bottom] = "";
        lines[top] = "";
        return string.Join('\n', lines);
    }

    private static string MendLines(string cellText, List<(string Typed, string Magic)> respelt)
    {
        var lines = cellText.Split('\n');
        var top = CountOpeningComments(cellText);
        var opensWithMagic = top < lines.Length && lines[top].TrimStart().StartsWith(Mark, StringComparison.Ordinal);

        // In code, only a line that starts with #! is a magic. Any other could be inside a string.
        var isInCode = false;
        var hasMagic = false;
        foreach (var (row, line) in lines.Index())
        {
            var isHostsMagic = line.StartsWith(Mark, StringComparison.Ordinal);
            var mayBeFirst = row <= top && !hasMagic && !opensWithMagic;
            var meant = isHostsMagic || !isInCode ? Recognise(line, mayBeFirst) : null;
            if (meant is null)
            {
                isInCode |= isHostsMagic || (row == top && !hasMagic);
                continue;
            }

            var (magic, length) = meant.Value;
            isInCode = false;
            hasMagic = true;
            lines[row] = Respell(line, magic, length);
            var typed = line[..length].Trim();
            if (typed != magic)
                respelt.Add((typed, magic));
        }

        return string.Join('\n', lines);
    }

    /// <summary>How many lines at the top of a cell are blank or comments.</summary>
    public static int CountOpeningComments(string cellText) => OpeningComments().Match(cellText).ValueSpan.Count('\n');

    // A shorter name is padded, so that the options keep their columns.
    private static string Respell(string line, string magic, int typedLength)
    {
        var rest = line[typedLength..];
        if (string.IsNullOrWhiteSpace(rest))
            return magic + rest;

        var gap = char.IsWhiteSpace(rest[0]) ? "" : " ";
        return magic.PadRight(typedLength) + gap + rest;
    }

    /// <summary>The magic that a line means, and how much of the line stands for it.</summary>
    private static (string Magic, int Length)? Recognise(string line, bool mayBeFirst)
    {
        var match = MarkedName().Match(line);
        if (!match.Success || Nearest(match.Groups["name"].Value) is not { } magic)
            return null;

        var mark = match.Groups["mark"].Value;
        var end = match.Groups["name"].Index + match.Groups["name"].Length;
        var couldBeComment = mark.Trim() is "#" or "##" or "%";
        if (couldBeComment)
            return IsMoreThanComment(magic, mark, line[end..].Trim(), mayBeFirst) ? (magic, end) : null;

        // A space may stand for the hyphen, as in "#!simplex answer".
        var second = match.Groups["second"];
        var joined = $"{magic}-{second.Value.ToLowerInvariant()}";
        return Magics.Contains(joined) ? (joined, second.Index + second.Length) : (magic, end);
    }

    // "# simplex method" is a comment anywhere, and so is "# simplex" in a cell that has its magic.
    private static bool IsMoreThanComment(string magic, string mark, string rest, bool mayBeFirst)
    {
        if (magic != SolveMagic)
            return mayBeFirst || mark.Length == 1;
        return mayBeFirst && (rest.Length == 0 || rest.StartsWith("--", StringComparison.Ordinal));
    }

    private static string? Nearest(string name)
    {
        var typed = Mark + name.ToLowerInvariant().Replace('_', '-');
        if (Magics.Contains(typed))
            return typed;

        // "simplex" is short, and two slips from other words, such as "sample" and "simply".
        var distances = Array.ConvertAll(Magics, magic => EditDistance.Between(typed, magic));
        var least = distances.Min();
        var nearest = Magics[Array.IndexOf(distances, least)];
        var allowed = nearest == SolveMagic ? 1 : MaxSlips;
        var isTied = distances.Count(distance => distance == least) > 1;
        return least <= allowed && !isTied ? nearest : null;
    }

    [GeneratedRegex(
        @"^[\s\uFEFF]*(?<mark>(!?[#%]{1,2}!{0,2}|#[ \t]+!)[ \t]*)(?<name>\p{L}(-?[\w]){4,20})"
            + @"(?=$|\s|--)([ \t]+(?<second>\p{L}+)(?!\S))?"
    )]
    private static partial Regex MarkedName();

    [GeneratedRegex(@"\A\s*(`{3,}|~{3,})(?>[ \t]*[\w#-]*\s*)\z")]
    private static partial Regex Fence();

    // Whole lines only. A magic and a directive of C# also start with #, and are no comments.
    [GeneratedRegex(
        """
            \A(?>
                [^\S\n]*
                ( /\*(?>[\s\S]*?\*/)[^\S\n]*
                | (//|%(?![%!])).*
                | \#(?! ! | (r|i|load)[ \t]*@?" | (if|define|undef|region|pragma|nullable|line)\b ).*
                )?
                \n
            )*
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex OpeningComments();
}
