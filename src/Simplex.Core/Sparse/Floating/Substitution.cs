using System.Numerics;
using System.Runtime.CompilerServices;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Floating;

/// <summary>
/// The vector that is being carried through triangular factors. While it is sparse, a bit marks each slot that may be
/// non-zero, so a sweep skips 64 zeros at a time. It is all zero between solves.
/// </summary>
internal sealed unsafe class Substitution(int slots)
{
    private const double Negligible = 1e-14;

    private readonly double[] values = new double[slots];
    private readonly ulong[] marks = new ulong[slots / 64 + 1];
    private bool dense;

    /// <summary>Moves a vector in, entry i to slot slotOf[i], and leaves it empty.</summary>
    public void Load(SparseVector vector, int[] slotOf)
    {
        dense = vector.Density > 0.2;
        var from = vector.Value;
        foreach (var i in vector.Index.AsSpan(0, vector.Count))
        {
            Set(slotOf[i], from[i]);
            from[i] = 0;
        }
    }

    public double this[int slot] => values[slot];

    public void Set(int slot, double value)
    {
        values[slot] = value;
        marks[slot >> 6] |= 1UL << slot;
    }

    public double Dot(PackedVectors<double> lines, int line)
    {
        fixed (
            double* x = values,
                value = lines.Value
        )
        fixed (int* index = lines.Index)
        {
            double even = 0,
                odd = 0;
            nint e = lines.Start[line],
                last = lines.Start[line + 1] - 1;
            for (; e < last; e += 2)
            {
                even += value[e] * x[index[e]];
                odd += value[e + 1] * x[index[e + 1]];
            }

            return e == last ? even + odd + value[e] * x[index[e]] : even + odd;
        }
    }

    public void Subtract(PackedVectors<double> lines, int line, double factor)
    {
        fixed (
            double* x = values,
                value = lines.Value
        )
        fixed (int* index = lines.Index)
        fixed (ulong* mark = marks)
            Scatter(x, dense ? null : mark, index, value, lines.Start[line], lines.Start[line + 1], factor);
    }

    /// <summary>Writes the non-zeros of the first <paramref name="count"/> slots as the only line of <paramref name="target"/>.</summary>
    public void CopyTo(PackedVectors<double> target, int count)
    {
        target.Clear();
        for (var word = 0; word << 6 < count; word++)
        {
            for (var bits = dense ? ulong.MaxValue : marks[word]; bits != 0; bits &= bits - 1)
            {
                var slot = (word << 6) + BitOperations.TrailingZeroCount(bits);
                if (slot < count && Math.Abs(values[slot]) > Negligible)
                    target.Add(slot, values[slot]);
            }
        }
    }

    /// <summary>Solves with a lower triangle in the first <paramref name="count"/> slots, given its columns and the inverses of its diagonal.</summary>
    public void Forward(PackedVectors<double> triangle, double[] inverses, int count)
    {
        fixed (
            double* x = values,
                value = triangle.Value,
                inverse = inverses
        )
        fixed (
            int* index = triangle.Index,
                start = triangle.Start
        )
        fixed (ulong* mark = marks)
        {
            if (dense)
            {
                for (nint slot = 0; slot < count; slot++)
                {
                    if (Math.Abs(x[slot]) > Negligible)
                        Scatter(x, null, index, value, start[slot], start[slot + 1], x[slot] *= inverse[slot]);
                    else
                        x[slot] = 0;
                }

                return;
            }

            for (var word = 0; word << 6 < count; word++)
            {
                for (var bits = mark[word]; bits != 0; )
                {
                    var bit = BitOperations.TrailingZeroCount(bits);
                    var slot = (word << 6) + bit;
                    if (slot >= count)
                        break;
                    if (Math.Abs(x[slot]) > Negligible)
                        Scatter(x, mark, index, value, start[slot], start[slot + 1], x[slot] *= inverse[slot]);
                    else
                        x[slot] = 0;
                    bits = mark[word] & (ulong.MaxValue - 1 << bit);
                }
            }
        }
    }

    /// <summary>Solves with an upper triangle likewise, and moves the answer out, slot k to entry placeOf[k] of <paramref name="vector"/>.</summary>
    public void Backward(
        PackedVectors<double> triangle,
        double[] inverses,
        int count,
        int[] placeOf,
        SparseVector vector
    )
    {
        var found = 0;
        fixed (
            double* x = values,
                value = triangle.Value,
                inverse = inverses,
                result = vector.Value
        )
        fixed (
            int* index = triangle.Index,
                start = triangle.Start,
                place = placeOf,
                list = vector.Index
        )
        fixed (ulong* mark = marks)
        {
            for (nint slot = dense ? count - 1 : -1; slot >= 0; slot--)
            {
                var solved = x[slot] * inverse[slot];
                x[slot] = 0;
                if (Math.Abs(solved) > Negligible)
                {
                    result[list[found++] = place[slot]] = solved;
                    Scatter(x, null, index, value, start[slot], start[slot + 1], solved);
                }
            }

            for (var word = marks.Length - 1; word >= 0; word--)
            {
                for (mark[word] = dense ? 0 : mark[word]; mark[word] != 0; )
                {
                    var bit = BitOperations.Log2(mark[word]);
                    var slot = (word << 6) + bit;
                    mark[word] ^= 1UL << bit;
                    var solved = slot < count ? x[slot] * inverse[slot] : 0;
                    x[slot] = 0;
                    if (Math.Abs(solved) > Negligible)
                    {
                        result[list[found++] = place[slot]] = solved;
                        Scatter(x, mark, index, value, start[slot], start[slot + 1], solved);
                    }
                }
            }
        }

        vector.Count = found;
        vector.Density = 0.9 * vector.Density + 0.1 * found / (count + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Scatter(double* x, ulong* mark, int* index, double* value, nint e, nint end, double factor)
    {
        if (mark is null)
        {
            for (; e < end; e++)
                x[index[e]] -= factor * value[e];
            return;
        }

        for (; e < end; e++)
        {
            var slot = index[e];
            x[slot] -= factor * value[e];
            mark[slot >> 6] |= 1UL << slot;
        }
    }
}
