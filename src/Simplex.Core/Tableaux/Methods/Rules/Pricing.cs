namespace Simplex.Tableaux.Methods.Rules;

/// <summary>What a rule chooses the entering column from. Making that choice is called pricing.</summary>
/// <param name="Tableau">The tableau.</param>
/// <param name="Candidates">The columns with dⱼ &lt; 0, from the left. A rule is given at least one.</param>
/// <param name="ReducedCosts">The row being maximised. Raising xⱼ by 1 gains −dⱼ, where dⱼ is its entry.</param>
/// <param name="WithNegativeRows">Whether negative rows take part in the ratio test, as in preliminary pivots.</param>
internal readonly record struct Pricing(
    Tableau Tableau,
    List<int> Candidates,
    TableauRow ReducedCosts,
    bool WithNegativeRows = false
)
{
    /// <summary>
    /// For improving the tableau's objective. While the sum of the artificial variables can fall, the columns are
    /// judged by how they lower that sum.
    /// </summary>
    public static Pricing ForObjective(Tableau tableau)
    {
        var candidates = tableau.ImprovingColumns;
        if (tableau.Penalty is { } penalty && tableau.LowersInfeasibility(candidates[0]))
            return new Pricing(tableau, candidates, penalty);

        return new Pricing(tableau, candidates, tableau.CostRow);
    }

    /// <summary>
    /// For raising the negative basic variable x of a row. The row x + Σⱼ aⱼxⱼ = b has the shape of an objective row
    /// for x, so the columns with aⱼ &lt; 0 improve it. There may be none.
    /// </summary>
    public static Pricing ForNegativeRow(Tableau tableau, int row) =>
        new(tableau, tableau.NegativeColumns(row), tableau.Rows[row], WithNegativeRows: true);
}
