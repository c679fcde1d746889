using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views;

/// <summary>A step as the revised method sees it: the basis, its inverse, and only the parts of the tableau that the choice needs.</summary>
internal static class RevisedViews
{
    public static Phrase BasisMatrix => Var("A_B");

    public static Phrase Inverse => $"{BasisMatrix}⁻¹";

    public static Block Of(Step step)
    {
        var tableau = step.Tableau;
        var voice = new SignConvention(tableau, TableauStyle.CostRow);
        var free = tableau.NonBasicColumns.ToList();
        Marks MarksOf(int j) => j == step.Column ? Marks.Entering : Marks.None;
        var reducedCosts = new Grid(
            GridKind.Tableau,
            [
                [
                    new(Var("h"), Marks.Header | Marks.Right),
                    .. free.Select(j => new Cell(
                        $"{Var(tableau.Form.Names[j])}{(j == step.Column ? "↓" : "")}",
                        Marks.Header | MarksOf(j)
                    )),
                ],
                [
                    new($"{Var("c_h")} − {Var("c_B")} · {Inverse}{Var("A_h")}", Marks.Header | Marks.RuleAbove),
                    .. free.Select(j => new Cell(voice.Price(j), Marks.RuleAbove | MarksOf(j))),
                ],
            ],
            "Reduced costs"
        );
        return Stack.Of(
            Arrays(tableau),
            reducedCosts,
            step.Column is { } column ? EnteringColumn(step, column) : null,
            StepSentences.Why(step, TableauStyle.CostRow)
        );
    }

    /// <summary>A_B, its inverse, and x_B.</summary>
    public static Block Arrays(Tableau tableau) =>
        new Beside(
            [
                ArrayViews.Bracketed(BasisMatrix, Basis.MatrixOf(tableau).Rows, tableau.Basis),
                ArrayViews.Bracketed(Inverse, Basis.InverseOf(tableau).Rows),
                ArrayViews.Column($"{Var("x_B")} = {Inverse}{Var("b")}", tableau.RightHandSide, tableau.Basis),
            ],
            "arrays"
        );

    private static Grid EnteringColumn(Step step, int column)
    {
        var (tableau, ratios) = (step.Tableau, step.RatioTest);
        return new Grid(
            GridKind.Tableau,
            [
                [
                    Cell.Blank,
                    new(Var("x_B"), Marks.Header),
                    new($"{Inverse}{Var("A_h")} for {Var(tableau.Form.Names[column])}", Marks.Header | Marks.Entering),
                    new($"ratio", Marks.Header | Marks.Aside | Marks.Left),
                ],
                .. tableau.Rows.Select(
                    (row, i) =>
                    {
                        var marks =
                            (i == 0 ? Marks.RuleAbove : Marks.None) | (i == step.Row ? Marks.Leaving : Marks.None);
                        return (IReadOnlyList<Cell>)
                            [
                                new(Var(tableau.Basis[i]), Marks.Header | marks),
                                new($"{row.RightHandSide}", marks),
                                new(
                                    $"{row[column]}",
                                    marks | Marks.Entering | (i == step.Row ? Marks.Pivot : Marks.None)
                                ),
                                TableauGrid.RatioCell(step, ratios, i).With(marks),
                            ];
                    }
                ),
            ],
            "The entering column and the ratio test"
        );
    }
}
