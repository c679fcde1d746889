using System.Collections;
using Simplex.Basics;
using Simplex.Sparse.Factoring;

namespace Simplex.Interior;

/// <summary>
/// The minimum-degree order for eliminating M Θ Mᵀ (Tinney and Walker, 1967). Two rows of M are neighbours when they
/// share a column. Eliminating a row makes all its neighbours each other's, so the row with the fewest goes first.
/// </summary>
internal static class MinimumDegree
{
    /// <summary>The place of each row in the order.</summary>
    public static int[] Order(PackedVectors<double> columns, int rows, Deadline deadline)
    {
        var neighbours = Neighbours(columns, rows, deadline);
        var words = new int[(rows + 31) / 32];
        var degree = Array.ConvertAll(neighbours, Count);

        var place = new int[rows];
        var remaining = Enumerable.Range(0, rows).ToList();
        for (var k = 0; k < rows; k++)
        {
            deadline.Check();
            var next = remaining.MinBy(i => degree[i]);
            place[next] = k;
            remaining.Remove(next);
            foreach (var i in remaining.Where(i => neighbours[next][i]))
            {
                neighbours[i].Or(neighbours[next]);
                neighbours[i][next] = false;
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

    private static BitArray[] Neighbours(PackedVectors<double> columns, int rows, Deadline deadline)
    {
        var neighbours = Enumerable.Range(0, rows).Select(_ => new BitArray(rows)).ToArray();
        var inColumn = new BitArray(rows);
        for (var j = 0; j < columns.Count; j++)
        {
            deadline.Check();
            var members = columns.Index.AsSpan(columns.Start[j], columns.Length(j));
            inColumn.SetAll(false);
            foreach (var i in members)
                inColumn[i] = true;
            foreach (var i in members)
                neighbours[i].Or(inColumn);
        }

        return neighbours;
    }
}
