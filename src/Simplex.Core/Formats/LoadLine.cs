namespace Simplex.Formats;

/// <summary>
/// Reads the body of a cell that loads a file. Blank lines and comments may stand before and after its one line.
/// <code>
/// line    = "load" (path | quote path quote) [comment]
/// comment = ("#" | "//") text
/// </code>
/// </summary>
internal static class LoadLine
{
    private const string Keyword = "load";

    /// <summary>The place of the path, or null where the body is a model.</summary>
    public static Place? FindPath(FileText body)
    {
        Place? path = null;
        foreach (var range in body.Text.AsSpan().Split('\n'))
        {
            var (start, length) = range.GetOffsetAndLength(body.Text.Length);
            var line = Trim(body, new Place(start, length));
            if (line.IsEmpty || IsComment(body[line]))
                continue;

            if (path is not null)
            {
                throw body.Error(
                    line,
                    "A cell that loads a file can hold nothing else.",
                    "Add constraints in the file, or in C# with SubjectTo."
                );
            }

            path = PathIn(body, line);
            if (path is null)
                return null;
        }

        return path;
    }

    private static Place? PathIn(FileText body, Place line)
    {
        if (!body[line].StartsWith(Keyword, StringComparison.OrdinalIgnoreCase))
            return null;

        var keywordEnd = line.Start + Keyword.Length;
        var rest = Trim(body, new Place(keywordEnd, line.End - keywordEnd));
        var written = body[rest];
        if (written.IsEmpty || (IsComment(written) && !IsNetworkPath(written)))
            throw body.Error(line, "There is no file to load.", "Write it as in 'load model.mps'.");

        if (ClosingQuoteFor(written[0]) is { } closingQuote)
            return QuotedPath(body, rest, closingQuote);

        // A model may open with a variable or a label called load: "load + 2 y → max", "load: x <= 4".
        var path = WithoutComment(written);
        var touchesKeyword = rest.Start == keywordEnd;
        var isModel = touchesKeyword || path[0] is ':' or '+' or '-' or '=' || path.ContainsAny("<>≤≥→");
        return isModel ? null : new Place(rest.Start, path.Length);
    }

    private static char? ClosingQuoteFor(char opening) =>
        opening switch
        {
            '"' => '"',
            '\'' => '\'',
            '“' => '”',
            '‘' => '’',
            _ => null,
        };

    private static Place QuotedPath(FileText body, Place quoted, char closingQuote)
    {
        var afterOpeningQuote = body[quoted][1..];
        var length = afterOpeningQuote.IndexOf(closingQuote);
        if (length > 0)
        {
            var afterClosingQuote = afterOpeningQuote[(length + 1)..].TrimStart();
            if (afterClosingQuote.IsEmpty || IsComment(afterClosingQuote))
                return new Place(quoted.Start + 1, length);
        }

        throw body.Error(quoted, "This is not one path in quotes.", "Write it as in load \"my model.mps\".");
    }

    // A path may hold # and //, so they start a comment only after a space or a tab.
    private static ReadOnlySpan<char> WithoutComment(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<string> commentOpenings = [" #", "\t#", " //", "\t//"];
        foreach (var opening in commentOpenings)
        {
            var commentStart = text.IndexOf(opening);
            if (commentStart >= 0)
                text = text[..commentStart].TrimEnd();
        }

        return text;
    }

    private static bool IsComment(ReadOnlySpan<char> text) => text.StartsWith('#') || text.StartsWith("//");

    // "//server/model.mps" is a path, but "// a remark" is a comment.
    private static bool IsNetworkPath(ReadOnlySpan<char> text) =>
        text.StartsWith("//") && text.Length > 2 && text[2] != ' ';

    private static Place Trim(FileText body, Place place)
    {
        var start = place.End - body[place].TrimStart().Length;
        return new Place(start, body[place].Trim().Length);
    }
}
