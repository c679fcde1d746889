using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views;

/// <summary>The constraints that the others imply, each with its reason.</summary>
internal static class RedundancyViews
{
    private const int MaxListed = 100;

    public static Block Of(Redundancy redundancy)
    {
        if (redundancy.Count == 0)
            return new Paragraph($"No constraint is redundant: dropping any one would enlarge the region.");

        return new Bullets([
            .. redundancy.Findings.Take(MaxListed).Select(finding => Sentence(finding, redundancy.Problem)),
        ]);
    }

    private static Phrase Sentence(Redundancy.Finding finding, LinearProgram problem)
    {
        var constraint = finding.Constraint;
        var lead = Bold($"{Label(constraint.Name)} is redundant:");
        var left = Algebra.Of(constraint.Left).AsTypedIn(problem);

        if (finding.Least is { } least)
        {
            if (finding.Greatest is { } upTo)
                return $"{lead} the other constraints already keep {left} between {least} and {upTo}.";

            var required = Phrase.Of(constraint.Lower.GetValueOrDefault()).AsTypedIn(problem);
            return $"{lead} the other constraints already keep {left} at {least} or more, and it asks for {required}.";
        }

        var allowed = Phrase.Of(constraint.RightHandSide).AsTypedIn(problem);
        if (finding.Greatest is { } greatest)
            return $"{lead} the other constraints already keep {left} at {greatest} or less, and it allows {allowed}.";

        return $"{lead} even without it, no point is feasible.";
    }
}
