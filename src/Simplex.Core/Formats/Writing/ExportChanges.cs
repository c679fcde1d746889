namespace Simplex.Formats.Writing;

/// <summary>
/// The changes made to fit a model into a format. They are written as comments at the top of the file, in sentences
/// that a person can read. <see cref="Read"/> reads them too, so their wording is a stored format.
/// </summary>
internal sealed class ExportChanges
{
    public const char MpsCommentMark = '*';
    public const char CplexCommentMark = '\\';

    private const string Heading = "Written by Simplex Notebooks, file version 1.";

    // These are in the order of ChangeKind.
    private static readonly Wording[] Wordings =
    [
        new("The variable ", " stands for \"", "\"."),
        new("The row ", " stands for \"", "\"."),
        new("The row ", " is multiplied by ", ", so that its decimals are exact."),
        new(
            "The objective ",
            " is multiplied by ",
            ", so that its decimals are exact: divide another solver's optimum by that."
        ),
        new("The row ", " is the upper end of the range ", "."),
        new("The row ", " is a bound on ", " that has no exact decimal."),
    ];

    private readonly List<string> sentences = [];

    public IReadOnlyList<string> Sentences => sentences;

    public void Add(ChangeKind kind, string name, string detail) =>
        sentences.Add(Wordings[(int)kind].Write(name, detail));

    /// <summary>The heading and the sentences, each as a line of comment.</summary>
    public string ToComments(char commentMark)
    {
        var lines = sentences.Prepend(Heading).Select(sentence => $"{commentMark} {sentence}\n");
        return string.Concat(lines);
    }

    /// <summary>Whether a file opens with the heading that <see cref="ToComments"/> writes.</summary>
    public static bool HasHeading(string text) => AfterCommentMark(text.AsSpan().TrimStart()).StartsWith(Heading);

    /// <summary>The detail of each change that a file's comments state, by its kind and its name in the file.</summary>
    public static Dictionary<(ChangeKind Kind, string Name), string> Read(ReadOnlySpan<char> text)
    {
        var details = new Dictionary<(ChangeKind, string), string>();
        foreach (var line in text.Split('\n'))
        {
            var sentence = AfterCommentMark(text[line].Trim());
            if (sentence.IsEmpty)
                continue;

            for (var kind = 0; kind < Wordings.Length; kind++)
            {
                if (Wordings[kind].TryRead(sentence, out var name, out var detail))
                    details[((ChangeKind)kind, name.ToString())] = detail.ToString();
            }
        }

        return details;
    }

    /// <summary>What follows a comment mark and a space, or nothing where the text does not open with them.</summary>
    private static ReadOnlySpan<char> AfterCommentMark(ReadOnlySpan<char> text)
    {
        var isComment = text.Length >= 2 && text[0] is MpsCommentMark or CplexCommentMark && text[1] == ' ';
        return isComment ? text[2..] : [];
    }

    /// <summary>A sentence is the opening, a name without spaces, the middle, a detail and the closing.</summary>
    private sealed class Wording(string opening, string middle, string closing)
    {
        public string Write(string name, string detail) => opening + name + middle + detail + closing;

        public bool TryRead(ReadOnlySpan<char> sentence, out ReadOnlySpan<char> name, out ReadOnlySpan<char> detail)
        {
            name = [];
            detail = [];
            if (!sentence.StartsWith(opening) || !sentence[opening.Length..].EndsWith(closing))
                return false;

            var inside = sentence[opening.Length..^closing.Length];
            var nameLength = inside.IndexOf(' ');
            if (nameLength <= 0 || !inside[nameLength..].StartsWith(middle))
                return false;

            name = inside[..nameLength];
            detail = inside[(nameLength + middle.Length)..];
            return !detail.IsWhiteSpace();
        }
    }
}
