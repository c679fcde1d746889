using Simplex.Basics;
using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Views;

/// <summary>
/// All the optimal points: a weighted average of the optimal vertices p, plus multiples t of the directions d.
/// The multiple of a ray is non-negative, and that of a line may have either sign.
/// </summary>
internal static class OptimalSetViews
{
    private const int MaxListed = 12;

    /// <summary>So many vertices and directions fit in the sentence. More go in a list under it.</summary>
    private const int MaxInSentence = 3;

    private const int MaxEdgeCoordinates = 8;

    private static Phrase Alpha => Var("α");

    public static Block Of(OptimalSet set)
    {
        if (set.IsUnique)
            return new Paragraph($"{Named(set.Vertices[0])} is the only optimal point.");

        var directions = set.Rays.Concat(set.Lines).ToList();
        var formula = GeneralPoint(set.Vertices.Count, directions.Count);
        Phrase opening =
            $"{Bold($"The optimum is not unique.")} The optimal points {NameTuple(set.Vertices[0].Names)} "
            + $"are exactly {formula} for {Conditions(set)}, where ";

        List<Phrase> definitions = [.. Definitions("p", set.Vertices), .. Definitions("d", directions)];
        if (definitions.Count <= MaxInSentence)
            return Stack.Of(new Paragraph($"{opening}{Phrase.List(definitions)}."), EdgeWithSlacks(set));

        var listed = definitions.Take(MaxListed).ToList();
        if (definitions.Count > MaxListed)
            listed.Add($"and {definitions.Count - MaxListed} more.");
        return Stack.Of(new Paragraph(opening), new Bullets(listed), EdgeWithSlacks(set));
    }

    /// <summary>"αp₁ + (1 − α)p₂ + td".</summary>
    private static Phrase GeneralPoint(int vertexCount, int directionCount)
    {
        var factors = Weights(vertexCount).Concat(Symbols("t", directionCount));
        var vectors = Symbols("p", vertexCount).Concat(Symbols("d", directionCount));
        var terms = factors.Zip(vectors, Phrase (factor, vector) => $"{factor}{vector}");
        return Sum(terms.Select(term => (Fraction.One, term)));
    }

    private static List<Phrase> Weights(int vertexCount) =>
        vertexCount switch
        {
            1 => [Phrase.Empty],
            2 => [Alpha, $"(1 − {Alpha})"],
            _ => Symbols("α", vertexCount),
        };

    /// <summary>What the weights and the multiples may be.</summary>
    private static Phrase Conditions(OptimalSet set)
    {
        List<Phrase> conditions = [];
        if (set.Vertices.Count == 2)
            conditions.Add(Unbroken($"0 ≤ {Alpha} ≤ 1"));
        else if (set.Vertices.Count > 2)
            conditions.Add($"non-negative weights {Alpha} that add up to 1");

        var multiples = Symbols("t", set.Rays.Count + set.Lines.Count);
        if (set.Rays.Count > 0)
            conditions.Add($"{FirstFew(multiples[..set.Rays.Count])} ≥ 0");
        if (set.Lines.Count > 0)
            conditions.Add($"any {FirstFew(multiples[set.Rays.Count..])}");
        return Phrase.List(conditions);
    }

    private static Phrase FirstFew(List<Phrase> symbols) => Phrase.Join(", ", symbols.Take(MaxListed));

    /// <summary>"p₁ = (0, 2)" for each vector, with spaces that keep it on one line.</summary>
    private static IEnumerable<Phrase> Definitions(string letter, IReadOnlyList<ExactVector> vectors) =>
        Symbols(letter, vectors.Count).Zip(vectors, Phrase (name, vector) => $"{name}\u00A0=\u00A0{Tuple(vector)}");

    /// <summary>p₁, p₂, …, or just p where there is only one.</summary>
    private static List<Phrase> Symbols(string letter, int count)
    {
        if (count == 1)
            return [Var(letter)];

        return [.. Enumerable.Range(1, count).Select(number => Var(Naming.Numbered(letter, number)))];
    }

    /// <summary>Where the optimal set is one edge: that edge with the slacks, one coordinate at a time.</summary>
    private static Paragraph? EdgeWithSlacks(OptimalSet set)
    {
        var isEdge = set.Corners.Count == 2 && set.Rays.Count == 0 && set.Lines.Count == 0;
        if (!isEdge)
            return null;

        var first = set.Corners[0];
        var hasSlacks = first.Width != first.Form.DecisionCount;
        var allNonNegative = first.Form.Problem.Variables.All(variable => variable.IsNonNegative);
        if (first.Width > MaxEdgeCoordinates || !hasSlacks || !allNonNegative)
            return null;

        // Each coordinate is αp + (1 − α)q, which is q + (p − q)α.
        var start = first.BasicSolution;
        var end = set.Corners[1].BasicSolution;
        var coordinates = start.Zip(end, (p, q) => Affine(q, p - q, Alpha));
        return new Paragraph(
            $"With the slack variables included, that edge runs from {Tuple(start)} to {Tuple(end)}: "
                + $"{NameTuple(first.Columns)} = {Tuple(coordinates)}."
        );
    }
}
