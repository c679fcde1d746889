using System.Numerics;
using Simplex.Basics;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Exact;

/// <summary>A block of a few rows, held as its inverse: integers over one denominator.</summary>
internal sealed class SmallBlock(BigInteger[][] inverse, BigInteger denominator) : IBlock
{
    public const int MaxRows = 6;

    /// <summary>Null if the block is singular.</summary>
    public static IBlock? Invert(PackedVectors<BigInteger> matrix, Deadline deadline)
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

        // Gauss–Jordan on [I M] without fractions (Bareiss). Every entry is a minor, so the division by the last pivot is exact.
        var last = BigInteger.One;
        for (var k = 0; k < size; k++)
        {
            deadline.Check();
            var chosen = k;
            while (chosen < size && rows[chosen][size + k].IsZero)
                chosen++;
            if (chosen == size)
                return null;

            (rows[k], rows[chosen]) = (rows[chosen], rows[k]);
            var pivot = rows[k][size + k];
            for (var i = 0; i < size; i++)
            {
                var factor = rows[i][size + k];
                for (var j = 0; i != k && j < 2 * size; j++)
                    rows[i][j] = (pivot * rows[i][j] - factor * rows[k][j]) / last;
            }

            last = pivot;
        }

        return new SmallBlock(rows, last);
    }

    public BigInteger Solve(BigInteger[] vector, bool transposed, Deadline deadline)
    {
        var product = new BigInteger[vector.Length];
        var shared = denominator;
        for (var i = 0; i < vector.Length; i++)
        {
            for (var j = 0; j < vector.Length; j++)
                product[i] += LongArithmetic.Multiply(vector[j], transposed ? inverse[j][i] : inverse[i][j]);
            shared = shared.IsOne ? shared : LongArithmetic.Gcd(shared, product[i]);
        }

        shared *= denominator.Sign;
        for (var i = 0; i < vector.Length; i++)
            vector[i] = product[i] / shared;
        return denominator / shared;
    }
}
