using Simplex.Basics;

namespace Simplex.Sparse.Exact;

/// <summary>
/// An order of rows and columns that makes a square matrix block lower triangular, with blocks as small as they can be.
/// Block b has the places from Starts[b] up to Starts[b + 1].
/// </summary>
internal sealed record BlockOrder(int[] Rows, int[] Columns, List<int> Starts)
{
    /// <summary>The order for the pattern whose row i has the columns index[start[i]..start[i + 1]]; null if the pattern alone makes it singular.</summary>
    public static BlockOrder? Find(int size, int[] start, int[] index, Deadline deadline)
    {
        int[] rowOf = new int[size],
            columnOf = new int[size];
        if (!Match(size, start, index, rowOf, columnOf, deadline))
            return null;

        // Tarjan's algorithm. A row depends on the rows matched to its columns, and a block is finished after all that it depends on.
        var order = new BlockOrder(new int[size], new int[size], [0]);
        int[] visit = new int[size],
            low = new int[size],
            path = new int[size],
            open = new int[size],
            cursor = (int[])start.Clone();
        int visited = 0,
            opened = 0,
            placed = 0;
        for (var root = 0; root < size; root++)
        {
            path[0] = root;
            for (var depth = visit[root] == 0 ? 0 : -1; depth >= 0; )
            {
                var row = path[depth];
                if (visit[row] == 0)
                    low[open[opened++] = row] = visit[row] = ++visited;

                if (cursor[row] < start[row + 1])
                {
                    var next = rowOf[index[cursor[row]]];
                    if (visit[next] == 0)
                        path[++depth] = next;
                    else
                        (low[row], cursor[row]) = (Math.Min(low[row], low[next]), cursor[row] + 1);
                    continue;
                }

                depth--;
                if (low[row] != visit[row])
                    continue;

                for (var member = -1; member != row; placed++)
                {
                    member = order.Rows[placed] = open[--opened];
                    (order.Columns[placed], low[member]) = (columnOf[member], int.MaxValue);
                }

                order.Starts.Add(placed);
            }
        }

        return order;
    }

    // Gives each row a column of its own, by a breadth-first search for a chain of rows that can each move over.
    private static bool Match(int size, int[] start, int[] index, int[] rowOf, int[] columnOf, Deadline deadline)
    {
        int[] queue = new int[size + 1],
            reachedFrom = new int[size],
            searchedBy = new int[size];
        for (var k = 0; k < size; k++)
            rowOf[k] = columnOf[k] = searchedBy[k] = -1;

        for (var row = 0; row < size; row++)
        {
            if (row % 64 == 63)
                deadline.Check();
            var free = -1;
            queue[0] = row;
            for (int head = 0, tail = 1; free < 0; head++)
            {
                if (head == tail)
                    return false;

                for (var e = start[queue[head]]; e < start[queue[head] + 1] && free < 0; e++)
                {
                    var column = index[e];
                    if (searchedBy[column] == row)
                        continue;

                    (searchedBy[column], reachedFrom[column]) = (row, queue[head]);
                    if (rowOf[column] < 0)
                        free = column;
                    else
                        queue[tail++] = rowOf[column];
                }
            }

            while (free >= 0)
            {
                var mover = rowOf[free] = reachedFrom[free];
                (free, columnOf[mover]) = (columnOf[mover], free);
            }
        }

        return true;
    }
}
