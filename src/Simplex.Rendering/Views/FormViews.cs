using Simplex.Rendering.Documents;
using Simplex.Tableaux.Forms;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views;

/// <summary>The standard-form check, the conversion to standard equality form, and the matrix form.</summary>
internal static class FormViews
{
    public static Block Of(StandardFormCheck check)
    {
        var zerosOnly =
            check.IsMaximum
            && check.NonstandardVariables.Count + check.NonstandardRelations.Count == 0
            && check.NonstandardConstants.All(row => row.RightHandSide.IsZero);
        return Stack.Of(
            Grid.Table(
                "Conditions of standard form",
                [$"Condition", $"Met?", check.IsStandard ? Phrase.Empty : $"Where it fails"],
                [
                    Row(
                        "The objective is maximised",
                        check.IsMaximum ? Phrase.Empty : $"{Var(check.Problem.ObjectiveName)} is minimised"
                    ),
                    Row(
                        "Every variable is just non-negative",
                        ModelViews.Domains([.. check.NonstandardVariables.Take(10)])
                    ),
                    Row("Every constraint is ≤", Labels(check.NonstandardRelations)),
                    Row("Every right-hand side is positive", Labels(check.NonstandardConstants)),
                ],
                1,
                2
            ),
            new Paragraph(
                check.IsStandard
                        ? $"{Bold($"It is a standard maximum problem")}, so the slack variables alone give a feasible start."
                    : zerosOnly
                        ? $"{Bold($"It is not a standard maximum problem")}, but a right-hand side of 0 only makes the start degenerate."
                    : (Phrase)$"{Bold($"It is not a standard maximum problem")} as it stands.",
                Tone.Verdict
            )
        );

        static Phrase[] Row(string condition, Phrase failures) =>
            [Phrase.Of(condition), failures.IsEmpty ? $"✓ yes" : Bold($"✗ no"), failures];
    }

    public static Block Of(StandardForm standard)
    {
        var form = standard.Form;
        var steps = standard.Conversions.Select(
            (step, i) =>
                new Stack(
                    [
                        new Heading($"{i + 1}. {Title(step.Rule)}", IsMinor: true),
                        new Paragraph(Reason(step, form)),
                        ModelViews.Statement(step.Result),
                    ],
                    "rule"
                )
        );
        var back = form
            .Problem.Variables.Where(variable => variable.Lower is not { IsZero: true })
            .Select(variable => Substitution(form, variable))
            .Append(
                form.Problem.Sense == Sense.Maximize
                    ? Whole($"{Var(form.Problem.ObjectiveName)} = −{Var(standard.Problem.ObjectiveName)}")
                    : Phrase.Empty
            )
            .Where(phrase => !phrase.IsEmpty)
            .ToList();
        return Stack.Of([
            new Paragraph(
                $"The aim is a minimum, with equations only, no negative right-hand side and every variable non-negative."
            ),
            .. steps,
            new Paragraph(
                standard.Conversions.Count == 0 ? $"The problem is in that form already."
                    : back.Count == 0
                        ? $"{Bold($"The way back:")} the original variables and objective are unchanged, so just drop the added ones."
                    : (Phrase)
                        $"{Bold($"The way back:")} {Phrase.List(back)}{(form.Width > form.DecisionCount ? "; the slack and surplus variables are dropped" : "")}.",
                Tone.Verdict
            ),
        ]);
    }

    public static Block Of(MatrixForm form)
    {
        var problem = form.Problem;
        var relations = problem.Constraints.Select(row => row.Relation).Distinct().ToList();
        var (a, b, c, x) = (Var("A"), Var("b"), Var("c"), Var("x"));
        var hasRange = relations.Contains(Relation.Range);
        var rows = hasRange ? (Phrase)$"{Var("l")} ≤ {a}{x} ≤ {b} on the ranges, and otherwise " : Phrase.Empty;
        var signs =
            relations.Count == 1 && !hasRange
                ? Phrase.Of(Symbol(relations[0]))
                : Tuple(problem.Constraints.Select(row => Phrase.Of(Symbol(row.Relation))));
        var ranges = problem.Constraints.Where(row => row.Relation == Relation.Range).ToList();
        var objective = Sum([(1, $"{c} · {x}"), (problem.Objective.Constant, Phrase.Empty)]);
        return Stack.Of(
            new Paragraph(
                $"{(problem.Sense == Sense.Maximize ? "Maximise" : "Minimise")} {objective} subject to {rows}{a}{x} {signs} {b}, where {x} = {Tuple(problem.VariableNames.Select(Var))} with {ModelViews.Domains(problem.Variables)}."
            ),
            new Beside(
                Stack
                    .Of(
                        ArrayViews.Column(c, form.Costs),
                        ArrayViews.Bracketed(a, form.Matrix.Rows, problem.VariableNames),
                        ArrayViews.Column(b, form.RightHandSide, problem.ConstraintNames),
                        hasRange
                            ? ArrayViews.Column(
                                Var("l"),
                                ranges.Select(row => row.Lower.GetValueOrDefault()),
                                [.. ranges.Select(row => row.Name)]
                            )
                            : null
                    )
                    .Blocks,
                "arrays"
            )
        );
    }

    /// <summary>"x = x⁺ − x⁻" or "x = −5 + x′".</summary>
    public static Phrase Substitution(EqualityForm form, Variable variable)
    {
        var j = form.Problem.ColumnOf(variable.Name);
        var columns = form.Columns.Take(form.DecisionCount).Where(column => column.Source == j);
        return Whole(
            $"{Var(variable.Name)} = {Sum([(form.Shifts[j], Phrase.Empty), .. columns.Select(column => ((Fraction)column.Sign, Var(column.Name)))])}"
        );
    }

    /// <summary>The rows that were multiplied by −1.</summary>
    public static Phrase Negated(EqualityForm form) =>
        Phrase.List(form.Rows.Where(row => row.Sign < 0).Select(row => row.Name).Distinct().Select(Label));

    public static IEnumerable<string> NamesOf(EqualityForm form, ColumnRole role) =>
        form.Columns.Where(column => column.Role == role).Select(column => column.Name);

    private static string Title(ConversionRule rule) =>
        rule switch
        {
            ConversionRule.Minimise => "From maximum to minimum",
            ConversionRule.NonNegativeVariables => "Non-negative variables",
            ConversionRule.OneLimitPerRow => "One limit to a row",
            ConversionRule.NonNegativeRight => "Non-negative right-hand sides",
            ConversionRule.Slacks => "Slack variables",
            _ => "Surplus variables",
        };

    private static Phrase Reason(Conversion step, EqualityForm form) =>
        step.Rule switch
        {
            ConversionRule.Minimise =>
                $"{Var(form.Problem.ObjectiveName)} is greatest where {Whole($"{Var(step.Result.ObjectiveName)} = −{Var(form.Problem.ObjectiveName)}")} is least.",
            ConversionRule.NonNegativeVariables => Phrase.Sentences(
                form
                    .Problem.Variables.Where(variable => variable.Lower is not { IsZero: true })
                    .Select(variable => Substitution(form, variable))
                    .ToList()
                    is [_, ..] substitutions
                    ? $"Write {Phrase.List(substitutions)}, where each new variable is non-negative."
                    : Phrase.Empty,
                form.Rows.Any(row => row.Constraint is null)
                    ? $"An upper bound becomes a row of its own."
                    : Phrase.Empty
            ),
            ConversionRule.OneLimitPerRow => $"A range is two constraints, one for each end.",
            ConversionRule.NonNegativeRight =>
                $"Multiply {Negated(form)} by −1, which turns an inequality round{(form.Rows.Any(row => row.Sign < 0 && row.RightHandSide.IsZero) ? " (a row “≥ 0” too, so that it can take a slack)" : "")}.",
            ConversionRule.Slacks =>
                $"Add {Vars(NamesOf(form, ColumnRole.Slack))}: a slack is what the left side of a ≤ row falls short by.",
            _ =>
                $"Subtract {Vars(NamesOf(form, ColumnRole.Surplus))}: a surplus is what the left side of a ≥ row has in excess.",
        };
}
