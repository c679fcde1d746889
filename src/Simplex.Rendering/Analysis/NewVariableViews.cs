using Simplex.Analysis.WhatIf;
using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Views;
using static Simplex.Rendering.Analysis.ReportPhrases;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Documents.DecimalAside;

namespace Simplex.Rendering.Analysis;

/// <summary>A new variable priced out: what it brings, against what it uses at the shadow prices.</summary>
internal static class NewVariableViews
{
    /// <summary>The most tableau entries drawn in all.</summary>
    private const int MaxEntries = 450;

    public static Block Of(Solution solution, string text, SolveOptions options, Deadline deadline)
    {
        // The text is read first, so a mistake in it is reported whatever the outcome.
        var variable = NewVariable.Read(text, solution.Problem);
        if (solution.Outcome is not Optimal)
            return new Paragraph(Phrase.Of(SensitivityViews.WhyNone(solution)));

        var priced = new PricedVariable(solution, variable, deadline);
        var after = priced.After;
        Phrase question =
            $"Is {ShortName(variable.Name)} worth having? Value what one unit of it takes from each constraint "
            + $"at that constraint's shadow price, the change in {ObjectiveName(after.Problem)} "
            + $"per unit of right-hand side.";

        return Stack.Of(
            new Paragraph(question),
            Table(priced),
            new Paragraph(Phrase.Sentences(ReducedCost(priced), Conclusion(priced))),
            Pivots(priced, options),
            ResultViews.Verdict(after.Problem, after.Outcome)
        );
    }

    private static Grid Table(PricedVariable priced)
    {
        var column = priced.Variable.Column;
        List<Phrase[]> rows = [];
        foreach (var (i, price) in priced.Prices.Index())
        {
            if (!column[i].IsZero)
                rows.Add([Label(column.Names[i]), $"{column[i]}", WithDecimal(price), WithDecimal(column[i] * price)]);
        }

        rows.Add([$"Total", Phrase.Empty, Phrase.Empty, Bold(WithDecimal(priced.ImputedValue))]);
        Phrase[] headings = [$"Constraint", $"Coefficient", $"Shadow price", $"Product"];
        return Grid.Table("The new variable at the shadow prices", headings, rows);
    }

    private static Phrase ReducedCost(PricedVariable priced)
    {
        var cost = priced.Variable.Cost;
        var objective = ObjectiveName(priced.After.Problem);
        var difference = Unbroken($"{cost} − {Operand(priced.ImputedValue)} = {WithDecimal(priced.ReducedCost)}");
        return $"Its own coefficient in {objective} is {cost}, so each unit of it changes {objective} by {difference}.";
    }

    private static Phrase Conclusion(PricedVariable priced)
    {
        var name = ShortName(priced.Variable.Name);
        if (priced.Improves)
            return $"That is an improvement, so {Bold($"{name} should enter the basis")}.";
        if (priced.ReducedCost.IsZero)
            return $"So {Bold($"{name} just breaks even")}, and the old optimum stays optimal.";

        var direction = priced.After.Problem.Sense == Sense.Maximize ? "rise above" : "fall below";
        return $"That is worse, so {Bold($"{name} stays at 0")} and the old optimum stays optimal. "
            + $"Its coefficient would have to {direction} {WithDecimal(priced.ImputedValue)} to change that.";
    }

    private static Block? Pivots(PricedVariable priced, SolveOptions options)
    {
        if (!priced.GoesOnFromLastTableau)
            return new Paragraph($"Solving the problem again with the new variable gives:");

        var steps = priced.After.Steps;
        var first = steps[0].Tableau;
        var name = priced.Variable.Name;
        var column = first.ColumnOf(name);
        var convention = new SignConvention(first, options.Style);
        var entries = Tuple(first.Rows.Select(row => row[column]));
        var moved = options.Style == TableauStyle.Dictionary ? " A dictionary has them with their signs changed." : "";
        Phrase joining =
            $"The pivots so far would have multiplied its coefficients in the rows by {RevisedViews.Inverse}, "
            + $"the inverse of the basic columns, which gives {entries}.{moved} "
            + $"Its {convention.EntryName} is {convention.ObjectiveEntry(column)}.";
        return Stack.Of(new Paragraph(joining), AbridgedSteps.Of(steps, options, MaxEntries));
    }
}
