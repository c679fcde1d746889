using Simplex.Basics;

namespace Simplex.Sparse.Exact;

/// <summary>
/// Pairs each row of a square sparse matrix with a column of its own in which it has an entry. Row i has entries in the
/// columns index[start[i]..start[i + 1]]. Each row is matched in turn by a breadth-first search for an augmenting path:
/// a chain of rows that can each move over to another column, the last to one that is free.
/// </summary>
internal sealed class BipartiteMatching(int size, int[] start, int[] index)
{
    /// <summary>Most searches take less time than reading the clock. The number does not affect the result.</summary>
    private const int RowsPerDeadlineCheck = 64;

    private readonly int[] queue = new int[size + 1];

    // For each column: the last row whose search reached it, and the row from which that search did so.
    private readonly int[] searchedBy = new int[size];
    private readonly int[] reachedFrom = new int[size];

    /// <summary>The row that is matched to each column, or −1.</summary>
    public int[] RowOfColumn { get; } = new int[size];

    /// <summary>The column that is matched to each row, or −1.</summary>
    public int[] ColumnOfRow { get; } = new int[size];

    /// <summary>False if there is no such pairing, so that every term of the determinant is zero.</summary>
    public bool TryMatchAllRows(Deadline deadline)
    {
        for (var k = 0; k < size; k++)
        {
            RowOfColumn[k] = -1;
            ColumnOfRow[k] = -1;
            searchedBy[k] = -1;
        }

        for (var row = 0; row < size; row++)
        {
            if ((row + 1) % RowsPerDeadlineCheck == 0)
                deadline.Check();

            var freeColumn = FindAugmentingPath(row);
            if (freeColumn < 0)
                return false;
            Augment(freeColumn);
        }

        return true;
    }

    /// <summary>The free column at the end of a path from an unmatched row, or −1 if there is none.</summary>
    private int FindAugmentingPath(int unmatchedRow)
    {
        queue[0] = unmatchedRow;
        var queued = 1;
        for (var next = 0; next < queued; next++)
        {
            var row = queue[next];
            for (var e = start[row]; e < start[row + 1]; e++)
            {
                var column = index[e];
                if (searchedBy[column] == unmatchedRow)
                    continue;

                searchedBy[column] = unmatchedRow;
                reachedFrom[column] = row;
                if (RowOfColumn[column] < 0)
                    return column;

                queue[queued++] = RowOfColumn[column];
            }
        }

        return -1;
    }

    // Going back along the path, each row takes the free column and frees its own. The first row had none to free.
    private void Augment(int freeColumn)
    {
        while (freeColumn >= 0)
        {
            var row = reachedFrom[freeColumn];
            var freedColumn = ColumnOfRow[row];
            RowOfColumn[freeColumn] = row;
            ColumnOfRow[row] = freeColumn;
            freeColumn = freedColumn;
        }
    }
}
