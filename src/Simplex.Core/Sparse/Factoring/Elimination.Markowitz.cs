using Simplex.Basics;

namespace Simplex.Sparse.Factoring;

// The nucleus is what the singletons leave. Its columns hold rows and values; its rows hold only their columns.
// Each line has spare room, and moves to the end of its pool when it outgrows that.
internal sealed partial class Elimination<T, TField>
{
    private const int LinesSearched = 4;
    private const int SpareRoom = 4;

    private readonly CountLists rowLists = new(size);
    private readonly CountLists columnLists = new(size);
    private readonly int[] rowStart = new int[size];
    private readonly int[] rowRoom = new int[size];
    private readonly int[] columnStart = new int[size];
    private readonly int[] columnRoom = new int[size];

    /// <summary>The size of each column's largest entry, or −1 where that is not known.</summary>
    private readonly double[] largest = new double[size];

    /// <summary>For each row: 0 outside the pivot column, and inside it one more than the last column that met the row.</summary>
    private readonly int[] met = new int[size];
    private readonly T[] multiplier = new T[size];

    private int[] rowColumns = [];
    private int[] columnRows = [];
    private T[] columnValues = [];
    private T[] dense = [];
    private int rowsUsed;
    private int columnsUsed;
    private long entriesLeft;

    private void EliminateNucleus(PackedVectors<T> columns, Deadline deadline)
    {
        LoadNucleus(columns);
        while (Rank < size)
        {
            long order = size - Rank;
            if (order > 16 && 2 * entriesLeft > order * order)
            {
                EliminateDense(deadline);
                return;
            }

            if (!FindPivot(out var row, out var column))
                return;
            if (columnLength[column] > 16 || Rank % 256 == 0)
                deadline.Check();
            Eliminate(row, column);
        }
    }

    private void LoadNucleus(PackedVectors<T> columns)
    {
        rowLists.Clear();
        columnLists.Clear();
        entriesLeft = rowsUsed = columnsUsed = 0;
        for (var i = 0; i < size; i++)
        {
            if (StepOfRow[i] >= 0)
                continue;

            var length = rowLength[i];
            rowLength[i] = met[i] = 0;
            MoveRow(i, length + SpareRoom);
            rowLists.Add(i, length);
        }

        for (var j = 0; j < size; j++)
        {
            if (StepOfColumn[j] >= 0)
                continue;

            var length = columnLength[j];
            columnLength[j] = 0;
            largest[j] = -1;
            MoveColumn(j, length + SpareRoom);
            for (var e = columns.Start[j]; e < columns.Start[j + 1]; e++)
            {
                if (StepOfRow[columns.Index[e]] < 0)
                    Insert(columns.Index[e], j, columns.Value[e]);
            }

            columnLists.Add(j, length);
        }
    }

    // Markowitz's rule: among entries large enough to be stable, take one whose row and column are short,
    // since (row length − 1)·(column length − 1) bounds the fill. Only the few shortest lines are searched.
    private bool FindPivot(out int row, out int column)
    {
        row = column = -1;
        var least = long.MaxValue;
        var searched = 0;
        for (var count = 1; count <= size - Rank; count++)
        {
            for (var j = columnLists.First(count); j >= 0; j = columnLists.After(j))
            {
                var enough = LeastAcceptable(j);
                for (int e = columnStart[j], end = e + count; e < end; e++)
                {
                    var fill = (long)(count - 1) * (rowLength[columnRows[e]] - 1);
                    if (fill < least && field.Size(columnValues[e]) >= enough)
                        (least, row, column) = (fill, columnRows[e], j);
                }

                if (row >= 0 && (++searched >= LinesSearched || least <= (long)(count - 1) * (count - 1)))
                    return true;
            }

            for (var i = rowLists.First(count); i >= 0; i = rowLists.After(i))
            {
                for (int e = rowStart[i], end = e + count; e < end; e++)
                {
                    var j = rowColumns[e];
                    var fill = (long)(count - 1) * (columnLength[j] - 1);
                    if (fill < least && field.Size(columnValues[Find(i, j)]) >= LeastAcceptable(j))
                        (least, row, column) = (fill, i, j);
                }

                if (row >= 0 && (++searched >= LinesSearched || least <= (long)count * (count - 1)))
                    return true;
            }
        }

        return row >= 0;
    }

    private double LeastAcceptable(int column)
    {
        if (largest[column] < 0)
        {
            var most = 0.0;
            for (int e = columnStart[column], end = e + columnLength[column]; e < end; e++)
                most = field.Size(columnValues[e]) > most ? field.Size(columnValues[e]) : most;
            largest[column] = most;
        }

        var enough = Threshold * largest[column];
        return enough > LeastPivot ? enough : LeastPivot;
    }

    private void Eliminate(int row, int column)
    {
        rowLists.Remove(row);
        columnLists.Remove(column);
        var inverse = field.Inverse(Take(Find(row, column), column));
        var first = Lower.Size;
        for (int e = columnStart[column], end = e + columnLength[column]; e < end; e++)
        {
            var i = columnRows[e];
            Lower.Add(i, multiplier[i] = field.Multiply(columnValues[e], inverse));
            met[i] = column + 1;
            rowLists.Remove(i);
            RemoveFromRow(i, column);
        }

        entriesLeft -= columnLength[column];
        for (var k = 0; k < rowLength[row]; k++)
        {
            var j = rowColumns[rowStart[row] + k];
            if (j == column)
                continue;

            var factor = Take(Find(row, j), j);
            Upper.Add(j, factor);
            columnLists.Remove(j);
            if (Lower.Size > first)
                UpdateColumn(j, factor, first);
            largest[j] = -1;
            columnLists.Add(j, columnLength[j]);
            Work += 16 + 2 * columnLength[j];
        }

        for (var e = first; e < Lower.Size; e++)
        {
            var i = Lower.Index[e];
            met[i] = 0;
            rowLists.Add(i, rowLength[i]);
            Work += 16 + rowLength[i] / 2;
        }

        Work += 64;
        EndStep(row, column, inverse);
    }

    // Takes factor times the multipliers, which begin at entry first of Lower, from column j.
    private unsafe void UpdateColumn(int j, T factor, int first)
    {
        var missing = Lower.Size - first;
        fixed (
            int* index = columnRows,
                seen = met
        )
        fixed (
            T* value = columnValues,
                by = multiplier
        )
        {
            for (int start = columnStart[j], e = start + columnLength[j] - 1; e >= start; e--)
            {
                var i = index[e];
                if (seen[i] == 0)
                    continue;

                seen[i] = j + 1;
                missing--;
                value[e] = field.SubtractProduct(value[e], by[i], factor);
                if (field.Size(value[e]) <= Negligible)
                {
                    Take(e, j);
                    RemoveFromRow(i, j);
                }
            }
        }

        if (columnLength[j] + missing > columnRoom[j])
            MoveColumn(j, 2 * (columnLength[j] + missing));
        var lowerRows = Lower.Index;
        for (var e = first; missing > 0; e++)
        {
            var i = lowerRows[e];
            if (met[i] == j + 1)
                continue;

            missing--;
            if (rowLength[i] == rowRoom[i])
                MoveRow(i, 2 * rowLength[i]);
            Insert(i, j, field.SubtractProduct(default, multiplier[i], factor));
        }
    }

    private int Find(int row, int column)
    {
        var index = columnRows;
        var e = columnStart[column];
        while (index[e] != row)
            e++;
        return e;
    }

    private void Insert(int row, int column, T value)
    {
        var e = columnStart[column] + columnLength[column]++;
        columnRows[e] = row;
        columnValues[e] = value;
        rowColumns[rowStart[row] + rowLength[row]++] = column;
        entriesLeft++;
    }

    private T Take(int entry, int column)
    {
        var value = columnValues[entry];
        var last = columnStart[column] + --columnLength[column];
        columnRows[entry] = columnRows[last];
        columnValues[entry] = columnValues[last];
        entriesLeft--;
        return value;
    }

    private void RemoveFromRow(int row, int column)
    {
        var index = rowColumns;
        var e = rowStart[row];
        while (index[e] != column)
            e++;
        index[e] = index[rowStart[row] + --rowLength[row]];
    }

    private void MoveRow(int row, int room)
    {
        if (rowsUsed + room > rowColumns.Length)
            rowColumns = Buffers.Grown(rowColumns, rowsUsed + room);
        if (rowLength[row] > 0)
            Array.Copy(rowColumns, rowStart[row], rowColumns, rowsUsed, rowLength[row]);
        (rowStart[row], rowRoom[row]) = (rowsUsed, room);
        rowsUsed += room;
    }

    private void MoveColumn(int column, int room)
    {
        if (columnsUsed + room > columnRows.Length)
            (columnRows, columnValues) = (
                Buffers.Grown(columnRows, columnsUsed + room),
                Buffers.Grown(columnValues, columnsUsed + room)
            );
        if (columnLength[column] > 0)
        {
            Array.Copy(columnRows, columnStart[column], columnRows, columnsUsed, columnLength[column]);
            Array.Copy(columnValues, columnStart[column], columnValues, columnsUsed, columnLength[column]);
        }

        (columnStart[column], columnRoom[column]) = (columnsUsed, room);
        columnsUsed += room;
    }
}
