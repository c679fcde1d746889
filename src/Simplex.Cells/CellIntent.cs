using System.Text.RegularExpressions;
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

    public static CellIntent Of(string cellText)
    {
        // 1. Spell the magics rightly, and take a request for help as the magic that gives it.
        var respelt = new List<(string Typed, string Magic)>();
        var text = MagicSpelling.Mend(cellText, respelt);
        text = HelpOption().Replace(text, HelpGuide.Name + " ${topic}");
        var notes = respelt.Distinct().Select(change => $"{change.Typed} was read as {change.Magic}.").ToList();

        // 2. See what stands above the first magic: only comments, a problem, or code.
        var above = MagicPart.TextAboveFirstMagic(text);
        var commentCount = MagicSpelling.CountOpeningComments(above);
        var afterComments = above.Split('\n', commentCount + 1)[^1];
        var magics = MagicPart.NamesIn(text);
        var hasOnlyOurMagics = magics.TrueForAll(LooksLikeOurs);

        if (magics.Count > 0 && string.IsNullOrWhiteSpace(afterComments))
        {
            var opensWithOurs = LooksLikeOurs(magics[0]);
            var uncommented = opensWithOurs ? new string('\n', above.Count('\n')) + text[above.Length..] : text;
            return new CellIntent(uncommented, hasOnlyOurMagics, notes);
        }

        var isProblem = hasOnlyOurMagics && BareProblem.Is(afterComments);
        if (isProblem)
            notes.Insert(0, NoMagicNote);
        return new CellIntent(text, isProblem, notes);
    }

    // An unknown name of this kind is ours to refuse, with the list of the right ones.
    private static bool LooksLikeOurs(string magic) =>
        magic.StartsWith(SolveMagic.Name, StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"^#!simplex(-(?<topic>\w+))?[ \t]+(--help|-h|-?\?)(?!\S)", RegexOptions.Multiline)]
    private static partial Regex HelpOption();
}
