namespace Simplex.Tableaux;

/// <summary>The ratio of a row in the primal test, or of a column in the dual test.</summary>
internal readonly record struct Ratio(int Index, Fraction Value);

/// <summary>The minimum ratio tests, which find how far a pivot can go. A pivot rule breaks their ties.</summary>
internal static class RatioTest
{
    /// <summary>The ratio bᵢ/aᵢ of each row that limits the entering column, whose entries are aᵢ.</summary>
    /// <remarks>
    /// Raising the entering variable to t leaves row i's basic variable at bᵢ − t·aᵢ. Where bᵢ ≥ 0, only aᵢ &gt; 0
    /// limits t, to bᵢ/aᵢ, and the least such ratio keeps all of those rows non-negative. No ratio means no limit.
    /// </remarks>
    /// <param name="tableau">The tableau.</param>
    /// <param name="column">The entering column.</param>
    /// <param name="withNegativeRows">
    /// Whether t also stops where a negative bᵢ, with aᵢ &lt; 0, has risen to zero, as in preliminary pivoting.
    /// </param>
    public static List<Ratio> Primal(Tableau tableau, int column, bool withNegativeRows = false)
    {
        var ratios = new List<Ratio>();
        for (var i = 0; i < tableau.Rows.Count; i++)
        {
            var row = tableau.Rows[i];
            var fallsToZero = row.RightHandSign >= 0 && row.Sign(column) > 0;
            var risesToZero = row.RightHandSign < 0 && row.Sign(column) < 0;
            if (fallsToZero || (withNegativeRows && risesToZero))
                ratios.Add(new Ratio(i, row.Ratio(column)));
        }

        return ratios;
    }

    /// <summary>The ratio dⱼ/|aⱼ| of each column that may enter in the leaving row, whose entries are aⱼ.</summary>
    /// <remarks>
    /// The row's basic variable is negative, and only a column with aⱼ &lt; 0 can raise it. The pivot adds t times the
    /// row to the objective row, which leaves dⱼ + t·aⱼ, and the least ratio is the largest t that keeps all of these
    /// non-negative. No ratio means that the row is a contradiction.
    /// </remarks>
    public static List<Ratio> Dual(Tableau tableau, int row)
    {
        var entries = tableau.Rows[row];
        var ratios = new List<Ratio>();
        foreach (var column in tableau.NegativeColumns(row))
            ratios.Add(new Ratio(column, tableau.CostRow[column] / -entries[column]));

        return ratios;
    }

    /// <summary>The least ratio, or null where there is none.</summary>
    public static Fraction? LeastValue(this IReadOnlyList<Ratio> ratios) =>
        ratios.Count == 0 ? null : ratios.Min(ratio => ratio.Value);

    /// <summary>The rows or columns that share the least ratio, in order.</summary>
    public static List<int> Least(this IReadOnlyList<Ratio> ratios)
    {
        var least = ratios.LeastValue();
        return [.. ratios.Where(ratio => ratio.Value == least).Select(ratio => ratio.Index)];
    }
}
