using Simplex.Homework.Assigning;
using Simplex.Rendering.Notebooks;

namespace Simplex.Homework.Grading;

/// <summary>Decides whose each submission is, and so who is in the class.</summary>
internal sealed class SubmissionOwners
{
    private readonly OrderedDictionary<string, Student> studentsById = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<Student>? enrolled;
    private readonly PathOwners pathOwners;
    private readonly string homework;

    /// <summary>Whether every file is inside the same folder, as they are after unzipping.</summary>
    private readonly bool hasCommonFolder;

    public SubmissionOwners(string homework, List<Student>? roster, IReadOnlyList<Submission> submissions)
    {
        this.homework = homework;
        enrolled = roster?.ToHashSet();
        foreach (var student in roster ?? StudentsNamedIn(submissions))
            studentsById.TryAdd(student.Id, student);

        hasCommonFolder = HaveCommonFolder(submissions);
        pathOwners = new PathOwners(Students, homework);
    }

    /// <summary>The class, which grows when a submission turns out to be from someone new.</summary>
    public IReadOnlyList<Student> Students => studentsById.Values;

    public bool IsMissingFromRoster(Student student) => enrolled is not null && !enrolled.Contains(student);

    /// <summary>The student whose id or name is in a path.</summary>
    public Student? OwnerOfPath(string path) => pathOwners.OwnerOf(path);

    /// <summary>Whose a submission is, or null if nothing tells. Someone new is added to the class.</summary>
    public Student? FindOrAddOwner(Submission submission, ClassQuestions questions)
    {
        if (FindKnownOwner(submission, questions) is { } owner)
            return owner;

        var id = submission.ClaimedId ?? GuessIdFromPath(submission);
        if (string.IsNullOrEmpty(id))
            return null;

        studentsById.TryAdd(id, new Student(id));
        return studentsById[id];
    }

    private static List<Student> StudentsNamedIn(IReadOnlyList<Submission> submissions)
    {
        var ids = submissions.Select(submission => submission.ClaimedId).OfType<string>();
        return [.. ids.Order(StringComparer.Ordinal).Select(id => new Student(id))];
    }

    private static bool HaveCommonFolder(IReadOnlyList<Submission> submissions)
    {
        if (submissions.Count < 2)
            return false;

        var folder = submissions[0].Path.Split('/')[0] + "/";
        return submissions.All(submission => submission.Path.StartsWith(folder, StringComparison.Ordinal));
    }

    /// <summary>The path counts first, then the header, and then the stamps of the answers.</summary>
    private Student? FindKnownOwner(Submission submission, ClassQuestions questions)
    {
        if (OwnerOfPath(submission.Path) is { } ownerOfPath)
            return ownerOfPath;
        if (submission.ClaimedId is { } id && studentsById.TryGetValue(id, out var claimed))
            return claimed;
        return submission.Answers.Select(questions.OwnerOfStamp).FirstOrDefault(owner => owner is not null);
    }

    // With no roster to go by, a notebook is known by the outermost part of its path that is not common to all.
    private string? GuessIdFromPath(Submission submission)
    {
        var isNotebook = submission.Fault is null || NotebookFile.HasNotebookName(submission.Path);
        if (enrolled is not null || !isNotebook)
            return null;

        var parts = Path.ChangeExtension(submission.Path, extension: null).Split('/');
        var name = hasCommonFolder ? parts[1] : parts[0];
        var prefix = homework + "-";
        if (name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
            name = name[prefix.Length..];
        return NameText.Tidy(name);
    }
}
