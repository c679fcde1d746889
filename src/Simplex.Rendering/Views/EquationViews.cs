using Simplex.Rendering.Documents;
using Simplex.Tableaux;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Views;

/// <summary>A tableau as equations.</summary>
internal static class EquationViews
{
    /// <summary>The rows as they stand, with the objective moved to the left: z − 3x₁ − 4x₂ = 0.</summary>
    public static Block AsSystem(Tableau tableau, TableauStyle shownStyle)
    {
        // Only row 0 is another equation than the classic objective row. The other styles differ in layout alone.
        var style = shownStyle == TableauStyle.RowZero ? shownStyle : TableauStyle.Classic;
        var convention = new SignConvention(tableau, style);
        string[] unknowns = [.. tableau.Columns, convention.RowObjectiveName];
        var rows = tableau.Rows.Select(Equation).ToList();
        rows.Insert(style == TableauStyle.RowZero ? 0 : rows.Count, ObjectiveEquation());

        return Stack.Of(
            SetUpSentences.WithObjectiveRow(tableau, style),
            new Grid(GridKind.Algebra, rows, "The system of equations"),
            new Paragraph(
                $"That is {Count(rows.Count, "equation")} in {Count(unknowns.Length, "unknown")}. "
                    + $"Set {Vars(NonBasicNames(tableau))} to 0, and the equations give the values of the rest."
            )
        );

        Cell[] Equation(TableauRow row)
        {
            var entries = Enumerable.Range(0, tableau.Width).Select(j => row[j]);
            var left = TermCells.OfSum([.. entries, 0], unknowns);
            return [.. left, new Cell($"="), new Cell($"{row.RightHandSide}")];
        }

        Cell[] ObjectiveEquation()
        {
            var entries = Enumerable.Range(0, tableau.Width).Select(convention.ObjectiveParts);
            var left = TermCells.OfSumWithM([.. entries, (1, 0)], unknowns);
            return [.. left, new Cell($"="), new Cell(convention.RowObjectiveValue)];
        }
    }

    /// <summary>Each row solved for its basic variable, and what the objective's equation proves.</summary>
    public static Block ReadBack(Tableau tableau)
    {
        var equations = tableau.Equations();
        var rows = tableau.Basis.Select(basic => SolvedFor(basic, equations[basic])).ToList();
        rows.Add(SolvedFor(tableau.Form.Problem.ObjectiveName, equations.Objective));

        return Stack.Of(
            new Grid(GridKind.Algebra, rows, "The rows as equations"),
            new Paragraph(WhatTheObjectiveProves(tableau, equations.Objective))
        );
    }

    private static Cell[] SolvedFor(string name, LinearExpression value) =>
        [new Cell(Var(name)), new Cell($"="), new Cell(ConstantFirst(value), Marks.Left)];

    private static Phrase WhatTheObjectiveProves(Tableau tableau, LinearExpression objective)
    {
        var problem = tableau.Form.Problem;
        var improving = objective
            .Terms.Where(term => term.Coefficient.Sign == problem.Direction)
            .Select(term => term.Variable.Name)
            .ToList();
        if (improving.Count > 0)
        {
            var raiseOrLower = problem.Sense == Sense.Maximize ? "raise" : "lower";
            return $"Raising {AnyOf(improving)} from 0 would {raiseOrLower} {Var(problem.ObjectiveName)}, "
                + $"so the last equation does not show that this point is optimal.";
        }

        if (objective.Terms.Count == 0)
            return $"The objective is {tableau.Objective} at every feasible point.";

        var variables = Vars(objective.Terms.Select(term => term.Variable.Name));
        var bound = NoBetterThan(problem, tableau.Objective);
        Phrase proof =
            $"Since {variables} cannot be negative, the last equation shows that {bound} at every feasible point.";
        if (tableau.IsFeasible)
            return $"{proof} This tableau's point reaches that value, so it is optimal.";

        return $"{proof} This tableau's own point is not feasible, so it is not the optimum.";
    }
}
