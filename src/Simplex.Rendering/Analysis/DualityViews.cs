using Simplex.Analysis;
using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Views;
using Simplex.Solving;
using static Simplex.Rendering.Analysis.ReportPhrases;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Documents.DecimalAside;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Analysis;

/// <summary>A problem beside its dual, and complementary slackness.</summary>
internal static class DualityViews
{
    /// <summary>The dual of a problem with more non-zero coefficients is not printed.</summary>
    private const int MaxTerms = 150;

    /// <summary>The most rows in each table of complementary slackness.</summary>
    private const int MaxPairs = 20;

    public static Block Of(Solution solution, Deadline deadline)
    {
        var primal = solution.Problem.Relaxed();
        var duality = new Duality(primal);
        var outcome = solution.Outcome;

        List<Block> blocks = [];
        if (solution.Problem.HasIntegers)
        {
            outcome = Subproblem.Solve(primal, deadline);
            Phrase note =
                $"A problem with integer variables has no dual of its own. This is the dual of the problem with "
                + $"fractions allowed, and each of its feasible points bounds the integer optimum too.";
            blocks.Add(new Paragraph(note));
        }

        blocks.Add(Statements(primal, duality));
        blocks.Add(CompareOutcomes(duality, outcome, solution.Options, deadline));
        return Stack.Of(blocks);
    }

    public static Block Of(ComplementarySlackness pairs)
    {
        var theorem = new Paragraph(
            $"{Bold($"Complementary slackness:")} each constraint is paired with a variable of the other problem. "
                + $"At an optimum, either the constraint has nothing to spare or its variable is 0. "
                + $"Two feasible points are both optimal exactly when every product below is 0."
        );

        Block tables = new Beside([PrimalConstraintTable(pairs), DualConstraintTable(pairs)]);
        var isLarge = Math.Max(pairs.Dual.Variables.Count, pairs.Optimum.Point.Count) > MaxPairs;
        if (isLarge)
            tables = new WithNumbers(NumberFormat.Decimal, tables);

        return Stack.Of(new Paragraph(StrongDuality(pairs), Tone.Verdict), theorem, tables);
    }

    /// <summary>The two problems side by side, where they are short enough.</summary>
    private static Block Statements(LinearProgram primal, Duality duality)
    {
        if (duality.Rows.Count == 0)
        {
            return new Paragraph(
                $"The problem has no constraints, so its dual has no variables: "
                    + $"it only asks whether each cost has the right sign."
            );
        }

        var dual = duality.Dual;
        var isSmall =
            ModelViews.IsSmall(primal)
            && ModelViews.IsSmall(dual)
            && ModelViews.TermCount(primal) <= MaxTerms
            && HasShortNames(primal);
        if (!isSmall)
        {
            var variables = Count(dual.Variables.Count, "variable");
            var constraints = Count(dual.Constraints.Count, "constraint");
            return new Paragraph(
                $"The dual has {variables} and {constraints}, and is too long to print. In C#, problem.Dual() gives it."
            );
        }

        return Stack.Of(
            new Beside([Titled("Primal", primal), Titled("Dual", dual)]),
            new Fold($"How each part of the dual arises", Rules(duality))
        );
    }

    private static Stack Titled(string title, LinearProgram problem) =>
        Stack.Of(new Heading(Phrase.Of(title), IsMinor: true), ModelViews.Formulas(problem));

    private static Block Rules(Duality duality)
    {
        var explanation = new Paragraph(
            $"The dual has a variable for each constraint of the original problem, the primal, "
                + $"and a constraint for each of its variables. "
                + $"Costs and right-hand sides change places, and the matrix is transposed. "
                + $"The signs make each dual variable the shadow price of its constraint."
        );

        var primal = duality.Primal;
        var dual = duality.Dual;
        Phrase[] headings = [$"Primal ({SenseVerb(primal)})", $"Dual ({SenseVerb(dual)})"];
        var constraintRules = duality.Rows.Zip(dual.Variables, ConstraintRule);
        var variableRules = primal.Variables.Zip(dual.Constraints, VariableRule);
        var rows = constraintRules.Concat(variableRules);
        return Stack
            .Of(explanation, Grid.Table("How the dual is formed", headings, rows, leftColumns: [1]))
            .AsTypedIn(primal);
    }

    private static Phrase[] ConstraintRule(PricedRow priced, Variable dualVariable)
    {
        var row = priced.Row;
        var domain = ModelViews.Domains([dualVariable]);
        if (priced.IsBound)
            return [$"the bound {Algebra.Of(row)}", domain];

        return [$"{Label(row.Name)} has {Symbol(row.Relation)}", domain];
    }

    private static Phrase[] VariableRule(Variable variable, Constraint dualConstraint) =>
        [
            $"{ShortName(variable.Name)} {SignRestriction(variable)}",
            $"the constraint {Label(dualConstraint.Name)} has {Symbol(dualConstraint.Relation)}",
        ];

    private static string SignRestriction(Variable variable)
    {
        var sign = Duality.SignOf(variable);
        if (sign > 0)
            return "≥ 0";
        if (sign < 0)
            return "≤ 0";

        return variable.IsFree ? "free" : "counts as free";
    }

    /// <summary>What the primal's outcome means for the dual.</summary>
    private static Block CompareOutcomes(Duality duality, Outcome outcome, SolveOptions options, Deadline deadline) =>
        outcome switch
        {
            Optimal optimal => Of(new ComplementarySlackness(duality, optimal, options)),
            Unbounded => new Paragraph(UnboundedPrimal(duality), Tone.Verdict),
            Infeasible => new Paragraph(InfeasiblePrimal(duality, deadline), Tone.Verdict),
            _ => new Paragraph($"The solve stopped at a limit, so there are no optimal points to compare."),
        };

    private static Phrase UnboundedPrimal(Duality duality)
    {
        var lead = Bold($"The primal is unbounded, so the dual is infeasible:");
        return $"{lead} any feasible point of the dual would bound {ObjectiveName(duality.Primal)}.";
    }

    private static Phrase InfeasiblePrimal(Duality duality, Deadline deadline)
    {
        if (Subproblem.Solve(duality.Dual, deadline) is Unbounded)
        {
            return Phrase.Sentences(
                Bold($"The primal is infeasible, and the dual is unbounded."),
                $"The multipliers that prove the primal infeasible are a direction in which the dual improves for ever."
            );
        }

        return Phrase.Sentences(
            Bold($"The primal is infeasible, and so is the dual."),
            $"Both can fail at once: an infeasible problem need not have an unbounded dual."
        );
    }

    private static Phrase StrongDuality(ComplementarySlackness pairs)
    {
        var primalObjective = ObjectiveName(pairs.Duality.Primal);
        var dualObjective = ObjectiveName(pairs.Dual);
        var equation = Bold($"{primalObjective} = {dualObjective} = {WithDecimal(pairs.Optimum.Value)}");
        Phrase theorem = $"{Bold($"Strong duality:")} both optima are {equation}.";

        var count = pairs.Dual.Variables.Count;
        if (count == 0 || count > ResultViews.MaxInlineCoordinates)
            return theorem;

        return $"{theorem} The dual reaches it at {VariableMeanings.Assignments(pairs.Dual, pairs.DualValues)}.";
    }

    private static Stack PrimalConstraintTable(ComplementarySlackness pairs)
    {
        return PairTable("Primal constraint", "Dual variable", pairs.DualValues.Count, Row);

        Phrase[] Row(int i) => PairRow(pairs.Duality.Rows[i].Row.Name, pairs.PrimalSlack(i), pairs.DualValues, i);
    }

    private static Stack DualConstraintTable(ComplementarySlackness pairs)
    {
        return PairTable("Dual constraint", "Primal variable", pairs.Optimum.Point.Count, Row);

        Phrase[] Row(int j) => PairRow(pairs.Dual.ConstraintNames[j], pairs.DualSlack(j), pairs.Optimum.Point, j);
    }

    /// <summary>The constraints of one problem, each with its variable in the other.</summary>
    private static Stack PairTable(string constraintHeading, string variableHeading, int count, Func<int, Phrase[]> row)
    {
        if (count == 0)
            return Stack.Of();

        var label = $"Complementary slackness: each {constraintHeading.ToLowerInvariant()}";
        Phrase[] headings = [Phrase.Of(constraintHeading), $"Slack", Phrase.Of(variableHeading), $"Product"];
        var rows = Enumerable.Range(0, Math.Min(count, MaxPairs)).Select(row);
        return Stack.Of(Grid.Table(label, headings, rows), ArrayViews.CutShortNote(MaxPairs, count));
    }

    private static Phrase[] PairRow(string constraintName, Fraction slack, ExactVector variables, int index)
    {
        var value = variables[index];
        var variable = Unbroken($"{ShortName(variables.Names[index])} = {value}");
        return [Label(constraintName), $"{slack}", variable, $"{slack * value}"];
    }
}
