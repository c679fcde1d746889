using System.Text.RegularExpressions;
using Simplex.Basics;
using Simplex.Homework.Answers;
using Simplex.Homework.Exercises;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Homework.Grading;

/// <summary>
/// Gives each submission to a student and marks it. The questions are drawn again from the master and the student's id,
/// so nothing that a submission says about them matters. Whatever is odd is noted, and stops no one else.
/// </summary>
internal sealed partial class Grader
{
    private readonly Master master;
    private readonly TimeSpan limit;
    private readonly TextWriter log;
    private readonly IReadOnlyList<Submission> submissions;
    private readonly HashSet<Student>? enrolled;

    /// <summary>Whether one notebook was handed to the whole class. The majority decides, so that nobody can choose those numbers alone.</summary>
    private readonly bool isShared;
    private readonly OrderedDictionary<string, Student> students = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Student, Question[]> questions = [];
    private readonly Dictionary<string, Student> stamps = [];
    private readonly PathOwners paths;

    /// <summary>The folder that every file is in, as after unzipping, if there is one.</summary>
    private readonly string? wrapper;

    public Grader(
        Master master,
        List<Student>? roster,
        IReadOnlyList<Submission> submissions,
        TimeSpan limit,
        TextWriter log
    )
    {
        (this.master, this.submissions, this.limit, this.log, enrolled) = (
            master,
            submissions,
            limit,
            log,
            roster?.ToHashSet()
        );
        var shared = questions[Student.Anyone] = master.Draw(Student.Anyone);
        var sharedStamps = shared.Select(question => Stamp(question, Student.Anyone)).ToHashSet();
        isShared =
            submissions.Count(file =>
                Claimed(file) is null && file.Answers.Any(answer => sharedStamps.Contains(answer.Stamp ?? ""))
            ) > submissions.Count(file => Claimed(file) is not null);

        foreach (
            var student in roster
                ??
                [
                    .. submissions
                        .Select(Claimed)
                        .OfType<string>()
                        .Order(StringComparer.Ordinal)
                        .Select(id => new Student(id)),
                ]
        )
            students.TryAdd(student.Id, student);
        wrapper =
            submissions.Count > 1
            && submissions[0].Path.Split('/') is [var top, _, ..]
            && submissions.All(file => file.Path.StartsWith(top + "/", StringComparison.Ordinal))
                ? top
                : null;
        paths = new PathOwners(students.Values, master.Header.Name);
        Prepare([.. students.Values]);
    }

    public Results Grade()
    {
        var owned = submissions.Select(file => (File: file, Owner: OwnerOf(file))).ToList();
        Prepare([.. students.Values.Where(student => !questions.ContainsKey(student))]);

        var files = owned.Where(entry => entry.Owner is not null).ToLookup(entry => entry.Owner!, entry => entry.File);
        var scripts = HomeworkCommands.ForEach(students.Values, "Marked", log, student =>
            Mark(student, [.. files[student]])
        );
        var strays = owned
            .Where(entry => entry.Owner is null)
            .Select(entry => entry.File.Fault ?? $"{entry.File.Path}: Neither its name nor its cells say whose it is.");
        return new(master, WithBorrowedAnswers(scripts), [.. strays]);
    }

    private static string? Claimed(Submission file) =>
        Roster.Tidy(file.Header?.Student ?? "") is { Length: > 0 and <= Roster.MaxLength } id ? id : null;

    private string Stamp(Question question, Student student) =>
        question.Stamp(master.Header.Name, isShared ? "" : student.Id);

    private void Prepare(List<Student> newcomers)
    {
        var drawn = isShared
            ? [.. newcomers.Select(_ => questions[Student.Anyone])]
            : HomeworkCommands.ForEach(newcomers, "Drew the numbers for", log, master.Draw);
        foreach (var (student, own) in newcomers.Zip(drawn))
        {
            questions[student] = own;
            foreach (var question in isShared ? [] : own)
                stamps[$"{question.Options.Name} {Stamp(question, student)}"] = student;
        }
    }

    private Student? StampedFor(Answer answer) => stamps.GetValueOrDefault($"{answer.Name} {answer.Stamp}");

    private Student? OwnerOf(Submission file)
    {
        if (
            (
                paths.Of(file.Path)
                ?? students.GetValueOrDefault(Claimed(file) ?? "")
                ?? file.Answers.Select(StampedFor).FirstOrDefault(owner => owner is not null)
            ) is
            { } known
        )
            return known;

        // With no roster to go by, a notebook is known by the outermost part of its path that is not common to all.
        var part = Path.ChangeExtension(file.Path, null)
            .Split('/')
            .Where((name, depth) => depth > 0 || name != wrapper)
            .First();
        var named = part.StartsWith(master.Header.Name + "-", StringComparison.OrdinalIgnoreCase)
            ? part[(master.Header.Name.Length + 1)..]
            : part;
        if (
            (
                Claimed(file)
                ?? (
                    enrolled is null && (file.Fault is null || NotebookFile.HasNotebookName(file.Path))
                        ? Roster.Tidy(named)
                        : ""
                )
            )
            is not { Length: > 0 } id
        )
            return null;

        students.TryAdd(id, new Student(id));
        return students[id];
    }

    private StudentResult Mark(Student student, List<Submission> files)
    {
        // A file under the student's own name outranks one that only claims to be theirs, so nobody can spoil another's mark.
        var marked = files
            .Where(file => file.Fault is null)
            .OrderByDescending(file => paths.Of(file.Path) == student)
            .ToList();
        var script = marked
            .Take(10)
            .Select(file => Mark(student, file))
            .OrderByDescending(each => paths.Of(each.File) == student)
            .ThenByDescending(each => each.Total)
            .FirstOrDefault()
            ?? new StudentResult(
                student,
                files.Count == 0 ? SubmissionStatus.Missing : SubmissionStatus.Unreadable,
                files.FirstOrDefault()?.Path ?? "",
                [],
                files.Count == 0 ? [new("Nothing was handed in.")] : []
            );

        script = script.With(
            files
                .Select(file => file.Fault)
                .OfType<string>()
                .Take(10)
                .Select(fault => new Note(fault, NeedsReview: marked.Count == 0))
        );
        if (marked.Count > 1)
        {
            var others = string.Join(
                ", ",
                marked.Select(file => file.Path).Where(path => path != script.File).Take(10)
            );
            script = script.With(
                new Note(
                    $"{marked.Count} notebooks were handed in. {script.File} counts, and not {others}.",
                    NeedsReview: true,
                    IsPrivate: true
                )
            );
        }

        return enrolled?.Contains(student) == false
            ? script.With(new Note("This id is not on the roster.", NeedsReview: true))
            : script;
    }

    private StudentResult Mark(Student student, Submission file)
    {
        var (own, work, notes) = (
            questions[student],
            new List<(string, Feedback)>(),
            file.Remarks.Select(remark => new Note(remark, NeedsReview: true)).ToList()
        );
        var byName = file.Answers.ToLookup(answer => answer.Name, StringComparer.OrdinalIgnoreCase);
        var unmatched = new List<(string Name, Student? Owner)>();
        foreach (var question in own)
        {
            var name = question.Options.Name!;
            var written = byName[name].Where(answer => !question.IsBlank(answer.Text)).ToList();
            if (!byName.Contains(name))
                notes.Add(new($"The answer cell of {name} is missing."));
            if (written.Count > 1)
                notes.Add(new($"Exercise {name} is answered in {written.Count} cells. The last counts."));
            if (written is [.., var last] && last.Stamp != Stamp(question, student))
                unmatched.Add((name, StampedFor(last)));

            var text = written.LastOrDefault()?.Text ?? "";
            var marking = Judge(question, text);
            work.Add((text, new Feedback(question, marking)));
            if (marking.NeedsReview)
                notes.Add(new($"The answer to {name} {WhyOpen(marking)}.", NeedsReview: true));
        }

        var order = byName
            .Select(group =>
                Array.FindIndex(own, question =>
                    group.Key.Equals(question.Options.Name, StringComparison.OrdinalIgnoreCase)
                )
            )
            .ToList();
        if (order.IndexOf(-1) is >= 0 and var unknown)
            notes.Add(
                new(
                    $"There is no exercise named {byName.ElementAt(unknown).Key}, so that answer was not marked.",
                    NeedsReview: true
                )
            );
        else if (!order.SequenceEqual(order.Order()))
            notes.Add(new("The answer cells are in another order. They were matched by name."));
        return new(
            student,
            SubmissionStatus.Marked,
            file.Path,
            work,
            [.. Provenance(student, file, unmatched), .. notes]
        );
    }

    private static string WhyOpen(Marking marking) =>
        marking.Slips.Contains(Slip.Unreadable) ? "could not be read in full"
        : marking.Slips.Contains(Slip.WrongVariables) ? "has other variables than expected"
        : "could not be checked";

    // Even a fault of our own must not stop the rest of the class.
    private Marking Judge(Question question, string answer)
    {
        try
        {
            return question.Mark(answer, new Deadline(limit));
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            return Marking.Of(
                0,
                null,
                $"A fault in Simplex Notebooks ({fault.GetType().Name}) stopped this answer from being marked, so a person has to mark it."
            ) with
            {
                NeedsReview = true,
            };
        }
    }

    /// <summary>Notes on whether this is the notebook that the student was given.</summary>
    private IEnumerable<Note> Provenance(
        Student student,
        Submission file,
        List<(string Name, Student? Owner)> unmatched
    )
    {
        if (!isShared && paths.Of(file.Path) is null)
            yield return new($"The file was renamed to {file.Path}, and was recognised by its cells.");
        if (Claimed(file) is { } claimed && !claimed.Equals(student.Id, StringComparison.OrdinalIgnoreCase))
            yield return new($"This is the notebook that was made for {claimed}.", NeedsReview: true, IsPrivate: true);
        foreach (
            var lender in unmatched
                .Where(cell => cell.Owner is not null)
                .GroupBy(cell => cell.Owner!.Id, cell => cell.Name)
                .Where(lender => lender.Key != Claimed(file) || lender.Key == student.Id)
        )
            yield return new(
                $"The cell of {string.Join(", ", lender)} comes from the notebook of {lender.Key}.",
                NeedsReview: true,
                IsPrivate: true
            );
        if (unmatched.Count > 0)
        {
            var cause = unmatched.TrueForAll(cell => cell.Owner is null)
                ? " Either that line was edited, or the master has changed since it was assigned."
                : "";
            yield return new(
                $"For {string.Join(", ", unmatched.Select(cell => cell.Name))}, the first line of the cell does not match this student's numbers, against which the answer was marked.{cause}",
                NeedsReview: true
            );
        }
    }

    /// <summary>Notes each answer that is wrong for its student and is, to the letter, another's right answer.</summary>
    private static List<StudentResult> WithBorrowedAnswers(StudentResult[] scripts)
    {
        var right = new Dictionary<string, Student>();
        foreach (
            var (script, part) in scripts.SelectMany(script =>
                script.Work.Where(part => part.Feedback.Marking.IsRight).Select(part => (script, part))
            )
        )
            right.TryAdd(Key(part), script.Student);

        return
        [
            .. scripts.Select(script =>
                script.With(
                    script
                        .Work.Where(part =>
                            !part.Feedback.Marking.IsRight
                            && HasNumbers().IsMatch(Key(part))
                            && right.ContainsKey(Key(part))
                        )
                        .Select(part => new Note(
                            $"The answer to {part.Feedback.Question.Options.Name} is the same as that of {right[Key(part)].Id}, for whose numbers it is right.",
                            NeedsReview: true,
                            IsPrivate: true
                        ))
                )
            ),
        ];

        static string Key((string Answer, Feedback Feedback) part) =>
            $"{part.Feedback.Question.Options.Name} {AnswerText.Gist(part.Answer)}";
    }

    // Anyone may write "infeasible".
    [GeneratedRegex(@"[=|≤≥][-\[(]*\d")]
    private static partial Regex HasNumbers();
}
