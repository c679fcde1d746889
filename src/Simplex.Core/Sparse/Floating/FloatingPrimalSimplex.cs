using Simplex.Proofs;

namespace Simplex.Sparse.Floating;

/// <summary>
/// The primal simplex method in doubles, from a feasible basis. Its Devex pricing and its two-pass ratio test are both
/// from Harris, "Pivot selection methods of the Devex LP code" (1973). A Devex weight estimates the squared length of
/// the edge along which a variable would enter.
/// </summary>
internal sealed class FloatingPrimalSimplex(FloatingBasis basis, IterationBudget budget, JitterSequence jitter)
{
    // The smallest entry that may be a pivot. Updated factors are less accurate, so a small entry is more likely to be
    // a zero. Both values are tuned.
    private const double MinPivotWhenFresh = 1e-9;
    private const double MinPivotWhenUpdated = 1e-7;

    /// <summary>This factor on a variable's weight lets the others go first. Any large number would do.</summary>
    private const double RejectionPenalty = 1e6;

    /// <summary>
    /// The weights only grow, and past this they are poor estimates, so they all start again at 1. It is a tuned value.
    /// </summary>
    private const double MaxDevexWeight = 1e8;

    /// <summary>
    /// The length of a step that would otherwise be 0, as a share of the tolerance. It is a tuned value, small enough
    /// that many such steps still move a bound by less than the tolerance.
    /// </summary>
    private const double DegenerateStepShare = 0.01;

    /// <summary>Solves the problem that the basis has loaded, perturbing its bounds where it must.</summary>
    public Status Run()
    {
        var weight = new double[basis.VariableCount];
        ResetWeights(weight);

        while (budget.TryBeginIteration())
        {
            // 1. Choose the entering variable. Its sign is 1 if it rises and −1 if it falls.
            var entering = ChooseEnteringVariable(weight);
            if (entering < 0)
                return Status.Optimal;
            var sign = basis.ReducedCost[entering] < 0 ? 1 : -1;

            // 2. Find what stops it. If that is its own other bound, the basis does not change.
            basis.ComputePivotColumn(entering);
            var position = ChooseLeavingPosition(sign, out var step);
            var range = basis.Upper[entering] - basis.Lower[entering];
            if (range < step)
            {
                basis.MoveBasicValues(basis.PivotColumn, sign * range);
                basis.Flip(entering);
                continue;
            }

            // Only fresh factors are believed when they say that nothing stops it.
            if (position < 0 && basis.HasFreshFactors)
            {
                basis.Witness = entering;
                return Status.Unbounded;
            }

            // 3. Pivot if the pivot is accurate. If it is not, factor afresh; if the factors are fresh, put it off.
            if (position >= 0)
            {
                basis.ComputeInverseRow(position);
                basis.ComputePivotRow();
            }

            if (position >= 0 && basis.IsPivotAccurate(position, entering))
            {
                Step(position, entering, sign, step, weight);
                if (basis.HasStaleFactors)
                    Refactor();
            }
            else if (basis.HasFreshFactors)
            {
                weight[entering] *= RejectionPenalty;
                budget.ChargeForNumericalTrouble();
            }
            else
            {
                Refactor();
            }
        }

        return Status.Limit;
    }

    private static void ResetWeights(double[] weight)
    {
        for (var j = 0; j < weight.Length; j++)
            weight[j] = 1;
    }

    private void Refactor()
    {
        basis.Refactor();
        basis.ComputeValues();
        basis.ComputeReducedCosts();
    }

    /// <summary>The improving variable with the greatest rate² / weight, or −1 if the basis is optimal.</summary>
    private int ChooseEnteringVariable(double[] weight)
    {
        var tolerance = basis.Tolerance;
        var best = -1;
        var bestScore = 0.0;
        for (var j = 0; j < weight.Length; j++)
        {
            var rate = basis.ImprovementRate(j);
            if (rate > tolerance && rate * rate > bestScore * weight[j])
            {
                best = j;
                bestScore = rate * rate / weight[j];
            }
        }

        return best;
    }

    /// <summary>Harris's ratio test. If no basic variable blocks, the result is −1 and the step is infinite.</summary>
    private int ChooseLeavingPosition(int sign, out double step)
    {
        var minPivot = basis.HasFreshFactors ? MinPivotWhenFresh : MinPivotWhenUpdated;
        var tolerance = basis.Tolerance;
        var column = basis.PivotColumn;

        // 1. Find the longest step that breaks no bound by more than the tolerance.
        var maxStep = double.PositiveInfinity;
        foreach (var r in column.NonZeroPlaces)
        {
            var rate = Math.Abs(column.Value[r]);
            if (rate > minPivot && DistanceToBound(r, sign) + tolerance < maxStep * rate)
                maxStep = (DistanceToBound(r, sign) + tolerance) / rate;
        }

        step = double.PositiveInfinity;
        if (!double.IsFinite(maxStep))
            return -1;

        // 2. Take the largest pivot among the rows that block within that step.
        var best = -1;
        var largestPivot = minPivot;
        foreach (var r in column.NonZeroPlaces)
        {
            var rate = Math.Abs(column.Value[r]);
            if (rate > largestPivot && DistanceToBound(r, sign) / rate <= maxStep)
            {
                best = r;
                largestPivot = rate;
                step = DistanceToBound(r, sign) / rate;
            }
        }

        return best;
    }

    /// <summary>How far a basic variable is from the bound that it is moving towards; 0 if it is past it.</summary>
    private double DistanceToBound(int position, int sign)
    {
        var value = basis.Basic.Value[position];
        var falls = sign * basis.PivotColumn.Value[position] > 0;
        var distance = falls ? value - basis.Basic.Lower[position] : basis.Basic.Upper[position] - value;
        return distance > 0 ? distance : 0;
    }

    private void Step(int position, int entering, int sign, double step, double[] weight)
    {
        var pivot = basis.PivotColumn.Value[position];
        var leavesAt = sign * pivot > 0 ? BasisStatus.AtLower : BasisStatus.AtUpper;
        if (step == 0)
            step = ShiftBound(position, sign, leavesAt);

        UpdateDevexWeights(weight, entering, basis.Basic.Variable[position], pivot);

        // Of the dual method's weights, only the one that costs no further solve is kept up to date.
        var edgeWeight = basis.InverseRow.SquaredNorm() / (pivot * pivot);
        basis.EdgeWeight[position] = Math.Max(edgeWeight, FloatingBasis.MinEdgeWeight);

        basis.Pivot(position, entering, sign * step, leavesAt);
    }

    // At a degenerate vertex the blocking bound gives way a little, so that the objective falls and no basis comes
    // round again. A fixed variable needs no such step, since it never enters again. Returns the new step.
    private double ShiftBound(int position, int sign, BasisStatus leavesAt)
    {
        var leaving = basis.Basic.Variable[position];
        var pivot = basis.PivotColumn.Value[position];
        var isFixed = basis.Lower[leaving] == basis.Upper[leaving];

        var step = 0.0;
        if (!isFixed)
            step = DegenerateStepShare * basis.Tolerance * jitter.Next() / Math.Max(1, Math.Abs(pivot));

        var newBound = basis.Basic.Value[position] - sign * step * pivot;
        if (step == 0 || leavesAt == BasisStatus.AtLower)
            basis.Lower[leaving] = newBound;
        if (step == 0 || leavesAt == BasisStatus.AtUpper)
            basis.Upper[leaving] = newBound;
        return step;
    }

    // With α the pivot row and k the entering variable, the pivot subtracts αⱼ/αₖ times edge k from edge j. Devex takes
    // the longer of those two parts for the length of the result: wⱼ becomes max(wⱼ, αⱼ²·wₖ/αₖ²).
    private void UpdateDevexWeights(double[] weight, int entering, int leaving, double pivot)
    {
        var alpha = basis.PivotRow.Value;
        var pivotWeight = weight[entering] / (pivot * pivot);
        foreach (var j in basis.PivotRow.NonZeroPlaces)
            weight[j] = Math.Max(weight[j], pivotWeight * alpha[j] * alpha[j]);
        weight[leaving] = Math.Max(pivotWeight, 1);

        if (pivotWeight > MaxDevexWeight)
            ResetWeights(weight);
    }
}
