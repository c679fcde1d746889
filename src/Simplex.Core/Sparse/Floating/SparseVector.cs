using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Floating;

/// <summary>A vector held in full, with a list of the places that are not zero.</summary>
internal sealed class SparseVector(int size)
{
    /// <summary>Stands for a sum that cancelled, so that its place is not listed twice.</summary>
    public const double Cancelled = 1e-100;

    public double[] Value { get; } = new double[size];

    public int[] Index { get; } = new int[size + 1];

    public int Count { get; set; }

    /// <summary>A running mean of the share of non-zeros in the solutions that this vector has held.</summary>
    public double Density { get; set; }

    public void Clear()
    {
        if (4 * Count > Value.Length)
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
        Value[place] = old + amount == 0 ? Cancelled : old + amount;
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
        double[] from = other.Value,
            to = Value;
        Array.Copy(other.Index, Index, Count);
        foreach (var place in Index.AsSpan(0, Count))
            to[place] = from[place];
    }

    public double SquaredNorm()
    {
        var sum = 0.0;
        var value = Value;
        foreach (var place in Index.AsSpan(0, Count))
            sum += value[place] * value[place];
        return sum;
    }
}
