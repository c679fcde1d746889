using System.Numerics;
using Simplex.Basics;
using Simplex.Sparse.Factoring;

namespace Simplex.Interior;

/// <summary>
/// Solves (M Θ Mᵀ) y = r for a diagonal Θ ≥ 0, by a symmetric elimination in an order that keeps most entries zero.
/// </summary>
internal sealed class NormalEquations
{
    /// <summary>A pivot that has shrunk to this share of its first size is taken for rounding error.</summary>
    private const double DependentPivot = 1e-14;

    private readonly PackedVectors<double> columns;

    /// <summary>When each row is eliminated.</summary>
    private readonly int[] place;

    /// <summary>
    /// The upper triangle, in the order of elimination: row k holds the entries from the diagonal on.
    /// </summary>
    private readonly double[][] upper;

    public NormalEquations(PackedVectors<double> columns, int rows, Deadline deadline)
    {
        this.columns = columns;
        place = MinimumDegree.Order(columns, rows, deadline);
        upper = [.. Enumerable.Range(0, rows).Select(k => new double[rows - k])];
    }

    public double[] Solve(double[] weights, double[] right, Deadline deadline)
    {
        Assemble(weights, deadline);
        var y = new double[right.Length];
        for (var i = 0; i < y.Length; i++)
            y[place[i]] = right[i];

        Eliminate(y, deadline);
        SubstituteBack(y);
        return Array.ConvertAll(place, k => y[k]);
    }

    private void Eliminate(double[] y, Deadline deadline)
    {
        var diagonal = Array.ConvertAll(upper, row => row[0]);
        for (var k = 0; k < y.Length; k++)
        {
            deadline.Check();

            // A pivot that has cancelled away marks a row that depends on the others. An infinite one gives it y = 0.
            var row = upper[k];
            var isIndependent = row[0] > DependentPivot * diagonal[k];
            if (!isIndependent)
                row[0] = double.PositiveInfinity;

            for (var d = 1; d < row.Length; d++)
            {
                var factor = row[d] / row[0];
                if (factor == 0)
                    continue;

                Subtract(upper[k + d], factor, row.AsSpan(d));
                y[k + d] -= factor * y[k];
            }
        }
    }

    private void SubstituteBack(double[] y)
    {
        for (var k = y.Length - 1; k >= 0; k--)
        {
            for (var d = 1; d < upper[k].Length; d++)
                y[k] -= upper[k][d] * y[k + d];
            y[k] /= upper[k][0];
        }
    }

    // Each entry is rounded on its own, so the result does not depend on the width of the processor's vectors.
    private static void Subtract(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        var k = 0;
        for (; k + Vector<double>.Count <= target.Length; k += Vector<double>.Count)
        {
            var difference = new Vector<double>(target[k..]) - factor * new Vector<double>(source[k..]);
            difference.CopyTo(target[k..]);
        }

        for (; k < target.Length; k++)
            target[k] -= factor * source[k];
    }

    /// <summary>Fills the triangle with M Θ Mᵀ, which is the sum over the columns m of θ·m·mᵀ.</summary>
    private void Assemble(double[] weights, Deadline deadline)
    {
        Array.ForEach(upper, row => Array.Clear(row));
        for (var j = 0; j < weights.Length; j++)
        {
            deadline.Check();
            for (var e = columns.Start[j]; e < columns.Start[j + 1]; e++)
            {
                for (var f = e; f < columns.Start[j + 1]; f++)
                {
                    var a = place[columns.Index[e]];
                    var b = place[columns.Index[f]];
                    upper[Math.Min(a, b)][Math.Abs(a - b)] += weights[j] * columns.Value[e] * columns.Value[f];
                }
            }
        }
    }
}
