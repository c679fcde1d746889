namespace Simplex.Sparse.Exact;

/// <summary>
/// Finds the blocks of a matched square matrix, by the algorithm for strongly connected components of Tarjan,
/// "Depth-first search and linear graph algorithms" (1972). Row i has entries in the columns
/// index[start[i]..start[i + 1]], and depends on the rows that are matched to them. A block is finished after all those
/// that it depends on, so the blocks come out in lower triangular order.
/// </summary>
internal sealed class StrongComponents(int size, int[] start, int[] index, BipartiteMatching matching)
{
    private const int NotVisited = 0;

    private readonly BlockOrder order = new(new int[size], new int[size], [0]);

    /// <summary>When the search first came to each row, counting from 1.</summary>
    private readonly int[] visitNumber = new int[size];

    /// <summary>The lowest visit number that each row is known to reach, among rows that have no block yet.</summary>
    private readonly int[] lowLink = new int[size];

    /// <summary>The rows from the root to the current one. A long chain would overflow the call stack.</summary>
    private readonly int[] path = new int[size];

    /// <summary>The next entry to follow in each row.</summary>
    private readonly int[] nextEntry = (int[])start.Clone();

    /// <summary>The rows that have been visited but have no block yet.</summary>
    private readonly int[] stack = new int[size];
    private int stackSize;
    private int visitedCount;
    private int placedCount;

    public BlockOrder FindOrder()
    {
        for (var root = 0; root < size; root++)
        {
            if (visitNumber[root] == NotVisited)
                SearchFrom(root);
        }

        return order;
    }

    private void SearchFrom(int root)
    {
        var rowOfColumn = matching.RowOfColumn;
        var depth = 0;
        path[depth] = root;
        Visit(root);

        while (depth >= 0)
        {
            var row = path[depth];
            if (nextEntry[row] == start[row + 1])
            {
                // The row is finished. If it reaches no earlier row, it is the first of a block.
                depth--;
                if (lowLink[row] == visitNumber[row])
                    PlaceBlock(row);
                continue;
            }

            var neighbour = rowOfColumn[index[nextEntry[row]]];
            if (visitNumber[neighbour] == NotVisited)
            {
                // The search comes back to this same entry once the neighbour is finished.
                depth++;
                path[depth] = neighbour;
                Visit(neighbour);
            }
            else
            {
                lowLink[row] = Math.Min(lowLink[row], lowLink[neighbour]);
                nextEntry[row]++;
            }
        }
    }

    private void Visit(int row)
    {
        visitedCount++;
        visitNumber[row] = visitedCount;
        lowLink[row] = visitedCount;
        stack[stackSize++] = row;
    }

    /// <summary>Makes a block of a row and all that are above it on the stack.</summary>
    private void PlaceBlock(int firstRow)
    {
        int row;
        do
        {
            row = stack[--stackSize];
            order.Rows[placedCount] = row;
            order.Columns[placedCount] = matching.ColumnOfRow[row];
            placedCount++;

            // A row that has its block must not lower the link of any other.
            lowLink[row] = int.MaxValue;
        } while (row != firstRow);

        order.Starts.Add(placedCount);
    }
}
