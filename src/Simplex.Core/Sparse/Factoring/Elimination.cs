using Simplex.Basics;

namespace Simplex.Sparse.Factoring;

/// <summary>
/// Sparse Gaussian elimination of a square matrix, which gives its LU factors. Step k pivots on
/// (PivotRow[k], PivotColumn[k]). It records the multipliers as line k of <see cref="Lower"/> and the rest of the pivot
/// row as line k of <see cref="Upper"/>. The pivots are chosen to cause little fill: few zeros should become non-zero.
/// </summary>
/// <remarks>
/// Singletons go first, as they cause no fill. What they leave is called the nucleus. Its pivots follow the rule of
/// Markowitz, "The elimination form of the inverse and its application to linear programming" (1957), until so few
/// zeros are left that dense elimination is quicker.
/// </remarks>
internal sealed partial class Elimination<T, TField>(int size, TField field)
    where T : unmanaged
    where TField : struct, IField<T>
{
    /// <summary>
    /// The customary balance between sparsity and stability. No multiplier in the nucleus then exceeds 10.
    /// </summary>
    private const double DefaultPivotThreshold = 0.1;

    /// <summary>The <see cref="Work"/> of setting up, for each row and each entry. It is a rough estimate.</summary>
    private const long SetUpWork = 4;

    private readonly PackedVectors<T> rows = new(size);

    // The number of entries that are still to be eliminated in each row and each column.
    private readonly int[] rowLength = new int[size];
    private readonly int[] columnLength = new int[size];

    /// <summary>Working space: first the queue of singletons, and later the places of the dense rows.</summary>
    private readonly int[] scratch = new int[size];

    public int[] PivotRow { get; } = new int[size];

    public int[] PivotColumn { get; } = new int[size];

    /// <summary>The step that pivoted in each row, or −1.</summary>
    public int[] StepOfRow { get; } = new int[size];

    /// <summary>The step that pivoted in each column, or −1.</summary>
    public int[] StepOfColumn { get; } = new int[size];

    /// <summary>One over each step's pivot, which is the diagonal entry of U.</summary>
    public T[] InversePivot { get; } = new T[size];

    /// <summary>The columns of L below its unit diagonal. At full rank, rows are numbered by step.</summary>
    public PackedVectors<T> Lower { get; } = new(size);

    /// <summary>The rows of U right of its diagonal. At full rank, columns are numbered by step.</summary>
    public PackedVectors<T> Upper { get; } = new(size);

    /// <summary>The number of steps taken.</summary>
    public int Rank { get; private set; }

    /// <summary>
    /// Roughly how many entries the last run touched. It stands in for time, and is the same on every machine.
    /// </summary>
    public long Work { get; private set; }

    /// <summary>How large a pivot must be, as a share of the largest entry of its column.</summary>
    public double PivotThreshold { get; set; } = DefaultPivotThreshold;

    /// <summary>Factors the matrix, and says whether it has full rank.</summary>
    public bool TryFactor(PackedVectors<T> columns, Deadline deadline)
    {
        Reset(columns);

        // 1. Pivot on the columns with one entry, and then on the rows with one entry.
        EliminateSingletons(columns, rows, areColumns: true);
        EliminateSingletons(rows, columns, areColumns: false);

        // 2. Factor the nucleus.
        if (Rank < size)
            EliminateNucleus(columns, deadline);
        if (Rank < size)
            return false;

        // 3. Number the rows and columns by step, which makes the factors triangular.
        Lower.Renumber(StepOfRow);
        Upper.Renumber(StepOfColumn);
        return true;
    }

    /// <summary>
    /// After a run that fell short of full rank, replaces each column that has no pivot by the unit column of a row
    /// that has none.
    /// </summary>
    /// <param name="variables">The variable that each column belongs to.</param>
    /// <param name="firstLogical">The variable whose column is the unit column of row 0.</param>
    public void ReplaceDependentColumns(int[] variables, int firstLogical)
    {
        var row = 0;
        for (var column = 0; column < size; column++)
        {
            if (StepOfColumn[column] >= 0)
                continue;

            while (StepOfRow[row] >= 0)
                row++;
            variables[column] = firstLogical + row;
            row++;
        }
    }

    private void Reset(PackedVectors<T> columns)
    {
        Rank = 0;
        Work = SetUpWork * (size + columns.EntryCount);
        Lower.Clear();
        Upper.Clear();
        columns.Transposed(size, rows);
        for (var k = 0; k < size; k++)
        {
            StepOfRow[k] = -1;
            StepOfColumn[k] = -1;
            rowLength[k] = rows.Length(k);
            columnLength[k] = columns.Length(k);
        }
    }

    // A line with one entry left is pivoted there. That strikes out the line that crosses it at the pivot, which may
    // leave more singletons. A column singleton has no multipliers, so its step only adds a row to U. A row singleton
    // has nothing beside its pivot, so its step only adds a column to L.
    private void EliminateSingletons(PackedVectors<T> lines, PackedVectors<T> crossingLines, bool areColumns)
    {
        var length = areColumns ? columnLength : rowLength;
        var stepOfLine = areColumns ? StepOfColumn : StepOfRow;
        var stepOfCrossing = areColumns ? StepOfRow : StepOfColumn;
        var crossingStart = crossingLines.Start;
        var crossingIndex = crossingLines.Index;

        var queue = scratch;
        var queued = 0;
        for (var line = 0; line < size; line++)
        {
            if (length[line] == 1 && stepOfLine[line] < 0)
                queue[queued++] = line;
        }

        for (var next = 0; next < queued; next++)
        {
            var line = queue[next];
            if (length[line] != 1)
                continue;

            var pivotEntry = lines.Start[line];
            while (stepOfCrossing[lines.Index[pivotEntry]] >= 0)
                pivotEntry++;
            if (field.Magnitude(lines.Value[pivotEntry]) < FactorTolerances.MinPivot)
                continue;

            var crossing = lines.Index[pivotEntry];
            var inversePivot = field.Inverse(lines.Value[pivotEntry]);
            for (var e = crossingStart[crossing]; e < crossingStart[crossing + 1]; e++)
            {
                var other = crossingIndex[e];
                if (other == line || stepOfLine[other] >= 0)
                    continue;

                if (areColumns)
                    Upper.Add(other, crossingLines.Value[e]);
                else
                    Lower.Add(other, field.Multiply(crossingLines.Value[e], inversePivot));

                length[other]--;
                if (length[other] == 1)
                    queue[queued++] = other;
            }

            if (areColumns)
                EndStep(row: crossing, column: line, inversePivot);
            else
                EndStep(row: line, column: crossing, inversePivot);
        }
    }

    private void EndStep(int row, int column, T inversePivot)
    {
        var step = Rank;
        PivotRow[step] = row;
        PivotColumn[step] = column;
        InversePivot[step] = inversePivot;
        StepOfRow[row] = step;
        StepOfColumn[column] = step;
        Lower.EndLine();
        Upper.EndLine();
        Rank++;
    }
}
