using System.Text;
using System.Text.RegularExpressions;
using Simplex.Formats.Words;

namespace Simplex.Cells.Magics;

/// <summary>
/// Tells a linear program typed with no magic from C#. A program may well have a variable called max, so a text
/// counts as a problem only if it also has something that C# cannot have.
/// </summary>
internal static partial class BareProblem
{
    private const int MaxExamined = 20_000;

    public static bool Is(string text)
    {
        var outline = Outline(text[..Math.Min(text.Length, MaxExamined)]);
        var firstWord = FirstWord().Match(outline).Value;
        var opensWithSense = WordTable.IsSenseWord(firstWord);
        if (opensWithSense && WordAndOperand().IsMatch(outline))
        {
            // Two names side by side are C# only where they declare something, as in "Max best = new();".
            return !Declaration().IsMatch(outline) || HasAlgebra(outline) || Constraint().IsMatch(outline);
        }

        // C# may end in a comparison, whose value the cell then shows.
        var statements = opensWithSense && !OpensLikeStatement().IsMatch(outline) ? outline : WithoutValue(outline);
        var hasConstraint = Constraint().IsMatch(statements);
        if (opensWithSense)
            return hasConstraint || HasAlgebra(outline);

        // The sense may come later: after a title or the variables' meanings, or as in "3x + 2y → max".
        return hasConstraint && HasAlgebra(outline) && WordTable.MentionsSense(outline);
    }

    private static bool HasAlgebra(string outline) => Coefficient().IsMatch(outline) || SubjectTo().IsMatch(outline);

    private static string WithoutValue(string outline)
    {
        var end = outline.LastIndexOfAny([';', '}']) + 1;
        var endsInOneExpression = end > 0 && !outline[end..].Trim().Contains('\n');
        return endsInOneExpression ? outline[..end] : outline;
    }

    /// <summary>The text without comments, strings or what is inside brackets, and with wrapped lines joined.</summary>
    private static string Outline(string text)
    {
        var outline = new StringBuilder();
        var depth = 0;
        foreach (var c in CommentOrString().Replace(text, ""))
        {
            if (c is ')' or ']' or '}')
                depth = Math.Max(0, depth - 1);
            if (depth == 0 && c != '\r')
                outline.Append(c);
            if (c is '(' or '[' or '{')
                depth++;
        }

        return WrappedLineEnd().Replace(outline.ToString(), " ").Trim();
    }

    [GeneratedRegex(
        """"
            ("{3,})[\s\S]*?\1 | @\$?"([^"]|"")*" | "(\\.|[^"\\\n])*" | '(\\.[^'\n]{0,8}|[^'\\\n])'
            | /\*[\s\S]*?(\*/|\z) | (//|\#).*
            """",
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex CommentOrString();

    [GeneratedRegex(@"(?<=[-+*/=,?&|<>])[ \t]*\n\s*")]
    private static partial Regex WrappedLineEnd();

    [GeneratedRegex(@"\A\w+")]
    private static partial Regex FirstWord();

    [GeneratedRegex(@"\A\w+\s+(?!(is|as|switch|with)\b)\w")]
    private static partial Regex WordAndOperand();

    [GeneratedRegex(@"\A\w+\s+[\p{L}_]\w*\s*(;|[=,(<{][\s\S]*[;}])")]
    private static partial Regex Declaration();

    // An assignment, a call or a use of a member. "max - x;" and "max: x;" are no statements.
    [GeneratedRegex(@"\A\w+\s*([-+*/%&|^?<>]*=|\+\+|--|[(\[.?!<])")]
    private static partial Regex OpensLikeStatement();

    // A statement that is only an inequality, or an equation with a sum on its left.
    [GeneratedRegex(
        """
            (?<=[;\n])(?![ \t]*(return|where|select|orderby|group|is|and|or|when|else|if|do)\b)
            (\w+:|[ \t]+\w+:)? (?=[-+ \t]*\w)
            ( (?>[-+*/\w.,() \t]+) (<=|>=|≤|≥) | (?>[ \t]*-?[\w.*]+) [ \t]*[-+] (?>[-+*/\w.() \t]+)(?<=[\w)][ \t]*) = )
            [-+*/\w.,()<>=≤≥ \t]+ (;|$)
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.Multiline
    )]
    private static partial Regex Constraint();

    // 3x or 3 x1, but none of C#'s numbers, such as 3f, 1e6 and 0xFF.
    [GeneratedRegex(
        @"(?<![\w.])(?!0[xb])\d+(\.\d+)?((?!(ul|lu|[fdmlu])\b|e[-+]?\d)\p{L}|[ \t]+\p{L}\d*\b)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Coefficient();

    [GeneratedRegex(
        @"^[ \t]*(subject to\b(?![ \t]*[=;,])|such that\b(?![ \t]*[=;,])|s\.t\.(\s|$))|[≤≥]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Multiline
    )]
    private static partial Regex SubjectTo();
}
