using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Floating;

/// <summary>
/// The matrix [A −I] in doubles, with rows and columns scaled by powers of two so that its entries are near 1.
/// It also forms rows of the tableau, which is called pricing. Only the columns that can enter the basis are priced, so
/// each row keeps the entries of those columns at its front.
/// </summary>
internal sealed class ScaledMatrix
{
    // This matrix is only a guide, so a smaller entry is left out and a larger one is cut down. The limits are round
    // numbers for which the product of a few entries is still within the range of a double, about 1e±308.
    private const double MinEntry = 1e-50;
    private const double MaxEntry = 1e50;

    private readonly PackedVectors<double> rows;
    private readonly bool[] isPriced;

    /// <summary>For each row, where the entries of the priced columns end.</summary>
    private readonly int[] pricedEnd;

    /// <summary>For each entry of <see cref="Columns"/>, its place in <see cref="rows"/>.</summary>
    private readonly int[] placeOfEntry;

    /// <summary>For each place in <see cref="rows"/>, the entry of <see cref="Columns"/> that is there.</summary>
    private readonly int[] entryAtPlace;

    /// <summary>
    /// Takes over the rows of [A −I], each with its logical last. A has <paramref name="n"/> columns.
    /// </summary>
    public ScaledMatrix(PackedVectors<double> rows, int n)
    {
        var m = rows.Count;
        this.rows = rows;
        Unit = GeometricScaling.Apply(rows, n);
        Columns = rows.Transposed(n + m);

        // No column is priced at first.
        isPriced = new bool[n + m];
        pricedEnd = new int[m];
        Array.Copy(rows.Start, pricedEnd, m);

        // Transposing keeps the entries of each column in the order of the rows.
        placeOfEntry = new int[rows.EntryCount];
        entryAtPlace = new int[rows.EntryCount];
        var nextInColumn = (int[])Columns.Start.Clone();
        for (var place = 0; place < rows.EntryCount; place++)
        {
            var entry = nextInColumn[rows.Index[place]]++;
            Link(entry, place);
        }
    }

    public PackedVectors<double> Columns { get; }

    /// <summary>The value of variable j in the model is its scaled value times Unit[j].</summary>
    public double[] Unit { get; }

    public int RowCount => rows.Count;

    public static ScaledMatrix Of(LinearProgram problem)
    {
        var m = problem.Rows.Count;
        var n = problem.Variables.Count;
        var entryCount = m;
        for (var i = 0; i < m; i++)
            entryCount += problem.Rows[i].Length;

        var rows = new PackedVectors<double>(m, entryCount);
        for (var i = 0; i < m; i++)
        {
            foreach (var entry in problem.Rows[i])
            {
                var value = (double)entry.Value;
                if (Math.Abs(value) >= MaxEntry)
                    value = MaxEntry * entry.Value.Sign;
                if (Math.Abs(value) > MinEntry)
                    rows.Add(entry.Column, value);
            }

            rows.Add(n + i, -1);
            rows.EndLine();
        }

        return new(rows, n);
    }

    /// <summary>Says whether <see cref="Price"/> is to include a column.</summary>
    public void SetPriced(int column, bool priced)
    {
        if (isPriced[column] == priced)
            return;

        isPriced[column] = priced;
        var index = rows.Index;
        var value = rows.Value;
        for (var e = Columns.Start[column]; e < Columns.Start[column + 1]; e++)
        {
            // The end of the row's priced part moves over one place, and this entry is swapped into that place.
            var row = Columns.Index[e];
            var from = placeOfEntry[e];
            var to = priced ? pricedEnd[row] : pricedEnd[row] - 1;
            pricedEnd[row] = priced ? to + 1 : to;

            (index[from], index[to]) = (index[to], index[from]);
            (value[from], value[to]) = (value[to], value[from]);
            Link(entryAtPlace[to], from);
            Link(e, to);
        }
    }

    /// <summary>Sets the result to the combination of rows with these weights, in the priced columns.</summary>
    public void Price(SparseVector weights, SparseVector result)
    {
        result.Clear();

        var start = rows.Start;
        long termCount = 0;
        foreach (var i in weights.NonZeroPlaces)
            termCount += pricedEnd[i] - start[i];

        // With more terms than columns, it is cheaper to find the non-zeros afterwards than to list them on the way.
        if (termCount > isPriced.Length)
            PriceDense(weights, result);
        else
            PriceSparse(weights, result);
    }

    /// <summary>The dot product of a column and a vector that has an entry for every row.</summary>
    public double Dot(int column, double[] byRow)
    {
        var sum = 0.0;
        var index = Columns.Index;
        var value = Columns.Value;
        for (int e = Columns.Start[column], end = Columns.Start[column + 1]; e < end; e++)
            sum += value[e] * byRow[index[e]];
        return sum;
    }

    // Both ways of pricing list a place without a branch, which the processor could not predict. They write the place,
    // and then count it or not. They test a sum for zero by its bits, which is quicker than comparing doubles.
    private unsafe void PriceDense(SparseVector weights, SparseVector result)
    {
        fixed (int* start = rows.Start)
        fixed (int* end = pricedEnd)
        fixed (int* index = rows.Index)
        fixed (double* value = rows.Value)
        fixed (double* weight = weights.Value)
        fixed (double* sum = result.Value)
        fixed (int* places = result.Index)
        {
            foreach (var i in weights.NonZeroPlaces)
            {
                var factor = weight[i];
                for (nint e = start[i], stop = end[i]; e < stop; e++)
                    sum[index[e]] += factor * value[e];
            }

            var sumBits = (long*)sum;
            var count = 0;
            for (int j = 0, width = isPriced.Length; j < width; j++)
            {
                places[count] = j;
                count += sumBits[j] != 0 ? 1 : 0;
            }

            result.Count = count;
        }
    }

    private unsafe void PriceSparse(SparseVector weights, SparseVector result)
    {
        fixed (int* start = rows.Start)
        fixed (int* end = pricedEnd)
        fixed (int* index = rows.Index)
        fixed (double* value = rows.Value)
        fixed (double* weight = weights.Value)
        fixed (double* sum = result.Value)
        fixed (int* places = result.Index)
        {
            var sumBits = (long*)sum;
            var count = 0;
            foreach (var i in weights.NonZeroPlaces)
            {
                var factor = weight[i];
                for (nint e = start[i], stop = end[i]; e < stop; e++)
                {
                    var j = index[e];
                    places[count] = j;
                    var old = sum[j];
                    count += sumBits[j] == 0 ? 1 : 0;

                    // The last term is lost in rounding unless the others cancel.
                    sum[j] = old + factor * value[e] + SparseVector.Cancelled;
                }
            }

            result.Count = count;
        }
    }

    private void Link(int entry, int place)
    {
        placeOfEntry[entry] = place;
        entryAtPlace[place] = entry;
    }
}
