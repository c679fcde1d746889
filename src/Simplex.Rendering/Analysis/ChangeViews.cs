using System.Text.RegularExpressions;
using Simplex.Analysis.WhatIf;
using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Views;
using static Simplex.Rendering.Analysis.ReportPhrases;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Documents.DecimalAside;

namespace Simplex.Rendering.Analysis;

/// <summary>The 100% rule: each change as a share of what its range allows, and what their sum promises.</summary>
internal static partial class ChangeViews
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
            HowRead(rule),
            new Paragraph(statement),
            Table(rule, rule.Costs, "Coefficient of", j => ShortName(rule.Problem.VariableNames[j])),
            WhyNoTotal(rule, rule.Costs),
            Table(rule, rule.RightSides, "Right-hand side of", i => Label(rule.Problem.ConstraintNames[i])),
            WhyNoTotal(rule, rule.RightSides),
            new Paragraph(rule.Holds ? Promise(rule) : NoPromise(rule)),
            ResultViews.Verdict(rule.After.Problem, rule.After.Outcome)
        );
    }

    /// <summary>An unnamed row is called c1, which is what textbooks call the first cost.</summary>
    private static Paragraph? HowRead(HundredPercentRule rule)
    {
        var problem = rule.Problem;
        var rows = rule
            .RightSides.Where(change => CostSymbol().IsMatch(problem.ConstraintNames[change.Index]))
            .ToList();
        if (rows.Count == 0 || problem.Variables.Count == 0)
            return null;

        var names = Phrase.List(rows.Select(change => Label(problem.ConstraintNames[change.Index])));
        var reading =
            rows.Count == 1 ? "a constraint, so its right-hand side" : "constraints, so their right-hand sides";
        var verb = rows.Count == 1 ? "changes" : "change";
        var column = Math.Min(rows[0].Index, problem.Variables.Count - 1);
        var example = $"--change \"{Excerpt.Of(problem.VariableNames[column])} = {rows[0].To}\"";
        return new Paragraph(
            $"Here {names} {CommonPhrases.IsOrAre(rows.Count)} {reading} {verb}. "
                + $"To change a coefficient of the objective, name its variable, as in {example}."
        );
    }

    private static Paragraph? WhyNoTotal(HundredPercentRule rule, IReadOnlyList<NumberChange> changes)
    {
        if (!rule.AreIndependent(changes))
            return null;

        var reason = "None of these constraints is binding, so each change moves only its own slack.";
        if (changes[0].IsCost)
            reason = "These variables are all non-basic, so each change moves only its own reduced cost.";

        return new Paragraph($"{reason} So these shares are not added: each need only be 100% or less.");
    }

    private static Grid? Table(
        HundredPercentRule rule,
        IReadOnlyList<NumberChange> changes,
        string heading,
        Func<int, Phrase> nameOf
    )
    {
        if (changes.Count == 0)
            return null;

        List<Phrase[]> rows = [];
        foreach (var change in changes)
            rows.Add([nameOf(change.Index), $"{change.From}", $"{change.To}", Allowed(change), Share(change)]);

        var total = Bold(Percentage(NumberChange.TotalShare(changes)));
        if (!rule.AreIndependent(changes))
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
        var lead = Bold(Phrase.Of(WhyItHolds(rule)));
        if (rule.PredictedValue is not { } value)
        {
            return $"{lead} so the same variables stay basic. "
                + $"Their values and the shadow prices may both move, and the changed problem gives:";
        }

        var whatHolds = rule.Costs.Count > 0 ? "the same point stays optimal" : "the shadow prices still hold";
        var rate = rule.Costs.Count > 0 ? "its variable's value" : "its shadow price";
        var products = rule
            .Costs.Concat(rule.RightSides)
            .Select(Phrase (change) => $"{Operand(change.Amount)} × {Operand(change.Rate)}");
        var sum = Phrase.Join(" + ", [$"{rule.OldValue}", .. products]);
        return $"{lead} so {whatHolds}. Multiply each change by {rate}: "
            + $"{ObjectiveName(rule.Problem)} = {sum} = {WithDecimal(value)}. Solving the changed problem agrees:";
    }

    private static string WhyItHolds(HundredPercentRule rule)
    {
        var hasBothKinds = rule.PredictedValue is null;
        if (rule.AreIndependent(rule.Costs) || rule.AreIndependent(rule.RightSides))
            return hasBothKinds ? "No share or total is over 100%," : "Each change is within its range,";

        return hasBothKinds ? "Neither total is over 100%," : "The total is not over 100%,";
    }

    private static Phrase NoPromise(HundredPercentRule rule)
    {
        if (rule.Costs.Count + rule.RightSides.Count == 1)
            return $"{Bold($"The change is outside its range,")} so the basis must change. Solving again gives:";

        IReadOnlyList<NumberChange>[] kinds = [rule.Costs, rule.RightSides];
        if (kinds.Any(changes => rule.AreIndependent(changes) && !rule.Passes(changes)))
            return $"{Bold($"A change is outside its range,")} so the basis must change. Solving again gives:";

        var total = rule.PredictedValue is null ? "A total" : "The total";
        return $"{Bold($"{total} is over 100%,")} so the rule promises nothing: "
            + $"the basis may or may not stay optimal. Solving again gives:";
    }

    [GeneratedRegex("^c[0-9]+$")]
    private static partial Regex CostSymbol();
}
