using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Presolving;

/// <summary>
/// A sparse matrix whose entries can come and go. Each entry has a number, and is in a doubly linked list for its row
/// and another for its column.
/// </summary>
internal sealed class LinkedMatrix(int rowCount, int columnCount, int entryCapacity)
{
    /// <summary>Ends a list. Entry 0 is not used, so writing to the neighbour of an end does no harm.</summary>
    public const int NoEntry = 0;

    /// <summary>
    /// A sum this small beside its terms has cancelled. It is a tuned value, some thousands of rounding errors.
    /// </summary>
    private const double CancellationTolerance = 1e-12;

    private Link[] links = new Link[entryCapacity + 1];
    private int nextEntry = 1;

    public int[] FirstInRow { get; } = new int[rowCount];

    public int[] FirstInColumn { get; } = new int[columnCount];

    public int[] RowLength { get; } = new int[rowCount];

    public int[] ColumnLength { get; } = new int[columnCount];

    public ref Link this[int entry] => ref links[entry];

    /// <summary>Puts a new entry at the front of its row and its column.</summary>
    public void Insert(int row, int column, double value)
    {
        var entry = nextEntry++;
        if (entry == links.Length)
            links = Buffers.Grown(links, entry + 1);

        links[entry] = new()
        {
            Row = row,
            Column = column,
            Value = value,
            NextInRow = FirstInRow[row],
            NextInColumn = FirstInColumn[column],
        };

        links[FirstInRow[row]].PreviousInRow = entry;
        FirstInRow[row] = entry;
        RowLength[row]++;

        links[FirstInColumn[column]].PreviousInColumn = entry;
        FirstInColumn[column] = entry;
        ColumnLength[column]++;
    }

    /// <summary>
    /// Unlinks an entry. It still points to its successors, so a walk along its row or column can go on.
    /// </summary>
    public void Remove(int entry)
    {
        var link = links[entry];

        if (link.PreviousInRow == NoEntry)
            FirstInRow[link.Row] = link.NextInRow;
        else
            links[link.PreviousInRow].NextInRow = link.NextInRow;
        links[link.NextInRow].PreviousInRow = link.PreviousInRow;
        RowLength[link.Row]--;

        if (link.PreviousInColumn == NoEntry)
            FirstInColumn[link.Column] = link.NextInColumn;
        else
            links[link.PreviousInColumn].NextInColumn = link.NextInColumn;
        links[link.NextInColumn].PreviousInColumn = link.PreviousInColumn;
        ColumnLength[link.Column]--;
    }

    /// <summary>Adds to an entry, which may create it or cancel it.</summary>
    public void Add(int row, int column, double amount)
    {
        var entry = Find(row, column);
        if (entry == NoEntry)
        {
            Insert(row, column, amount);
            return;
        }

        links[entry].Value += amount;
        if (Math.Abs(links[entry].Value) <= CancellationTolerance * Math.Abs(amount))
            Remove(entry);
    }

    // The search goes along the row or the column, whichever is shorter.
    private int Find(int row, int column)
    {
        int entry;
        if (RowLength[row] < ColumnLength[column])
        {
            entry = FirstInRow[row];
            while (entry != NoEntry && links[entry].Column != column)
                entry = links[entry].NextInRow;
        }
        else
        {
            entry = FirstInColumn[column];
            while (entry != NoEntry && links[entry].Row != row)
                entry = links[entry].NextInColumn;
        }

        return entry;
    }

    /// <summary>An entry and its four neighbours.</summary>
    public struct Link
    {
        public int Row;
        public int Column;
        public int PreviousInRow;
        public int NextInRow;
        public int PreviousInColumn;
        public int NextInColumn;
        public double Value;
    }
}
