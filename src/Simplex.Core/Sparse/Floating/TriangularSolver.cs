using System.Numerics;
using System.Runtime.CompilerServices;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Floating;

/// <summary>
/// Forward and back substitution, and the vector that they carry through a chain of triangular factors. The entries of
/// that vector are called slots, and are all zero between solves. While it is sparse, one bit marks each slot that may
/// be non-zero, so a sweep skips 64 zeros at a time.
/// </summary>
/// <remarks>
/// A triangle is given by its columns without the diagonal, and the inverses of its diagonal. Each unknown, once it is
/// found, is subtracted from the equations still to come, so an unknown that is zero costs nothing.
/// </remarks>
internal sealed unsafe class TriangularSolver(int slotCount)
{
    /// <summary>
    /// Slot s is marked by bit s mod 64 of word s / 64, and 64 is 2⁶. A shift of a 64-bit word takes its count modulo
    /// 64, so 1UL &lt;&lt; s is that bit.
    /// </summary>
    private const int WordShift = 6;

    /// <summary>Above this share of non-zeros, the marks cost more than they save. It is a tuned value.</summary>
    private const double MaxSparseDensity = 0.2;

    // The weights in the running mean of a vector's density. They are tuned values, and remember about ten solves.
    private const double OldDensityWeight = 0.9;
    private const double NewDensityWeight = 0.1;

    private readonly double[] values = new double[slotCount];
    private readonly ulong[] marks = new ulong[(slotCount >> WordShift) + 1];
    private bool isDense;

    public double this[int slot] => values[slot];

    /// <summary>Begins a solve. It moves a vector in, entry i to slot slotOf[i], and leaves zeros behind.</summary>
    public void Load(SparseVector vector, int[] slotOf)
    {
        isDense = vector.Density > MaxSparseDensity;
        var from = vector.Value;
        foreach (var i in vector.NonZeroPlaces)
        {
            Set(slotOf[i], from[i]);
            from[i] = 0;
        }
    }

    public void Set(int slot, double value)
    {
        values[slot] = value;
        marks[slot >> WordShift] |= 1UL << slot;
    }

    /// <summary>The dot product of the vector and one line of a matrix.</summary>
    public double Dot(PackedVectors<double> matrix, int line)
    {
        fixed (double* x = values)
        fixed (double* value = matrix.Value)
        fixed (int* index = matrix.Index)
        {
            // With two sums, each addition need not wait for the one before.
            var evenSum = 0.0;
            var oddSum = 0.0;
            nint e = matrix.Start[line];
            nint last = matrix.Start[line + 1] - 1;
            for (; e < last; e += 2)
            {
                evenSum += value[e] * x[index[e]];
                oddSum += value[e + 1] * x[index[e + 1]];
            }

            var sum = evenSum + oddSum;
            if (e == last)
                sum += value[e] * x[index[e]];
            return sum;
        }
    }

    /// <summary>Subtracts a multiple of one line of a matrix from the vector.</summary>
    public void Subtract(PackedVectors<double> matrix, int line, double factor)
    {
        var start = matrix.Start[line];
        var end = matrix.Start[line + 1];
        fixed (double* x = values)
        fixed (double* value = matrix.Value)
        fixed (int* index = matrix.Index)
        fixed (ulong* mark = marks)
        {
            if (isDense)
                Scatter(x, index, value, start, end, factor);
            else
                ScatterAndMark(x, mark, index, value, start, end, factor);
        }
    }

    /// <summary>Replaces the target's entries by the non-zeros of the first <paramref name="count"/> slots.</summary>
    public void CopyTo(PackedVectors<double> target, int count)
    {
        target.Clear();
        for (var word = 0; (word << WordShift) < count; word++)
        {
            var bits = isDense ? ulong.MaxValue : marks[word];
            while (bits != 0)
            {
                var slot = (word << WordShift) + BitOperations.TrailingZeroCount(bits);
                if (slot < count && Math.Abs(values[slot]) > FactorTolerances.Drop)
                    target.Add(slot, values[slot]);

                // Subtracting 1 turns off the lowest bit that is set, and changes none above it.
                bits &= bits - 1;
            }
        }
    }

    /// <summary>Solves with a lower triangle in the first <paramref name="count"/> slots.</summary>
    public void SolveLower(PackedVectors<double> triangle, double[] inverseDiagonal, int count)
    {
        if (isDense)
            SolveLowerDense(triangle, inverseDiagonal, count);
        else
            SolveLowerSparse(triangle, inverseDiagonal, count);
    }

    /// <summary>
    /// Ends a solve. It solves with an upper triangle in the first <paramref name="count"/> slots, and moves the answer
    /// out, slot k to entry placeOf[k] of <paramref name="result"/>.
    /// </summary>
    public void SolveUpperInto(
        SparseVector result,
        int[] placeOf,
        PackedVectors<double> triangle,
        double[] inverseDiagonal,
        int count
    )
    {
        if (isDense)
            SolveUpperDense(result, placeOf, triangle, inverseDiagonal, count);
        else
            SolveUpperSparse(result, placeOf, triangle, inverseDiagonal, count);

        result.Density = OldDensityWeight * result.Density + NewDensityWeight * result.Count / (count + 1);
    }

    private void SolveLowerDense(PackedVectors<double> triangle, double[] inverseDiagonal, int count)
    {
        fixed (double* x = values)
        fixed (double* inverse = inverseDiagonal)
        fixed (double* value = triangle.Value)
        fixed (int* index = triangle.Index)
        fixed (int* start = triangle.Start)
        {
            for (nint slot = 0; slot < count; slot++)
            {
                if (Math.Abs(x[slot]) > FactorTolerances.Drop)
                {
                    var solved = x[slot] * inverse[slot];
                    x[slot] = solved;
                    Scatter(x, index, value, start[slot], start[slot + 1], solved);
                }
                else
                {
                    x[slot] = 0;
                }
            }
        }
    }

    private void SolveLowerSparse(PackedVectors<double> triangle, double[] inverseDiagonal, int count)
    {
        fixed (double* x = values)
        fixed (ulong* mark = marks)
        fixed (double* inverse = inverseDiagonal)
        fixed (double* value = triangle.Value)
        fixed (int* index = triangle.Index)
        fixed (int* start = triangle.Start)
        {
            for (var word = 0; (word << WordShift) < count; word++)
            {
                var bits = mark[word];
                while (bits != 0)
                {
                    var bit = BitOperations.TrailingZeroCount(bits);
                    var slot = (word << WordShift) + bit;
                    if (slot >= count)
                        break;

                    if (Math.Abs(x[slot]) > FactorTolerances.Drop)
                    {
                        var solved = x[slot] * inverse[slot];
                        x[slot] = solved;
                        ScatterAndMark(x, mark, index, value, start[slot], start[slot + 1], solved);
                    }
                    else
                    {
                        x[slot] = 0;
                    }

                    // The word is read again, since this column may have marked later slots in it.
                    var laterBits = ~1UL << bit;
                    bits = mark[word] & laterBits;
                }
            }
        }
    }

    private void SolveUpperDense(
        SparseVector result,
        int[] placeOf,
        PackedVectors<double> triangle,
        double[] inverseDiagonal,
        int count
    )
    {
        var found = 0;
        fixed (double* x = values)
        fixed (double* inverse = inverseDiagonal)
        fixed (double* value = triangle.Value)
        fixed (int* index = triangle.Index)
        fixed (int* start = triangle.Start)
        fixed (double* resultValue = result.Value)
        fixed (int* resultIndex = result.Index)
        fixed (int* placeOfSlot = placeOf)
        {
            for (nint slot = count - 1; slot >= 0; slot--)
            {
                var solved = x[slot] * inverse[slot];
                x[slot] = 0;
                if (Math.Abs(solved) > FactorTolerances.Drop)
                {
                    var place = placeOfSlot[slot];
                    resultIndex[found++] = place;
                    resultValue[place] = solved;
                    Scatter(x, index, value, start[slot], start[slot + 1], solved);
                }
            }
        }

        Array.Clear(marks);
        result.Count = found;
    }

    private void SolveUpperSparse(
        SparseVector result,
        int[] placeOf,
        PackedVectors<double> triangle,
        double[] inverseDiagonal,
        int count
    )
    {
        var found = 0;
        fixed (double* x = values)
        fixed (ulong* mark = marks)
        fixed (double* inverse = inverseDiagonal)
        fixed (double* value = triangle.Value)
        fixed (int* index = triangle.Index)
        fixed (int* start = triangle.Start)
        fixed (double* resultValue = result.Value)
        fixed (int* resultIndex = result.Index)
        fixed (int* placeOfSlot = placeOf)
        {
            // The sweep takes in the slots beyond the triangle too, so that every value and mark is left at zero.
            for (var word = marks.Length - 1; word >= 0; word--)
            {
                while (mark[word] != 0)
                {
                    var highestBit = BitOperations.Log2(mark[word]);
                    var slot = (word << WordShift) + highestBit;
                    mark[word] ^= 1UL << highestBit;

                    var solved = slot < count ? x[slot] * inverse[slot] : 0;
                    x[slot] = 0;
                    if (Math.Abs(solved) > FactorTolerances.Drop)
                    {
                        var place = placeOfSlot[slot];
                        resultIndex[found++] = place;
                        resultValue[place] = solved;
                        ScatterAndMark(x, mark, index, value, start[slot], start[slot + 1], solved);
                    }
                }
            }
        }

        result.Count = found;
    }

    /// <summary>Subtracts from x the factor times the packed entries from start up to end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Scatter(double* x, int* index, double* value, nint start, nint end, double factor)
    {
        for (var e = start; e < end; e++)
            x[index[e]] -= factor * value[e];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ScatterAndMark(
        double* x,
        ulong* mark,
        int* index,
        double* value,
        nint start,
        nint end,
        double factor
    )
    {
        for (var e = start; e < end; e++)
        {
            var slot = index[e];
            x[slot] -= factor * value[e];
            mark[slot >> WordShift] |= 1UL << slot;
        }
    }
}
