namespace Simplex.Formats;

/// <summary>Reads the cell body "load path".</summary>
internal static class LoadLine
{
    private const string Keyword = "load";

    /// <summary>The place of the path, or null where the body is a model.</summary>
    public static Place? Find(FileText body)
    {
        Place? path = null;
        foreach (var range in body.Text.AsSpan().Split('\n'))
        {
            var (start, length) = range.GetOffsetAndLength(body.Text.Length);
            var line = Trim(body, new Place(start, length));
            if (line.Length == 0 || IsComment(body[line]))
                continue;
            if (path is not null)
                throw body.Error(
                    line,
                    "A cell that loads a file can hold nothing else.",
                    "Add constraints in the file, or in C# with SubjectTo."
                );
            if ((path = PathIn(body, line)) is null)
                return null;
        }

        return path;
    }

    private static Place? PathIn(FileText body, Place line)
    {
        if (!body[line].StartsWith(Keyword, StringComparison.OrdinalIgnoreCase))
            return null;

        var rest = Trim(body, new Place(line.Start + Keyword.Length, line.Length - Keyword.Length));
        var written = body[rest];
        if (written.IsEmpty || IsComment(written) && written is not ['/', '/', not ' ', ..])
            throw body.Error(line, "There is no file to load.", "Write it as in 'load model.mps'.");

        var close = written[0] switch
        {
            '"' => '"',
            '\'' => '\'',
            '“' => '”',
            '‘' => '’',
            _ => '\0',
        };
        if (close != '\0')
        {
            var length = written[1..].IndexOf(close);
            var after = length < 0 ? default : written[(length + 2)..].TrimStart();
            return length > 0 && (after.IsEmpty || IsComment(after))
                ? new Place(rest.Start + 1, length)
                : throw body.Error(rest, "This is not one path in quotes.", "Write it as in load \"my model.mps\".");
        }

        foreach (var comment in (ReadOnlySpan<string>)[" #", "\t#", " //", "\t//"])
            written = written.IndexOf(comment) is >= 0 and var at ? written[..at].TrimEnd() : written;

        // A model may open with a variable or a label called load: "load + 2 y → max", "load: x <= 4".
        var isModel =
            rest.Start == line.Start + Keyword.Length
            || written[0] is ':' or '+' or '-' or '='
            || written.ContainsAny("<>≤≥→");
        return isModel ? null : new Place(rest.Start, written.Length);
    }

    private static bool IsComment(ReadOnlySpan<char> text) => text is ['#', ..] or ['/', '/', ..];

    private static Place Trim(FileText body, Place place) =>
        new(place.End - body[place].TrimStart().Length, body[place].Trim().Length);
}
