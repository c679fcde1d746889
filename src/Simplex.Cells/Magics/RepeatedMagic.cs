using Simplex.Homework.Answers;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cells.Magics;

/// <summary>Pasting a whole cell under a <c>#!simplex</c> leaves two of them above one problem.</summary>
internal static class RepeatedMagic
{
    /// <summary>The cell with one magic in their place, with all their options. Lines keep their numbers.</summary>
    public static string Merge(string cellText)
    {
        var lines = cellText.Split('\n');
        MagicPart? waiting = null;
        foreach (var part in MagicPart.AllIn(cellText))
        {
            var isSolve = part.Magic == SolveMagic.Name;
            var kept = isSolve && waiting is not null ? Join(waiting, part, lines) : part;
            waiting = isSolve && HasOnlyRemarks(part) ? kept : null;
        }

        return string.Join('\n', lines);
    }

    // Where only one line has options, that one stays, so that a fault in them is reported at its place.
    private static MagicPart Join(MagicPart upper, MagicPart lower, string[] lines)
    {
        var upperOptions = AnswerText.WithoutComment(upper.Arguments).Trim();
        if (upperOptions.Length > 0 && lower.Arguments.Length == 0)
        {
            lines[RowOf(lower)] = "";
            return upper;
        }

        Array.Fill(lines, "", RowOf(upper), RowOf(lower) - RowOf(upper));
        if (upperOptions.Length == 0)
            return lower;

        var options = $"{upperOptions} {lower.Arguments}";
        lines[RowOf(lower)] = $"{SolveMagic.Name} {options}";
        return lower with { Arguments = options };
    }

    // A problem that is all comments is still read, so a comment with a relation is more than a remark.
    private static bool HasOnlyRemarks(MagicPart part) =>
        AnswerText.WithoutCommentsOrSpaces(part.Body).Length == 0 && !part.Body.Any("=<>≤≥".Contains);

    private static int RowOf(MagicPart part) => part.Place!.Value.Line - 1;
}
