namespace Simplex.Tableaux.Methods.Rules;

/// <summary>
/// A pivot rule: it makes the choices that the simplex method leaves open. The primal method leaves open which
/// improving column enters, and which of the rows tied in the ratio test leaves. The dual method leaves open which
/// negative row leaves, and which of the tied columns enters.
/// </summary>
/// <remarks>
/// Ties that a rule does not break go to the leftmost column and the topmost row.
/// <see cref="PivotRules"/> lists the rules, and says how to add one.
/// </remarks>
internal abstract class PivotSelector
{
    /// <summary>The primal method's entering column, in a tableau that has an improving one.</summary>
    public int Entering(Tableau tableau) => ChooseColumn(Pricing.ForObjective(tableau));

    /// <summary>The primal method's leaving row, by the ratio test; null where no row limits the column.</summary>
    public int? Leaving(Tableau tableau, int entering, IReadOnlyList<int> firstBasis)
    {
        var tiedRows = RatioTest.Primal(tableau, entering).Least();
        if (tiedRows.Count == 0)
            return null;

        return BreakRowTie(tableau, tiedRows, entering, firstBasis);
    }

    /// <summary>The dual method's leaving row, in a tableau that has a negative one.</summary>
    public int DualLeaving(Tableau tableau) => ChooseDualRow(tableau, [.. tableau.NegativeRows]);

    /// <summary>The dual method's entering column, by the dual ratio test; null where none can raise the row.</summary>
    public int? DualEntering(Tableau tableau, int leaving, IReadOnlyList<int> firstBasis)
    {
        var tiedColumns = RatioTest.Dual(tableau, leaving).Least();
        if (tiedColumns.Count == 0)
            return null;

        return BreakDualColumnTie(tableau, tiedColumns, leaving, firstBasis);
    }

    /// <summary>Chooses one of the improving columns.</summary>
    public abstract int ChooseColumn(Pricing pricing);

    /// <summary>Chooses one of the rows that share the least ratio.</summary>
    /// <param name="tableau">The tableau.</param>
    /// <param name="tiedRows">One or more rows, from the top.</param>
    /// <param name="entering">The entering column.</param>
    /// <param name="firstBasis">The basis that the phase began with.</param>
    public virtual int BreakRowTie(Tableau tableau, List<int> tiedRows, int entering, IReadOnlyList<int> firstBasis) =>
        tiedRows[0];

    /// <summary>Chooses one of the rows with a negative right-hand side.</summary>
    protected abstract int ChooseDualRow(Tableau tableau, List<int> negativeRows);

    /// <summary>Chooses one of the columns that share the least dual ratio.</summary>
    protected virtual int BreakDualColumnTie(
        Tableau tableau,
        List<int> tiedColumns,
        int leaving,
        IReadOnlyList<int> firstBasis
    ) => tiedColumns[0];

    /// <summary>The first candidate with the highest score. A score of null stands for infinity.</summary>
    protected static int HighestScoring(List<int> candidates, Func<int, Fraction?> scoreOf)
    {
        var best = candidates[0];
        Fraction? highestScore = null;
        foreach (var candidate in candidates)
        {
            var score = scoreOf(candidate);
            if (score is null)
                return candidate;

            if (highestScore is null || score > highestScore)
            {
                best = candidate;
                highestScore = score;
            }
        }

        return best;
    }
}
