namespace Simplex.Tableaux.Methods.Rules;

/// <summary>
/// The largest-increase rule, also called greatest improvement. It runs the ratio test for every candidate, and takes
/// the pivot that moves the objective furthest. A candidate with no ratio moves it without limit, and so wins.
/// </summary>
internal sealed class LargestIncreaseRule : PivotSelector
{
    public override int ChooseColumn(Pricing pricing) =>
        HighestScoring(pricing.Candidates, column => Increase(pricing, column));

    protected override int ChooseDualRow(Tableau tableau, List<int> negativeRows) =>
        HighestScoring(negativeRows, row => DualDecrease(tableau, row));

    /// <summary>The entering variable rises to the least ratio t, so the objective rises by t·|dⱼ|.</summary>
    private static Fraction? Increase(Pricing pricing, int column)
    {
        var leastRatio = RatioTest.Primal(pricing.Tableau, column, pricing.WithNegativeRows).LeastValue();
        return leastRatio * -pricing.ReducedCosts[column];
    }

    /// <summary>A dual pivot with the least ratio t lowers the objective, towards its optimum, by t·|bᵢ|.</summary>
    private static Fraction? DualDecrease(Tableau tableau, int row)
    {
        var leastRatio = RatioTest.Dual(tableau, row).LeastValue();
        return leastRatio * -tableau.Rows[row].RightHandSide;
    }
}
