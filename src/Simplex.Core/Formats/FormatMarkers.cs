using Simplex.Basics;
using Simplex.Formats.Lp;
using Simplex.Formats.Notation;

namespace Simplex.Formats;

/// <summary>How strongly the outside of a text says that it is an LP file and not the textbook notation.</summary>
internal enum MarkerStrength
{
    /// <summary>It cannot be one.</summary>
    None,

    /// <summary>It opens and closes as one may.</summary>
    Possible,

    /// <summary>Its lines are laid out as a file's are, though a person might type them so.</summary>
    Layout,

    /// <summary>It has what a textbook does not print: a Bounds section, say.</summary>
    Strong,

    /// <summary>It has a comment that the notation would take for part of the problem, or is too long for the notation.</summary>
    Certain,
}

/// <summary>Judges a text by its lines, before any reader is tried. docs/files.md states the rules.</summary>
internal static class FormatMarkers
{
    private static readonly string[] SenseWords = [.. KeywordTable.Maximize, .. KeywordTable.Minimize];
    private static readonly string[] SubjectTo = ["subject to", "such that", "st", "st.", "s.t."];
    private static readonly string[] LaterHeadings =
    [
        "bound",
        "bounds",
        "gen",
        "general",
        "generals",
        "integer",
        "integers",
        "bin",
        "binary",
        "binaries",
        "semi",
        "semis",
        "semi-continuous",
        "sos",
    ];

    private static readonly string[] LatexWords =
    [
        "max",
        "min",
        "le",
        "leq",
        "leqslant",
        "ge",
        "geq",
        "geqslant",
        "frac",
        "dfrac",
        "tfrac",
        "cdot",
        "times",
        "to",
        "rightarrow",
        "quad",
        "qquad",
        "left",
        "in",
    ];

    public static MarkerStrength Cplex(string text)
    {
        var (hasComment, hasLatex) = Backslashes(text);
        var lexer = new LpLexer(new FileText(text, null), isCplex: true);
        var first = lexer.Scan(0);
        var opens = IsOneOf(Spelling(first), SenseWords);
        if (hasComment && !hasLatex && (opens || first.Place.Start > text.IndexOf('\\')))
            return MarkerStrength.Certain;
        if (!opens)
            return MarkerStrength.None;

        var second = lexer.Scan(first.Place.End);
        if (text.Length > Limits.NotationLength)
            return second.Kind == LpKind.Colon ? MarkerStrength.None : MarkerStrength.Certain;

        bool hasSubjectTo = false,
            hasLaterHeading = false,
            hasEnd = false;
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            var words = (line.IndexOf('\\') is >= 0 and var comment ? line[..comment] : line).Trim();
            if (words.Length > 20)
                continue;

            var heading = string.Join(
                ' ',
                words.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            );
            hasLaterHeading |= IsOneOf(heading, LaterHeadings);
            hasSubjectTo |= IsOneOf(heading, SubjectTo);
            hasEnd |= heading.Equals("end", StringComparison.OrdinalIgnoreCase);
        }

        var isLabelled =
            second is { Kind: LpKind.Name, StartsLine: true } && lexer.Scan(second.Place.End).Kind == LpKind.Colon;
        return (hasLaterHeading && (hasSubjectTo || hasEnd)) || (isLabelled && IsOneOf(Spelling(second), ["obj"]))
                ? MarkerStrength.Strong
            : second.StartsLine && hasSubjectTo && (hasEnd || isLabelled) ? MarkerStrength.Layout
            : hasEnd ? MarkerStrength.Possible
            : MarkerStrength.None;

        ReadOnlySpan<char> Spelling(LpToken token) => text.AsSpan(token.Place.Start, token.Place.Length);
    }

    public static MarkerStrength LpSolve(string text)
    {
        bool? opens = null;
        int closed = 0,
            open = 0;
        var endsClosed = false;
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            var words = (line.IndexOf("//") is >= 0 and var comment ? line[..comment] : line).Trim();
            if (words.IndexOf("/*") is >= 0 and var block && !words[..block].ContainsAny('#', '"'))
                return MarkerStrength.Strong;
            if (words.IsEmpty)
                continue;
            if (opens is null && words[0] == '#')
                return MarkerStrength.None;

            opens ??= words.IndexOf(':') is > 0 and var colon && IsOneOf(words[..colon].TrimEnd(), SenseWords);
            endsClosed = words[^1] == ';';
            (closed, open) = endsClosed ? (closed + 1, open) : (closed, open + 1);
        }

        return closed >= 2 && (opens is true ? endsClosed || open == 1 : open == 0) ? MarkerStrength.Layout
            : opens is true && endsClosed ? MarkerStrength.Possible
            : MarkerStrength.None;
    }

    /// <summary>The first would-be comment that could be LaTeX in the middle of a line, as in 2\cdot x.</summary>
    public static Place? LatexInLine(string text)
    {
        for (
            var at = text.IndexOf('\\');
            at >= 0;
            at = text.IndexOf('\n', at) is >= 0 and var end ? text.IndexOf('\\', end) : -1
        )
        {
            var before = text.AsSpan(0, at).TrimEnd(" \t");
            if (
                before is [.., not '\n']
                && (before.Length == at || text.AsSpan(at).StartsWith(@"\\") || StartsLatex(text.AsSpan(at + 1)))
            )
                return new Place(at, 1);
        }

        return null;
    }

    /// <summary>Whether a line opens with a backslash, and whether any backslash outside a plain comment starts LaTeX.</summary>
    private static (bool HasComment, bool HasLatex) Backslashes(string text)
    {
        bool hasComment = false,
            hasLatex = false;
        if (!text.Contains('\\'))
            return default;

        foreach (var line in text.AsSpan().EnumerateLines())
        {
            var rest = line.TrimStart();
            hasComment |= rest is ['\\', ..];
            if (
                rest is ['\\', ' ' or '\t' or '*', ..]
                || rest.StartsWith(@"\Problem", StringComparison.OrdinalIgnoreCase)
            )
                continue;

            // A rule of backslashes is a comment; two that end a line are LaTeX's line break.
            hasLatex |= rest is [not '\\', ..] && rest.TrimEnd().EndsWith(@"\\");
            for (int at; (at = rest.IndexOf('\\')) >= 0 && !hasLatex; )
                hasLatex = StartsLatex(rest = rest[(at + 1)..]);
        }

        return (hasComment, hasLatex);
    }

    private static bool StartsLatex(ReadOnlySpan<char> command)
    {
        var length = command.IndexOfAnyExceptInRange('a', 'z') is >= 0 and var end ? end : command.Length;
        return length == 0
            ? command is ['[' or '(', ..]
            : command[length..] is ['{' or '*', ..] || IsOneOf(command[..length], LatexWords);
    }

    private static bool IsOneOf(ReadOnlySpan<char> word, ReadOnlySpan<string> words)
    {
        foreach (var candidate in words)
        {
            if (word.Equals(candidate, StringComparison.OrdinalIgnoreCase))
                return true;
        }

        return false;
    }
}
