using Simplex.Homework.Generating;

namespace Simplex.Cli.Homework;

/// <summary>A member of the class. The id decides their numbers; the name is only shown.</summary>
internal sealed record Student(string Id, string Name = "")
{
    private const int MaxFileLength = 60;

    /// <summary>Stands for the whole class where everyone has the same numbers.</summary>
    public static Student Anyone { get; } = new("");

    public string Title => Name.Length == 0 || Name == Id ? Id : $"{Name} ({Id})";

    /// <summary>The id as part of a file name that is safe on every system. Where anything is replaced, a fingerprint keeps it unlike all others.</summary>
    public string FilePart =>
        string.Concat(
            Id.Take(MaxFileLength)
                .Select(
                    (c, k) =>
                        char.IsLetterOrDigit(c) || (k > 0 && (c is '-' or '_' or '@' || (c == '.' && Id[k - 1] != '.')))
                            ? c
                            : '_'
                )
        )
            is var safe
        && safe == Id
            ? Id
            : $"{safe}-{SeededRandom.Fingerprint(Id)}";

    /// <summary>The name of this student's file for a homework, without its extension.</summary>
    public string FileStem(string homework) => Id.Length == 0 ? homework : $"{homework}-{FilePart}";
}
