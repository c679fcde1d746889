using System.Text.RegularExpressions;
using Simplex.Basics;
using Simplex.Cells.Magics;
using Simplex.Homework.Setting;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cells;

/// <summary>What the writer of a cell means by it, though the magic may be missing or mistyped.</summary>
/// <param name="Text">The cell as it should have been typed. Every line keeps its number.</param>
/// <param name="IsOurs">
/// Whether all of it is for <see cref="CellRunner"/>. If not, some of it is code, or another magic of the host.
/// </param>
/// <param name="Notes">What to tell the writer about how it was read.</param>
internal sealed partial record CellIntent(string Text, bool IsOurs, IReadOnlyList<string> Notes)
{
    private const string NoMagicNote =
        "This cell was read as a linear program. To give options, make #!simplex its first line; "
        + "#!simplex-help lists them.";

    private const string MagicBelowNote = "#!simplex was read as if it stood above the problem.";
    private const string RepeatedNote = "#!simplex stands more than once above one problem, and was read as one.";

    /// <summary>Whether a <c>#!time</c> was taken out of <see cref="Text"/>, for the runner to do its work.</summary>
    public bool IsTimed { get; private init; }

    /// <param name="cellText">The cell as it was typed.</param>
    /// <param name="isCSharp">
    /// Whether text under no magic would go to C#. In another language, no such text is taken for ours.
    /// </param>
    public static CellIntent Of(string cellText, bool isCSharp = true)
    {
        // 1. Spell the magics rightly, and take a request for help as the magic that gives it.
        var respelt = new List<(string Typed, string Magic)>();
        var text = MagicSpelling.Mend(cellText, respelt);
        text = HelpOption().Replace(text, HelpGuide.Name + " ${topic}");
        var notes = respelt.Distinct().Select(change => $"{change.Typed} was read as {change.Magic}.").ToList();

        // 2. Make one magic of two that stand above the same problem.
        var merged = RepeatedMagic.Merge(text);
        if (merged != text)
            notes.Add(RepeatedNote);

        // 3. A cell that is ours but for a #!time is all ours. The host would give some of it to C#.
        if (MagicPart.NamesIn(merged) is [MagicSpelling.TimeMagic, ..])
        {
            var untimed = Read(TimeLine().Replace(merged, "", count: 1), notes, isCSharp);
            if (untimed.IsOurs)
                return untimed with { IsTimed = true };
        }

        return Read(merged, notes, isCSharp);
    }

    /// <summary>Sees what stands above the first magic: only comments, a problem, a title, or code.</summary>
    private static CellIntent Read(string text, List<string> notes, bool isCSharp)
    {
        var above = MagicPart.TextAboveFirstMagic(text);
        var commentCount = MagicSpelling.CountOpeningComments(above);
        var afterComments = above.Split('\n', commentCount + 1)[^1];
        var magics = MagicPart.NamesIn(text);
        var hasOnlyOurMagics = magics.TrueForAll(LooksLikeOurs);
        var opensWithOurs = magics.Count > 0 && LooksLikeOurs(magics[0]);
        var fromFirstMagic = new string('\n', above.Count('\n')) + text[above.Length..];

        if (opensWithOurs && string.IsNullOrWhiteSpace(afterComments))
            return new CellIntent(fromFirstMagic, hasOnlyOurMagics, notes);
        if (!isCSharp)
            return new CellIntent(text, IsOurs: false, notes);

        if (hasOnlyOurMagics && BareProblem.Is(afterComments))
        {
            var note = CellSplitter.HasMagicBelowProblem(text) ? MagicBelowNote : NoMagicNote;
            return new CellIntent(text, IsOurs: true, [note, .. notes]);
        }

        if (opensWithOurs && CellTitle.Is(afterComments))
        {
            var title = Excerpt.Of(afterComments.Trim().ReplaceLineEndings(" "));
            return new CellIntent(fromFirstMagic, hasOnlyOurMagics, [$"'{title}' was read as a title.", .. notes]);
        }

        return new CellIntent(text, IsOurs: false, notes);
    }

    // An unknown name of this kind is ours to refuse, with the list of the right ones.
    private static bool LooksLikeOurs(string magic) =>
        magic.StartsWith(SolveMagic.Name, StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"^#!simplex(-(?<topic>\w+))?[ \t]+(--help|-h|-?\?)(?!\S)", RegexOptions.Multiline)]
    private static partial Regex HelpOption();

    [GeneratedRegex(@"^#!time[ \t]*(?=\r?$)", RegexOptions.Multiline)]
    private static partial Regex TimeLine();
}
