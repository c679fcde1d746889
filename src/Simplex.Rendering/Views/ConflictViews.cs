using Simplex.Rendering.Documents;
using Simplex.Tableaux.Vertices;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views;

/// <summary>Constraints that cannot hold together, and the sum of them that proves it.</summary>
internal static class ConflictViews
{
    public static Block Of(Conflict conflict)
    {
        var problem = conflict.Problem;
        var impossible = problem.Variables.FirstOrDefault(variable => variable.Lower > variable.Upper);
        if (impossible is not null)
            return new Paragraph($"No value meets the bounds {ModelViews.Domains([impossible])}.").AsTypedIn(problem);

        // Whole multipliers are easier to follow than those that make the sum −1.
        var multipliers = conflict.AllMultipliers;
        if (conflict.Constraints.Count > 0)
            multipliers = Face.Primitive(multipliers);

        var zeros = new Fraction[problem.Variables.Count];
        var sum = new ProofSum(problem, multipliers, target: zeros);
        var proof = Stack.Of(
            new Paragraph(Claim(conflict.Constraints, sum.Bounds)),
            new Paragraph(Contradiction(sum.Total)),
            sum.ToGrid()
        );

        // Whole multiples of decimals are decimals, and are added most easily so.
        return proof.AsTypedIn(problem);
    }

    private static Phrase Claim(IReadOnlyList<Constraint> constraints, List<Phrase> bounds)
    {
        var names = Labels(constraints);
        var withBounds = bounds.Count == 0 ? Phrase.Empty : $" with {Phrase.List(bounds)}";
        if (constraints.Count == 1)
            return $"{names} cannot hold{withBounds}.";

        var bothOrAll = constraints.Count == 2 ? "both" : "all";
        return $"{names} cannot {bothOrAll} hold{withBounds}. Drop any one of these constraints and the rest can hold.";
    }

    private static Phrase Contradiction(Fraction total)
    {
        Phrase instruction = $"Multiply each as shown, so that every line has ≤, and add the lines.";
        var result = Unbroken($"0 ≤ {total}");
        return $"{instruction} The variables cancel and leave {result}, which is false.";
    }
}
