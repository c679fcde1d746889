using Simplex.Basics;
using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views;

/// <summary>
/// What the reader said of a problem's text. A doubt, which warns that the text could mean another problem, stands
/// beside the answer and is never left out. The other notes stand under the model.
/// </summary>
internal static class ReadingNotes
{
    private const int MaxNotes = 20;
    private const int MaxNoteLength = 600;

    /// <summary>A doubt ends with how to write the other reading, so it has room for that after a long path.</summary>
    private const int MaxDoubtLength = 2000;

    public static bool HasDoubts(LinearProgram problem) => problem.Notes.Any(note => note.DoubtsReading);

    /// <summary>The notes that a solution shows.</summary>
    public static IEnumerable<Diagnostic> Shown(LinearProgram problem) =>
        problem
            .Notes.Where(note => note.DoubtsReading)
            .Concat(problem.Notes.Where(note => !note.DoubtsReading).Take(MaxNotes));

    /// <summary>The doubts and then the other notes, for a problem that is shown without an answer.</summary>
    public static Block All(LinearProgram problem) => Stack.Of([.. EachDoubt(problem), Others(problem)]);

    /// <summary>The notes that are no doubts.</summary>
    public static Block Others(LinearProgram problem)
    {
        var notes = problem.Notes.Where(note => !note.DoubtsReading).ToList();
        var listed = notes.Take(MaxNotes).Select(note => Remark(note, MaxNoteLength));
        return Stack.Of([.. listed, ArrayViews.CutShortNote(MaxNotes, notes.Count)]);
    }

    /// <summary>The doubts, and what they mean for an answer. Null where there are none.</summary>
    public static Block? Doubts(LinearProgram problem)
    {
        if (!HasDoubts(problem))
            return null;

        var lead = Bold($"Check that this is the problem you meant.");
        Phrase meaning = $"Everything here holds for the problem as it was read, but the text could mean another.";
        return new Stack([new Paragraph($"{lead} {meaning}", Tone.Warning), .. EachDoubt(problem)], Role: "doubts");
    }

    /// <summary>A line for under the model, where the doubts themselves come only after a long working.</summary>
    public static Paragraph? PointerToDoubts(LinearProgram problem)
    {
        var count = problem.Notes.Count(note => note.DoubtsReading);
        if (count == 0)
            return null;

        var warnings = count == 1 ? "warning" : "warnings";
        return new Paragraph(
            $"This may not be the problem you meant: see the {warnings} after the working.",
            Tone.Warning
        );
    }

    /// <summary>How the mark of a checked answer opens. A proof says nothing of a problem that was misread.</summary>
    public static string VerifiedMark(LinearProgram problem) =>
        HasDoubts(problem) ? "✓ Verified for the problem as it was read" : "✓ Verified";

    private static IEnumerable<Paragraph> EachDoubt(LinearProgram problem) =>
        problem.Notes.Where(note => note.DoubtsReading).Select(note => Remark(note, MaxDoubtLength));

    private static Paragraph Remark(Diagnostic note, int maxLength)
    {
        var severity = Bold($"{note.Severity.ToString()}.");
        var text = Excerpt.Of(note.ToString(), maxLength);
        var tone = note.Severity == Severity.Note ? Tone.Quiet : Tone.Warning;
        return new Paragraph($"{severity} {text}", tone);
    }
}
