namespace Simplex.Formats.Lp;

/// <summary>Tells the backslashes that start comments in CPLEX LP from those that start commands in LaTeX.</summary>
internal static class Backslashes
{
    private const string LatexLineBreak = @"\\";

    private static readonly string[] LatexCommands =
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

    /// <summary>Whether some line opens with a backslash, and none outside a plain comment starts LaTeX.</summary>
    public static bool AreComments(string text)
    {
        if (!text.Contains('\\'))
            return false;

        var hasCommentLine = false;
        foreach (var indentedLine in text.AsSpan().EnumerateLines())
        {
            var line = indentedLine.TrimStart();
            if (!IsPlainComment(line) && HoldsLatex(line))
                return false;

            hasCommentLine |= line.StartsWith('\\');
        }

        return hasCommentLine;
    }

    /// <summary>The first would-be comment that could be LaTeX in the middle of a line, as in 2\cdot x.</summary>
    public static Place? FindLatexWithinLine(string text)
    {
        // Only the first backslash of a line can start a comment.
        var backslash = text.IndexOf('\\');
        while (backslash >= 0)
        {
            if (MayBeLatexWithinLine(text, backslash))
                return new Place(backslash, 1);

            var lineEnd = text.IndexOf('\n', backslash);
            if (lineEnd < 0)
                return null;

            backslash = text.IndexOf('\\', lineEnd);
        }

        return null;
    }

    private static bool MayBeLatexWithinLine(string text, int backslash)
    {
        var before = text.AsSpan(0, backslash).TrimEnd(" \t");
        var opensLine = before.IsEmpty || before[^1] == '\n';
        if (opensLine)
            return false;

        var touchesTextBefore = before.Length == backslash;
        var rest = text.AsSpan(backslash);
        return touchesTextBefore || rest.StartsWith(LatexLineBreak) || StartsLatex(rest[1..]);
    }

    private static bool IsPlainComment(ReadOnlySpan<char> line) =>
        line.StartsWith("\\ ")
        || line.StartsWith("\\\t")
        || line.StartsWith("\\*")
        || line.StartsWith("\\Problem", StringComparison.OrdinalIgnoreCase);

    private static bool HoldsLatex(ReadOnlySpan<char> line)
    {
        // A whole line of backslashes is a comment, but two that end some other line are LaTeX's line break.
        if (!line.StartsWith('\\') && line.TrimEnd().EndsWith(LatexLineBreak))
            return true;

        var rest = line;
        var backslash = rest.IndexOf('\\');
        while (backslash >= 0)
        {
            rest = rest[(backslash + 1)..];
            if (StartsLatex(rest))
                return true;

            backslash = rest.IndexOf('\\');
        }

        return false;
    }

    // LaTeX is known by \[ or \(, by a command followed by { or *, or by one of the commands usual in a problem.
    private static bool StartsLatex(ReadOnlySpan<char> afterBackslash)
    {
        var commandLength = afterBackslash.IndexOfAnyExceptInRange('a', 'z');
        if (commandLength < 0)
            commandLength = afterBackslash.Length;

        var command = afterBackslash[..commandLength];
        var rest = afterBackslash[commandLength..];
        if (command.IsEmpty)
            return rest.StartsWith('[') || rest.StartsWith('(');

        return rest.StartsWith('{') || rest.StartsWith('*') || LpLexer.IsOneOf(command, LatexCommands);
    }
}
