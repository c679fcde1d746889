using Simplex.Proofs;

namespace Simplex.Sparse.Floating;

/// <summary>
/// The dual simplex method in doubles. It keeps every reduced cost on the right side of 0, and each pivot sends a basic
/// variable to the bound that it breaks. That variable is chosen by the dual steepest-edge rule of Forrest and
/// Goldfarb, "Steepest-edge simplex algorithms for linear programming" (1992).
/// </summary>
internal sealed class FloatingDualSimplex(FloatingBasis basis, IterationBudget budget, JitterSequence jitter)
{
    /// <summary>
    /// The relative change to the costs in the first round. It is a tuned value: above the tolerance, so that it breaks
    /// ties, but small enough to leave few pivots once it is taken back.
    /// </summary>
    private const double FirstPerturbation = 2e-6;

    /// <summary>
    /// A reduced cost that is wrong by no more than this is mended by shifting the cost, without a first phase. It is a
    /// tuned value, a little above the perturbation.
    /// </summary>
    private const double PhaseOneThreshold = 1e-5;

    /// <summary>
    /// The bound of a free variable in the first phase, where the others have 1. It weights the free variables, so that
    /// they tend to become basic. The size is a tuned value.
    /// </summary>
    private const double PhaseOneFreeBound = 1000;

    /// <summary>
    /// Moving a variable further than this to mend a sign would drown the other values in rounding error: it costs
    /// half of the 16 digits of a double.
    /// </summary>
    private const double MaxFlipDistance = 1e8;

    /// <summary>A row is chosen again if its weight was below this share of the true one. It is tuned.</summary>
    private const double MinWeightRatio = 0.25;

    /// <summary>This factor on a row's weight lets the other rows go first. Any large number would do.</summary>
    private const double RejectionPenalty = 1e6;

    // The smallest entry that may be a pivot. Rounding error builds up with the updates of the factors, so a small
    // entry is more and more likely to be a zero. All four values are tuned.
    private const double MinPivotWhenFresh = 1e-9;
    private const double MinPivotAfterFewUpdates = 3e-8;
    private const double MinPivotAfterManyUpdates = 1e-6;
    private const int ManyUpdates = 20;

    private readonly DualRatioTest ratioTest = new(basis);

    /// <summary>How far the basic values fall through the bound flips of one step.</summary>
    private readonly SparseVector flipColumn = new(basis.RowCount);

    /// <summary>The dot product of each row of B⁻¹ with the leaving one.</summary>
    private readonly SparseVector rowProducts = new(basis.RowCount);

    /// <summary>Solves the problem that the basis has loaded, with perturbed costs.</summary>
    public Status Run(FloatingProblem problem, int round)
    {
        // Later rounds perturb by less than the tolerance, and by half as much each time, so that they settle.
        var isFirstRound = round == 0;
        PerturbCosts(isFirstRound ? FirstPerturbation : basis.Tolerance / (1 << round));
        basis.ComputeReducedCosts();

        if (isFirstRound && NeedsPhaseOne())
            RunPhaseOne(problem);
        return Iterate();
    }

    /// <summary>Whether a reduced cost is clearly wrong, and its variable has no other bound to flip to.</summary>
    public bool NeedsPhaseOne()
    {
        for (var j = 0; j < basis.VariableCount; j++)
        {
            if (basis.ImprovementRate(j) > PhaseOneThreshold && double.IsInfinity(basis.Upper[j] - basis.Lower[j]))
                return true;
        }

        return false;
    }

    /// <summary>The position with the greatest violation² / weight, or −1 if the basis is feasible.</summary>
    public unsafe int ChooseLeavingPosition()
    {
        var best = -1;
        var bestScore = 0.0;
        fixed (double* violation = basis.Basic.SquaredViolation)
        fixed (double* weight = basis.EdgeWeight)
        {
            for (int r = 0, count = basis.RowCount; r < count; r++)
            {
                if (violation[r] > bestScore * weight[r])
                {
                    best = r;
                    bestScore = violation[r] / weight[r];
                }
            }
        }

        return best;
    }

    // Irregular changes to the costs break the ties that would stall the ratio test.
    private void PerturbCosts(double size)
    {
        var cost = basis.Cost;
        for (var j = 0; j < basis.FirstLogical; j++)
            cost[j] += PerturbationSign(j) * size * jitter.Next() * (1 + Math.Abs(cost[j]));
    }

    // The change favours the bound that the variable has, or of two bounds the one that its cost favours already.
    private int PerturbationSign(int j)
    {
        var hasLower = !double.IsInfinity(basis.Lower[j]);
        var hasUpper = !double.IsInfinity(basis.Upper[j]);
        if (basis.Lower[j] == basis.Upper[j])
            return 0;
        if (!hasUpper)
            return hasLower ? 1 : 0;
        if (!hasLower)
            return -1;
        return basis.Cost[j] < 0 ? -1 : 1;
    }

    // Each finite bound is replaced by 0 and each infinite one by a finite number. Then every basis can be made dual
    // feasible by flips, and the objective is minus the dual infeasibility of the real problem. So the optimum is dual
    // feasible for the real problem, if any basis is.
    private void RunPhaseOne(FloatingProblem problem)
    {
        var lower = new double[basis.VariableCount];
        var upper = new double[basis.VariableCount];
        for (var j = 0; j < basis.VariableCount; j++)
        {
            var hasLower = !double.IsInfinity(basis.Lower[j]);
            var hasUpper = !double.IsInfinity(basis.Upper[j]);
            var bound = hasLower || hasUpper ? 1 : PhaseOneFreeBound;
            lower[j] = hasLower ? 0 : -bound;
            upper[j] = hasUpper ? 0 : bound;
        }

        basis.SetBounds(lower, upper);
        Iterate();
        basis.SetBounds(problem.Lower, problem.Upper);
        basis.ComputeReducedCosts();
    }

    private Status Iterate()
    {
        ForceDualFeasible();
        while (budget.TryBeginIteration())
        {
            // 1. Choose the leaving variable.
            var position = ChooseLeavingPosition();
            if (position < 0)
                return Status.Optimal;

            // 2. The weights drift as they are updated. Compute the chosen one, and choose again if it was far out.
            basis.ComputeInverseRow(position);
            var assumedWeight = basis.EdgeWeight[position];
            basis.EdgeWeight[position] = basis.InverseRow.SquaredNorm();
            if (assumedWeight < MinWeightRatio * basis.EdgeWeight[position])
                continue;

            // 3. Choose the entering variable. Only fresh factors are believed when they say that there is none.
            var isTooHigh = basis.Basic.IsTooHigh(position);
            var bound = isTooHigh ? basis.Basic.Upper[position] : basis.Basic.Lower[position];
            var violation = Math.Abs(basis.Basic.Value[position] - bound);
            basis.ComputePivotRow();
            var entering = ratioTest.ChooseEntering(violation, isTooHigh, MinPivot());
            if (entering < 0 && basis.HasFreshFactors)
            {
                basis.Witness = basis.Basic.Variable[position];
                return Status.Infeasible;
            }

            // 4. Pivot if the pivot is accurate. If it is not, factor afresh; if the factors are fresh, put it off.
            if (entering >= 0)
                basis.ComputePivotColumn(entering);

            if (entering >= 0 && basis.IsPivotAccurate(position, entering))
            {
                Step(position, entering, bound, isTooHigh ? BasisStatus.AtUpper : BasisStatus.AtLower);
                if (basis.HasStaleFactors)
                    Refactor();
            }
            else if (basis.HasFreshFactors)
            {
                basis.EdgeWeight[position] *= RejectionPenalty;
                budget.ChargeForNumericalTrouble();
            }
            else
            {
                Refactor();
            }
        }

        return Status.Limit;
    }

    private double MinPivot()
    {
        if (basis.HasFreshFactors)
            return MinPivotWhenFresh;
        return basis.Factor.Updates < ManyUpdates ? MinPivotAfterFewUpdates : MinPivotAfterManyUpdates;
    }

    private void Refactor()
    {
        basis.Refactor();
        basis.ComputeReducedCosts();
        ForceDualFeasible();
    }

    /// <summary>
    /// Gives every reduced cost the right sign, by moving its variable to the other bound or else by changing its cost.
    /// </summary>
    private void ForceDualFeasible()
    {
        for (var j = 0; j < basis.VariableCount; j++)
        {
            var hasWrongSign = basis.ImprovementRate(j) > basis.Tolerance;
            if (!hasWrongSign)
                continue;

            if (basis.Upper[j] - basis.Lower[j] > MaxFlipDistance)
                ShiftCost(j, newReducedCost: basis.Direction[j] * basis.Tolerance * jitter.Next());
            else
                basis.Flip(j);
        }

        basis.ComputeValues();
    }

    private void ShiftCost(int j, double newReducedCost)
    {
        basis.Cost[j] += newReducedCost - basis.ReducedCost[j];
        basis.ReducedCost[j] = newReducedCost;
    }

    private void Step(int position, int entering, double bound, BasisStatus leavesAt)
    {
        if (ratioTest.FlipCount > 0)
            FlipPassedVariables();

        // The ratio test lets a reduced cost be slightly wrong. Pivoting on one would be a step backwards.
        if (basis.ImprovementRate(entering) > 0)
            ShiftCost(entering, newReducedCost: 0);

        UpdateEdgeWeights(position);
        var step = (basis.Basic.Value[position] - bound) / basis.PivotColumn.Value[position];
        basis.Pivot(position, entering, step, leavesAt);
    }

    // The columns are added up first, so that one solve serves for all the flips.
    private void FlipPassedVariables()
    {
        flipColumn.Clear();
        for (var k = 0; k < ratioTest.FlipCount; k++)
        {
            var j = ratioTest.FlippedVariable(k);
            var change = basis.Direction[j] * (basis.Upper[j] - basis.Lower[j]);
            flipColumn.Add(basis.Matrix.Columns, j, change);
            basis.Flip(j);
        }

        basis.Factor.Solve(flipColumn);
        basis.MoveBasicValues(flipColumn, step: 1);
    }

    // Weight wᵣ is the squared length of ρᵣ, row r of B⁻¹. With α the pivot column and p the leaving position, the
    // pivot subtracts (αᵣ/αₚ)·ρₚ from ρᵣ. So wᵣ grows by αᵣ·(αᵣ·wₚ/αₚ² − 2·ρᵣ·ρₚ/αₚ), and wₚ becomes wₚ/αₚ².
    private unsafe void UpdateEdgeWeights(int position)
    {
        rowProducts.CopyFrom(basis.InverseRow);
        basis.Factor.Solve(rowProducts);

        var pivot = basis.PivotColumn.Value[position];
        var pivotWeight = basis.EdgeWeight[position] / (pivot * pivot);
        var crossFactor = -2 / pivot;
        fixed (double* weight = basis.EdgeWeight)
        fixed (double* alpha = basis.PivotColumn.Value)
        fixed (double* product = rowProducts.Value)
        {
            foreach (var r in basis.PivotColumn.NonZeroPlaces)
            {
                var growth = alpha[r] * (pivotWeight * alpha[r] + crossFactor * product[r]);
                weight[r] = double.MaxNative(weight[r] + growth, FloatingBasis.MinEdgeWeight);
            }
        }

        basis.EdgeWeight[position] = Math.Max(pivotWeight, FloatingBasis.MinEdgeWeight);
    }
}
