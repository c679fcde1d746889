using Simplex.Basics;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Floating;

/// <summary>
/// The basis matrix as B = L·R⁻¹·U, kept up to date by the method of Forrest and Tomlin, "Updated triangular factors of
/// the basis to maintain sparsity in the product form simplex method" (1972).
/// </summary>
/// <remarks>
/// A position is a column of B, and a slot is a row and column of U. An update retires the slot of the leaving column
/// and opens a new last one. Its column is the entering one. Its row is a combination of the other rows that is zero
/// off the diagonal, so U stays triangular. R is the list of these combinations, which are called row etas.
/// Nothing is ever deleted: a retired slot has 0 as its diagonal's inverse, which wipes out whatever lands there.
/// </remarks>
internal sealed class BasisFactor
{
    // A basis of m rows is factored afresh after 20 + m/2 updates, and after 400 at the latest. These are tuned values,
    // which limit both the length of R and the build-up of rounding error.
    private const int MinUpdateLimit = 20;
    private const int RowsPerExtraUpdate = 2;
    private const int MaxUpdateLimit = 400;

    /// <summary>How many times the work of factoring afresh the updates may cost. It is a tuned value.</summary>
    private const int MaxUpdateWorkRatio = 2;

    /// <summary>A rough estimate of the work that an update adds to later solves, apart from its entries.</summary>
    private const int WorkPerUpdate = 8;

    /// <summary>At 1, only the largest entry of a column could be a pivot. This tuned value leaves a choice.</summary>
    private const double MaxPivotThreshold = 0.9;

    private readonly int size;
    private readonly int maxUpdates;
    private readonly Elimination<double, DoubleField> elimination;
    private readonly TriangularSolver solver;
    private readonly PackedVectors<double> basisColumns;

    // The elimination has L by columns and U by rows. These are the same factors packed the other way.
    private readonly PackedVectors<double> lowerRows;
    private readonly PackedVectors<double> upperColumns;
    private readonly PackedVectors<double> rowEtas = new();

    /// <summary>The diagonal of L, which is all ones.</summary>
    private readonly double[] unitDiagonal;

    /// <summary>One over the diagonal of U, by slot.</summary>
    private readonly double[] inverseDiagonal;
    private readonly int[] slotOfPosition;
    private readonly int[] positionOfSlot;

    // What the next update needs from the last solves: R·L⁻¹·a for the entering column a, and U⁻ᵀ·e for the unit vector
    // e of the leaving slot.
    private readonly PackedVectors<double> enteringColumn = new();
    private readonly PackedVectors<double> leavingRow = new();

    private long updateWork;

    public BasisFactor(int size)
    {
        this.size = size;
        maxUpdates = Math.Min(MinUpdateLimit + size / RowsPerExtraUpdate, MaxUpdateLimit);
        var maxSlots = size + maxUpdates;

        elimination = new(size, new DoubleField());
        solver = new(maxSlots);
        basisColumns = new(size);
        lowerRows = new(size);
        upperColumns = new(maxSlots);
        inverseDiagonal = new double[maxSlots];
        slotOfPosition = new int[size];
        positionOfSlot = new int[maxSlots];

        unitDiagonal = new double[size];
        for (var k = 0; k < size; k++)
            unitDiagonal[k] = 1;
    }

    /// <summary>The number of updates since the basis was last factored.</summary>
    public int Updates { get; private set; }

    /// <summary>Whether the updates have used up their slots, or have cost more than factoring afresh would.</summary>
    /// <param name="otherWork">The work that a new factorization would cause the caller.</param>
    public bool IsStale(long otherWork) =>
        Updates == maxUpdates || updateWork > MaxUpdateWorkRatio * (elimination.Work + otherWork);

    /// <summary>Gives up some sparsity for accuracy in later factorizations.</summary>
    public void DoublePivotThreshold() =>
        elimination.PivotThreshold = Math.Min(MaxPivotThreshold, 2 * elimination.PivotThreshold);

    /// <summary>
    /// Factors the columns listed in <paramref name="basic"/>, and returns true if it could.
    /// Otherwise it replaces the dependent ones by logicals, which are the last columns of the matrix.
    /// </summary>
    public bool TryFactor(PackedVectors<double> matrix, int[] basic, Deadline deadline)
    {
        basisColumns.Clear();
        foreach (var j in basic)
        {
            for (var e = matrix.Start[j]; e < matrix.Start[j + 1]; e++)
                basisColumns.Add(matrix.Index[e], matrix.Value[e]);
            basisColumns.EndLine();
        }

        if (!elimination.TryFactor(basisColumns, deadline))
        {
            elimination.ReplaceDependentColumns(basic, firstLogical: matrix.Count - size);
            return false;
        }

        elimination.Lower.Transposed(size, lowerRows);
        elimination.Upper.Transposed(size, upperColumns);
        Array.Copy(elimination.InversePivot, inverseDiagonal, size);
        Array.Copy(elimination.StepOfColumn, slotOfPosition, size);
        Array.Copy(elimination.PivotColumn, positionOfSlot, size);

        rowEtas.Clear();
        Updates = 0;
        updateWork = 0;
        return true;
    }

    /// <summary>Replaces v by B⁻¹v = U⁻¹·R·L⁻¹·v, which is known as FTRAN.</summary>
    /// <param name="vector">The vector v, which comes in by row and goes out by position.</param>
    /// <param name="isEntering">Whether v is the entering column of the next <see cref="Update"/>.</param>
    public void Solve(SparseVector vector, bool isEntering = false)
    {
        // 1. Solve with L.
        solver.Load(vector, elimination.StepOfRow);
        solver.SolveLower(elimination.Lower, unitDiagonal, size);

        // 2. Multiply by R. Each row eta gives the value of the slot that its update opened.
        for (var update = 0; update < Updates; update++)
        {
            var value = solver.Dot(rowEtas, update);
            if (value != 0)
                solver.Set(size + update, value);
        }

        if (isEntering)
            solver.CopyTo(enteringColumn, size + Updates);

        // 3. Solve with U.
        solver.SolveUpperInto(vector, positionOfSlot, upperColumns, inverseDiagonal, size + Updates);
    }

    /// <summary>Replaces v by B⁻ᵀv = L⁻ᵀ·Rᵀ·U⁻ᵀ·v, which is known as BTRAN.</summary>
    /// <param name="vector">The vector v, which comes in by position and goes out by row.</param>
    /// <param name="isLeaving">Whether v is the unit vector of the position of the next <see cref="Update"/>.</param>
    public void SolveTransposed(SparseVector vector, bool isLeaving = false)
    {
        // 1. Solve with Uᵀ. The slots that updates opened are stored only by column, so each takes a dot product.
        solver.Load(vector, slotOfPosition);
        solver.SolveLower(elimination.Upper, inverseDiagonal, size);
        for (var slot = size; slot < size + Updates; slot++)
        {
            if (IsRetired(slot))
                continue;

            var solved = (solver[slot] - solver.Dot(upperColumns, slot)) * inverseDiagonal[slot];
            if (solved != solver[slot])
                solver.Set(slot, solved);
        }

        if (isLeaving)
            solver.CopyTo(leavingRow, size + Updates);

        // 2. Multiply by Rᵀ. The value of each opened slot goes back to the slots that its row eta combined.
        for (var update = Updates - 1; update >= 0; update--)
        {
            var value = solver[size + update];
            if (value == 0)
                continue;

            solver.Set(size + update, 0);
            if (Math.Abs(value) > FactorTolerances.Drop)
                solver.Subtract(rowEtas, update, -value);
        }

        // 3. Solve with Lᵀ.
        solver.SolveUpperInto(vector, elimination.PivotRow, lowerRows, unitDiagonal, size);
    }

    /// <summary>Puts the entering column in the leaving position.</summary>
    /// <param name="position">The leaving position.</param>
    /// <param name="pivot">The entry of the tableau at that position in the entering column.</param>
    public void Update(int position, double pivot)
    {
        var oldSlot = slotOfPosition[position];
        var newSlot = size + Updates;
        Updates++;

        // 1. Record the row eta. The leaving row z has zᵀU = 1 in the old slot and 0 elsewhere, so it is the
        // combination that clears that row of U. It is scaled to take the old slot's own row exactly once.
        var oldDiagonal = 1 / inverseDiagonal[oldSlot];
        for (var e = 0; e < leavingRow.EntryCount; e++)
            rowEtas.Add(leavingRow.Index[e], leavingRow.Value[e] * oldDiagonal);
        rowEtas.EndLine();

        // 2. Retire the old slot, and append the entering column to U.
        inverseDiagonal[oldSlot] = 0;
        for (var e = 0; e < enteringColumn.EntryCount; e++)
        {
            if (!IsRetired(enteringColumn.Index[e]))
                upperColumns.Add(enteringColumn.Index[e], enteringColumn.Value[e]);
        }

        upperColumns.EndLine();

        // 3. Set the new diagonal. The exchange multiplies the determinant of B by the pivot, and no other diagonal
        // entry has changed.
        inverseDiagonal[newSlot] = 1 / (oldDiagonal * pivot);
        slotOfPosition[position] = newSlot;
        positionOfSlot[newSlot] = position;

        // Every iteration pays again for all that the updates have added so far.
        var addedToUpper = upperColumns.EntryCount - upperColumns.Start[size];
        updateWork += rowEtas.EntryCount + addedToUpper + WorkPerUpdate * Updates;
    }

    private bool IsRetired(int slot) => inverseDiagonal[slot] == 0;
}
