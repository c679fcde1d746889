namespace Simplex.Sparse.Factoring;

/// <summary>
/// The rows or the columns of a sparse matrix, packed end to end (compressed sparse row or column storage). A line is
/// one such row or column. Line k has the entries e from Start[k] up to, but not including, Start[k + 1].
/// </summary>
/// <remarks>The capacities are only a first guess, since the arrays grow as needed.</remarks>
internal sealed class PackedVectors<T>(int lineCapacity = 4, int entryCapacity = 4)
{
    /// <summary>
    /// <see cref="Start"/> has one extra place for the end of the last line, and one that
    /// <see cref="Transposed"/> counts in.
    /// </summary>
    private const int ExtraStarts = 2;

    public int[] Start { get; private set; } = new int[lineCapacity + ExtraStarts];

    /// <summary>The place of each entry within its line: its column if the lines are rows.</summary>
    public int[] Index { get; private set; } = new int[entryCapacity];

    public T[] Value { get; private set; } = new T[entryCapacity];

    /// <summary>The number of finished lines.</summary>
    public int Count { get; private set; }

    public int EntryCount { get; private set; }

    public int Length(int line) => Start[line + 1] - Start[line];

    public void Clear()
    {
        Count = 0;
        EntryCount = 0;
    }

    /// <summary>Adds an entry to the line that is being written.</summary>
    public void Add(int index, T value)
    {
        if (EntryCount == Index.Length)
            Reserve(Count, EntryCount + 1);

        Index[EntryCount] = index;
        Value[EntryCount] = value;
        EntryCount++;
    }

    /// <summary>Finishes the line that is being written, and begins the next.</summary>
    public void EndLine()
    {
        if (Count + ExtraStarts > Start.Length)
            Reserve(Count + 1, EntryCount);

        Count++;
        Start[Count] = EntryCount;
    }

    /// <summary>Replaces each index i by map[i].</summary>
    public void Renumber(int[] map)
    {
        var index = Index;
        for (var e = 0; e < EntryCount; e++)
            index[e] = map[index[e]];
    }

    /// <summary>
    /// The same matrix packed the other way, as <paramref name="width"/> lines, by a counting sort on the indices.
    /// It overwrites <paramref name="target"/> if one is given.
    /// </summary>
    public PackedVectors<T> Transposed(int width, PackedVectors<T>? target = null)
    {
        target ??= new PackedVectors<T>(width, EntryCount);
        target.Clear();
        target.Reserve(width, EntryCount);
        target.Count = width;
        target.EntryCount = EntryCount;

        // 1. Count the entries of new line i in next[i + 2]. The running totals then put its start in next[i + 1].
        var index = Index;
        var next = target.Start;
        Array.Clear(next, 0, width + ExtraStarts);
        for (var e = 0; e < EntryCount; e++)
            next[index[e] + 2]++;
        for (var i = 2; i <= width; i++)
            next[i] += next[i - 1];

        // 2. Move the entries. next[i + 1] is where line i is being written, so it ends as the start of line i + 1.
        var start = Start;
        var value = Value;
        var targetIndex = target.Index;
        var targetValue = target.Value;
        for (var line = 0; line < Count; line++)
        {
            for (int e = start[line], end = start[line + 1]; e < end; e++)
            {
                var place = next[index[e] + 1]++;
                targetIndex[place] = line;
                targetValue[place] = value[e];
            }
        }

        return target;
    }

    private void Reserve(int lineCount, int entryCount)
    {
        if (lineCount + ExtraStarts > Start.Length)
            Start = Buffers.Grown(Start, lineCount + ExtraStarts);

        if (entryCount > Index.Length)
        {
            Index = Buffers.Grown(Index, entryCount);
            Value = Buffers.Grown(Value, entryCount);
        }
    }
}
