using Simplex.Basics;

namespace Simplex.Sparse.Factoring;

// The sparse elimination of the nucleus. A pivot changes an entry wherever one of its column's other rows crosses one
// of its row's other columns, so (row length − 1)·(column length − 1), its Markowitz count, bounds the fill.
internal sealed partial class Elimination<T, TField>
{
    /// <summary>
    /// The search for a pivot stops after this many rows and columns have offered one. Searching only a few is the idea
    /// of Zlatev, "On some pivotal strategies in Gaussian elimination by sparse technique" (1980); the number is tuned.
    /// </summary>
    private const int MaxLinesSearched = 4;

    /// <summary>A nucleus with no more rows than this is not worth copying to an array. It is a tuned value.</summary>
    private const int SmallNucleus = 16;

    // Reading the clock costs more than a short step, so it is read only before a step with a long column, and every
    // so many steps. Neither number affects the factors.
    private const int LongColumn = 16;
    private const int StepsPerDeadlineCheck = 256;

    // Rough estimates of the fixed work of a step, and of each row and column that it changes. The entries of a
    // column are updated, while those of a row are only searched, so they count for less.
    private const int StepWork = 64;
    private const int LineWork = 16;
    private const int ColumnEntryWork = 2;
    private const int RowEntriesPerUnitOfWork = 2;

    private const double NotKnown = -1;
    private const int Unmarked = 0;

    /// <summary>The magnitude of each column's largest entry, or <see cref="NotKnown"/>.</summary>
    private readonly double[] largestInColumn = new double[size];

    /// <summary>
    /// During a step, a row of the pivot column is marked with j + 1, where j is the last column that was found to have
    /// an entry in that row. Every other row is <see cref="Unmarked"/>.
    /// </summary>
    private readonly int[] rowMark = new int[size];

    /// <summary>During a step, the multiplier of each marked row.</summary>
    private readonly T[] rowMultiplier = new T[size];

    // The best pivot that the current search has found, and its Markowitz count.
    private int bestRow;
    private int bestColumn;
    private long bestCount;

    private void EliminateNucleus(PackedVectors<T> columns, Deadline deadline)
    {
        LoadNucleus(columns);
        while (Rank < size)
        {
            long rowsLeft = size - Rank;
            var isOverHalfFull = 2 * nucleusEntries > rowsLeft * rowsLeft;
            if (rowsLeft > SmallNucleus && isOverHalfFull)
            {
                EliminateDense(deadline);
                return;
            }

            if (!FindPivot())
                return;

            if (columnLength[bestColumn] > LongColumn || Rank % StepsPerDeadlineCheck == 0)
                deadline.Check();
            Eliminate(bestRow, bestColumn);
        }
    }

    // Among the entries that are large enough to be stable, looks for one with a low Markowitz count. The lines are
    // searched shortest first, so the search can stop once no entry still to come could have a lower count.
    private bool FindPivot()
    {
        bestRow = -1;
        bestColumn = -1;
        bestCount = long.MaxValue;

        var linesSearched = 0;
        for (var length = 1; length <= size - Rank; length++)
        {
            // Every entry still to come lies in a row and a column of at least this length.
            var lowestPossible = (long)(length - 1) * (length - 1);
            for (var j = columnLists.First(length); j >= 0; j = columnLists.After(j))
            {
                SearchColumn(j, length);
                if (bestRow < 0)
                    continue;

                linesSearched++;
                if (linesSearched >= MaxLinesSearched || bestCount <= lowestPossible)
                    return true;
            }

            // The columns of this length are done, so every entry still to come lies in a longer one.
            lowestPossible = (long)length * (length - 1);
            for (var i = rowLists.First(length); i >= 0; i = rowLists.After(i))
            {
                SearchRow(i, length);
                if (bestRow < 0)
                    continue;

                linesSearched++;
                if (linesSearched >= MaxLinesSearched || bestCount <= lowestPossible)
                    return true;
            }
        }

        return bestRow >= 0;
    }

    private void SearchColumn(int j, int length)
    {
        var minPivot = MinStablePivot(j);
        for (int e = columnStart[j], end = e + length; e < end; e++)
        {
            var i = columnRows[e];
            var count = (long)(length - 1) * (rowLength[i] - 1);
            if (count < bestCount && field.Magnitude(columnValues[e]) >= minPivot)
                SetBestPivot(i, j, count);
        }
    }

    private void SearchRow(int i, int length)
    {
        for (int e = rowStart[i], end = e + length; e < end; e++)
        {
            var j = rowColumns[e];
            var count = (long)(length - 1) * (columnLength[j] - 1);
            if (count < bestCount && field.Magnitude(columnValues[FindEntry(i, j)]) >= MinStablePivot(j))
                SetBestPivot(i, j, count);
        }
    }

    private void SetBestPivot(int row, int column, long count)
    {
        bestRow = row;
        bestColumn = column;
        bestCount = count;
    }

    private double MinStablePivot(int column)
    {
        if (largestInColumn[column] == NotKnown)
        {
            var largest = 0.0;
            for (int e = columnStart[column], end = e + columnLength[column]; e < end; e++)
            {
                var magnitude = field.Magnitude(columnValues[e]);
                if (magnitude > largest)
                    largest = magnitude;
            }

            largestInColumn[column] = largest;
        }

        var threshold = PivotThreshold * largestInColumn[column];
        return threshold > FactorTolerances.MinPivot ? threshold : FactorTolerances.MinPivot;
    }

    private void Eliminate(int row, int column)
    {
        // 1. Take out the pivot.
        rowLists.Remove(row);
        columnLists.Remove(column);
        var pivot = TakeFromColumn(FindEntry(row, column), column);
        var inversePivot = field.Inverse(pivot);

        // 2. Divide the rest of its column by it, which gives a column of L, and mark the rows that will change.
        var firstMultiplier = Lower.EntryCount;
        for (int e = columnStart[column], end = e + columnLength[column]; e < end; e++)
        {
            var i = columnRows[e];
            var multiplier = field.Multiply(columnValues[e], inversePivot);
            Lower.Add(i, multiplier);
            rowMultiplier[i] = multiplier;
            rowMark[i] = column + 1;
            rowLists.Remove(i);
            RemoveFromRow(i, column);
        }

        nucleusEntries -= columnLength[column];

        // 3. Move the rest of its row to U, and update each column that the row meets.
        for (var k = 0; k < rowLength[row]; k++)
        {
            var j = rowColumns[rowStart[row] + k];
            if (j == column)
                continue;

            var factor = TakeFromColumn(FindEntry(row, j), j);
            Upper.Add(j, factor);
            columnLists.Remove(j);
            if (Lower.EntryCount > firstMultiplier)
                UpdateColumn(j, factor, firstMultiplier);
            largestInColumn[j] = NotKnown;
            columnLists.Add(j, columnLength[j]);
            Work += LineWork + ColumnEntryWork * columnLength[j];
        }

        // 4. List the changed rows under their new lengths.
        for (var e = firstMultiplier; e < Lower.EntryCount; e++)
        {
            var i = Lower.Index[e];
            rowMark[i] = Unmarked;
            rowLists.Add(i, rowLength[i]);
            Work += LineWork + rowLength[i] / RowEntriesPerUnitOfWork;
        }

        Work += StepWork;
        EndStep(row, column, inversePivot);
    }

    /// <summary>Subtracts from column j the factor times the multipliers, which are the last entries of L.</summary>
    private unsafe void UpdateColumn(int j, T factor, int firstMultiplier)
    {
        // 1. Update the entries that the column has already. Going backwards lets an entry that cancels be replaced
        // by the last one, which is done.
        var fill = Lower.EntryCount - firstMultiplier;
        fixed (int* rowOfEntry = columnRows)
        fixed (int* mark = rowMark)
        fixed (T* value = columnValues)
        fixed (T* multiplier = rowMultiplier)
        {
            for (int start = columnStart[j], e = start + columnLength[j] - 1; e >= start; e--)
            {
                var i = rowOfEntry[e];
                if (mark[i] == Unmarked)
                    continue;

                mark[i] = j + 1;
                fill--;
                value[e] = field.SubtractProduct(value[e], multiplier[i], factor);
                if (field.Magnitude(value[e]) <= FactorTolerances.Drop)
                {
                    TakeFromColumn(e, j);
                    RemoveFromRow(i, j);
                }
            }
        }

        // 2. Create an entry in each marked row that had none. A line that must move gets twice what it needs.
        if (columnLength[j] + fill > columnCapacity[j])
            MoveColumn(j, 2 * (columnLength[j] + fill));

        var markedRows = Lower.Index;
        for (var e = firstMultiplier; fill > 0; e++)
        {
            var i = markedRows[e];
            if (rowMark[i] == j + 1)
                continue;

            fill--;
            if (rowLength[i] == rowCapacity[i])
                MoveRow(i, 2 * rowLength[i]);
            Insert(i, j, field.SubtractProduct(default, rowMultiplier[i], factor));
        }
    }
}
