using System.Runtime.CompilerServices;
using Simplex.Proofs;

namespace Simplex.Sparse.Floating;

/// <summary>
/// A basis B of [A −I] in doubles, with its values and reduced costs, and the pivot that the primal and the dual method
/// share. A position is a column of B, and so a row of the tableau B⁻¹[A −I]. As non-basic variable j rises by t, the
/// basic variable at position r falls by t times entry (r, j) of the tableau.
/// </summary>
internal sealed class FloatingBasis
{
    /// <summary>
    /// The least steepest-edge weight. The true weights are positive, but cancellation in their update can leave one at
    /// or below 0, which would make its row look best for ever. It is a tuned value.
    /// </summary>
    public const double MinEdgeWeight = 1e-4;

    /// <summary>How often dependent columns are replaced before the whole basis is given up. It is tuned.</summary>
    private const int MaxRepairs = 4;

    // How far the two computations of a pivot may differ, relative to its size. These are tuned values. Updated factors
    // are held to about half the digits of a double. Fresh ones cannot be improved, so they need only roughly agree.
    private const double MaxPivotErrorWhenUpdated = 1e-7;
    private const double MaxPivotErrorWhenFresh = 1e-2;

    /// <summary>A rough estimate of the work of recomputing a variable's value and reduced cost.</summary>
    private const long WorkPerVariable = 8;

    private readonly IterationBudget budget;
    private readonly SparseVector scratch;
    private bool isFactored;

    /// <summary>The basis of the logicals.</summary>
    public FloatingBasis(ScaledMatrix matrix, IterationBudget budget)
    {
        this.budget = budget;
        Matrix = matrix;
        RowCount = matrix.RowCount;
        VariableCount = matrix.Columns.Count;
        Factor = new BasisFactor(RowCount);

        State = new BasisStatus[VariableCount];
        Lower = new double[VariableCount];
        Upper = new double[VariableCount];
        Cost = new double[VariableCount];
        ReducedCost = new double[VariableCount];
        Direction = new double[VariableCount];

        Basic = new BasicVariables(RowCount);
        EdgeWeight = new double[RowCount];

        InverseRow = new SparseVector(RowCount);
        PivotRow = new SparseVector(VariableCount);
        PivotColumn = new SparseVector(RowCount);
        scratch = new SparseVector(RowCount);

        // The others keep the default status, which is Basic.
        for (var j = 0; j < FirstLogical; j++)
            State[j] = BasisStatus.AtLower;
        ListBasicVariables();
    }

    public ScaledMatrix Matrix { get; }

    public BasisFactor Factor { get; }

    public int RowCount { get; }

    /// <summary>The number of variables, with the logicals.</summary>
    public int VariableCount { get; }

    public int FirstLogical => VariableCount - RowCount;

    /// <summary>How far a value may be outside its bounds, or a reduced cost on the wrong side of 0.</summary>
    public double Tolerance { get; set; }

    /// <summary>
    /// After Infeasible, the basic variable that cannot reach its bounds.
    /// After Unbounded, the non-basic variable that can move for ever.
    /// </summary>
    public int Witness { get; set; }

    // These are by variable. The bounds and costs start as the problem's, and the methods then perturb them.
    public BasisStatus[] State { get; }
    public double[] Lower { get; }
    public double[] Upper { get; }
    public double[] Cost { get; }
    public double[] ReducedCost { get; }

    /// <summary>Which way a non-basic variable can leave its bound: 1 or −1, and 0 if it is fixed or free.</summary>
    public double[] Direction { get; }

    public BasicVariables Basic { get; }

    /// <summary>The dual steepest-edge weights: estimates of the squared length of each row of B⁻¹.</summary>
    public double[] EdgeWeight { get; }

    /// <summary>The row of B⁻¹ at the leaving position.</summary>
    public SparseVector InverseRow { get; }

    /// <summary>The row of the tableau at the leaving position, for the variables that can enter.</summary>
    public SparseVector PivotRow { get; }

    /// <summary>The entering variable's column of the tableau.</summary>
    public SparseVector PivotColumn { get; }

    /// <summary>Whether there has been no pivot since B was factored, so that the factors are at their best.</summary>
    public bool HasFreshFactors => Factor.Updates == 0;

    public bool HasStaleFactors => Factor.IsStale(Matrix.Columns.EntryCount + WorkPerVariable * VariableCount);

    /// <summary>Changes to another basis. The factors are kept if the same variables are basic.</summary>
    public void SetState(BasisStatus[] state)
    {
        var hasSameBasics = true;
        for (var j = 0; j < VariableCount; j++)
        {
            var wasBasic = State[j] == BasisStatus.Basic;
            var isBasic = state[j] == BasisStatus.Basic;
            hasSameBasics &= isBasic == wasBasic;
        }

        Array.Copy(state, State, VariableCount);
        if (!hasSameBasics)
            ListBasicVariables();
    }

    /// <summary>Takes the problem's own bounds and costs, and computes the values and reduced costs anew.</summary>
    public void Load(FloatingProblem problem)
    {
        Array.Copy(problem.Cost, Cost, VariableCount);
        SetBounds(problem.Lower, problem.Upper);
        if (!isFactored)
            Refactor();
        ComputeValues();
        ComputeReducedCosts();
    }

    public void SetBounds(double[] lower, double[] upper)
    {
        Array.Copy(lower, Lower, VariableCount);
        Array.Copy(upper, Upper, VariableCount);
        for (var j = 0; j < VariableCount; j++)
            SetStatus(j, State[j]);
    }

    /// <summary>The value of a non-basic variable; 0 for a basic one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NonBasicValue(int j) =>
        State[j] switch
        {
            BasisStatus.AtLower => Lower[j],
            BasisStatus.AtUpper => Upper[j],
            _ => 0,
        };

    /// <summary>
    /// How fast the objective falls as a non-basic variable leaves its bound. The basis is dual feasible when no rate
    /// is positive.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ImprovementRate(int j) =>
        State[j] == BasisStatus.AtZero ? Math.Abs(ReducedCost[j]) : -Direction[j] * ReducedCost[j];

    /// <summary>Moves a non-basic variable to its other bound. The caller updates the basic values.</summary>
    public void Flip(int j)
    {
        State[j] = Direction[j] > 0 ? BasisStatus.AtUpper : BasisStatus.AtLower;
        Direction[j] = -Direction[j];
    }

    /// <summary>Factors B afresh. If it is singular, logicals take the places of its dependent columns.</summary>
    public void Refactor()
    {
        isFactored = false;
        for (var repairs = 0; !Factor.TryFactor(Matrix.Columns, Basic.Variable, budget.Deadline); repairs++)
        {
            Factor.DoublePivotThreshold();
            budget.ChargeForNumericalTrouble();

            // The failed attempt has changed the list of basic variables, and the statuses must follow it.
            for (var j = 0; j < VariableCount; j++)
                SetStatus(j, State[j] == BasisStatus.Basic ? BasisStatus.AtLower : State[j]);
            for (var position = 0; position < RowCount; position++)
            {
                // The logicals alone always factor.
                if (repairs >= MaxRepairs)
                    Basic.Variable[position] = FirstLogical + position;
                EdgeWeight[position] = 1;
                SetStatus(Basic.Variable[position], BasisStatus.Basic);
            }
        }

        isFactored = true;
    }

    /// <summary>Solves B·x = −Σ aⱼxⱼ for the basic values, where the sum is over the non-basic variables.</summary>
    public void ComputeValues()
    {
        scratch.Clear();
        for (var j = 0; j < VariableCount; j++)
        {
            var value = NonBasicValue(j);
            if (value != 0)
                scratch.Add(Matrix.Columns, j, -value);
        }

        Factor.Solve(scratch);
        for (var position = 0; position < RowCount; position++)
            SetBasic(position, Basic.Variable[position], scratch.Value[position]);
    }

    /// <summary>The reduced cost of variable j is cⱼ − y·aⱼ, for the prices y.</summary>
    public void ComputeReducedCosts()
    {
        var prices = Prices();
        for (var j = 0; j < VariableCount; j++)
            ReducedCost[j] = State[j] == BasisStatus.Basic ? 0 : Cost[j] - Matrix.Dot(j, prices);
    }

    /// <summary>The y for which Bᵀy is the basic costs. The next computation overwrites the array.</summary>
    public double[] Prices()
    {
        scratch.Clear();
        for (var position = 0; position < RowCount; position++)
        {
            var cost = Cost[Basic.Variable[position]];
            if (cost != 0)
                scratch.Add(position, cost);
        }

        Factor.SolveTransposed(scratch);
        return scratch.Value;
    }

    /// <summary>The prices when the only objective is to move the witness towards the bound that it breaks.</summary>
    public double[] WitnessPrices()
    {
        scratch.Clear();
        for (var position = 0; position < RowCount; position++)
        {
            if (Basic.Variable[position] == Witness)
                scratch.Add(position, Basic.IsTooHigh(position) ? 1 : -1);
        }

        Factor.SolveTransposed(scratch);
        return scratch.Value;
    }

    public void ComputeInverseRow(int position)
    {
        InverseRow.Clear();
        InverseRow.Add(position, 1);
        Factor.SolveTransposed(InverseRow, isLeaving: true);
    }

    /// <summary>Needs <see cref="InverseRow"/>, whose entries say how much of each row of [A −I] to take.</summary>
    public void ComputePivotRow() => Matrix.Price(InverseRow, PivotRow);

    public void ComputePivotColumn(int entering)
    {
        PivotColumn.Clear();
        PivotColumn.Add(Matrix.Columns, entering, 1);
        Factor.Solve(PivotColumn, isEntering: true);
    }

    /// <summary>
    /// The pivot is computed twice, in its row and in its column. Where the two differ, the factors have lost accuracy.
    /// </summary>
    public bool IsPivotAccurate(int position, int entering)
    {
        var inColumn = PivotColumn.Value[position];
        var inRow = PivotRow.Value[entering];
        var maxError = HasFreshFactors ? MaxPivotErrorWhenFresh : MaxPivotErrorWhenUpdated;
        return Math.Abs(inColumn - inRow) < maxError * Math.Abs(inColumn);
    }

    /// <summary>Exchanges two variables, as the entering one changes by <paramref name="step"/>.</summary>
    public unsafe void Pivot(int position, int entering, double step, BasisStatus leavesAt)
    {
        var leaving = Basic.Variable[position];

        // 1. Subtract from the reduced costs the multiple of the pivot row that makes the entering one 0.
        var dualStep = ReducedCost[entering] / PivotRow.Value[entering];
        if (dualStep != 0)
        {
            fixed (double* reducedCost = ReducedCost)
            fixed (double* rate = PivotRow.Value)
            {
                foreach (var j in PivotRow.NonZeroPlaces)
                    reducedCost[j] -= dualStep * rate[j];
            }
        }

        ReducedCost[entering] = 0;
        ReducedCost[leaving] = -dualStep;

        // 2. Move along the edge.
        MoveBasicValues(PivotColumn, step);
        SetBasic(position, entering, NonBasicValue(entering) + step);

        // 3. Change the basis.
        SetStatus(entering, BasisStatus.Basic);
        SetStatus(leaving, leavesAt);
        Factor.Update(position, PivotColumn.Value[position]);
    }

    /// <summary>Subtracts <paramref name="step"/> times a column of the tableau from the basic values.</summary>
    public void MoveBasicValues(SparseVector column, double step) => Basic.Move(column, step, Tolerance);

    private void ListBasicVariables()
    {
        var position = 0;
        for (var j = 0; j < VariableCount; j++)
        {
            if (State[j] != BasisStatus.Basic)
                continue;

            EdgeWeight[position] = 1;
            Basic.Variable[position] = j;
            position++;
        }

        isFactored = false;
    }

    /// <summary>Gives a variable a status, or the nearest one that its bounds allow.</summary>
    private void SetStatus(int j, BasisStatus wanted)
    {
        var hasLower = Lower[j] > double.NegativeInfinity;
        var hasUpper = Upper[j] < double.PositiveInfinity;
        var status = wanted.NearestAllowed(hasLower, hasUpper);
        State[j] = status;

        var canEnter = status != BasisStatus.Basic && Lower[j] < Upper[j];
        if (!canEnter || status == BasisStatus.AtZero)
            Direction[j] = 0;
        else
            Direction[j] = status == BasisStatus.AtLower ? 1 : -1;
        Matrix.SetPriced(j, canEnter);
    }

    private void SetBasic(int position, int j, double value) =>
        Basic.Set(position, j, value, Lower[j], Upper[j], Tolerance);
}
