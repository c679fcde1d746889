using Simplex.Analysis.WhatIf;
using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Views;
using static Simplex.Rendering.Analysis.ReportPhrases;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Documents.DecimalAside;

namespace Simplex.Rendering.Analysis;

/// <summary>The 100% rule: each change as a share of what its range allows, and what their sum promises.</summary>
internal static class ChangeViews
{
    public static Block Of(Solution solution, string text, Deadline deadline)
    {
        if (solution.Outcome is not Optimal)
        {
            // A mistake in the text is reported whatever the outcome.
            HundredPercentRule.Read(text, solution.Problem, deadline);
            return new Paragraph(Phrase.Of(SensitivityViews.WhyNone(solution)));
        }

        var rule = new HundredPercentRule(solution, text, deadline);
        Phrase statement =
            $"Each range of the sensitivity report is for one number changing alone. When several change, "
            + $"divide each change by the most that its range allows in that direction. "
            + $"If these shares add up to 100% or less, the same basis stays optimal.";
        if (rule.PredictedValue is null)
            statement = $"{statement} Coefficients and right-hand sides are added up separately.";

        return Stack.Of(
            new Paragraph(statement),
            Table(rule.Costs, "Coefficient of", j => ShortName(rule.Problem.VariableNames[j])),
            Table(rule.RightSides, "Right-hand side of", i => Label(rule.Problem.ConstraintNames[i])),
            new Paragraph(rule.Holds ? Promise(rule) : NoPromise(rule)),
            ResultViews.Verdict(rule.After.Problem, rule.After.Outcome)
        );
    }

    private static Grid? Table(IReadOnlyList<NumberChange> changes, string heading, Func<int, Phrase> nameOf)
    {
        if (changes.Count == 0)
            return null;

        List<Phrase[]> rows = [];
        foreach (var change in changes)
            rows.Add([nameOf(change.Index), $"{change.From}", $"{change.To}", Allowed(change), Share(change)]);

        var total = Bold(Percentage(NumberChange.TotalShare(changes)));
        rows.Add([$"Total", Phrase.Empty, Phrase.Empty, Phrase.Empty, total]);
        return Grid.Table(
            "The shares of the changes",
            [Phrase.Of(heading), $"From", $"To", $"Allowed", $"Share"],
            rows
        );
    }

    private static Phrase Allowed(NumberChange change)
    {
        var direction = change.Amount.IsNegative ? "decrease" : "increase";
        if (change.Allowed is { } allowed)
            return $"{direction} of {WithDecimal(allowed)}";

        return $"any {direction}";
    }

    private static Phrase Share(NumberChange change)
    {
        if (change.Allowed is { IsZero: false } allowed)
            return $"{change.Amount.Abs()} ÷ {allowed} = {Percentage(change.Share)}";

        return Percentage(change.Share);
    }

    /// <summary>To one decimal place. Only a share of exactly 1 reads 100%, since the rule turns on it.</summary>
    private static Phrase Percentage(Fraction? share)
    {
        if (share is not { } part)
            return $"over 100%";

        var percent = 100 * part;
        var digits = NumberText.Rounded(percent, places: 1);
        var rounded = Fraction.Parse(digits);
        if (rounded == percent)
            return $"{new Number(percent, digits)}%";
        if (rounded == 100)
            return percent > 100 ? Phrase.Of("just over 100%") : Phrase.Of("just under 100%");

        return $"about {new Number(rounded, digits)}%";
    }

    private static Phrase Promise(HundredPercentRule rule)
    {
        if (rule.PredictedValue is not { } value)
        {
            return $"{Bold($"Neither total is over 100%,")} so the same variables stay basic. "
                + $"Their values and the shadow prices may both move, and the changed problem gives:";
        }

        var lead = Bold($"The total is not over 100%,");
        var whatHolds = rule.Costs.Count > 0 ? "the same point stays optimal" : "the shadow prices still hold";
        var rate = rule.Costs.Count > 0 ? "its variable's value" : "its shadow price";
        var products = rule
            .Costs.Concat(rule.RightSides)
            .Select(Phrase (change) => $"{Operand(change.Amount)} × {Operand(change.Rate)}");
        var sum = Phrase.Join(" + ", [$"{rule.OldValue}", .. products]);
        return $"{lead} so {whatHolds}. Multiply each change by {rate}: "
            + $"{ObjectiveName(rule.Problem)} = {sum} = {WithDecimal(value)}. Solving the changed problem agrees:";
    }

    private static Phrase NoPromise(HundredPercentRule rule)
    {
        if (rule.Costs.Count + rule.RightSides.Count == 1)
            return $"{Bold($"The change is outside its range,")} so the basis must change. Solving again gives:";

        var total = rule.PredictedValue is null ? "A total" : "The total";
        return $"{Bold($"{total} is over 100%,")} so the rule promises nothing: "
            + $"the basis may or may not stay optimal. Solving again gives:";
    }
}
