using System.Numerics;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Exact;

/// <summary>A square matrix of integers, with its triangular factors modulo a prime. Each factor is given by rows, with the inverses of its diagonal unless those are 1.</summary>
internal sealed unsafe class ModularSystem
{
    private readonly int[] rowOfStep,
        columnOfStep;
    private readonly PackedVectors<ulong> lower,
        upper;
    private readonly ulong[]? lowerInverse,
        upperInverse;

    /// <summary>The entries of the rows that are not wide.</summary>
    private readonly long[] words;

    public ModularSystem(
        PackedVectors<BigInteger> rows,
        MontgomeryField field,
        int[] rowOfStep,
        int[] columnOfStep,
        PackedVectors<ulong> lower,
        ulong[]? lowerInverse,
        PackedVectors<ulong> upper,
        ulong[]? upperInverse
    )
    {
        (Rows, Field, this.rowOfStep, this.columnOfStep) = (rows, field, rowOfStep, columnOfStep);
        (this.lower, this.lowerInverse, this.upper, this.upperInverse) = (lower, lowerInverse, upper, upperInverse);
        (words, IsWide) = (new long[rows.Size], new bool[rows.Count]);
        for (var i = 0; i < rows.Count; i++)
        {
            var norm = BigInteger.Zero;
            for (var e = rows.Start[i]; e < rows.Start[i + 1]; e++)
                norm += BigInteger.Abs(rows.Value[e]);
            NormBits = Math.Max(NormBits, norm.GetBitLength());
            IsWide[i] = norm.GetBitLength() > 62;
            for (var e = rows.Start[i]; !IsWide[i] && e < rows.Start[i + 1]; e++)
                words[e] = (long)rows.Value[e];
        }
    }

    public PackedVectors<BigInteger> Rows { get; }

    public MontgomeryField Field { get; }

    /// <summary>The absolute values in any one row add up to less than 2 to this power.</summary>
    public long NormBits { get; }

    /// <summary>The rows in which they add up to 2⁶² or more.</summary>
    public bool[] IsWide { get; }

    /// <summary>The x with Mx ≡ b. <paramref name="work"/> is overwritten.</summary>
    public ulong[] Solve(ulong[] b, ulong[] work)
    {
        for (var k = 0; k < work.Length; k++)
            work[k] = b[rowOfStep[k]];
        Substitute(lower, lowerInverse, work, 0, 1);
        Substitute(upper, upperInverse, work, work.Length - 1, -1);
        var x = new ulong[work.Length];
        for (var k = 0; k < work.Length; k++)
            x[columnOfStep[k]] = work[k];
        return x;
    }

    /// <summary>A row that is not wide times a vector, modulo 2⁶⁴.</summary>
    public ulong WrappedProduct(int row, ulong[] x)
    {
        ulong sum = 0;
        var index = Rows.Index;
        for (int e = Rows.Start[row], end = Rows.Start[row + 1]; e < end; e++)
            sum += (ulong)words[e] * x[index[e]];
        return sum;
    }

    private void Substitute(PackedVectors<ulong> triangle, ulong[]? inverse, ulong[] values, int first, int step)
    {
        var field = Field;
        fixed (
            ulong* x = values,
                coefficient = triangle.Value
        )
        fixed (
            int* index = triangle.Index,
                start = triangle.Start
        )
        {
            for (var k = first; (uint)k < values.Length; k += step)
            {
                var rest =
                    start[k] == start[k + 1]
                        ? x[k]
                        : field.Subtract(x[k], field.Dot(coefficient, index, start[k], start[k + 1], x));
                x[k] = inverse is null ? rest : field.Multiply(rest, inverse[k]);
            }
        }
    }
}
