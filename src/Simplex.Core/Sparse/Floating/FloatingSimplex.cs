using System.Runtime.CompilerServices;
using Simplex.Basics;
using Simplex.Proofs;

namespace Simplex.Sparse.Floating;

/// <summary>Bounds and costs for every column of a <see cref="ScaledMatrix"/>, in its units.</summary>
internal sealed record FloatingProblem(double[] Lower, double[] Upper, double[] Cost);

/// <summary>
/// The revised simplex method in doubles, for: minimise c·x subject to [A −I]x = 0 and l ≤ x ≤ u.
/// The last m variables, the logicals, are the rows' left sides. What it finds is a guess at the right basis, never an answer.
/// </summary>
internal sealed partial class FloatingSimplex
{
    private const int MaxRounds = 12;

    private readonly int m,
        total;
    private readonly ScaledMatrix matrix;
    private readonly BasisFactor factor;

    // By variable. Bounds and costs start as the problem's and are then nudged, to get past degenerate vertices.
    private readonly double[] lower,
        upper,
        cost,
        reduced;

    /// <summary>Which way a non-basic variable can leave its bound: 1 or −1, and 0 if it is fixed or free.</summary>
    private readonly double[] direction;

    // By position in the basis.
    private readonly int[] basic;
    private readonly double[] basicValue,
        basicLower,
        basicUpper,
        squaredViolation,
        edgeWeight;

    private readonly SparseVector inverseRow,
        pivotRow,
        pivotColumn,
        edgeUpdate,
        flipUpdate,
        scratch;
    private Deadline deadline = null!;
    private double tolerance;
    private bool isFactored;
    private long lastIteration;
    private uint seed = 1;

    public FloatingSimplex(ScaledMatrix matrix)
    {
        (this.matrix, m, total) = (matrix, matrix.RowCount, matrix.Columns.Count);
        factor = new(m);
        (lower, upper, cost, reduced, direction) = (
            new double[total],
            new double[total],
            new double[total],
            new double[total],
            new double[total]
        );
        (basicValue, basicLower, basicUpper, squaredViolation, edgeWeight) = (
            new double[m],
            new double[m],
            new double[m],
            new double[m],
            new double[m]
        );
        (inverseRow, pivotRow, pivotColumn, edgeUpdate, flipUpdate, scratch) = (
            new(m),
            new(total),
            new(m),
            new(m),
            new(m),
            new(m)
        );
        ratioTest = new(total);
        basic = new int[m];
        State = new BasisStatus[total];
        for (var j = 0; j < total - m; j++)
            State[j] = BasisStatus.AtLower;
        ListBasics();
    }

    /// <summary>The current basis. It starts as the logicals.</summary>
    public BasisStatus[] State { get; }

    /// <summary>After Infeasible, the basic variable that cannot reach its bounds. After Unbounded, the variable that can move for ever.</summary>
    public int Witness { get; private set; }

    public long Iterations { get; private set; }

    /// <summary>Goes on from another basis, which must have as many basic variables as there are rows.</summary>
    public void StartFrom(BasisStatus[] state)
    {
        var same = true;
        for (var j = 0; j < total; j++)
            same &= (state[j] == BasisStatus.Basic) == (State[j] == BasisStatus.Basic);
        Array.Copy(state, State, total);
        if (!same)
            ListBasics();
    }

    /// <summary>Pivots until bounds and reduced costs are met within the tolerance. Limit means that it lost its way.</summary>
    public Status Solve(FloatingProblem problem, double tolerance, Deadline deadline)
    {
        (this.tolerance, this.deadline) = (tolerance, deadline);
        lastIteration = Iterations + 1000 + 20L * total;

        // Each method nudges the problem. The next round takes the nudges back, and the other method mends what that breaks.
        for (var round = 0; round < MaxRounds; round++)
        {
            Array.Copy(problem.Cost, cost, total);
            SetBounds(problem.Lower, problem.Upper);
            if (!isFactored)
                Refactor();
            ComputeValues();
            ComputeReducedCosts();
            var isFeasible = ChooseLeavingPosition() < 0;
            if (isFeasible && !HasImprovingVariable())
                return Status.Optimal;

            var status = isFeasible && (round > 0 || NeedsPhaseOne()) ? RunPrimal() : RunDual(problem, round);
            if (status != Status.Optimal)
                return status;
        }

        return Status.Limit;
    }

    /// <summary>The value of every variable at the current basis.</summary>
    public double[] Values()
    {
        var values = new double[total];
        for (var j = 0; j < total; j++)
            values[j] = NonBasicValue(j);
        for (var r = 0; r < m; r++)
            values[basic[r]] = basicValue[r];
        return values;
    }

    /// <summary>The rows' prices when a solve has ended with this status. After Infeasible they are those of the objective "mend the witness".</summary>
    public double[] Prices(Status status)
    {
        scratch.Clear();
        for (var r = 0; r < m; r++)
        {
            var price =
                status != Status.Infeasible ? cost[basic[r]]
                : basic[r] != Witness ? 0
                : basicValue[r] > basicUpper[r] ? 1
                : -1;
            if (price != 0)
                scratch.Add(r, price);
        }

        factor.SolveTransposed(scratch);
        return scratch.Value;
    }

    private void ListBasics()
    {
        for (int j = 0, r = 0; j < total; j++)
        {
            if (State[j] != BasisStatus.Basic)
                continue;

            edgeWeight[r] = 1;
            basic[r++] = j;
        }

        isFactored = false;
    }

    private void SetBounds(double[] lowers, double[] uppers)
    {
        Array.Copy(lowers, lower, total);
        Array.Copy(uppers, upper, total);
        for (var j = 0; j < total; j++)
            Place(j, State[j]);
    }

    /// <summary>Gives a variable a status, or the nearest one that its bounds allow.</summary>
    private void Place(int j, BasisStatus wanted)
    {
        var status = State[j] = wanted.Within(lower[j] > double.NegativeInfinity, upper[j] < double.PositiveInfinity);
        var canMove = status != BasisStatus.Basic && lower[j] < upper[j];
        direction[j] =
            !canMove || status == BasisStatus.AtZero ? 0
            : status == BasisStatus.AtLower ? 1
            : -1;
        matrix.SetPriced(j, canMove);
    }

    private double NonBasicValue(int j) =>
        State[j] == BasisStatus.AtLower ? lower[j]
        : State[j] == BasisStatus.AtUpper ? upper[j]
        : 0;

    /// <summary>How fast the objective falls as a non-basic variable leaves its bound.</summary>
    private double Gain(int j) => State[j] == BasisStatus.AtZero ? Math.Abs(reduced[j]) : -direction[j] * reduced[j];

    private bool HasImprovingVariable()
    {
        for (var j = 0; j < total; j++)
        {
            if (Gain(j) > tolerance)
                return true;
        }

        return false;
    }

    private void Refactor()
    {
        isFactored = false;
        for (var attempt = 0; !factor.TryFactor(matrix.Columns, basic, deadline); attempt++)
        {
            factor.BeCareful();
            LosePatience();
            for (var j = 0; j < total; j++)
                Place(j, State[j] == BasisStatus.Basic ? BasisStatus.AtLower : State[j]);
            for (var r = 0; r < m; r++)
            {
                // The logicals alone always factor.
                basic[r] = attempt < 4 ? basic[r] : total - m + r;
                edgeWeight[r] = 1;
                Place(basic[r], BasisStatus.Basic);
            }
        }

        isFactored = true;
    }

    private void ComputeValues()
    {
        scratch.Clear();
        for (var j = 0; j < total; j++)
        {
            if (NonBasicValue(j) is var value and not 0)
                scratch.Add(matrix.Columns, j, -value);
        }

        factor.Solve(scratch);
        for (var r = 0; r < m; r++)
            SetBasic(r, basic[r], scratch.Value[r]);
    }

    private void ComputeReducedCosts()
    {
        var prices = Prices(Status.Optimal);
        for (var j = 0; j < total; j++)
            reduced[j] = State[j] == BasisStatus.Basic ? 0 : cost[j] - matrix.Dot(j, prices);
    }

    private void SetBasic(int position, int j, double value)
    {
        basic[position] = j;
        (basicValue[position], basicLower[position], basicUpper[position]) = (value, lower[j], upper[j]);
        squaredViolation[position] = SquaredViolation(value, lower[j], upper[j], tolerance);
    }

    // It has no branch, since the processor could not predict one.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SquaredViolation(double value, double low, double high, double tolerance)
    {
        var excess = double.MaxNative(low - value, value - high);
        return BitConverter.Int64BitsToDouble(
            BitConverter.DoubleToInt64Bits(excess * excess) & (BitConverter.DoubleToInt64Bits(tolerance - excess) >> 63)
        );
    }

    /// <summary>Takes <paramref name="step"/> times a column of the tableau from the basic values.</summary>
    private unsafe void MoveBasics(SparseVector column, double step)
    {
        var slack = tolerance;
        fixed (
            double* value = basicValue,
                low = basicLower,
                high = basicUpper,
                violation = squaredViolation,
                rate = column.Value
        )
        {
            foreach (var r in column.Index.AsSpan(0, column.Count))
                violation[r] = SquaredViolation(value[r] -= step * rate[r], low[r], high[r], slack);
        }
    }

    private void ComputeInverseRow(int position)
    {
        inverseRow.Clear();
        inverseRow.Add(position, 1);
        factor.SolveTransposed(inverseRow, isLeaving: true);
    }

    private void ComputePivotColumn(int entering)
    {
        pivotColumn.Clear();
        pivotColumn.Add(matrix.Columns, entering, 1);
        factor.Solve(pivotColumn, isEntering: true);
    }

    /// <summary>The pivot is computed twice, in its row and in its column. Where the two differ, the factors have lost accuracy.</summary>
    private bool PivotIsTrusted(int position, int entering)
    {
        double inColumn = pivotColumn.Value[position],
            inRow = pivotRow.Value[entering];
        return Math.Abs(inColumn - inRow) < (factor.Updates > 0 ? 1e-7 : 1e-2) * Math.Abs(inColumn);
    }

    /// <summary>Exchanges two variables, as the entering one changes by <paramref name="step"/>.</summary>
    private unsafe void Pivot(int position, int entering, double step, BasisStatus leavesAt)
    {
        var leaving = basic[position];
        var dualStep = reduced[entering] / pivotRow.Value[entering];
        fixed (
            double* price = reduced,
                rate = pivotRow.Value
        )
        {
            foreach (var j in pivotRow.Index.AsSpan(0, dualStep == 0 ? 0 : pivotRow.Count))
                price[j] -= dualStep * rate[j];
        }

        (reduced[entering], reduced[leaving]) = (0, -dualStep);
        MoveBasics(pivotColumn, step);
        SetBasic(position, entering, NonBasicValue(entering) + step);
        Place(entering, BasisStatus.Basic);
        Place(leaving, leavesAt);
        factor.Update(position, pivotColumn.Value[position]);
    }

    private bool FactorIsStale() => factor.IsStale(matrix.Columns.Size + 8L * total);

    /// <summary>Numerical trouble tends to come back, so each time it takes a share of the iterations that are left.</summary>
    private void LosePatience() => lastIteration -= (lastIteration - Iterations) / 8;

    /// <summary>Counts an iteration, and says whether the method may go on.</summary>
    private bool MayGoOn()
    {
        if (++Iterations % 8 == 1)
            deadline.Check();
        if (Iterations % 64 == 0)
            deadline.Report(() => $"Searching in floating point: {Iterations} iterations");
        return Iterations < lastIteration;
    }

    /// <summary>A number from 1 to 2, from a fixed sequence.</summary>
    private double Jitter() => 1 + (seed = seed * 1664525 + 1013904223) / 4294967296.0;
}
