namespace Simplex.Sparse.Factoring;

/// <summary>Rows or columns, each in the linked list for its number of entries, so that the shortest are found at once.</summary>
internal sealed class CountLists(int size)
{
    // Nodes from size up are the heads of the lists, and −1 ends a list.
    private readonly int[] next = new int[2 * size + 1];
    private readonly int[] previous = new int[size];

    public void Clear()
    {
        for (var head = previous.Length; head < next.Length; head++)
            next[head] = -1;
    }

    public int First(int count) => next[previous.Length + count];

    public int After(int item) => next[item];

    public void Add(int item, int count)
    {
        var head = previous.Length + count;
        var first = next[head];
        (next[head], next[item], previous[item]) = (item, first, head);
        if (first >= 0)
            previous[first] = item;
    }

    public void Remove(int item)
    {
        int before = previous[item],
            after = next[item];
        next[before] = after;
        if (after >= 0)
            previous[after] = before;
    }
}
