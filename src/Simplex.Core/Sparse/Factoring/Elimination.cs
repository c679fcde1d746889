using Simplex.Basics;

namespace Simplex.Sparse.Factoring;

/// <summary>
/// Sparse Gaussian elimination of a square matrix. Step k pivots on (PivotRow[k], PivotColumn[k]) and records
/// the multipliers as line k of <see cref="Lower"/> and the rest of the pivot row as line k of <see cref="Upper"/>.
/// Singletons go first, as they cause no fill; then Markowitz's rule; then dense elimination once few zeros are left.
/// </summary>
internal sealed partial class Elimination<T, TField>(int size, TField field)
    where T : unmanaged
    where TField : struct, IField<T>
{
    /// <summary>An entry this small is rounding error, and is dropped.</summary>
    private const double Negligible = 1e-14;

    /// <summary>A column with nothing larger than this left depends on the earlier ones.</summary>
    private const double LeastPivot = 1e-11;

    private readonly PackedVectors<T> rows = new(size);
    private readonly int[] rowLength = new int[size];
    private readonly int[] columnLength = new int[size];
    private readonly int[] pending = new int[size];

    public int[] PivotRow { get; } = new int[size];

    public int[] PivotColumn { get; } = new int[size];

    /// <summary>The step that pivoted in each row, or −1.</summary>
    public int[] StepOfRow { get; } = new int[size];

    /// <summary>The step that pivoted in each column, or −1.</summary>
    public int[] StepOfColumn { get; } = new int[size];

    /// <summary>One over each step's pivot.</summary>
    public T[] Inverse { get; } = new T[size];

    /// <summary>The columns of L below its unit diagonal. At full rank, rows are numbered by step.</summary>
    public PackedVectors<T> Lower { get; } = new(size);

    /// <summary>The rows of U right of its diagonal. At full rank, columns are numbered by step.</summary>
    public PackedVectors<T> Upper { get; } = new(size);

    public int Rank { get; private set; }

    /// <summary>Roughly how many entries the last run touched: a clock that reads the same on every machine.</summary>
    public long Work { get; private set; }

    /// <summary>How large a pivot must be beside the largest entry of its column.</summary>
    public double Threshold { get; set; } = 0.1;

    /// <summary>Factors the matrix, and says whether it has full rank.</summary>
    public bool Run(PackedVectors<T> columns, Deadline deadline)
    {
        Rank = 0;
        Work = 4L * (size + columns.Size);
        Lower.Clear();
        Upper.Clear();
        columns.Transposed(size, rows);
        for (var k = 0; k < size; k++)
        {
            StepOfRow[k] = StepOfColumn[k] = -1;
            rowLength[k] = rows.Length(k);
            columnLength[k] = columns.Length(k);
        }

        PeelSingletons(columns, rows, columnLength, StepOfColumn, StepOfRow, areColumns: true);
        PeelSingletons(rows, columns, rowLength, StepOfRow, StepOfColumn, areColumns: false);
        if (Rank < size)
            EliminateNucleus(columns, deadline);
        if (Rank < size)
            return false;

        Lower.Renumber(StepOfRow);
        Upper.Renumber(StepOfColumn);
        return true;
    }

    /// <summary>After a run that fell short of full rank, gives each column without a pivot the unit column of a row without one.</summary>
    /// <param name="names">What the caller calls each column.</param>
    /// <param name="firstUnit">What it calls the unit column of row 0.</param>
    public void ReplaceDependent(int[] names, int firstUnit)
    {
        for (int column = 0, row = 0; column < size; column++)
        {
            if (StepOfColumn[column] >= 0)
                continue;

            while (StepOfRow[row] >= 0)
                row++;
            names[column] = firstUnit + row++;
        }
    }

    // A line with one entry left is pivoted there. That strikes out the line that crosses it, which may leave more singletons.
    private void PeelSingletons(
        PackedVectors<T> lines,
        PackedVectors<T> crossing,
        int[] length,
        int[] stepOfLine,
        int[] stepOfCrossing,
        bool areColumns
    )
    {
        var count = 0;
        for (var line = 0; line < size; line++)
        {
            if (length[line] == 1 && stepOfLine[line] < 0)
                pending[count++] = line;
        }

        var record = areColumns ? Upper : Lower;
        int[] crossingStart = crossing.Start,
            crossingIndex = crossing.Index;
        for (var next = 0; next < count; next++)
        {
            var line = pending[next];
            if (length[line] != 1)
                continue;

            var entry = lines.Start[line];
            while (stepOfCrossing[lines.Index[entry]] >= 0)
                entry++;
            if (field.Size(lines.Value[entry]) < LeastPivot)
                continue;

            var cross = lines.Index[entry];
            var inverse = field.Inverse(lines.Value[entry]);
            for (var e = crossingStart[cross]; e < crossingStart[cross + 1]; e++)
            {
                var other = crossingIndex[e];
                if (other == line || stepOfLine[other] >= 0)
                    continue;

                record.Add(other, areColumns ? crossing.Value[e] : field.Multiply(crossing.Value[e], inverse));
                if (--length[other] == 1)
                    pending[count++] = other;
            }

            EndStep(areColumns ? cross : line, areColumns ? line : cross, inverse);
        }
    }

    private void EndStep(int row, int column, T inverse)
    {
        PivotRow[Rank] = row;
        PivotColumn[Rank] = column;
        Inverse[Rank] = inverse;
        StepOfRow[row] = StepOfColumn[column] = Rank++;
        Lower.EndLine();
        Upper.EndLine();
    }

    // Partial pivoting on what is left, held column by column in one array.
    private void EliminateDense(Deadline deadline)
    {
        var order = size - Rank;
        int[] rowAt = new int[order],
            columnAt = new int[order],
            placeOfRow = pending;
        int height = 0,
            width = 0;
        for (var i = 0; i < size; i++)
        {
            if (StepOfRow[i] < 0)
                rowAt[placeOfRow[i] = height++] = i;
        }

        if (dense.Length < order * order)
            dense = new T[Math.Max(order * order, 2 * dense.Length)];
        var items = dense;
        Array.Clear(items, 0, order * order);
        for (var count = 1; count <= order; count++)
        {
            for (var j = columnLists.First(count); j >= 0; j = columnLists.After(j))
            {
                for (var e = columnStart[j]; e < columnStart[j] + count; e++)
                    items[width * order + placeOfRow[columnRows[e]]] = columnValues[e];
                columnAt[width++] = j;
            }
        }

        for (int c = 0, top = 0; c < width; c++)
        {
            deadline.Check();
            int column = c * order,
                best = top;
            for (var r = top + 1; r < order; r++)
                best = field.Size(items[column + r]) > field.Size(items[column + best]) ? r : best;
            if (field.Size(items[column + best]) < LeastPivot)
                continue;

            (rowAt[top], rowAt[best]) = (rowAt[best], rowAt[top]);
            for (var other = column; other < width * order; other += order)
                (items[other + top], items[other + best]) = (items[other + best], items[other + top]);

            var inverse = field.Inverse(items[column + top]);
            for (var r = top + 1; r < order; r++)
            {
                items[column + r] =
                    field.Size(items[column + r]) > Negligible ? field.Multiply(items[column + r], inverse) : default;
                if (field.Size(items[column + r]) > 0)
                    Lower.Add(rowAt[r], items[column + r]);
            }

            for (var other = c + 1; other < width; other++)
            {
                var factor = items[other * order + top];
                if (field.Size(factor) <= Negligible)
                    continue;

                Upper.Add(columnAt[other], factor);
                field.SubtractMultiple(items, other * order + top + 1, column + top + 1, order - top - 1, factor);
                Work += 4 + (order - top) / 8;
            }

            EndStep(rowAt[top++], columnAt[c], inverse);
        }
    }
}
