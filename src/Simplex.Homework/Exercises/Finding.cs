using Simplex.Rendering.Documents;

namespace Simplex.Homework.Exercises;

/// <summary>One thing that a tutor would say about an answer.</summary>
/// <param name="Slip">The mistake, or null for praise or a remark.</param>
/// <param name="Text">What is said.</param>
internal sealed record Finding(Slip? Slip, Phrase Text)
{
    /// <summary>
    /// What to check. It is apart from the text, so that a kind of exercise can replace the general advice of a
    /// comparison with its own.
    /// </summary>
    public Phrase Advice { get; init; } = Phrase.Empty;

    /// <summary>A tableau to show with it.</summary>
    public MarkedTableau? Illustration { get; init; }

    /// <summary>A finding that names no mistake.</summary>
    public static Finding Remark(Phrase text) => new(Slip: null, text);
}

/// <summary>
/// A tableau as the student has it, with a pivot or some wrong entries marked. The objective row and the right-hand
/// side are counted last.
/// </summary>
internal sealed record MarkedTableau(
    Tableau Tableau,
    (int Row, int Column)? Pivot,
    IReadOnlyList<(int Row, int Column)> WrongEntries
);
