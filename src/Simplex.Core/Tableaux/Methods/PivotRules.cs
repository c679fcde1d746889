using Simplex.Basics;

namespace Simplex.Tableaux.Methods;

/// <summary>The five rules, for the primal and the dual method. Remaining ties go to the leftmost column and the topmost row.</summary>
internal static class PivotRules
{
    /// <summary>Chooses among columns that have a negative entry in <paramref name="prices"/>.</summary>
    public static int Entering(
        Tableau tableau,
        List<int> candidates,
        TableauRow prices,
        PivotRule rule,
        bool withNegativeRows = false
    ) =>
        rule switch
        {
            PivotRule.Bland => candidates[0],
            PivotRule.LargestIncrease => Best(candidates, j =>
                RatioTest.Primal(tableau, j, withNegativeRows).Select(ratio => (Fraction?)ratio.Value).Min()
                * -prices[j]
            ),

            // An edge's squared length, in the space of all columns, is 1 + Σaᵢ².
            PivotRule.SteepestEdge => Best(candidates, j =>
                prices[j] * prices[j] / (1 + tableau.Rows.Select(row => row[j] * row[j]).Total())
            ),

            // Under big-M, equal multiples of M are told apart by the rest of the entry.
            _ => candidates.Aggregate(
                (best, j) =>
                    (
                        prices.Compare(j, best) is var order
                        && order == 0
                        && tableau.ObjectiveKind == ObjectiveKind.Penalised
                            ? tableau.CostRow.Compare(j, best)
                            : order
                    ) < 0
                        ? j
                        : best
            ),
        };

    /// <summary>Chooses among the rows tied for the least ratio. <paramref name="firstBasis"/> is the basis that the phase began with.</summary>
    public static int Leaving(
        Tableau tableau,
        List<int> tied,
        int column,
        PivotRule rule,
        IReadOnlyList<int> firstBasis
    ) =>
        rule switch
        {
            PivotRule.Bland => tied.MinBy(i => tableau.BasicColumns[i]),

            // As if the phase's first right-hand sides had been raised by ε, ε², …, which leaves no ties.
            PivotRule.Lexicographic => LexicographicallyLeast(tied, firstBasis, (i, k) =>
                tableau.Rows[i][k] / tableau.Rows[i][column]
            ),
            _ => tied[0],
        };

    /// <summary>Chooses among the rows with a negative right-hand side.</summary>
    public static int DualLeaving(Tableau tableau, List<int> candidates, PivotRule rule) =>
        rule switch
        {
            PivotRule.Bland => candidates.MinBy(i => tableau.BasicColumns[i]),
            PivotRule.LargestIncrease => Best(candidates, i =>
                RatioTest.Dual(tableau, i).Select(ratio => (Fraction?)ratio.Value).Min()
                * -tableau.Rows[i].RightHandSide
            ),

            // The dual edge is the row of the basis' inverse.
            PivotRule.SteepestEdge => Best(candidates, i =>
                tableau.Rows[i].RightHandSide
                * tableau.Rows[i].RightHandSide
                / tableau.Multipliers(tableau.Rows[i]).Select(y => y * y).Total()
            ),
            _ => Best(candidates, i => -tableau.Rows[i].RightHandSide),
        };

    /// <summary>Chooses among the columns tied for the least dual ratio.</summary>
    public static int DualEntering(
        Tableau tableau,
        List<int> tied,
        int row,
        PivotRule rule,
        IReadOnlyList<int> firstBasis
    )
    {
        if (rule != PivotRule.Lexicographic)
            return tied[0];

        // As if the first objective row's non-basic entries had been raised by ε, ε², ….
        var directions = tied.ToDictionary(j => j, tableau.Direction);
        return LexicographicallyLeast(tied, Enumerable.Range(0, tableau.Width).Except(firstBasis), (j, k) =>
            -directions[j][k] / tableau.Rows[row][j]
        );
    }

    /// <summary>The first candidate with the highest score, where null is higher than any number.</summary>
    private static int Best(List<int> candidates, Func<int, Fraction?> score) =>
        candidates
            .Select(candidate => (candidate, score: score(candidate)))
            .Aggregate(
                (best, next) => best.score is not null && (next.score is null || next.score > best.score) ? next : best
            )
            .candidate;

    private static int LexicographicallyLeast(
        List<int> tied,
        IEnumerable<int> positions,
        Func<int, int, Fraction> entry
    ) =>
        positions.Aggregate(tied, (left, k) =>
            left.Count == 1 ? left : left.ConvertAll(candidate => new Ratio(candidate, entry(candidate, k))).Least()
        )[0];
}
