using Simplex.Basics;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Floating;

/// <summary>
/// The basis matrix as B = L·R⁻¹·U, kept up to date by the method of Forrest and Tomlin.
/// A slot is a row and column of U. An update retires the slot of the leaving column and opens a new last one, whose column is
/// the entering one and whose row, a combination recorded in R, is zero off the diagonal. So U stays triangular.
/// Nothing is ever deleted: a retired slot has 0 as its diagonal's inverse, which wipes out whatever lands there.
/// </summary>
internal sealed class BasisFactor
{
    private readonly int size;
    private readonly int mostUpdates;
    private readonly Elimination<double, DoubleField> elimination;
    private readonly Substitution work;
    private readonly PackedVectors<double> basisColumns,
        lowerRows,
        upperColumns;
    private readonly PackedVectors<double> combinations = new(),
        enteringColumn = new(),
        leavingRow = new();
    private readonly double[] ones,
        inverse;
    private readonly int[] slotOfPosition,
        positionOfSlot;
    private long updateWork;

    public BasisFactor(int size)
    {
        this.size = size;
        mostUpdates = Math.Min(20 + size / 2, 400);
        elimination = new(size, default);
        work = new(size + mostUpdates);
        (basisColumns, lowerRows, upperColumns) = (new(size), new(size), new(size + mostUpdates));
        (ones, inverse) = (new double[size], new double[size + mostUpdates]);
        (slotOfPosition, positionOfSlot) = (new int[size], new int[size + mostUpdates]);
        for (var k = 0; k < size; k++)
            ones[k] = 1;
    }

    public int Updates { get; private set; }

    /// <summary>Whether the updates have cost more than starting afresh would, given the caller's own cost of that.</summary>
    public bool IsStale(long otherWork) => Updates == mostUpdates || updateWork > 2 * (elimination.Work + otherWork);

    /// <summary>Gives up some sparsity for accuracy in later factorizations.</summary>
    public void BeCareful() => elimination.Threshold = Math.Min(0.9, 2 * elimination.Threshold);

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

        if (!elimination.Run(basisColumns, deadline))
        {
            elimination.ReplaceDependent(basic, matrix.Count - size);
            return false;
        }

        elimination.Lower.Transposed(size, lowerRows);
        elimination.Upper.Transposed(size, upperColumns);
        Array.Copy(elimination.Inverse, inverse, size);
        Array.Copy(elimination.StepOfColumn, slotOfPosition, size);
        Array.Copy(elimination.PivotColumn, positionOfSlot, size);
        combinations.Clear();
        updateWork = Updates = 0;
        return true;
    }

    /// <summary>Replaces v by B⁻¹v. If v is the entering column, says so, for <see cref="Update"/>.</summary>
    public void Solve(SparseVector vector, bool isEntering = false)
    {
        work.Load(vector, elimination.StepOfRow);
        work.Forward(elimination.Lower, ones, size);
        for (var update = 0; update < Updates; update++)
        {
            if (work.Dot(combinations, update) is var sum and not 0)
                work.Set(size + update, sum);
        }

        if (isEntering)
            work.CopyTo(enteringColumn, size + Updates);
        work.Backward(upperColumns, inverse, size + Updates, positionOfSlot, vector);
    }

    /// <summary>Replaces v by B⁻ᵀv. If v is the unit vector of the leaving position, says so, for <see cref="Update"/>.</summary>
    public void SolveTransposed(SparseVector vector, bool isLeaving = false)
    {
        work.Load(vector, slotOfPosition);
        work.Forward(elimination.Upper, inverse, size);
        for (var slot = size; slot < size + Updates; slot++)
        {
            if (inverse[slot] == 0)
                continue;

            var solved = (work[slot] - work.Dot(upperColumns, slot)) * inverse[slot];
            if (solved != work[slot])
                work.Set(slot, solved);
        }

        if (isLeaving)
            work.CopyTo(leavingRow, size + Updates);
        for (var update = Updates - 1; update >= 0; update--)
        {
            var value = work[size + update];
            if (value == 0)
                continue;

            work.Set(size + update, 0);
            if (Math.Abs(value) > 1e-14)
                work.Subtract(combinations, update, -value);
        }

        work.Backward(lowerRows, ones, size, elimination.PivotRow, vector);
    }

    /// <summary>Puts the entering column in the leaving position. <paramref name="pivot"/> is the tableau's entry there.</summary>
    public void Update(int position, double pivot)
    {
        // The leaving row z has zᵀU = 1 in the retired slot and 0 elsewhere, so it is the combination that clears that row of U.
        int retired = slotOfPosition[position],
            slot = size + Updates++;
        var diagonal = 1 / inverse[retired];
        for (var e = 0; e < leavingRow.Size; e++)
            combinations.Add(leavingRow.Index[e], leavingRow.Value[e] * diagonal);
        combinations.EndLine();

        inverse[retired] = 0;
        for (var e = 0; e < enteringColumn.Size; e++)
        {
            if (inverse[enteringColumn.Index[e]] != 0)
                upperColumns.Add(enteringColumn.Index[e], enteringColumn.Value[e]);
        }

        upperColumns.EndLine();
        inverse[slot] = 1 / (diagonal * pivot);
        (slotOfPosition[position], positionOfSlot[slot]) = (slot, position);
        updateWork += combinations.Size + upperColumns.Size - upperColumns.Start[size] + 8 * Updates;
    }
}
