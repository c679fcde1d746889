namespace Simplex.Tableaux;

/// <summary>The ratio of a row in the primal test, or of a column in the dual test.</summary>
internal readonly record struct Ratio(int Index, Fraction Value);

internal static class RatioTest
{
    // Raising the entering variable to t leaves row i's basic variable at bᵢ − t·aᵢ. Where bᵢ ≥ 0, only aᵢ > 0 limits t,
    // to bᵢ/aᵢ. Preliminary pivoting also stops where a negative bᵢ, with aᵢ < 0, has risen to zero.
    public static List<Ratio> Primal(Tableau tableau, int column, bool withNegativeRows = false) =>
        [
            .. tableau
                .Rows.Index()
                .Where(row =>
                    row.Item.RightHandSign >= 0
                        ? row.Item.Sign(column) > 0
                        : withNegativeRows && row.Item.Sign(column) < 0
                )
                .Select(row => new Ratio(row.Index, row.Item.Ratio(column))),
        ];

    // Only a column with a negative entry can raise the row's negative basic variable.
    // The least dⱼ/|aⱼ| keeps every entry dⱼ of the objective row non-negative.
    public static List<Ratio> Dual(Tableau tableau, int row) =>
        [
            .. Enumerable
                .Range(0, tableau.Width)
                .Where(j => tableau.Rows[row].Sign(j) < 0)
                .Select(j => new Ratio(j, -tableau.CostRow[j] / tableau.Rows[row][j])),
        ];

    /// <summary>The rows or columns that share the least ratio, in order.</summary>
    public static List<int> Least(this IReadOnlyList<Ratio> ratios)
    {
        var least = ratios.Count == 0 ? default : ratios.Min(ratio => ratio.Value);
        return [.. ratios.Where(ratio => ratio.Value == least).Select(ratio => ratio.Index)];
    }
}
