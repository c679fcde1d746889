using Simplex.Sparse.Floating;
using static Simplex.Sparse.Presolving.LinkedMatrix;

namespace Simplex.Sparse.Presolving;

/// <summary>
/// The problem while it is being presolved: minimise c·x subject to Mx = b and l ≤ x ≤ u. At first M is [A −I] and b
/// is 0. Rows and columns keep their numbers as others are removed.
/// </summary>
internal sealed class PresolveProblem
{
    /// <summary>
    /// The work allowed for each entry and each column, which keeps the time of presolving in proportion to the size of
    /// the matrix. It is a tuned value.
    /// </summary>
    private const long WorkPerEntry = 20;

    /// <summary>A row of this many entries is summarised at most once in a pass. It is a tuned value.</summary>
    private const int LongRow = 30;

    /// <summary>A first guess at the fill: one new entry for this many old ones. The matrix can still grow.</summary>
    private const int EntriesPerFill = 4;

    private readonly RowSummary[] summaries;
    private long workLeft;

    public PresolveProblem(ScaledMatrix source, FloatingProblem problem)
    {
        var columns = source.Columns;
        RowCount = source.RowCount;
        ColumnCount = columns.Count;
        Lower = (double[])problem.Lower.Clone();
        Upper = (double[])problem.Upper.Clone();
        Cost = (double[])problem.Cost.Clone();
        RightSide = new double[RowCount];
        IsRowRemoved = new bool[RowCount];
        IsColumnRemoved = new bool[ColumnCount];
        summaries = new RowSummary[RowCount];
        workLeft = WorkPerEntry * (columns.EntryCount + columns.Count);

        var capacity = columns.EntryCount + columns.EntryCount / EntriesPerFill;
        Matrix = new LinkedMatrix(RowCount, ColumnCount, capacity);

        // Inserting backwards leaves every list in rising order.
        for (var j = ColumnCount - 1; j >= 0; j--)
        {
            for (var e = columns.Start[j + 1] - 1; e >= columns.Start[j]; e--)
                Matrix.Insert(columns.Index[e], j, columns.Value[e]);
        }
    }

    public int RowCount { get; }

    /// <summary>The number of columns, with the logicals.</summary>
    public int ColumnCount { get; }

    /// <summary>The logical that row i began with is column FirstLogical + i.</summary>
    public int FirstLogical => ColumnCount - RowCount;

    public LinkedMatrix Matrix { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    public double[] Cost { get; }

    public double[] RightSide { get; }

    public bool[] IsRowRemoved { get; }

    public bool[] IsColumnRemoved { get; }

    /// <summary>The number of passes that the rules have finished.</summary>
    public int Pass { get; set; }

    public bool HasWorkLeft => workLeft > 0;

    /// <summary>
    /// A summary of a row that is true but may say nothing. A long row that keeps changing is summarised once in a
    /// pass, and in between nothing is assumed of it.
    /// </summary>
    public RowSummary Summary(int i)
    {
        if (summaries[i].IsCurrent)
            return summaries[i];
        if (Matrix.RowLength[i] < LongRow || summaries[i].NextPass <= Pass)
            return Summarize(i);
        return RowSummary.Unknown();
    }

    /// <summary>A full summary of a row, whose sums have had nothing subtracted from them.</summary>
    public RowSummary AccurateSummary(int i)
    {
        var isAccurate = summaries[i].IsCurrent && !summaries[i].HasDrifted;
        return isAccurate ? summaries[i] : Summarize(i);
    }

    /// <summary>Has the summaries of a column's rows worked out again when they are next needed.</summary>
    public void InvalidateRowsOf(int j)
    {
        workLeft -= Matrix.ColumnLength[j];
        for (var e = Matrix.FirstInColumn[j]; e != NoEntry; e = Matrix[e].NextInColumn)
            summaries[Matrix[e].Row].IsCurrent = false;
    }

    /// <summary>Removes a column by giving its variable a value, and moving its terms to the right side.</summary>
    public void FixColumn(int j, double value)
    {
        IsColumnRemoved[j] = true;
        for (var e = Matrix.FirstInColumn[j]; e != NoEntry; e = Matrix[e].NextInColumn)
        {
            var i = Matrix[e].Row;
            var a = Matrix[e].Value;
            RightSide[i] -= a * value;

            ref var summary = ref summaries[i];
            summary.CountTerm(a, Lower[j], Upper[j], times: -1);
            summary.HasDrifted = true;
            if (summary.MinPriceColumn == j || summary.MaxPriceColumn == j)
                summary.IsCurrent = false;

            Matrix.Remove(e);
        }
    }

    /// <summary>
    /// Removes row i and column j by a step of Gaussian elimination, which solves the row for that variable and puts
    /// the result into the other rows and the objective. The pivot itself must have been removed from the matrix.
    /// </summary>
    public void EliminateColumn(int i, int j, double pivot)
    {
        IsColumnRemoved[j] = true;
        for (var inColumn = Matrix.FirstInColumn[j]; inColumn != NoEntry; inColumn = Matrix[inColumn].NextInColumn)
        {
            var otherRow = Matrix[inColumn].Row;
            var multiplier = Matrix[inColumn].Value / pivot;
            Matrix.Remove(inColumn);
            RightSide[otherRow] -= multiplier * RightSide[i];
            summaries[otherRow].IsCurrent = false;

            for (var e = Matrix.FirstInRow[i]; e != NoEntry; e = Matrix[e].NextInRow)
            {
                var column = Matrix[e].Column;
                workLeft -= Math.Min(Matrix.RowLength[otherRow], Matrix.ColumnLength[column]);
                Matrix.Add(otherRow, column, -multiplier * Matrix[e].Value);
            }
        }

        for (var e = Matrix.FirstInRow[i]; e != NoEntry; e = Matrix[e].NextInRow)
            Cost[Matrix[e].Column] -= Cost[j] / pivot * Matrix[e].Value;
        RemoveRow(i);
    }

    public void RemoveRow(int i)
    {
        IsRowRemoved[i] = true;
        for (var e = Matrix.FirstInRow[i]; e != NoEntry; e = Matrix[e].NextInRow)
        {
            Matrix.Remove(e);

            // A column that is left with one entry may limit the price of that row.
            var j = Matrix[e].Column;
            if (Matrix.ColumnLength[j] == 1)
                InvalidateRowsOf(j);
        }
    }

    private RowSummary Summarize(int i)
    {
        var summary = RowSummary.Empty();
        summary.IsCurrent = true;
        summary.NextPass = Pass + 1;

        workLeft -= Matrix.RowLength[i];
        for (var e = Matrix.FirstInRow[i]; e != NoEntry; e = Matrix[e].NextInRow)
        {
            var j = Matrix[e].Column;
            var a = Matrix[e].Value;
            summary.CountTerm(a, Lower[j], Upper[j], times: 1);
            if (Math.Abs(a) > summary.LargestEntry)
                summary.LargestEntry = Math.Abs(a);
            if (Matrix.ColumnLength[j] == 1)
                summary.LimitPrice(j, a, Cost[j], Lower[j], Upper[j]);
        }

        summaries[i] = summary;
        return summary;
    }
}
