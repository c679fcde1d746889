using Simplex.Basics;
using Simplex.Proofs;
using static Simplex.Sparse.Presolving.LinkedMatrix;

namespace Simplex.Sparse.Presolving;

/// <summary>
/// The reductions of Andersen and Andersen, "Presolving in linear programming" (1995): fixed and dominated columns,
/// implied free columns, empty, singleton and forcing rows, and doubleton equations. Every row is an equation here, and
/// a logical is a column like any other, so these few rules cover the inequalities too.
/// </summary>
internal sealed class PresolveRules(PresolveProblem problem, PostsolveStack postsolve)
{
    /// <summary>Values this close count as equal. It is a tuned value, a tenth of the search's tolerance.</summary>
    private const double Tolerance = 1e-10;

    /// <summary>A row is infeasible only if it misses by this many tolerances. It is a tuned value.</summary>
    private const double InfeasibilityFactor = 1e4;

    /// <summary>The passes stop when one makes at most one step for this many rows. It is a tuned value.</summary>
    private const int RowsPerWorthwhileStep = 200;

    // The two entries of a doubleton equation must be within these ratios of each other, or substituting would undo the
    // scaling. They are tuned values, which give up at most three digits.
    private const double MinDoubletonRatio = 1e-3;
    private const double MaxDoubletonRatio = 1e3;

    // A substitution is tried only in a short column, may add only a few entries to the matrix, and needs a pivot of at
    // least this share of the largest entry in its row and column. All three values are tuned.
    private const int MaxSubstitutedLength = 6;
    private const long MaxEntriesAdded = 2;
    private const double PivotThreshold = 0.02;

    private readonly LinkedMatrix matrix = problem.Matrix;
    private readonly double[] lower = problem.Lower;
    private readonly double[] upper = problem.Upper;
    private readonly double[] rightSide = problem.RightSide;

    /// <summary>Applies the rules until they find little more. Returns a row that cannot be met, or −1.</summary>
    public int Apply(Deadline deadline)
    {
        while (problem.HasWorkLeft)
        {
            deadline.Check();
            var stepsBefore = postsolve.Count;
            var isFirstPass = problem.Pass == 0;

            // 1. Reduce the columns. Substitution can add entries, so the cheaper rules have the first pass alone.
            for (var j = 0; j < problem.ColumnCount && problem.HasWorkLeft; j++)
            {
                if (problem.IsColumnRemoved[j])
                    continue;

                FixIfDominated(j);
                if (!problem.IsColumnRemoved[j] && !isFirstPass)
                    SubstituteIfImpliedFree(j);
            }

            // 2. Reduce the rows.
            for (var i = 0; i < problem.RowCount && problem.HasWorkLeft; i++)
            {
                if (problem.IsRowRemoved[i])
                    continue;

                var canBeMet = ReduceRow(i);
                if (!canBeMet)
                    return i;
            }

            // 3. Stop if the pass found little.
            var steps = postsolve.Count - stepsBefore;
            if (!isFirstPass && steps <= problem.RowCount / RowsPerWorthwhileStep)
                break;
            problem.Pass++;
        }

        return -1;
    }

    // A column is dominated if its reduced cost cⱼ − Σ aᵢⱼyᵢ has one sign whatever the prices y are. Its variable then
    // goes to the bound that this sign favours. A variable whose bounds are equal is removed too.
    private void FixIfDominated(int j)
    {
        var minReducedCost = problem.Cost[j];
        var maxReducedCost = problem.Cost[j];
        var canMove = lower[j] < upper[j];
        for (var e = matrix.FirstInColumn[j]; canMove && e != NoEntry; e = matrix[e].NextInColumn)
        {
            var hasOneSign = minReducedCost >= 0 || maxReducedCost <= 0;
            if (!hasOneSign)
                break;

            // A limit on the price that comes from this very column cannot be used against it.
            var row = problem.Summary(matrix[e].Row);
            var minPrice = row.MinPriceColumn == j ? double.NegativeInfinity : row.MinPrice;
            var maxPrice = row.MaxPriceColumn == j ? double.PositiveInfinity : row.MaxPrice;
            var a = matrix[e].Value;
            minReducedCost -= a * (a > 0 ? maxPrice : minPrice);
            maxReducedCost -= a * (a > 0 ? minPrice : maxPrice);
        }

        if (lower[j] >= upper[j])
            Fix(j, lower[j], PresolveStep.EitherBound);
        else if (minReducedCost >= 0 && double.IsFinite(lower[j]))
            Fix(j, lower[j], BasisStatus.AtLower);
        else if (maxReducedCost <= 0 && double.IsFinite(upper[j]))
            Fix(j, upper[j], BasisStatus.AtUpper);
    }

    // A variable is implied free if its rows alone keep it within its bounds. It can then stay basic, so one of those
    // rows can be solved for it.
    private void SubstituteIfImpliedFree(int j)
    {
        if (matrix.ColumnLength[j] > MaxSubstitutedLength)
            return;

        var impliedLower = double.NegativeInfinity;
        var impliedUpper = double.PositiveInfinity;
        var largestInColumn = 0.0;
        for (var e = matrix.FirstInColumn[j]; e != NoEntry; e = matrix[e].NextInColumn)
        {
            // The row says x = (b − the other terms) / a.
            var i = matrix[e].Row;
            var a = matrix[e].Value;
            var row = problem.Summary(i);
            var othersMin = row.MinActivityWithout(a, lower[j], upper[j]);
            var othersMax = row.MaxActivityWithout(a, lower[j], upper[j]);
            var othersAtLowest = a > 0 ? othersMax : othersMin;
            var othersAtHighest = a > 0 ? othersMin : othersMax;
            impliedLower = Math.Max(impliedLower, (rightSide[i] - othersAtLowest) / a);
            impliedUpper = Math.Min(impliedUpper, (rightSide[i] - othersAtHighest) / a);
            largestInColumn = Math.Max(largestInColumn, Math.Abs(a));
        }

        if (impliedLower < lower[j] - Tolerance || impliedUpper > upper[j] + Tolerance)
            return;

        var pivotEntry = ChooseSubstitutionPivot(j, largestInColumn);
        if (pivotEntry != NoEntry)
            Substitute(pivotEntry, new PresolveStep { Kind = PresolveStepKind.ImpliedFreeColumn });
    }

    /// <summary>The stable entry of a column that adds the fewest entries, if that is few enough.</summary>
    private int ChooseSubstitutionPivot(int j, double largestInColumn)
    {
        var columnLength = matrix.ColumnLength[j];
        var best = NoEntry;
        var fewestAdded = MaxEntriesAdded + 1;
        for (var e = matrix.FirstInColumn[j]; e != NoEntry; e = matrix[e].NextInColumn)
        {
            // At worst an entry appears wherever the other rows cross the other columns. The row and the column go.
            long rowLength = matrix.RowLength[matrix[e].Row];
            var added = (rowLength - 1) * (columnLength - 1) - (rowLength + columnLength - 1);
            if (added >= fewestAdded)
                continue;

            // The only entry of a column changes no other row, so its size does not matter.
            if (columnLength == 1 || IsStablePivot(e, largestInColumn))
            {
                best = e;
                fewestAdded = added;
            }
        }

        return best;
    }

    private bool IsStablePivot(int entry, double largestInColumn)
    {
        var largestInRow = problem.Summary(matrix[entry].Row).LargestEntry;
        return Math.Abs(matrix[entry].Value) >= PivotThreshold * Math.Max(largestInColumn, largestInRow);
    }

    /// <summary>Removes a row if a rule applies to it. Returns false if the row cannot be met.</summary>
    private bool ReduceRow(int i)
    {
        // The activity must equal the right side. These say how far below and above that it could go.
        var row = problem.AccurateSummary(i);
        var roomBelow = row.InfiniteMinTerms > 0 ? double.PositiveInfinity : rightSide[i] - row.FiniteMinActivity;
        var roomAbove = row.InfiniteMaxTerms > 0 ? double.PositiveInfinity : row.FiniteMaxActivity - rightSide[i];
        var room = Math.Min(roomBelow, roomAbove);
        var tolerance = Tolerance * (1 + Math.Abs(rightSide[i]));
        if (room < -InfeasibilityFactor * tolerance)
            return false;

        if (matrix.RowLength[i] <= 1 || room <= tolerance)
            RemoveForcingRow(i, side: roomBelow < roomAbove ? -1 : 1);
        else if (matrix.RowLength[i] == 2)
            ReduceDoubleton(i);
        return true;
    }

    // The row has at most one entry, or is met only at its least activity (side −1) or its greatest (side 1).
    // Either way it settles the values of its variables.
    private void RemoveForcingRow(int i, int side)
    {
        var isSingleton = matrix.RowLength[i] == 1;
        var first = matrix.FirstInRow[i];
        for (var e = first; e != NoEntry; e = matrix[e].NextInRow)
        {
            var j = matrix[e].Column;
            var a = matrix[e].Value;
            var forcedBound = side * a > 0 ? upper[j] : lower[j];
            var value = isSingleton ? rightSide[i] / a : forcedBound;
            lower[j] = value;
            upper[j] = value;
            problem.InvalidateRowsOf(j);
        }

        postsolve.PushForcingRow(i, side);
        problem.RemoveRow(i);

        // The removed entries still lead from one to the next.
        for (var e = first; e != NoEntry; e = matrix[e].NextInRow)
        {
            var j = matrix[e].Column;
            Fix(j, lower[j], PresolveStep.EitherBound);
        }
    }

    // The shorter column goes, unless that would multiply the other by too much.
    private void ReduceDoubleton(int i)
    {
        var removed = matrix.FirstInRow[i];
        var kept = matrix[removed].NextInRow;
        if (matrix.ColumnLength[matrix[kept].Column] < matrix.ColumnLength[matrix[removed].Column])
            (removed, kept) = (kept, removed);

        var changesNoOtherRow = matrix.ColumnLength[matrix[removed].Column] == 1;
        var ratio = Math.Abs(matrix[kept].Value / matrix[removed].Value);
        if (changesNoOtherRow || ratio is > MinDoubletonRatio and < MaxDoubletonRatio)
            SubstituteDoubleton(removed, kept);
    }

    // In the row a·xⱼ + b·xₖ = r, the variable xⱼ follows from xₖ, which inherits its bounds through xₖ = (r − a·xⱼ)/b.
    private void SubstituteDoubleton(int removedEntry, int keptEntry)
    {
        var i = matrix[removedEntry].Row;
        var j = matrix[removedEntry].Column;
        var a = matrix[removedEntry].Value;
        var k = matrix[keptEntry].Column;
        var b = matrix[keptEntry].Value;

        var fromLower = (rightSide[i] - a * lower[j]) / b;
        var fromUpper = (rightSide[i] - a * upper[j]) / b;
        var inheritedLower = Math.Min(fromLower, fromUpper);
        var inheritedUpper = Math.Max(fromLower, fromUpper);
        var step = new PresolveStep
        {
            Kind = PresolveStepKind.Doubleton,
            KeptColumn = k,
            KeptEntry = b,
            TightenedLower = inheritedLower > lower[k],
            TightenedUpper = inheritedUpper < upper[k],
        };

        lower[k] = Math.Max(inheritedLower, lower[k]);
        upper[k] = Math.Min(inheritedUpper, upper[k]);
        if (upper[k] - lower[k] < Tolerance)
            upper[k] = lower[k];
        problem.InvalidateRowsOf(k);

        Substitute(removedEntry, step);
    }

    private void Fix(int j, double value, BasisStatus status)
    {
        var step = new PresolveStep
        {
            Kind = PresolveStepKind.FixedColumn,
            Column = j,
            Status = status,
        };
        postsolve.PushColumn(step);
        problem.FixColumn(j, value);
    }

    private void Substitute(int pivotEntry, PresolveStep step)
    {
        step.Row = matrix[pivotEntry].Row;
        step.Column = matrix[pivotEntry].Column;
        step.Pivot = matrix[pivotEntry].Value;

        matrix.Remove(pivotEntry);
        postsolve.PushColumn(step);
        problem.EliminateColumn(step.Row, step.Column, step.Pivot);
    }
}
