using System.Text.RegularExpressions;
using Simplex.Homework.Assigning;

namespace Simplex.Homework.Grading;

/// <summary>
/// Tells whose a file is from its path. Course systems put the student's id or name at the front of the path, where the
/// student cannot change it. So the outermost folder counts first, and within a name the leftmost words.
/// </summary>
internal sealed partial class PathOwners
{
    private const int MaxWordsInKey = 10;

    // An id as short as 7 could be any number in a name, so a key below this length must be the whole of the name.
    private const int MinLengthOfPartialKey = 3;

    // A key is a folded id or name. One that two students share says nothing, and maps to null.
    private readonly Dictionary<string, Student?> byKey = [];
    private readonly Dictionary<string, Student> byFileStem = new(StringComparer.OrdinalIgnoreCase);
    private readonly string homework;

    public PathOwners(IEnumerable<Student> students, string homework)
    {
        this.homework = homework;
        foreach (var student in students)
        {
            byFileStem[student.FileStem(homework)] = student;
            foreach (var key in KeysOf(student))
            {
                if (!byKey.TryAdd(key, student))
                    byKey[key] = null;
            }
        }
    }

    public Student? OwnerOf(string path)
    {
        var withoutExtension = Path.ChangeExtension(path, extension: null);
        foreach (var name in NameText.Tidy(withoutExtension).Split('/'))
        {
            if (OwnerOfName(name) is { } owner)
                return owner;
        }

        return null;
    }

    private static HashSet<string> KeysOf(Student student)
    {
        HashSet<string> keys = [NameText.Fold(student.SafeId)];
        if (student.Id.Any(char.IsLetter))
            keys.Add(NameText.Fold(student.Id));

        // A full name may be written with the surname last or first.
        var words = FoldedWords(student.Name);
        if (words.Length >= 2)
        {
            var givenNames = string.Concat(words[..^1]);
            var surname = words[^1];
            keys.Add(givenNames + surname);
            keys.Add(surname + givenNames);
        }

        keys.Remove("");
        return keys;
    }

    private static string[] FoldedWords(string text) =>
        [.. Word().Matches(text).Select(word => NameText.Fold(word.Value))];

    /// <summary>The student that the name of one folder or file points to.</summary>
    private Student? OwnerOfName(string name)
    {
        if (byFileStem.TryGetValue(name, out var exactOwner))
            return exactOwner;

        var withoutHomework = name.Replace(homework + "-", " ", StringComparison.OrdinalIgnoreCase);
        var words = FoldedWords(CopyNumber().Replace(withoutHomework, ""));
        for (var start = 0; start < words.Length; start++)
        {
            for (var count = Math.Min(MaxWordsInKey, words.Length - start); count > 0; count--)
            {
                var key = string.Concat(words[start..(start + count)]);
                var isWholeName = count == words.Length;
                if (key.Length < MinLengthOfPartialKey && !isWholeName)
                    continue;

                if (byKey.GetValueOrDefault(key) is { } owner)
                    return owner;
            }
        }

        return null;
    }

    [GeneratedRegex(@"[\p{L}\p{N}\p{M}]+")]
    private static partial Regex Word();

    // What a browser adds to the name of a second download.
    [GeneratedRegex(@"\(\d+\)$")]
    private static partial Regex CopyNumber();
}
