using Simplex.Tableaux;

namespace Simplex;

/// <summary>
/// A tableau read back as equations: each basic variable, and the objective, in terms of the non-basic variables.
/// </summary>
public sealed class TableauEquations : IDisplayable
{
    internal TableauEquations(Tableau tableau) => Tableau = tableau;

    /// <summary>The problem's objective, in its own sense.</summary>
    public LinearExpression Objective => Tableau.Form.Problem.Direction * SolveForBasic(Tableau.CostRow);

    internal Tableau Tableau { get; }

    /// <summary>What a basic variable equals.</summary>
    public LinearExpression this[string basic] => SolveForBasic(Tableau.Rows[Tableau.RowOf(basic)]);

    /// <summary>The row x + Σⱼ aⱼxⱼ = b, summed over the non-basic variables, gives x = b − Σⱼ aⱼxⱼ.</summary>
    private LinearExpression SolveForBasic(TableauRow row)
    {
        var columns = Tableau.NonBasicColumns.Where(j => row.Sign(j) != 0);
        var terms = columns.Select(j => new Term(new Variable(Tableau.Form.Names[j]), -row[j]));
        return new LinearExpression([.. terms], row.RightHandSide);
    }
}
