namespace Simplex.Tableaux.Methods.Rules;

/// <summary>
/// Bland's rule, also called the smallest-subscript rule. Every choice goes to the variable whose column is furthest
/// left. It cannot cycle (Bland, "New finite pivoting rules for the simplex method", 1977).
/// </summary>
internal sealed class BlandRule : PivotSelector
{
    public override int ChooseColumn(Pricing pricing) => pricing.Candidates[0];

    public override int BreakRowTie(Tableau tableau, List<int> tiedRows, int entering, IReadOnlyList<int> firstBasis) =>
        RowOfLeftmostVariable(tableau, tiedRows);

    protected override int ChooseDualRow(Tableau tableau, List<int> negativeRows) =>
        RowOfLeftmostVariable(tableau, negativeRows);

    // Pivots mix the order of the basic variables, so this need not be the topmost row.
    private static int RowOfLeftmostVariable(Tableau tableau, List<int> rows) =>
        rows.MinBy(row => tableau.BasicColumns[row]);
}
