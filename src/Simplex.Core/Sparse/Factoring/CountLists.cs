namespace Simplex.Sparse.Factoring;

/// <summary>
/// Rows or columns, each in a doubly linked list of those with the same number of entries, so that the shortest are
/// found at once. Nodes 0 to size − 1 are the rows or columns, and node size + c is the head of the list for count c.
/// </summary>
internal sealed class CountLists(int size)
{
    private const int EndOfList = -1;

    private readonly int[] next = new int[2 * size + 1];
    private readonly int[] previous = new int[size];

    public void Clear()
    {
        for (var head = HeadOf(0); head < next.Length; head++)
            next[head] = EndOfList;
    }

    /// <summary>The first item with this many entries, or −1.</summary>
    public int First(int count) => next[HeadOf(count)];

    /// <summary>The next item in the same list, or −1.</summary>
    public int After(int item) => next[item];

    public void Add(int item, int count)
    {
        var head = HeadOf(count);
        var first = next[head];
        next[head] = item;
        previous[item] = head;
        next[item] = first;
        if (first != EndOfList)
            previous[first] = item;
    }

    public void Remove(int item)
    {
        var before = previous[item];
        var after = next[item];
        next[before] = after;
        if (after != EndOfList)
            previous[after] = before;
    }

    private int HeadOf(int count) => previous.Length + count;
}
