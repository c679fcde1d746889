using Simplex.Homework.Assigning;

namespace Simplex.Homework.Grading;

/// <summary>Gives each submission to a student and marks it. Whatever is odd is noted, and stops no one else.</summary>
internal sealed class Grader
{
    /// <summary>How many of one student's files are marked, and how many are named in the notes.</summary>
    private const int MaxFilesPerStudent = 10;

    private readonly SubmissionOwners owners;
    private readonly SubmissionMarker marker;

    private Grader(SubmissionOwners owners, SubmissionMarker marker)
    {
        this.owners = owners;
        this.marker = marker;
    }

    /// <summary>Marks a class. Without a roster, the class is whoever handed something in.</summary>
    public static ClassResults Grade(
        Master master,
        List<Student>? roster,
        IReadOnlyList<Submission> submissions,
        TimeSpan timePerAnswer,
        TextWriter log
    )
    {
        // 1. Draw the questions of the students who are known already, since their stamps can tell whose a file is.
        var questions = new ClassQuestions(master, submissions);
        var owners = new SubmissionOwners(master.Header.Name, roster, submissions);
        questions.Draw(owners.Students, log);

        // 2. Give each submission to a student, and draw the questions of any new student that this finds.
        var owned = new List<(Student Owner, Submission Submission)>();
        var unowned = new List<string>();
        foreach (var submission in submissions)
        {
            if (owners.FindOrAddOwner(submission, questions) is { } owner)
                owned.Add((owner, submission));
            else
                unowned.Add(submission.Fault ?? $"{submission.Path}: Neither its name nor its cells say whose it is.");
        }

        questions.Draw(owners.Students, log);

        // 3. Mark each student, and then compare their answers with one another.
        var grader = new Grader(owners, new SubmissionMarker(questions, owners, timePerAnswer));
        var filesOf = owned.ToLookup(entry => entry.Owner, entry => entry.Submission);
        var results = ParallelWork.Map(owners.Students, "Marked", log, student =>
            grader.Mark(student, [.. filesOf[student]])
        );
        return new ClassResults(master, CopiedAnswers.AddNotes(results), unowned);
    }

    private StudentResult Mark(Student student, List<Submission> files)
    {
        var readable = files
            .Where(file => file.Fault is null)
            .OrderByDescending(file => IsUnderOwnName(file.Path, student))
            .ToList();
        var result = readable.Count > 0 ? MarkBest(student, readable) : Unmarked(student, files);

        var notes = new List<GradingNote>();
        var faults = files.Select(file => file.Fault).OfType<string>();
        foreach (var fault in faults.Take(MaxFilesPerStudent))
            notes.Add(new GradingNote(fault, NeedsReview: readable.Count == 0));
        if (readable.Count > 1)
            notes.Add(SeveralNotebooksNote(readable, result.File));
        if (owners.IsMissingFromRoster(student))
            notes.Add(new GradingNote("This id is not on the roster.", NeedsReview: true));
        return result.WithNotes(notes);
    }

    // A file under the student's own name outranks one that only claims to be theirs, so that nobody can spoil
    // another's mark.
    private StudentResult MarkBest(Student student, List<Submission> readable) =>
        readable
            .Take(MaxFilesPerStudent)
            .Select(file => marker.Mark(student, file))
            .OrderByDescending(result => IsUnderOwnName(result.File, student))
            .ThenByDescending(result => result.Total)
            .First();

    private bool IsUnderOwnName(string path, Student student) => owners.OwnerOfPath(path) == student;

    private static StudentResult Unmarked(Student student, List<Submission> unreadable)
    {
        if (unreadable.Count > 0)
            return new StudentResult(student, SubmissionStatus.Unreadable, unreadable[0].Path, Answers: [], Notes: []);

        var note = new GradingNote("Nothing was handed in.");
        return new StudentResult(student, SubmissionStatus.Missing, File: "", Answers: [], Notes: [note]);
    }

    private static GradingNote SeveralNotebooksNote(List<Submission> readable, string countedPath)
    {
        var otherPaths = readable.Select(file => file.Path).Where(path => path != countedPath);
        var others = string.Join(", ", otherPaths.Take(MaxFilesPerStudent));
        var text = $"{readable.Count} notebooks were handed in. {countedPath} counts, and not {others}.";
        return new GradingNote(text, NeedsReview: true, IsPrivate: true);
    }
}
