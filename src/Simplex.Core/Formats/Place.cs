namespace Simplex.Formats;

/// <summary>A range of characters in a <see cref="FileText"/>. The default is the empty range at the start.</summary>
internal readonly struct Place(int start, int length)
{
    public readonly int Start = start;
    public readonly int Length = length;

    public int End => Start + Length;

    public bool IsEmpty => Length == 0;

    /// <summary>The range from the start of this place to the end of <paramref name="last"/>.</summary>
    public Place Through(Place last) => new(Start, last.End - Start);
}
