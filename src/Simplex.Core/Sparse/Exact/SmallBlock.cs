using System.Numerics;
using Simplex.Basics;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Exact;

/// <summary>
/// A block of a few rows, held as its inverse: integers over one denominator. The inverse is found by Gauss–Jordan
/// elimination without fractions, after Bareiss, "Sylvester's identity and multistep integer-preserving Gaussian
/// elimination" (1968).
/// </summary>
internal sealed class SmallBlock(BigInteger[][] inverse, BigInteger denominator) : IBlock
{
    /// <summary>Up to this size, inverting is quicker than lifting. It is a tuned value.</summary>
    public const int MaxRows = 6;

    /// <summary>Null if the block is singular.</summary>
    public static IBlock? Invert(PackedVectors<BigInteger> matrix, Deadline deadline)
    {
        // Row operations turn [I M] into [d·M⁻¹ d·I], where d is the last pivot.
        var size = matrix.Count;
        var rows = BesideIdentity(matrix);
        var previousPivot = BigInteger.One;
        for (var k = 0; k < size; k++)
        {
            deadline.Check();

            // 1. Swap a non-zero into the pivot's place.
            var column = size + k;
            var pivotRow = k;
            while (pivotRow < size && rows[pivotRow][column].IsZero)
                pivotRow++;
            if (pivotRow == size)
                return null;

            (rows[k], rows[pivotRow]) = (rows[pivotRow], rows[k]);

            // 2. Clear the rest of its column. Every entry is a minor, so the division by the previous pivot is exact.
            var pivot = rows[k][column];
            for (var i = 0; i < size; i++)
            {
                if (i == k)
                    continue;

                var factor = rows[i][column];
                for (var j = 0; j < 2 * size; j++)
                    rows[i][j] = (pivot * rows[i][j] - factor * rows[k][j]) / previousPivot;
            }

            previousPivot = pivot;
        }

        return new SmallBlock(rows, previousPivot);
    }

    public BigInteger Solve(BigInteger[] vector, bool transposed, Deadline deadline)
    {
        var product = new BigInteger[vector.Length];
        var commonFactor = denominator;
        for (var i = 0; i < vector.Length; i++)
        {
            for (var j = 0; j < vector.Length; j++)
            {
                var entry = transposed ? inverse[j][i] : inverse[i][j];
                product[i] += LongArithmetic.Multiply(vector[j], entry);
            }

            if (!commonFactor.IsOne)
                commonFactor = LongArithmetic.Gcd(commonFactor, product[i]);
        }

        // With the denominator's sign, the common factor also makes the new denominator positive.
        commonFactor *= denominator.Sign;
        for (var i = 0; i < vector.Length; i++)
            vector[i] = product[i] / commonFactor;
        return denominator / commonFactor;
    }

    /// <summary>The rows of [I M], in full.</summary>
    private static BigInteger[][] BesideIdentity(PackedVectors<BigInteger> matrix)
    {
        var size = matrix.Count;
        var rows = new BigInteger[size][];
        for (var i = 0; i < size; i++)
        {
            rows[i] = new BigInteger[2 * size];
            rows[i][i] = 1;
            for (var e = matrix.Start[i]; e < matrix.Start[i + 1]; e++)
                rows[i][size + matrix.Index[e]] = matrix.Value[e];
        }

        return rows;
    }
}
