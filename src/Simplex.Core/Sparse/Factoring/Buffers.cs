namespace Simplex.Sparse.Factoring;

/// <summary>Arrays that grow by doubling, so that the copying costs a constant amount for each item.</summary>
internal static class Buffers
{
    /// <summary>A copy that is at least twice as long and holds at least <paramref name="minLength"/> items.</summary>
    public static T[] Grown<T>(T[] items, int minLength)
    {
        var copy = new T[Math.Max(minLength, 2 * items.Length)];
        Array.Copy(items, copy, items.Length);
        return copy;
    }
}
