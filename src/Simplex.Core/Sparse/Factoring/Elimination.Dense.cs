using Simplex.Basics;

namespace Simplex.Sparse.Factoring;

// The last stage: ordinary Gaussian elimination with partial pivoting, on what is left of the nucleus.
// That is held column by column in one array, so entry (r, c) is at c·height + r.
internal sealed partial class Elimination<T, TField>
{
    // Rough estimates of the work of updating a dense column: a fixed part, and one unit for every few entries, which
    // are much cheaper than sparse ones because they lie side by side.
    private const int DenseColumnWork = 4;
    private const int DenseEntriesPerUnitOfWork = 8;

    private T[] dense = [];

    private void EliminateDense(Deadline deadline)
    {
        var height = size - Rank;
        var rowAt = new int[height];
        var columnAt = new int[height];
        var width = LoadDense(rowAt, columnAt);

        // The rows above this one have had their pivots.
        var top = 0;
        for (var c = 0; c < width; c++)
        {
            deadline.Check();

            // 1. Choose the largest entry of the column. A column without a usable one depends on the earlier columns.
            var column = c * height;
            var best = LargestInDenseColumn(column, top, height);
            if (field.Magnitude(dense[column + best]) < FactorTolerances.MinPivot)
                continue;

            // 2. Swap its row to the top.
            var items = dense;
            (rowAt[top], rowAt[best]) = (rowAt[best], rowAt[top]);
            for (var other = column; other < width * height; other += height)
                (items[other + top], items[other + best]) = (items[other + best], items[other + top]);

            // 3. Turn the entries below the pivot into multipliers.
            var inversePivot = field.Inverse(items[column + top]);
            RecordDenseMultipliers(column, top, inversePivot, rowAt);

            // 4. Subtract from each later column its entry in the pivot row times the multipliers.
            for (var other = c + 1; other < width; other++)
            {
                var inPivotRow = other * height + top;
                var factor = items[inPivotRow];
                if (field.Magnitude(factor) <= FactorTolerances.Drop)
                    continue;

                Upper.Add(columnAt[other], factor);
                field.SubtractMultiple(items, inPivotRow + 1, column + top + 1, height - top - 1, factor);
                Work += DenseColumnWork + (height - top) / DenseEntriesPerUnitOfWork;
            }

            EndStep(rowAt[top], columnAt[c], inversePivot);
            top++;
        }
    }

    /// <summary>
    /// Copies the nucleus into <see cref="dense"/>, shortest columns first, and notes which row and column went to each
    /// place. Returns the number of columns, which leaves out the empty ones.
    /// </summary>
    private int LoadDense(int[] rowAt, int[] columnAt)
    {
        var placeOfRow = scratch;
        var height = 0;
        for (var i = 0; i < size; i++)
        {
            if (StepOfRow[i] >= 0)
                continue;

            placeOfRow[i] = height;
            rowAt[height] = i;
            height++;
        }

        var area = height * height;
        if (dense.Length < area)
            dense = new T[Math.Max(area, 2 * dense.Length)];
        var items = dense;
        Array.Clear(items, 0, area);

        var width = 0;
        for (var count = 1; count <= height; count++)
        {
            for (var j = columnLists.First(count); j >= 0; j = columnLists.After(j))
            {
                for (var e = columnStart[j]; e < columnStart[j] + count; e++)
                    items[width * height + placeOfRow[columnRows[e]]] = columnValues[e];
                columnAt[width] = j;
                width++;
            }
        }

        return width;
    }

    private int LargestInDenseColumn(int column, int top, int height)
    {
        var items = dense;
        var best = top;
        for (var r = top + 1; r < height; r++)
        {
            if (field.Magnitude(items[column + r]) > field.Magnitude(items[column + best]))
                best = r;
        }

        return best;
    }

    private void RecordDenseMultipliers(int column, int top, T inversePivot, int[] rowAt)
    {
        var items = dense;
        for (var r = top + 1; r < rowAt.Length; r++)
        {
            ref var entry = ref items[column + r];
            entry = field.Magnitude(entry) > FactorTolerances.Drop ? field.Multiply(entry, inversePivot) : default;
            if (field.Magnitude(entry) > 0)
                Lower.Add(rowAt[r], entry);
        }
    }
}
