namespace Simplex.Tableaux.Methods.Rules;

/// <summary>
/// Dantzig's rule, also called the largest-coefficient rule. The column with the most negative dⱼ enters, since it
/// gains most per unit of its own variable. In the dual method the row with the most negative bᵢ leaves. It can cycle.
/// </summary>
internal class DantzigRule : PivotSelector
{
    public override int ChooseColumn(Pricing pricing)
    {
        var best = pricing.Candidates[0];
        foreach (var column in pricing.Candidates)
        {
            if (IsMoreNegative(pricing, column, best))
                best = column;
        }

        return best;
    }

    protected override int ChooseDualRow(Tableau tableau, List<int> negativeRows) =>
        HighestScoring(negativeRows, row => -tableau.Rows[row].RightHandSide);

    private static bool IsMoreNegative(Pricing pricing, int column, int other)
    {
        var order = pricing.ReducedCosts.Compare(column, other);

        // Under big-M, equal multiples of M are told apart by the rest of the entry.
        if (order == 0 && pricing.Tableau.ObjectiveKind == ObjectiveKind.BigM)
            order = pricing.Tableau.CostRow.Compare(column, other);

        return order < 0;
    }
}
