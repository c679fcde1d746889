using Simplex.Homework.Views;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Views;

namespace Simplex.Homework.Exercises;

/// <summary>One thing that a tutor would say about an answer.</summary>
/// <param name="Slip">The mistake, or null for praise or a remark.</param>
/// <param name="Text">What is said.</param>
internal sealed record Finding(Slip? Slip, Phrase Text)
{
    /// <summary>What to check, where a kind of exercise may know better than the comparison that made the finding.</summary>
    public Phrase Advice { get; init; } = Phrase.Empty;

    /// <summary>A tableau to show with it.</summary>
    public MarkedTableau? Exhibit { get; init; }
}

/// <summary>A tableau as the student has it, with a pivot or some wrong entries marked. The objective row and the right-hand side are counted last.</summary>
internal sealed record MarkedTableau(
    Tableau Tableau,
    (int Row, int Column)? Pivot,
    IReadOnlyList<(int Row, int Column)> Wrong
);

/// <summary>The judgement of one answer.</summary>
/// <param name="Credit">The share of the marks earned, from 0 to 1.</param>
/// <param name="Findings">What to tell the student, in order.</param>
internal sealed record Marking(Fraction Credit, IReadOnlyList<Finding> Findings)
{
    public static Marking Blank { get; } = new(0, []) { IsBlank = true };

    /// <summary>Whether nothing was written.</summary>
    public bool IsBlank { get; private init; }

    /// <summary>Whether the answer may be worth more than a program can tell, so that a person should look at it.</summary>
    public bool NeedsReview { get; init; }

    public bool IsRight => Credit == 1;

    public IEnumerable<Slip> Slips => Findings.Select(finding => finding.Slip).OfType<Slip>().Distinct();

    public static Marking Of(Fraction credit, Slip? slip, Phrase text) => new(credit, [new Finding(slip, text)]);

    /// <summary>The marks earned, in hundredths. They are rounded down, so that full marks always mean a right answer.</summary>
    public Fraction Score(Fraction marks) => (Credit * marks * 100).Floor() / 100;
}

/// <summary>A marking with the question that it is for.</summary>
internal sealed record Feedback(Question Question, Marking Marking) : IHasView
{
    public Block ToBlock(SolveOptions options) => ExerciseViews.Of(this);

    public Fraction Score => Marking.Score(Question.Options.Marks);
}
