using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse.Floating;

namespace Simplex.Sparse.Presolving;

/// <summary>
/// Takes out the rows and columns whose part in an optimal basis can be foreseen, after Andersen and Andersen.
/// Every row is an equation here, and a logical is a column like any other, so a few rules cover many cases.
/// It works in doubles and hands back only a basis to start from, so a slip costs time and never truth.
/// </summary>
internal sealed partial class Presolver
{
    private const double Slack = 1e-10;

    private readonly int m,
        total;
    private readonly LinkedMatrix matrix;
    private readonly double[] lower,
        upper,
        cost,
        right;
    private readonly bool[] isRowGone,
        isColumnGone;
    private readonly RowFacts[] facts;
    private long workLeft;
    private int pass;

    public Presolver(ScaledMatrix source, FloatingProblem problem)
    {
        var columns = source.Columns;
        (m, total, workLeft) = (source.RowCount, columns.Count, 20L * (columns.Size + columns.Count));
        (lower, upper, cost) = (
            (double[])problem.Lower.Clone(),
            (double[])problem.Upper.Clone(),
            (double[])problem.Cost.Clone()
        );
        (right, isRowGone, isColumnGone, facts) = (new double[m], new bool[m], new bool[total], new RowFacts[m]);
        matrix = new(m, total, columns.Size + columns.Size / 4);
        for (var j = total - 1; j >= 0; j--)
        {
            for (var e = columns.Start[j + 1] - 1; e >= columns.Start[j]; e--)
                matrix.Insert(columns.Index[e], j, columns.Value[e]);
        }
    }

    /// <summary>Applies the rules until they find little more. Returns a row that cannot be met, or −1.</summary>
    private int Reduce(Deadline deadline)
    {
        for (var before = 0; workLeft > 0; pass++, before = stepCount)
        {
            deadline.Check();
            for (var j = 0; j < total && workLeft > 0; j++)
            {
                if (!isColumnGone[j] && !TryFix(j) && pass > 0)
                    TrySubstitute(j);
            }

            for (var i = 0; i < m && workLeft > 0; i++)
            {
                if (!isRowGone[i] && !ReduceRow(i))
                    return i;
            }

            if (pass > 0 && stepCount - before <= m / 200)
                break;
        }

        return -1;
    }

    /// <summary>False if the row cannot be met.</summary>
    private bool ReduceRow(int i)
    {
        var row = facts[i].AreKnown && !facts[i].HaveDrifted ? facts[i] : Survey(i);
        double below = row.Unfloored > 0 ? double.PositiveInfinity : right[i] - row.Least,
            above = row.Uncapped > 0 ? double.PositiveInfinity : row.Most - right[i];
        var slack = Slack * (1 + Math.Abs(right[i]));
        if (Math.Min(below, above) < -1e4 * slack)
            return false;

        var first = matrix.FirstInRow[i];
        if (matrix.RowLength[i] <= 1 || Math.Min(below, above) <= slack)
        {
            Force(i, below < above ? -1 : 1);
        }
        else if (matrix.RowLength[i] == 2)
        {
            // The shorter column goes, unless that would multiply the other by too much.
            var second = matrix[first].Right;
            if (matrix.ColumnLength[matrix[second].Column] < matrix.ColumnLength[matrix[first].Column])
                (first, second) = (second, first);
            var ratio = Math.Abs(matrix[second].Value / matrix[first].Value);
            if (matrix.ColumnLength[matrix[first].Column] == 1 || ratio is > 1e-3 and < 1e3)
                MergePair(first, second);
        }

        return true;
    }

    // A variable goes to a bound if its reduced cost has one sign whatever the prices are.
    private bool TryFix(int j)
    {
        double least = cost[j],
            most = cost[j];
        for (
            var e = matrix.FirstInColumn[j];
            e != 0 && lower[j] < upper[j] && (least >= 0 || most <= 0);
            e = matrix[e].Down
        )
        {
            var (row, a) = (FactsOf(matrix[e].Row), matrix[e].Value);
            double low = row.LowPriceFrom == j ? double.NegativeInfinity : row.LowPrice,
                high = row.HighPriceFrom == j ? double.PositiveInfinity : row.HighPrice;
            (least, most) = (least - a * (a > 0 ? high : low), most - a * (a > 0 ? low : high));
        }

        if (lower[j] >= upper[j])
            Fix(j, lower[j], BasisStatus.AtZero);
        else if (least >= 0 && double.IsFinite(lower[j]))
            Fix(j, lower[j], BasisStatus.AtLower);
        else if (most <= 0 && double.IsFinite(upper[j]))
            Fix(j, upper[j], BasisStatus.AtUpper);
        return isColumnGone[j];
    }

    // A variable that the rows keep within its bounds can stay basic, so one row can be solved for it, if that adds few entries.
    private void TrySubstitute(int j)
    {
        var length = matrix.ColumnLength[j];
        if (length > 6)
            return;

        var (low, high, largest) = (double.NegativeInfinity, double.PositiveInfinity, 0.0);
        for (var e = matrix.FirstInColumn[j]; e != 0; e = matrix[e].Down)
        {
            var (i, a) = (matrix[e].Row, matrix[e].Value);
            var row = FactsOf(i);
            var othersLeast = Without(
                row.Least,
                row.Unfloored,
                a * (a > 0 ? lower[j] : upper[j]),
                double.NegativeInfinity
            );
            var othersMost = Without(
                row.Most,
                row.Uncapped,
                a * (a > 0 ? upper[j] : lower[j]),
                double.PositiveInfinity
            );
            low = Math.Max(low, (right[i] - (a > 0 ? othersMost : othersLeast)) / a);
            high = Math.Min(high, (right[i] - (a > 0 ? othersLeast : othersMost)) / a);
            largest = Math.Max(largest, Math.Abs(a));
        }

        if (low < lower[j] - Slack || high > upper[j] + Slack)
            return;

        var (pivot, leastGrowth) = (0, 3L);
        for (var e = matrix.FirstInColumn[j]; e != 0; e = matrix[e].Down)
        {
            long width = matrix.RowLength[matrix[e].Row],
                growth = (width - 1) * (length - 1) - (width + length - 1);
            if (
                growth < leastGrowth
                && (
                    length == 1 || Math.Abs(matrix[e].Value) >= 0.02 * Math.Max(largest, FactsOf(matrix[e].Row).Largest)
                )
            )
                (pivot, leastGrowth) = (e, growth);
        }

        if (pivot != 0)
            Substitute(pivot, new() { Kind = StepKind.Substituted });

        static double Without(double sum, int infinities, double own, double infinity) =>
            double.IsInfinity(own) ? (infinities == 1 ? sum : infinity)
            : infinities == 0 ? sum - own
            : infinity;
    }

    /// <summary>Takes out a column. AtZero leaves its status to the sign of its reduced cost.</summary>
    private void Fix(int j, double value, BasisStatus status)
    {
        RecordColumn(j, new() { Kind = StepKind.Fixed, Status = status });
        for (var e = matrix.FirstInColumn[j]; e != 0; e = matrix[e].Down)
        {
            ref var row = ref facts[matrix[e].Row];
            right[matrix[e].Row] -= matrix[e].Value * value;
            row.Count(matrix[e].Value, lower[j], upper[j], -1);
            (row.AreKnown, row.HaveDrifted) = (row.AreKnown && row.LowPriceFrom != j && row.HighPriceFrom != j, true);
            matrix.Remove(e);
        }
    }

    // The row has at most one entry, or is met only at its least (side −1) or its most (side 1). Either way it settles its variables.
    private void Force(int i, int side)
    {
        var isSingle = matrix.RowLength[i] == 1;
        for (var e = matrix.FirstInRow[i]; e != 0; e = matrix[e].Right)
        {
            var j = matrix[e].Column;
            lower[j] = upper[j] =
                isSingle ? right[i] / matrix[e].Value
                : side * matrix[e].Value > 0 ? upper[j]
                : lower[j];
            record.Add(j, matrix[e].Value);
            Forget(j);
        }

        Record(
            new()
            {
                Kind = StepKind.Forced,
                Row = i,
                Value = side,
            }
        );
        var first = matrix.FirstInRow[i];
        RemoveRow(i);
        for (var e = first; e != 0; e = matrix[e].Right)
            Fix(matrix[e].Column, lower[matrix[e].Column], BasisStatus.AtZero);
    }

    // In a row of two entries, one variable follows from the other, which inherits its bounds.
    private void MergePair(int going, int staying)
    {
        int i = matrix[going].Row,
            j = matrix[going].Column,
            k = matrix[staying].Column;
        double a = matrix[going].Value,
            b = matrix[staying].Value;
        double fromLower = (right[i] - a * lower[j]) / b,
            fromUpper = (right[i] - a * upper[j]) / b;
        double low = Math.Min(fromLower, fromUpper),
            high = Math.Max(fromLower, fromUpper);
        var step = new Step
        {
            Kind = StepKind.Merged,
            Partner = k,
            PartnerValue = b,
            GaveLower = low > lower[k],
            GaveUpper = high < upper[k],
        };
        (lower[k], upper[k]) = (Math.Max(low, lower[k]), Math.Min(high, upper[k]));
        if (upper[k] - lower[k] < Slack)
            upper[k] = lower[k];
        Forget(k);
        Substitute(going, step);
    }

    private void Substitute(int pivot, Step step)
    {
        var (i, j, a) = (matrix[pivot].Row, matrix[pivot].Column, matrix[pivot].Value);
        (step.Row, step.Value) = (i, a);
        matrix.Remove(pivot);
        RecordColumn(j, step);
        for (var d = matrix.FirstInColumn[j]; d != 0; d = matrix[d].Down)
        {
            var (other, factor) = (matrix[d].Row, matrix[d].Value / a);
            matrix.Remove(d);
            right[other] -= factor * right[i];
            facts[other].AreKnown = false;
            for (var e = matrix.FirstInRow[i]; e != 0; e = matrix[e].Right)
            {
                workLeft -= Math.Min(matrix.RowLength[other], matrix.ColumnLength[matrix[e].Column]);
                matrix.Add(other, matrix[e].Column, -factor * matrix[e].Value);
            }
        }

        for (var e = matrix.FirstInRow[i]; e != 0; e = matrix[e].Right)
            cost[matrix[e].Column] -= cost[j] / a * matrix[e].Value;
        RemoveRow(i);
    }

    private void RemoveRow(int i)
    {
        isRowGone[i] = true;
        for (var e = matrix.FirstInRow[i]; e != 0; e = matrix[e].Right)
        {
            matrix.Remove(e);
            if (matrix.ColumnLength[matrix[e].Column] == 1)
                Forget(matrix[e].Column);
        }
    }

    /// <summary>Has the facts of a column's rows worked out again when they are next needed.</summary>
    private void Forget(int j)
    {
        workLeft -= matrix.ColumnLength[j];
        for (var e = matrix.FirstInColumn[j]; e != 0; e = matrix[e].Down)
            facts[matrix[e].Row].AreKnown = false;
    }

    // A long row that keeps changing is surveyed once a pass. In between, nothing is assumed of it.
    private RowFacts FactsOf(int i) =>
        facts[i].AreKnown ? facts[i]
        : matrix.RowLength[i] < 30 || facts[i].NextPass <= pass ? Survey(i)
        : new()
        {
            Unfloored = 2,
            Uncapped = 2,
            LowPrice = double.NegativeInfinity,
            HighPrice = double.PositiveInfinity,
            Largest = double.PositiveInfinity,
        };

    private RowFacts Survey(int i)
    {
        var row = new RowFacts
        {
            AreKnown = true,
            NextPass = pass + 1,
            LowPrice = double.NegativeInfinity,
            HighPrice = double.PositiveInfinity,
            LowPriceFrom = -1,
            HighPriceFrom = -1,
        };
        workLeft -= matrix.RowLength[i];
        for (var e = matrix.FirstInRow[i]; e != 0; e = matrix[e].Right)
        {
            var (j, a) = (matrix[e].Column, matrix[e].Value);
            row.Count(a, lower[j], upper[j], 1);
            if (Math.Abs(a) > row.Largest)
                row.Largest = Math.Abs(a);

            // A column with no other entry, whose term can grow for ever, would do so at a higher price than this. Likewise downwards.
            if (
                matrix.ColumnLength[j] == 1
                && double.IsInfinity(a > 0 ? upper[j] : lower[j])
                && cost[j] / a < row.HighPrice
            )
                (row.HighPrice, row.HighPriceFrom) = (cost[j] / a, j);
            if (
                matrix.ColumnLength[j] == 1
                && double.IsInfinity(a > 0 ? lower[j] : upper[j])
                && cost[j] / a > row.LowPrice
            )
                (row.LowPrice, row.LowPriceFrom) = (cost[j] / a, j);
        }

        return facts[i] = row;
    }

    /// <summary>The range of a row's left side, as a finite sum and a count of infinite terms each way, and the range of its price.</summary>
    private struct RowFacts
    {
        public bool AreKnown,
            HaveDrifted;
        public int Unfloored,
            Uncapped,
            LowPriceFrom,
            HighPriceFrom,
            NextPass;
        public double Least,
            Most,
            Largest,
            LowPrice,
            HighPrice;

        /// <summary>Counts a term in (1) or out (−1).</summary>
        public void Count(double a, double lower, double upper, int times)
        {
            double least = a * (a > 0 ? lower : upper),
                most = a * (a > 0 ? upper : lower);
            if (double.IsFinite(least))
                Least += times * least;
            else
                Unfloored += times;
            if (double.IsFinite(most))
                Most += times * most;
            else
                Uncapped += times;
        }
    }
}
