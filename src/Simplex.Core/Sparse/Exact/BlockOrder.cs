using Simplex.Basics;

namespace Simplex.Sparse.Exact;

/// <summary>
/// An order of rows and columns that makes a square matrix block lower triangular, with blocks as small as they can be.
/// </summary>
/// <param name="Rows">The row at each place.</param>
/// <param name="Columns">The column at each place.</param>
/// <param name="Starts">Block b has the places from Starts[b] up to Starts[b + 1].</param>
internal sealed record BlockOrder(int[] Rows, int[] Columns, List<int> Starts)
{
    public int BlockCount => Starts.Count - 1;

    /// <summary>
    /// The order for the pattern whose row i has the columns index[start[i]..start[i + 1]]. It is null if the pattern
    /// alone makes the matrix singular.
    /// </summary>
    public static BlockOrder? Find(int size, int[] start, int[] index, Deadline deadline)
    {
        // 1. Give each row a column of its own, which puts non-zeros all along the diagonal.
        var matching = new BipartiteMatching(size, start, index);
        if (!matching.TryMatchAllRows(deadline))
            return null;

        // 2. Rows that depend on each other, directly or through others, form a block.
        return new StrongComponents(size, start, index, matching).FindOrder();
    }
}
