namespace Simplex.Formats.Writing;

/// <summary>A way in which a written file differs from the model, with the name in the file that it concerns and one detail.</summary>
internal enum Change
{
    VariableName,
    RowName,
    RowFactor,
    ObjectiveFactor,
    UpperHalf,
    Bound,
}

/// <summary>
/// The changes made to fit a model into a format. They are written as comments at the top of the file,
/// in sentences that a person can read and that <see cref="Undo"/> reads too, so the wording is a stored format.
/// </summary>
internal sealed class Changes
{
    private const string Heading = "Written by Simplex Notebooks, file version 1.";

    // In the order of Change. Each sentence is the opening, a name without spaces, the middle, the detail and the closing.
    private static readonly (string Opening, string Middle, string Closing)[] Wording =
    [
        ("The variable ", " stands for \"", "\"."),
        ("The row ", " stands for \"", "\"."),
        ("The row ", " is multiplied by ", ", so that its decimals are exact."),
        (
            "The objective ",
            " is multiplied by ",
            ", so that its decimals are exact: divide another solver's optimum by that."
        ),
        ("The row ", " is the upper end of the range ", "."),
        ("The row ", " is a bound on ", " that has no exact decimal."),
    ];

    private readonly List<string> sentences = [];

    public IReadOnlyList<string> Sentences => sentences;

    public void Add(Change kind, string name, string detail)
    {
        var (opening, middle, closing) = Wording[(int)kind];
        sentences.Add(opening + name + middle + detail + closing);
    }

    public string Comments(char mark) =>
        string.Concat(sentences.Prepend(Heading).Select(sentence => $"{mark} {sentence}\n"));

    /// <summary>The model as it was before we wrote it. Any other file's model is returned as it is.</summary>
    public static LinearProgram Undo(LinearProgram model, FileText file)
    {
        var text = file.Text.AsSpan().TrimStart();
        return text is ['*' or '\\', ' ', ..] && text[2..].StartsWith(Heading) && Read(text) is { Count: > 0 } details
            ? ImportTransform.Restore(model, details, file)
            : model;
    }

    private static Dictionary<(Change Kind, string Name), string> Read(ReadOnlySpan<char> text)
    {
        var details = new Dictionary<(Change, string), string>();
        foreach (var range in text.Split('\n'))
        {
            if (text[range].Trim() is not ['*' or '\\', ' ', .. var sentence])
                continue;

            for (var kind = 0; kind < Wording.Length; kind++)
            {
                var (opening, middle, closing) = Wording[kind];
                if (!sentence.StartsWith(opening) || !sentence[opening.Length..].EndsWith(closing))
                    continue;

                var rest = sentence[opening.Length..^closing.Length];
                if (
                    rest.IndexOf(' ') is > 0 and var space
                    && rest[space..].StartsWith(middle)
                    && rest[(space + middle.Length)..] is var detail
                    && !detail.IsWhiteSpace()
                )
                    details[((Change)kind, rest[..space].ToString())] = detail.ToString();
            }
        }

        return details;
    }
}
