using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Presolving;

/// <summary>A sparse matrix whose entries can come and go. Each is in a list for its row and a list for its column.</summary>
internal sealed class LinkedMatrix(int rows, int columns, int entries)
{
    // Entry 0 is not used, so 0 ends a list.
    private Link[] links = new Link[entries + 1];
    private int used = 1;

    public int[] FirstInRow { get; } = new int[rows];

    public int[] FirstInColumn { get; } = new int[columns];

    public int[] RowLength { get; } = new int[rows];

    public int[] ColumnLength { get; } = new int[columns];

    public ref Link this[int entry] => ref links[entry];

    public void Insert(int row, int column, double value)
    {
        if (used == links.Length)
            links = Buffers.Grown(links, used + 1);
        links[used] = new()
        {
            Row = row,
            Column = column,
            Value = value,
            Right = FirstInRow[row],
            Down = FirstInColumn[column],
        };
        links[FirstInRow[row]].Left = links[FirstInColumn[column]].Up = used;
        FirstInRow[row] = FirstInColumn[column] = used++;
        RowLength[row]++;
        ColumnLength[column]++;
    }

    /// <summary>Unlinks an entry. It still points to its successors, so a walk along its row or column can go on.</summary>
    public void Remove(int entry)
    {
        var link = links[entry];
        (link.Left == 0 ? ref FirstInRow[link.Row] : ref links[link.Left].Right) = link.Right;
        (link.Up == 0 ? ref FirstInColumn[link.Column] : ref links[link.Up].Down) = link.Down;
        (links[link.Right].Left, links[link.Down].Up) = (link.Left, link.Up);
        RowLength[link.Row]--;
        ColumnLength[link.Column]--;
    }

    /// <summary>Adds to an entry, which may create it or cancel it.</summary>
    public void Add(int row, int column, double amount)
    {
        var alongRow = RowLength[row] < ColumnLength[column];
        var entry = alongRow ? FirstInRow[row] : FirstInColumn[column];
        while (entry != 0 && (links[entry].Row != row || links[entry].Column != column))
            entry = alongRow ? links[entry].Right : links[entry].Down;

        if (entry == 0)
            Insert(row, column, amount);
        else if (Math.Abs(links[entry].Value += amount) <= 1e-12 * Math.Abs(amount))
            Remove(entry);
    }

    public struct Link
    {
        public int Row,
            Column,
            Left,
            Right,
            Up,
            Down;
        public double Value;
    }
}
