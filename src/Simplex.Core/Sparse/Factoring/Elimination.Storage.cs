namespace Simplex.Sparse.Factoring;

// How the nucleus is stored while entries come and go. Its columns hold rows and values; its rows hold only their
// columns. All columns share one pool, and all rows another. Each line has spare capacity there, and moves to the end
// of its pool when it outgrows that. The entries of a line are in no particular order.
internal sealed partial class Elimination<T, TField>
{
    /// <summary>How much fill a line can take before it first has to move. It is a tuned value.</summary>
    private const int SpareCapacity = 4;

    private readonly CountLists rowLists = new(size);
    private readonly int[] rowStart = new int[size];
    private readonly int[] rowCapacity = new int[size];
    private int[] rowColumns = [];
    private int rowPoolEnd;

    private readonly CountLists columnLists = new(size);
    private readonly int[] columnStart = new int[size];
    private readonly int[] columnCapacity = new int[size];
    private int[] columnRows = [];
    private T[] columnValues = [];
    private int columnPoolEnd;

    private long nucleusEntries;

    private void LoadNucleus(PackedVectors<T> columns)
    {
        rowLists.Clear();
        columnLists.Clear();
        rowPoolEnd = 0;
        columnPoolEnd = 0;
        nucleusEntries = 0;

        // The rows start empty, and fill up as the columns are inserted.
        for (var i = 0; i < size; i++)
        {
            if (StepOfRow[i] >= 0)
                continue;

            var length = rowLength[i];
            rowLength[i] = 0;
            rowMark[i] = Unmarked;
            MoveRow(i, length + SpareCapacity);
            rowLists.Add(i, length);
        }

        for (var j = 0; j < size; j++)
        {
            if (StepOfColumn[j] >= 0)
                continue;

            var length = columnLength[j];
            columnLength[j] = 0;
            largestInColumn[j] = NotKnown;
            MoveColumn(j, length + SpareCapacity);
            for (var e = columns.Start[j]; e < columns.Start[j + 1]; e++)
            {
                if (StepOfRow[columns.Index[e]] < 0)
                    Insert(columns.Index[e], j, columns.Value[e]);
            }

            columnLists.Add(j, length);
        }
    }

    /// <summary>The place in the pool of columns of an entry that is known to exist.</summary>
    private int FindEntry(int row, int column)
    {
        var pool = columnRows;
        var e = columnStart[column];
        while (pool[e] != row)
            e++;
        return e;
    }

    /// <summary>Adds an entry. Its row and its column must have capacity for it.</summary>
    private void Insert(int row, int column, T value)
    {
        var placeInColumn = columnStart[column] + columnLength[column];
        columnRows[placeInColumn] = row;
        columnValues[placeInColumn] = value;
        columnLength[column]++;

        var placeInRow = rowStart[row] + rowLength[row];
        rowColumns[placeInRow] = column;
        rowLength[row]++;

        nucleusEntries++;
    }

    /// <summary>Removes an entry from its column, whose last entry fills the gap, and returns its value.</summary>
    private T TakeFromColumn(int entry, int column)
    {
        var value = columnValues[entry];
        columnLength[column]--;
        var last = columnStart[column] + columnLength[column];
        columnRows[entry] = columnRows[last];
        columnValues[entry] = columnValues[last];
        nucleusEntries--;
        return value;
    }

    private void RemoveFromRow(int row, int column)
    {
        var pool = rowColumns;
        var e = rowStart[row];
        while (pool[e] != column)
            e++;

        rowLength[row]--;
        pool[e] = pool[rowStart[row] + rowLength[row]];
    }

    private void MoveRow(int row, int capacity)
    {
        if (rowPoolEnd + capacity > rowColumns.Length)
            rowColumns = Buffers.Grown(rowColumns, rowPoolEnd + capacity);
        if (rowLength[row] > 0)
            Array.Copy(rowColumns, rowStart[row], rowColumns, rowPoolEnd, rowLength[row]);

        rowStart[row] = rowPoolEnd;
        rowCapacity[row] = capacity;
        rowPoolEnd += capacity;
    }

    private void MoveColumn(int column, int capacity)
    {
        if (columnPoolEnd + capacity > columnRows.Length)
        {
            columnRows = Buffers.Grown(columnRows, columnPoolEnd + capacity);
            columnValues = Buffers.Grown(columnValues, columnPoolEnd + capacity);
        }

        if (columnLength[column] > 0)
        {
            Array.Copy(columnRows, columnStart[column], columnRows, columnPoolEnd, columnLength[column]);
            Array.Copy(columnValues, columnStart[column], columnValues, columnPoolEnd, columnLength[column]);
        }

        columnStart[column] = columnPoolEnd;
        columnCapacity[column] = capacity;
        columnPoolEnd += capacity;
    }
}
