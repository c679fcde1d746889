namespace Simplex.Tableaux.Methods.Rules;

/// <summary>
/// Dantzig's rule, with ties in the ratio test broken as if the phase's first tableau had been perturbed by ε, ε², …,
/// for a tiny ε &gt; 0. The perturbed problem has no ties and no degenerate pivots, so the rule cannot cycle.
/// </summary>
/// <remarks>
/// A lower power of ε outweighs all higher ones. Comparing two perturbed ratios therefore means comparing their
/// coefficients of ε, then of ε², and so on, as words are compared in a dictionary.
/// </remarks>
internal sealed class LexicographicRule : DantzigRule
{
    // Raise the first tableau's right-hand sides by ε, ε², …. The columns of the first basis began as the identity,
    // so they show what has become of each power: row i's right-hand side has gained its entry in the k-th of those
    // columns times εᵏ. The ratio divides that by the row's entry in the entering column.
    public override int BreakRowTie(Tableau tableau, List<int> tiedRows, int entering, IReadOnlyList<int> firstBasis)
    {
        return LexicographicallyLeast(tiedRows, firstBasis, Coefficient);

        Fraction Coefficient(int row, int perturbed) => tableau.Rows[row][perturbed] / tableau.Rows[row][entering];
    }

    // Raise the first objective row's non-basic entries by ε, ε², …, which lowers the costs of those variables. Then
    // dⱼ gains each power times the change in its variable as xⱼ rises by 1. The dual ratio divides that by |aⱼ|.
    protected override int BreakDualColumnTie(
        Tableau tableau,
        List<int> tiedColumns,
        int leaving,
        IReadOnlyList<int> firstBasis
    )
    {
        var firstNonBasic = Enumerable.Range(0, tableau.Width).Except(firstBasis);
        var directions = tiedColumns.ToDictionary(column => column, tableau.EdgeDirection);
        return LexicographicallyLeast(tiedColumns, firstNonBasic, Coefficient);

        Fraction Coefficient(int column, int perturbed) =>
            directions[column][perturbed] / -tableau.Rows[leaving][column];
    }

    /// <summary>Keeps those with the least coefficient of each power of ε in turn, until one is left.</summary>
    /// <param name="tied">The rows or columns to choose from.</param>
    /// <param name="perturbedColumns">The column that stands for each power of ε, from the lowest power.</param>
    /// <param name="coefficient">The coefficient in a candidate's ratio of the power that a column stands for.</param>
    private static int LexicographicallyLeast(
        List<int> tied,
        IEnumerable<int> perturbedColumns,
        Func<int, int, Fraction> coefficient
    )
    {
        foreach (var perturbed in perturbedColumns)
        {
            if (tied.Count == 1)
                break;

            var ratios = tied.ConvertAll(candidate => new Ratio(candidate, coefficient(candidate, perturbed)));
            tied = ratios.Least();
        }

        return tied[0];
    }
}
