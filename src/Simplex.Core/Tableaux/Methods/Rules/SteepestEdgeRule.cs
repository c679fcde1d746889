using Simplex.Basics;

namespace Simplex.Tableaux.Methods.Rules;

/// <summary>
/// The steepest-edge rule. It takes the edge along which the objective changes most per unit of distance moved.
/// Slopes are compared by their squares, which are exact fractions.
/// </summary>
internal sealed class SteepestEdgeRule : PivotSelector
{
    public override int ChooseColumn(Pricing pricing) =>
        HighestScoring(pricing.Candidates, column => SquaredSlope(pricing, column));

    protected override int ChooseDualRow(Tableau tableau, List<int> negativeRows) =>
        HighestScoring(negativeRows, row => SquaredDualSlope(tableau, row));

    /// <summary>
    /// dⱼ² / (1 + Σᵢ aᵢⱼ²). Raising xⱼ by 1 moves each basic variable by −aᵢⱼ, so the denominator is the squared
    /// distance moved in the space of all columns.
    /// </summary>
    private static Fraction SquaredSlope(Pricing pricing, int column)
    {
        var squaredLength = 1 + pricing.Tableau.Rows.Select(row => Square(row[column])).Total();
        return Square(pricing.ReducedCosts[column]) / squaredLength;
    }

    /// <summary>bᵢ² / ‖row i of B⁻¹‖². When row i leaves, the dual solution moves along that row of B⁻¹.</summary>
    private static Fraction SquaredDualSlope(Tableau tableau, int row)
    {
        var squaredLength = tableau.Multipliers(tableau.Rows[row]).Select(Square).Total();
        return Square(tableau.Rows[row].RightHandSide) / squaredLength;
    }

    private static Fraction Square(Fraction value) => value * value;
}
