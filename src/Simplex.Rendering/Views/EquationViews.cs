using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views;

/// <summary>A tableau as equations, and the moves from it.</summary>
internal static class EquationViews
{
    /// <summary>The rows as they stand, with the objective moved to the left: z − 3x₁ − 4x₂ = 0.</summary>
    public static Block System(Tableau tableau)
    {
        var voice = new SignConvention(tableau, TableauStyle.Classic);
        string[] names = [.. tableau.Columns, voice.RowObjective];
        var rows = tableau
            .Rows.Append(tableau.ShownObjective)
            .Select(
                (row, i) =>
                    (IReadOnlyList<Cell>)
                        [
                            .. ModelViews.Terms(
                                [
                                    .. Enumerable.Range(0, tableau.Width).Select(j => row[j]),
                                    i == tableau.Rows.Count ? 1 : 0,
                                ],
                                names
                            ),
                            new($"="),
                            new($"{row.RightHandSide}"),
                        ]
            );
        return Stack.Of(
            new Paragraph(SignConvention.SetUp(tableau, TableauStyle.Classic)),
            new Grid(GridKind.Algebra, [.. rows], "The system of equations"),
            new Paragraph(
                $"That is {Count(tableau.Rows.Count + 1, "equation")} in {Count(names.Length, "unknown")}. Setting {Vars(tableau.NonBasicColumns.Select(j => names[j]))} to 0 fixes the rest."
            )
        );
    }

    /// <summary>Each row solved for its basic variable, and what the objective's equation proves.</summary>
    public static Block ReadBack(Tableau tableau)
    {
        var equations = tableau.Equations();
        var problem = tableau.Form.Problem;
        var name = Var(problem.ObjectiveName);
        var lines = tableau
            .Basis.Select(basic => (Var(basic), equations[basic]))
            .Append((name, equations.Objective))
            .Select(line =>
                (IReadOnlyList<Cell>)
                    [new(line.Item1), new($"="), new(Algebra.Of(line.Item2, constantFirst: true), Marks.Left)]
            );
        var terms = equations.Objective.Terms;
        var helpful = terms
            .Where(term => term.Coefficient.Sign == problem.Direction)
            .Select(term => term.Variable.Name)
            .ToList();
        var (most, better) = problem.Sense == Sense.Maximize ? ("≤", "raise") : ("≥", "lower");
        return Stack.Of(
            new Grid(GridKind.Algebra, [.. lines], "The rows as equations"),
            new Paragraph(
                helpful.Count > 0
                    ? $"Raising {Phrase.List(helpful.Select(Var), "or")} from 0 would {better} {name}, so this equation proves no optimum."
                : terms.Count == 0 ? $"The objective is {tableau.Objective} at every feasible point."
                : Phrase.Sentences(
                    $"Since {Vars(terms.Select(term => term.Variable.Name))} cannot be negative, the last equation shows that {Whole($"{name} {most} {tableau.Objective}")} at every feasible point.",
                    tableau.IsFeasible
                        ? $"This tableau's point reaches that value, so it is optimal."
                        : (Phrase)$"This tableau's own point is not feasible, so it is not the optimum."
                )
            )
        );
    }

    public static Block Of(LegalMoves moves)
    {
        var tableau = moves.Tableau;
        var unlimited = moves
            .Columns.Select(column => tableau.Form.Names[column])
            .Except(moves.Select(move => move.Entering ?? ""))
            .ToList();
        if (moves.Columns.Count == 0)
        {
            return new Paragraph(
                tableau.NegativeRows.Any()
                    ? $"There is no legal move: the primal method needs a tableau with no negative right-hand side."
                    : (Phrase)$"There is no legal move: no column improves the objective row."
            );
        }

        var rows = moves.Select(move =>
            (Phrase[])
                [
                    Var(move.Entering ?? ""),
                    Var(move.Leaving ?? ""),
                    $"{tableau[move.Leaving ?? "", move.Entering ?? ""]}",
                    $"{move.Ratios[move.Leaving ?? ""]}",
                    Tuple((move.Next ?? tableau).Point),
                    $"{(move.Next ?? tableau).Objective}",
                ]
        );
        return Stack.Of(
            moves.Count == 0
                ? null
                : Grid.Table(
                    "Legal moves",
                    [
                        $"Enters",
                        $"Leaves",
                        $"Pivot",
                        $"Ratio",
                        $"Point reached",
                        Var(tableau.Form.Problem.ObjectiveName),
                    ],
                    rows
                ),
            unlimited.Count == 0
                ? null
                : new Paragraph(
                    $"No row limits {Phrase.List(unlimited.Select(Var), "or")}, which can improve the objective row for ever."
                )
        );
    }
}
