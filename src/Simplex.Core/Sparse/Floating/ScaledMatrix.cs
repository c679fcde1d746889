using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Floating;

/// <summary>
/// The matrix [A −I] in doubles, with rows and columns scaled by powers of two so that its entries are near 1.
/// It also forms rows of the tableau, for which it keeps the columns that can enter at the front of each row.
/// </summary>
internal sealed class ScaledMatrix
{
    private readonly PackedVectors<double> rows;

    /// <summary>Where the columns that can enter end, in each row.</summary>
    private readonly int[] split;

    /// <summary>The place in <see cref="rows"/> of each entry of <see cref="Columns"/>, and the reverse.</summary>
    private readonly int[] placeOfEntry,
        entryAtPlace;
    private readonly bool[] isPriced;

    /// <summary>Takes over the rows of [A −I], each with its logical last. A has <paramref name="n"/> columns.</summary>
    public ScaledMatrix(PackedVectors<double> rows, int n)
    {
        (this.rows, var m) = (rows, rows.Count);
        Unit = Scale(rows, n);
        Columns = rows.Transposed(n + m);
        (split, isPriced) = (new int[m], new bool[n + m]);
        (placeOfEntry, entryAtPlace) = (new int[rows.Size], new int[rows.Size]);
        Array.Copy(rows.Start, split, m);
        var next = (int[])Columns.Start.Clone();
        for (var place = 0; place < rows.Size; place++)
            placeOfEntry[entryAtPlace[place] = next[rows.Index[place]]++] = place;
    }

    public PackedVectors<double> Columns { get; }

    /// <summary>For each variable, how much of the model's own is one of the scaled.</summary>
    public double[] Unit { get; }

    public int RowCount => rows.Count;

    public static ScaledMatrix Of(LinearProgram problem)
    {
        int m = problem.Rows.Count,
            n = problem.Variables.Count,
            size = m;
        for (var i = 0; i < m; i++)
            size += problem.Rows[i].Length;

        var rows = new PackedVectors<double>(m, size);
        for (var i = 0; i < m; i++)
        {
            foreach (var entry in problem.Rows[i])
            {
                // What doubles cannot hold is left out or cut down: this matrix is only a guide.
                var value = (double)entry.Value;
                if (Math.Abs(value) > 1e-50)
                    rows.Add(entry.Column, Math.Abs(value) < 1e50 ? value : 1e50 * entry.Value.Sign);
            }

            rows.Add(n + i, -1);
            rows.EndLine();
        }

        return new(rows, n);
    }

    private static double NearestPowerOfTwo(double value) =>
        BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(value * 1.4142135623730951) & (0x7FFL << 52));

    /// <summary>Says whether <see cref="Price"/> is to include a column.</summary>
    public void SetPriced(int column, bool priced)
    {
        if (isPriced[column] == priced)
            return;

        isPriced[column] = priced;
        var (index, value) = (rows.Index, rows.Value);
        for (var e = Columns.Start[column]; e < Columns.Start[column + 1]; e++)
        {
            int from = placeOfEntry[e],
                to = priced ? split[Columns.Index[e]]++ : --split[Columns.Index[e]];
            (index[from], index[to]) = (index[to], index[from]);
            (value[from], value[to]) = (value[to], value[from]);
            placeOfEntry[entryAtPlace[from] = entryAtPlace[to]] = from;
            placeOfEntry[entryAtPlace[to] = e] = to;
        }
    }

    /// <summary>Sets <paramref name="result"/> to the combination of rows with these weights, in the columns that are priced.</summary>
    public unsafe void Price(SparseVector weights, SparseVector result)
    {
        result.Clear();
        var count = 0;
        fixed (
            int* start = rows.Start,
                end = split,
                index = rows.Index,
                list = result.Index,
                used = weights.Index
        )
        fixed (
            double* value = rows.Value,
                sum = result.Value,
                weight = weights.Value
        )
        {
            long work = 0;
            for (var k = 0; k < weights.Count; k++)
                work += end[used[k]] - start[used[k]];

            // With many terms it is cheaper to find the non-zeros afterwards than to list them as they appear.
            var listAfter = work > isPriced.Length;
            for (var k = 0; k < weights.Count; k++)
            {
                var factor = weight[used[k]];
                nint e = start[used[k]],
                    stop = end[used[k]];
                if (listAfter)
                {
                    for (; e < stop; e++)
                        sum[index[e]] += factor * value[e];
                }

                for (; e < stop; e++)
                {
                    var j = list[count] = index[e];
                    var old = sum[j];
                    count += ((long*)sum)[j] == 0 ? 1 : 0;
                    sum[j] = old + factor * value[e] + SparseVector.Cancelled;
                }
            }

            for (int j = 0, width = listAfter ? isPriced.Length : 0; j < width; j++)
            {
                list[count] = j;
                count += ((long*)sum)[j] != 0 ? 1 : 0;
            }
        }

        result.Count = count;
    }

    public double Dot(int column, double[] byRow)
    {
        var sum = 0.0;
        var (index, value) = (Columns.Index, Columns.Value);
        for (int e = Columns.Start[column], end = Columns.Start[column + 1]; e < end; e++)
            sum += value[e] * byRow[index[e]];
        return sum;
    }

    // Rows and columns in turn are divided by the geometric mean of their extremes; last, each column by its largest entry.
    // The last entry of a row is its logical, which stays −1.
    private static double[] Scale(PackedVectors<double> rows, int n)
    {
        const int Passes = 3;
        var (start, index, value) = (rows.Start, rows.Index, rows.Value);
        double[] unit = new double[n + rows.Count],
            least = new double[n],
            most = new double[n];
        for (var j = 0; j < unit.Length; j++)
            unit[j] = 1;

        for (var pass = 1; pass <= Passes; pass++)
        {
            for (var j = 0; j < n; j++)
                (least[j], most[j]) = (double.MaxValue, 0);
            for (var i = 0; i < rows.Count; i++)
            {
                double low = double.MaxValue,
                    high = 0;
                for (var e = start[i]; e < start[i + 1] - 1; e++)
                    Widen(ref low, ref high, Math.Abs(value[e]) * unit[index[e]]);
                unit[n + i] = high > 0 ? NearestPowerOfTwo(Math.Sqrt(low * high)) : 1;
                var shrink = 1 / unit[n + i];
                for (var e = start[i]; e < start[i + 1] - 1; e++)
                    Widen(ref least[index[e]], ref most[index[e]], Math.Abs(value[e]) * shrink);
            }

            for (var j = 0; j < n; j++)
                unit[j] =
                    most[j] > 0 ? 1 / NearestPowerOfTwo(pass < Passes ? Math.Sqrt(least[j] * most[j]) : most[j]) : 1;
        }

        for (var i = 0; i < rows.Count; i++)
        {
            for (var e = start[i]; e < start[i + 1]; e++)
                value[e] *= unit[index[e]] / unit[n + i];
        }

        return unit;

        static void Widen(ref double low, ref double high, double size)
        {
            if (size < low)
                low = size;
            if (size > high)
                high = size;
        }
    }
}
