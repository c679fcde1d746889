using Simplex.Rendering.Documents;
using Simplex.Rendering.Views.Styles;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Views;

/// <summary>
/// A step as the revised method sees it: the basis, its inverse, and only the parts of the tableau that the choice
/// needs.
/// </summary>
internal static class RevisedViews
{
    public static Phrase Inverse => $"{BasisMatrix}⁻¹";

    /// <summary>The reduced cost of column h, in symbols.</summary>
    public static Phrase ReducedCostFormula => $"{Var("c_h")} − {Var("c_B")} · {Inverse}{Var("A_h")}";

    private static Phrase BasisMatrix => Var("A_B");

    public static Block Of(Step step) =>
        Stack.Of(
            Arrays(step.Tableau),
            ReducedCosts(step),
            EnteringColumn(step),
            StepSentences.Why(step, TableauStyle.CostRow)
        );

    /// <summary>A_B, its inverse, and x_B.</summary>
    public static Block Arrays(Tableau tableau)
    {
        var matrix = ArrayViews.Bracketed(BasisMatrix, Basis.MatrixOf(tableau).Rows, columnNames: tableau.Basis);
        var inverse = ArrayViews.Bracketed(Inverse, Basis.InverseOf(tableau).Rows);
        var values = ArrayViews.Column($"{Var("x_B")} = {Inverse}{Var("b")}", tableau.RightHandSide, tableau.Basis);
        return new Beside([matrix, inverse, values], Role: "arrays");
    }

    private static Grid ReducedCosts(Step step)
    {
        var tableau = step.Tableau;
        var convention = new SignConvention(tableau, TableauStyle.CostRow);
        List<Cell> names = [new Cell(Var("h"), Marks.Header | Marks.Right)];
        List<Cell> values = [new Cell(ReducedCostFormula, Marks.Header | Marks.RuleAbove)];
        foreach (var j in tableau.NonBasicColumns)
        {
            var marks = PivotMarks.OfColumn(step, j);
            var arrow = j == step.Column ? "↓" : "";
            names.Add(new Cell($"{ColumnName(tableau, j)}{arrow}", Marks.Header | marks));
            values.Add(new Cell(convention.ObjectiveEntry(j), Marks.RuleAbove | marks));
        }

        return new Grid(GridKind.Tableau, [names, values], "Reduced costs");
    }

    private static Grid? EnteringColumn(Step step)
    {
        if (step.Column is not { } column)
            return null;

        var tableau = step.Tableau;
        var ratios = step.RatioTest;
        Cell[] headings =
        [
            Cell.Blank,
            new Cell(Var("x_B"), Marks.Header),
            new Cell($"{Inverse}{Var("A_h")} for {ColumnName(tableau, column)}", Marks.Header | Marks.Entering),
            new Cell($"ratio", Marks.Header | Marks.Aside | Marks.Left),
        ];

        List<Cell[]> rows = [headings];
        foreach (var (i, row) in tableau.Rows.Index())
        {
            var marks = PivotMarks.OfRow(step, i);
            if (i == 0)
                marks |= Marks.RuleAbove;

            rows.Add([
                new Cell(Var(tableau.Basis[i]), marks | Marks.Header),
                new Cell($"{row.RightHandSide}", marks),
                new Cell($"{row[column]}", marks | PivotMarks.OfEntry(step, i, column)),
                StyleLayout.RatioCell(step, ratios, i).With(marks),
            ]);
        }

        return new Grid(GridKind.Tableau, rows, "The entering column and the ratio test");
    }
}
