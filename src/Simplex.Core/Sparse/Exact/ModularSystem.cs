using System.Numerics;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Exact;

/// <summary>
/// A square matrix M of integers, with its triangular factors modulo a prime. The norm of a row is the sum of the
/// absolute values of its entries. A row is called wide if its norm is too large for arithmetic in machine words.
/// </summary>
internal sealed class ModularSystem
{
    /// <summary>
    /// Lifting keeps a carry for each row that is about as large as the row's norm, and adds a 60-bit digit to it.
    /// With a norm below 2⁶², that sum fits the 63 bits of a long.
    /// </summary>
    private const int MaxNarrowNormBits = 62;

    private readonly int[] rowOfStep;
    private readonly int[] columnOfStep;
    private readonly ModularTriangle lower;
    private readonly ModularTriangle upper;

    /// <summary>The entries of the rows that are not wide, as machine words.</summary>
    private readonly long[] narrowEntries;

    /// <summary>Takes factors whose product is M with its rows and columns in the order of the steps.</summary>
    public ModularSystem(
        PackedVectors<BigInteger> rows,
        MontgomeryField field,
        int[] rowOfStep,
        int[] columnOfStep,
        ModularTriangle lower,
        ModularTriangle upper
    )
    {
        Rows = rows;
        Field = field;
        this.rowOfStep = rowOfStep;
        this.columnOfStep = columnOfStep;
        this.lower = lower;
        this.upper = upper;

        narrowEntries = new long[rows.EntryCount];
        IsWide = new bool[rows.Count];
        for (var i = 0; i < rows.Count; i++)
        {
            var norm = BigInteger.Zero;
            for (var e = rows.Start[i]; e < rows.Start[i + 1]; e++)
                norm += BigInteger.Abs(rows.Value[e]);

            NormBits = Math.Max(NormBits, norm.GetBitLength());
            IsWide[i] = norm.GetBitLength() > MaxNarrowNormBits;
            if (IsWide[i])
                continue;

            for (var e = rows.Start[i]; e < rows.Start[i + 1]; e++)
                narrowEntries[e] = (long)rows.Value[e];
        }
    }

    public PackedVectors<BigInteger> Rows { get; }

    public MontgomeryField Field { get; }

    /// <summary>The norm of every row is less than 2 to this power.</summary>
    public long NormBits { get; }

    /// <summary>Which rows have a norm of 2⁶² or more.</summary>
    public bool[] IsWide { get; }

    /// <summary>The x with Mx ≡ b modulo the prime. <paramref name="scratch"/> is overwritten.</summary>
    public ulong[] Solve(ulong[] b, ulong[] scratch)
    {
        for (var k = 0; k < scratch.Length; k++)
            scratch[k] = b[rowOfStep[k]];

        lower.SubstituteForward(Field, scratch);
        upper.SubstituteBackward(Field, scratch);

        var x = new ulong[scratch.Length];
        for (var k = 0; k < scratch.Length; k++)
            x[columnOfStep[k]] = scratch[k];
        return x;
    }

    /// <summary>A row that is not wide times a vector, modulo 2⁶⁴.</summary>
    public ulong WrappedProduct(int row, ulong[] x)
    {
        ulong sum = 0;
        var index = Rows.Index;
        for (int e = Rows.Start[row], end = Rows.Start[row + 1]; e < end; e++)
            sum += (ulong)narrowEntries[e] * x[index[e]];
        return sum;
    }
}
