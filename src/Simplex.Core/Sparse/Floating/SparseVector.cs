using System.Runtime.CompilerServices;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Floating;

/// <summary>A vector held in full, with a list of the places that are not zero.</summary>
internal sealed class SparseVector(int size)
{
    /// <summary>
    /// Stands for a sum that cancelled, so that its place is not listed twice. Any number would do that is not zero and
    /// is far below every tolerance.
    /// </summary>
    public const double Cancelled = 1e-100;

    /// <summary>
    /// Once more than one place in this many is listed, wiping the whole array is quicker than following the list.
    /// It is a tuned value.
    /// </summary>
    private const int WipeRatio = 4;

    /// <summary>The value at every place.</summary>
    public double[] Value { get; } = new double[size];

    /// <summary>
    /// The places that are not zero, in the first <see cref="Count"/> items. One item is spare, for loops that write a
    /// place before they decide whether to keep it.
    /// </summary>
    public int[] Index { get; } = new int[size + 1];

    public int Count { get; set; }

    /// <summary>A running mean of the share of non-zeros in the solutions that this vector has held.</summary>
    public double Density { get; set; }

    public Span<int> NonZeroPlaces
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Index.AsSpan(0, Count);
    }

    public void Clear()
    {
        if (WipeRatio * Count > Value.Length)
        {
            Array.Clear(Value);
        }
        else
        {
            for (var k = 0; k < Count; k++)
                Value[Index[k]] = 0;
        }

        Count = 0;
    }

    public void Add(int place, double amount)
    {
        var old = Value[place];
        if (old == 0)
            Index[Count++] = place;

        var sum = old + amount;
        Value[place] = sum == 0 ? Cancelled : sum;
    }

    /// <summary>Adds a multiple of one line of a matrix.</summary>
    public void Add(PackedVectors<double> matrix, int line, double factor)
    {
        for (var e = matrix.Start[line]; e < matrix.Start[line + 1]; e++)
            Add(matrix.Index[e], factor * matrix.Value[e]);
    }

    public void CopyFrom(SparseVector other)
    {
        Clear();
        Count = other.Count;
        Array.Copy(other.Index, Index, Count);

        var from = other.Value;
        var to = Value;
        foreach (var place in NonZeroPlaces)
            to[place] = from[place];
    }

    public double SquaredNorm()
    {
        var sum = 0.0;
        var value = Value;
        foreach (var place in NonZeroPlaces)
            sum += value[place] * value[place];
        return sum;
    }
}
