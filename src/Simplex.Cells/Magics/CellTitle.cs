using System.Text.RegularExpressions;

namespace Simplex.Cells.Magics;

/// <summary>Tells a title above a magic, such as "Question 3" or "Q1:", from C#.</summary>
internal static partial class CellTitle
{
    /// <summary>
    /// Whether a text has no statement or relation, and starts as no expression can. A lone word could be a variable.
    /// </summary>
    public static bool Is(string text) => !text.Any(";{}=<>≤≥".Contains) && Opening().IsMatch(text.Trim());

    [GeneratedRegex(
        """
            \A(?!(new|await|from|throw|ref|stackalloc|using|return|var)\b)
            ( (?>\w+([.'’]\w+)*) ( [ \t]+(?!(is|as|switch|with)\b)\w | [ \t]*(:(?!:)|[)–—]) | \.\z )
            | \d+\.[ \t][^(]*\z
            | \*\* | ```
            )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Opening();
}
