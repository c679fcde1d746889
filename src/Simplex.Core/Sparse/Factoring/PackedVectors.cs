namespace Simplex.Sparse.Factoring;

/// <summary>The rows or the columns of a sparse matrix, packed end to end. Line k has the entries from Start[k] up to Start[k + 1].</summary>
internal sealed class PackedVectors<T>(int lines = 4, int entries = 4)
{
    public int[] Start { get; private set; } = new int[lines + 2];

    public int[] Index { get; private set; } = new int[entries];

    public T[] Value { get; private set; } = new T[entries];

    /// <summary>The number of finished lines.</summary>
    public int Count { get; private set; }

    /// <summary>The number of entries.</summary>
    public int Size { get; private set; }

    public int Length(int line) => Start[line + 1] - Start[line];

    public void Clear() => Count = Size = 0;

    /// <summary>Adds an entry to the line that is being written.</summary>
    public void Add(int index, T value)
    {
        if (Size == Index.Length)
            Reserve(Count, Size + 1);
        Index[Size] = index;
        Value[Size++] = value;
    }

    public void EndLine()
    {
        if (Count + 2 > Start.Length)
            Reserve(Count + 1, Size);
        Start[++Count] = Size;
    }

    /// <summary>Replaces each index i by map[i].</summary>
    public void Renumber(int[] map)
    {
        var index = Index;
        for (var e = 0; e < Size; e++)
            index[e] = map[index[e]];
    }

    /// <summary>The same matrix packed the other way, as <paramref name="width"/> lines. It overwrites <paramref name="target"/> if one is given.</summary>
    public PackedVectors<T> Transposed(int width, PackedVectors<T>? target = null)
    {
        target ??= new PackedVectors<T>(width, Size);
        target.Clear();
        target.Reserve(width, Size);
        (target.Count, target.Size) = (width, Size);
        int[] start = Start,
            index = Index,
            next = target.Start,
            targetIndex = target.Index;
        T[] value = Value,
            targetValue = target.Value;

        // next[i + 1] is where line i is being written, so it ends as the start of line i + 1.
        Array.Clear(next, 0, width + 2);
        for (var e = 0; e < Size; e++)
            next[index[e] + 2]++;
        for (var i = 2; i <= width; i++)
            next[i] += next[i - 1];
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

    private void Reserve(int lineCount, int size)
    {
        if (lineCount + 2 > Start.Length)
            Start = Buffers.Grown(Start, lineCount + 2);
        if (size > Index.Length)
            (Index, Value) = (Buffers.Grown(Index, size), Buffers.Grown(Value, size));
    }
}

internal static class Buffers
{
    /// <summary>A copy that is at least twice as long and holds at least <paramref name="size"/> items.</summary>
    public static T[] Grown<T>(T[] items, int size)
    {
        var copy = new T[Math.Max(size, 2 * items.Length)];
        Array.Copy(items, copy, items.Length);
        return copy;
    }
}
