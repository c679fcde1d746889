using System.Numerics;
using Simplex.Basics;

namespace Simplex.Homework.Generating;

/// <summary>
/// How much arithmetic a problem asks of someone who follows Dantzig's rule. It pivots for itself, and not through
/// <see cref="Tableau"/>, because its verdict decides which problem a seed gives, and that must outlive changes to the solvers.
/// </summary>
/// <param name="Pivots">The pivots of both phases.</param>
/// <param name="Denominator">The largest denominator met, up to a million.</param>
/// <param name="Ties">The ratio tests that were tied.</param>
internal sealed record ArithmeticEffort(int Pivots, int Denominator, int Ties)
{
    private const int MaxPivots = 20;

    public static ArithmeticEffort Of(CandidateProblem sketch)
    {
        var (m, n) = (sketch.B.Length, sketch.C.Length);
        var rows = sketch
            .A.Select(
                (row, i) =>
                    Row(
                        row,
                        k =>
                            k != i ? 0
                            : sketch.IsAtLeast[i] ? -1
                            : 1,
                        sketch.B[i]
                    )
            )
            .ToList();
        rows.Add(Row([.. sketch.C.Select(cost => -cost)], _ => 0, 0));

        // Phase I's objective row is minus the sum of the rows that have an artificial variable, whose columns are never needed.
        rows.Add([
            .. rows[0]
                .Select(
                    (_, j) => -Enumerable.Range(0, m).Where(i => sketch.IsAtLeast[i]).Select(i => rows[i][j]).Total()
                ),
        ]);

        var work = new ArithmeticEffort(0, 1, 0);
        while (work.Pivots < MaxPivots)
        {
            var prices = rows[m + 1][^1].IsNegative ? rows[m + 1] : rows[m];
            var column = Enumerable.Range(0, n + m).MinBy(j => prices[j]);
            var ratios = Enumerable
                .Range(0, m)
                .Where(i => rows[i][column].IsPositive)
                .Select(i => (Row: i, Value: rows[i][^1] / rows[i][column]))
                .ToList();
            if (!prices[column].IsNegative || ratios.Count == 0)
                break;

            var least = ratios.MinBy(ratio => ratio.Value);
            Pivot(rows, least.Row, column);
            var largest = (int)BigInteger.Min(1_000_000, rows.Max(row => row.Max(entry => entry.Denominator)));
            work = new(
                work.Pivots + 1,
                Math.Max(work.Denominator, largest),
                work.Ties + (ratios.Count(ratio => ratio.Value == least.Value) > 1 ? 1 : 0)
            );
        }

        return work;

        Fraction[] Row(int[] left, Func<int, int> slack, int right) =>
            [.. left.Concat(Enumerable.Range(0, m).Select(slack)).Append(right).Select(value => (Fraction)value)];
    }

    /// <summary>Whether a square matrix has an inverse.</summary>
    public static bool IsInvertible(IEnumerable<IEnumerable<int>> matrix)
    {
        List<Fraction[]> rows = [.. matrix.Select(row => row.Select(value => (Fraction)value).ToArray())];
        for (var i = 0; i < rows.Count; i++)
        {
            if (Array.FindIndex(rows[i], entry => !entry.IsZero) is not (>= 0 and var column))
                return false;
            Pivot(rows, i, column);
        }

        return true;
    }

    private static void Pivot(List<Fraction[]> rows, int row, int column)
    {
        var unit = Array.ConvertAll(rows[row], entry => entry / rows[row][column]);
        for (var i = 0; i < rows.Count; i++)
        {
            var factor = rows[i][column];
            rows[i] =
                i == row ? unit
                : factor.IsZero ? rows[i]
                : [.. rows[i].Select((entry, j) => entry - factor * unit[j])];
        }
    }
}
