using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views;

/// <summary>Whether a problem is a standard maximum problem, condition by condition.</summary>
internal static class FormCheckViews
{
    private const int MaxVariablesNamed = 10;

    public static Block Of(StandardFormCheck check)
    {
        var wrongSense = check.IsMaximum ? Phrase.Empty : $"{Var(check.Problem.ObjectiveName)} is minimised";
        var wrongDomains = ModelViews.Domains([.. check.NonstandardVariables.Take(MaxVariablesNamed)]);
        Phrase[][] rows =
        [
            Row("The objective is maximised", wrongSense),
            Row("Every variable is ≥ 0, with no other bound", wrongDomains.AsTypedIn(check.Problem)),
            Row("Every constraint is ≤", Labels(check.NonstandardRelations)),
            Row("Every right-hand side is positive", Labels(check.NonstandardConstants)),
        ];

        var failuresHeading = check.IsStandard ? Phrase.Empty : $"Where it fails";
        Phrase[] headings = [$"Condition", $"Met?", failuresHeading];
        return Stack.Of(
            Grid.Table("Conditions of standard form", headings, rows, leftColumns: [1, 2]),
            new Paragraph(Verdict(check), Tone.Verdict)
        );
    }

    private static Phrase[] Row(string condition, Phrase failures)
    {
        var isMet = failures.IsEmpty ? $"✓ yes" : Bold($"✗ no");
        return [Phrase.Of(condition), isMet, failures];
    }

    private static Phrase Verdict(StandardFormCheck check)
    {
        if (check.IsStandard)
        {
            var standard = Bold($"It is a standard maximum problem");
            return $"{standard}, so the slack variables alone give a feasible start.";
        }

        var notStandard = Bold($"It is not a standard maximum problem");
        var failsOnlyByZeros =
            check.IsMaximum
            && check.NonstandardVariables.Count == 0
            && check.NonstandardRelations.Count == 0
            && check.NonstandardConstants.All(row => row.RightHandSide.IsZero);
        if (failsOnlyByZeros)
            return $"{notStandard}, but only because a right-hand side is 0. "
                + $"The slack variables still give a feasible start.";

        return $"{notStandard} as it stands.";
    }
}
