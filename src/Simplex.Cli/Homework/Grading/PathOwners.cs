using System.Text.RegularExpressions;

namespace Simplex.Cli.Homework.Grading;

/// <summary>
/// Tells whose a file is from its path. Course systems put the student's id or name at the front of the path, where the student
/// cannot change it, so the outermost folder counts first, and within a name the leftmost words.
/// </summary>
internal sealed partial class PathOwners
{
    private const int MaxWords = 10;

    // A key that two students share says nothing, and maps to null.
    private readonly Dictionary<string, Student?> byKey = [];
    private readonly Dictionary<string, Student> byStem = new(StringComparer.OrdinalIgnoreCase);
    private readonly string homework;

    public PathOwners(IEnumerable<Student> students, string homework)
    {
        this.homework = homework;
        foreach (var student in students)
        {
            byStem[student.FileStem(homework)] = student;
            var words = Words(student.Name);
            string[] names = words.Length < 2 ? [] : [string.Concat(words), string.Concat([words[^1], .. words[..^1]])];
            foreach (
                var key in names
                    .Append(Roster.Fold(student.FilePart))
                    .Append(student.Id.Any(char.IsLetter) ? Roster.Fold(student.Id) : "")
                    .Where(key => key.Length > 0)
                    .Distinct()
            )
                byKey[key] = byKey.ContainsKey(key) ? null : student;
        }
    }

    public Student? Of(string path) =>
        Roster
            .Tidy(Path.ChangeExtension(path, null))
            .Split('/')
            .Select(OfPart)
            .FirstOrDefault(owner => owner is not null);

    private static string[] Words(string text) => [.. Word().Matches(text).Select(word => Roster.Fold(word.Value))];

    private Student? OfPart(string part)
    {
        if (byStem.TryGetValue(part, out var exact))
            return exact;

        var words = Words(
            CopyNumber().Replace(part.Replace(homework + "-", " ", StringComparison.OrdinalIgnoreCase), "")
        );
        for (var start = 0; start < words.Length; start++)
        {
            for (var length = Math.Min(MaxWords, words.Length - start); length > 0; length--)
            {
                // An id as short as 7 could be any number in a name, so it must be the whole of it.
                if (
                    string.Concat(words[start..(start + length)]) is var key
                    && (key.Length > 2 || length == words.Length)
                    && byKey.GetValueOrDefault(key) is { } owner
                )
                    return owner;
            }
        }

        return null;
    }

    [GeneratedRegex(@"[\p{L}\p{N}\p{M}]+")]
    private static partial Regex Word();

    // What a browser adds to a second download.
    [GeneratedRegex(@"\(\d+\)$")]
    private static partial Regex CopyNumber();
}
