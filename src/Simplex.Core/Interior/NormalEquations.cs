using System.Collections;
using System.Numerics;
using Simplex.Basics;
using Simplex.Sparse.Factoring;

namespace Simplex.Interior;

/// <summary>Solves (M Θ Mᵀ) y = r for a diagonal Θ ≥ 0, by a symmetric elimination in an order that keeps most entries zero.</summary>
internal sealed class NormalEquations
{
    private readonly PackedVectors<double> columns;

    /// <summary>When each row is eliminated.</summary>
    private readonly int[] place;

    /// <summary>The upper triangle, in the order of elimination: row k holds the entries from the diagonal on.</summary>
    private readonly double[][] upper;

    public NormalEquations(PackedVectors<double> columns, int rows, Deadline deadline)
    {
        this.columns = columns;
        place = FewestNeighboursFirst(columns, rows, deadline);
        upper = [.. Enumerable.Range(0, rows).Select(k => new double[rows - k])];
    }

    public double[] Solve(double[] weights, double[] right, Deadline deadline)
    {
        Gather(weights, deadline);
        var diagonal = Array.ConvertAll(upper, row => row[0]);
        var y = new double[right.Length];
        for (var i = 0; i < y.Length; i++)
            y[place[i]] = right[i];

        for (var k = 0; k < y.Length; k++)
        {
            deadline.Check();

            // A pivot that has cancelled away marks a row that depends on the others. An infinite one gives it y = 0.
            var row = upper[k];
            row[0] = row[0] > 1e-14 * diagonal[k] ? row[0] : double.PositiveInfinity;
            for (var d = 1; d < row.Length; d++)
            {
                if (row[d] / row[0] is var factor and not 0)
                {
                    Subtract(upper[k + d], factor, row.AsSpan(d));
                    y[k + d] -= factor * y[k];
                }
            }
        }

        for (var k = y.Length - 1; k >= 0; k--)
        {
            for (var d = 1; d < upper[k].Length; d++)
                y[k] -= upper[k][d] * y[k + d];
            y[k] /= upper[k][0];
        }

        return Array.ConvertAll(place, k => y[k]);
    }

    // Each entry is rounded on its own, so the result does not depend on the width of the processor's vectors.
    private static void Subtract(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        var k = 0;
        for (; k + Vector<double>.Count <= target.Length; k += Vector<double>.Count)
            (new Vector<double>(target[k..]) - factor * new Vector<double>(source[k..])).CopyTo(target[k..]);
        for (; k < target.Length; k++)
            target[k] -= factor * source[k];
    }

    // Two rows are neighbours when they share a column, and eliminating a row makes all its neighbours each other's.
    private static int[] FewestNeighboursFirst(PackedVectors<double> columns, int rows, Deadline deadline)
    {
        var neighbours = Enumerable.Range(0, rows).Select(_ => new BitArray(rows)).ToArray();
        var shared = new BitArray(rows);
        for (var j = 0; j < columns.Count; j++)
        {
            deadline.Check();
            var members = columns.Index.AsSpan(columns.Start[j], columns.Length(j));
            shared.SetAll(false);
            foreach (var i in members)
                shared[i] = true;
            foreach (var i in members)
                neighbours[i].Or(shared);
        }

        var (place, left) = (new int[rows], Enumerable.Range(0, rows).ToList());
        var words = new int[(rows + 31) / 32];
        var degree = Array.ConvertAll(neighbours, Count);
        for (var k = 0; k < rows; k++)
        {
            deadline.Check();
            var next = left.MinBy(i => degree[i]);
            place[next] = k;
            left.Remove(next);
            foreach (var i in left.Where(i => neighbours[next][i]))
            {
                neighbours[i].Or(neighbours[next])[next] = false;
                degree[i] = Count(neighbours[i]);
            }
        }

        return place;

        int Count(BitArray set)
        {
            set.CopyTo(words, 0);
            return words.Sum(int.PopCount);
        }
    }

    private void Gather(double[] weights, Deadline deadline)
    {
        Array.ForEach(upper, row => Array.Clear(row));
        for (var j = 0; j < weights.Length; j++)
        {
            deadline.Check();
            for (var e = columns.Start[j]; e < columns.Start[j + 1]; e++)
            {
                for (var f = e; f < columns.Start[j + 1]; f++)
                {
                    var (a, b) = (place[columns.Index[e]], place[columns.Index[f]]);
                    upper[Math.Min(a, b)][Math.Abs(a - b)] += weights[j] * columns.Value[e] * columns.Value[f];
                }
            }
        }
    }
}
