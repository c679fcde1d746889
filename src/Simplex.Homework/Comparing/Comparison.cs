using Simplex.Homework.Views;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Views;

namespace Simplex.Homework.Comparing;

internal enum Equivalence
{
    /// <summary>After renaming, the feasible sets are equal, and on them one objective is a positive multiple of the other plus a constant.</summary>
    Same,
    DifferentSets,
    DifferentObjectives,

    /// <summary>The numbers of variables differ, so no point of one is a point of the other.</summary>
    Incomparable,

    /// <summary>A limit was reached first.</summary>
    Undecided,
}

/// <summary>A point that one model allows and the other does not.</summary>
/// <param name="Point">The point, in the first model's variables.</param>
/// <param name="IsInFirst">Whether it is the first model that allows it.</param>
/// <param name="Broken">The other model's side that it is beyond, if any.</param>
/// <param name="Fractional">Otherwise, the column that the other model wants whole.</param>
internal sealed record Counterexample(ExactVector Point, bool IsInFirst, Inequality? Broken, int Fractional = -1);

/// <summary>Whether two models are the same problem, and the evidence if they are not.</summary>
internal sealed record Comparison(LinearProgram First, LinearProgram Second, Equivalence Likeness) : IHasView
{
    public Block ToBlock(SolveOptions options) => ComparisonViews.Of(this, "the first model", "the second");

    /// <summary>For each variable of the first model, its column in the second. It is empty where they cannot be matched.</summary>
    public IReadOnlyList<int> Matching { get; init; } = [];

    public Counterexample? Counterexample { get; init; }

    /// <summary>Two feasible points that the objectives rank differently. Whole-number sets may have no such pair.</summary>
    public (ExactVector One, ExactVector Other)? Disputed { get; init; }

    /// <summary>Whether the models are the same only because neither has a feasible point.</summary>
    public bool AreEmpty { get; init; }

    /// <summary>Which limit left the comparison undecided.</summary>
    public string? Limit { get; init; }

    /// <summary>The second model in the first one's variables.</summary>
    public LinearProgram Aligned => Renaming.Apply(Second, First.VariableNames, Matching);

    /// <summary>The matched variables whose names differ.</summary>
    public IEnumerable<(string First, string Second)> Renamed =>
        Matching
            .Select((k, j) => (First: First.VariableNames[j], Second: Second.VariableNames[k]))
            .Where(pair => pair.First != pair.Second);

    /// <summary>A point of the first model, in the second one's variables.</summary>
    public ExactVector InSecond(ExactVector point) =>
        Second.ByVariable(Matching.Zip(point).OrderBy(pair => pair.First).Select(pair => pair.Second));
}
