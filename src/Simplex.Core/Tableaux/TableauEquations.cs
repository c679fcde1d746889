using Simplex.Tableaux;

namespace Simplex;

/// <summary>A tableau read back as equations: each basic variable, and the objective, in terms of the non-basic variables.</summary>
public sealed class TableauEquations : IDisplayable
{
    internal TableauEquations(Tableau tableau) => Tableau = tableau;

    /// <summary>The problem's objective, in its own sense.</summary>
    public LinearExpression Objective => Tableau.Form.Problem.Direction * Solved(Tableau.CostRow);

    internal Tableau Tableau { get; }

    /// <summary>What a basic variable equals.</summary>
    public LinearExpression this[string basic] => Solved(Tableau.Rows[Tableau.RowOf(basic)]);

    internal LinearExpression Solved(TableauRow row) =>
        new(
            [
                .. Tableau
                    .NonBasicColumns.Where(j => row.Sign(j) != 0)
                    .Select(j => new Term(new Variable(Tableau.Form.Names[j]), -row[j])),
            ],
            row.RightHandSide
        );
}
