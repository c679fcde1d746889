using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Views;

/// <summary>A problem too large to print, told by its counts.</summary>
internal static class ModelSummary
{
    public static Paragraph Of(LinearProgram problem) =>
        new(Phrase.Sentences(Size(problem), KindsOfVariable(problem), KindsOfConstraint(problem)));

    private static Phrase Size(LinearProgram problem)
    {
        var objective = ResultViews.ClippedName(problem.ObjectiveName);
        var variables = Count(problem.Variables.Count, "variable");
        var constraints = Count(problem.Constraints.Count, "constraint");
        var coefficients = Count(ModelViews.TermCount(problem), "non-zero coefficient");
        return $"{CapitalSenseVerb(problem)} {objective} over {variables} and {constraints}, with {coefficients}.";
    }

    private static Phrase KindsOfVariable(LinearProgram problem)
    {
        var variables = problem.Variables;
        var kinds = Tally(
            (variables.Count(variable => variable.IsNonNegative), "non-negative"),
            (variables.Count(variable => variable.IsFree), "free"),
            (variables.Count(variable => !variable.IsFree && !variable.IsNonNegative), "with other bounds")
        );
        if (!problem.HasIntegers)
            return $"Variables: {kinds}.";

        var integers = variables.Count(variable => variable.IsInteger);
        return $"Variables: {kinds}; {integers} of them integer.";
    }

    private static Phrase KindsOfConstraint(LinearProgram problem)
    {
        if (problem.Constraints.Count == 0)
            return Phrase.Empty;

        var kinds = Tally(
            (CountOf(Relation.AtMost), "of ≤"),
            (CountOf(Relation.AtLeast), "of ≥"),
            (CountOf(Relation.Equal), "of ="),
            (CountOf(Relation.Range), "with two limits")
        );
        return $"Constraints: {kinds}.";

        int CountOf(Relation relation) => problem.Constraints.Count(row => row.Relation == relation);
    }
}
