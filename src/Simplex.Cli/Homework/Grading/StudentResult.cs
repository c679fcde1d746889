using Simplex.Basics;
using Simplex.Homework.Exercises;

namespace Simplex.Cli.Homework.Grading;

/// <summary>Something that the lecturer should know about a student's work.</summary>
/// <param name="Text">The note.</param>
/// <param name="NeedsReview">Whether the mark should not stand until a person has looked.</param>
/// <param name="IsPrivate">Whether it names another student, and so stays off the feedback page.</param>
internal sealed record Note(string Text, bool NeedsReview = false, bool IsPrivate = false);

internal enum SubmissionStatus
{
    Marked,

    /// <summary>Something was handed in, but none of it could be read.</summary>
    Unreadable,
    Missing,
}

/// <summary>One student's marked work. It has an answer and its feedback for every exercise, or for none.</summary>
internal sealed record StudentResult(
    Student Student,
    SubmissionStatus Standing,
    string File,
    IReadOnlyList<(string Answer, Feedback Feedback)> Work,
    IReadOnlyList<Note> Notes
)
{
    public Fraction Total => Work.Select(part => part.Feedback.Score).Total();

    public bool NeedsReview => Notes.Any(note => note.NeedsReview);

    public StudentResult With(params IEnumerable<Note> notes) => this with { Notes = [.. Notes, .. notes] };
}

/// <summary>A class's marked work, and the files that belong to nobody in it.</summary>
internal sealed record Results(Master Master, IReadOnlyList<StudentResult> Scripts, IReadOnlyList<string> Strays);
