using System.Numerics;

namespace Simplex.Homework.Generating;

/// <summary>How much arithmetic a problem asks of someone who follows Dantzig's rule.</summary>
/// <remarks>
/// It pivots for itself, and not through <see cref="Tableau"/>, because its verdict decides which problem a seed
/// gives, and that must outlive changes to the solvers.
/// </remarks>
/// <param name="Pivots">The pivots of both phases.</param>
/// <param name="LargestDenominator">The largest denominator met, up to a million.</param>
/// <param name="Ties">The ratio tests that were tied.</param>
internal sealed record ArithmeticEffort(int Pivots, int LargestDenominator, int Ties)
{
    private const int MaxPivots = 20;
    private const int MaxDenominator = 1_000_000;

    public static ArithmeticEffort Of(CandidateProblem problem)
    {
        var m = problem.B.Length;
        var n = problem.C.Length;
        var rows = FirstTableau(problem);

        var pivots = 0;
        var ties = 0;
        var largestDenominator = 1;
        while (pivots < MaxPivots)
        {
            // Phase I lasts while its objective row, which is the last, has a negative right-hand side.
            var isPhaseOne = rows[m + 1][^1].IsNegative;
            var objectiveRow = isPhaseOne ? rows[m + 1] : rows[m];
            var entering = Enumerable.Range(0, n + m).MinBy(j => objectiveRow[j]);
            if (!objectiveRow[entering].IsNegative)
                break;

            var leastRatioRows = RowsWithLeastRatio(rows[..m], entering);
            if (leastRatioRows.Count == 0)
                break;

            Pivot(rows, leastRatioRows[0], entering);
            pivots++;
            if (leastRatioRows.Count > 1)
                ties++;
            largestDenominator = Math.Max(largestDenominator, LargestDenominatorIn(rows));
        }

        return new ArithmeticEffort(pivots, largestDenominator, ties);
    }

    /// <summary>Whether a square matrix has an inverse, by Gauss–Jordan elimination.</summary>
    public static bool IsInvertible(IEnumerable<IEnumerable<int>> matrix)
    {
        var rows = matrix.Select(AsFractions).ToArray();
        for (var i = 0; i < rows.Length; i++)
        {
            var column = Array.FindIndex(rows[i], entry => !entry.IsZero);
            if (column < 0)
                return false;

            Pivot(rows, i, column);
        }

        return true;
    }

    /// <summary>The constraint rows [A | ±I | b], then the objective row, then the objective row of Phase I.</summary>
    private static Fraction[][] FirstTableau(CandidateProblem problem)
    {
        var m = problem.B.Length;
        var rows = new Fraction[m + 2][];
        for (var i = 0; i < m; i++)
        {
            var slacks = new int[m];
            slacks[i] = problem.IsAtLeast[i] ? -1 : 1;
            rows[i] = AsFractions([.. problem.A[i], .. slacks, problem.B[i]]);
        }

        var negatedCosts = problem.C.Select(cost => -cost);
        rows[m] = AsFractions([.. negatedCosts, .. new int[m], 0]);

        // Phase I's objective row is minus the sum of the rows that have an artificial variable.
        // The artificial columns themselves are never needed.
        var phaseOneRow = new Fraction[rows[m].Length];
        foreach (var row in rows[..m].Where((_, i) => problem.IsAtLeast[i]))
        {
            for (var j = 0; j < row.Length; j++)
                phaseOneRow[j] -= row[j];
        }

        rows[m + 1] = phaseOneRow;
        return rows;
    }

    private static List<int> RowsWithLeastRatio(Fraction[][] rows, int column)
    {
        var ratios = Enumerable
            .Range(0, rows.Length)
            .Where(i => rows[i][column].IsPositive)
            .Select(i => (Row: i, Value: rows[i][^1] / rows[i][column]))
            .ToList();
        if (ratios.Count == 0)
            return [];

        var least = ratios.Min(ratio => ratio.Value);
        return [.. ratios.Where(ratio => ratio.Value == least).Select(ratio => ratio.Row)];
    }

    private static void Pivot(Fraction[][] rows, int row, int column)
    {
        var pivot = rows[row][column];
        var pivotRow = Array.ConvertAll(rows[row], entry => entry / pivot);
        rows[row] = pivotRow;

        for (var i = 0; i < rows.Length; i++)
        {
            var factor = rows[i][column];
            if (i == row || factor.IsZero)
                continue;

            for (var j = 0; j < pivotRow.Length; j++)
                rows[i][j] -= factor * pivotRow[j];
        }
    }

    private static int LargestDenominatorIn(Fraction[][] rows)
    {
        var largest = rows.SelectMany(row => row).Max(entry => entry.Denominator);
        return (int)BigInteger.Min(MaxDenominator, largest);
    }

    private static Fraction[] AsFractions(IEnumerable<int> values) => [.. values.Select(value => (Fraction)value)];
}
