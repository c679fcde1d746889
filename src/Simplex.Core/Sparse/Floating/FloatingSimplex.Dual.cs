using Simplex.Proofs;

namespace Simplex.Sparse.Floating;

// The dual method, with the steepest-edge pricing of Forrest and Goldfarb.
internal sealed partial class FloatingSimplex
{
    /// <summary>Moving a variable further than this to mend a sign would drown the other values in rounding error.</summary>
    private const double LongestFlip = 1e8;

    private readonly DualRatioTest ratioTest;

    private Status RunDual(FloatingProblem problem, int round)
    {
        Perturb(round == 0 ? 2e-6 : tolerance / (1 << round));
        ComputeReducedCosts();
        if (round == 0 && NeedsPhaseOne())
        {
            // With these bounds every basis can be made dual feasible by flips, and the objective is minus the
            // dual infeasibility of the real problem. So the optimum is dual feasible there, if any basis is.
            double[] low = new double[total],
                high = new double[total];
            for (var j = 0; j < total; j++)
            {
                var reach = double.IsInfinity(lower[j]) && double.IsInfinity(upper[j]) ? 1000 : 1;
                (low[j], high[j]) = (double.IsInfinity(lower[j]) ? -reach : 0, double.IsInfinity(upper[j]) ? reach : 0);
            }

            SetBounds(low, high);
            IterateDual();
            SetBounds(problem.Lower, problem.Upper);
            ComputeReducedCosts();
        }

        return IterateDual();
    }

    // Random changes to the costs break the ties that would stall the ratio test. Each favours the bound that the variable has.
    private void Perturb(double size)
    {
        for (var j = 0; j < total - m; j++)
        {
            var sign =
                lower[j] == upper[j] ? 0
                : double.IsInfinity(upper[j]) ? (double.IsInfinity(lower[j]) ? 0 : 1)
                : double.IsInfinity(lower[j]) || cost[j] < 0 ? -1
                : 1;
            cost[j] += sign * size * Jitter() * (1 + Math.Abs(cost[j]));
        }
    }

    private bool NeedsPhaseOne()
    {
        for (var j = 0; j < total; j++)
        {
            if (Gain(j) > 1e-5 && double.IsInfinity(upper[j] - lower[j]))
                return true;
        }

        return false;
    }

    /// <summary>Gives every reduced cost the right sign: by moving the variable to its other bound, or else by changing its cost.</summary>
    private void ForceDualFeasible()
    {
        for (var j = 0; j < total; j++)
        {
            if (!(Gain(j) > tolerance))
                continue;

            if (upper[j] - lower[j] > LongestFlip)
                ShiftCost(j, direction[j] * tolerance * Jitter());
            else
                Flip(j);
        }

        ComputeValues();
    }

    private void ShiftCost(int j, double reducedCost)
    {
        cost[j] += reducedCost - reduced[j];
        reduced[j] = reducedCost;
    }

    private void Flip(int j)
    {
        State[j] = direction[j] > 0 ? BasisStatus.AtUpper : BasisStatus.AtLower;
        direction[j] = -direction[j];
    }

    private Status IterateDual()
    {
        ForceDualFeasible();
        while (MayGoOn())
        {
            var position = ChooseLeavingPosition();
            if (position < 0)
                return Status.Optimal;

            // The weights drift as they are updated. The chosen one is now known, and the choice is made again if it was far out.
            ComputeInverseRow(position);
            var assumed = edgeWeight[position];
            edgeWeight[position] = inverseRow.SquaredNorm();
            if (assumed < 0.25 * edgeWeight[position])
                continue;

            var tooHigh = basicValue[position] > basicUpper[position];
            var bound = tooHigh ? basicUpper[position] : basicLower[position];
            matrix.Price(inverseRow, pivotRow);
            ratioTest.Gather(
                pivotRow,
                tooHigh ? 1 : -1,
                direction,
                reduced,
                factor.Updates == 0 ? 1e-9
                    : factor.Updates < 20 ? 3e-8
                    : 1e-6,
                tolerance
            );
            var entering = ratioTest.Choose(Math.Abs(basicValue[position] - bound), lower, upper, tolerance);
            if (entering < 0 && factor.Updates == 0)
            {
                Witness = basic[position];
                return Status.Infeasible;
            }

            if (entering >= 0)
                ComputePivotColumn(entering);
            if (entering >= 0 && PivotIsTrusted(position, entering))
            {
                DualStep(position, entering, bound, tooHigh ? BasisStatus.AtUpper : BasisStatus.AtLower);
                if (!FactorIsStale())
                    continue;
            }
            else if (factor.Updates == 0)
            {
                // Even fresh factors cannot be trusted in this row, so other rows get their turn first.
                edgeWeight[position] *= 1e6;
                LosePatience();
                continue;
            }

            Refactor();
            ComputeReducedCosts();
            ForceDualFeasible();
        }

        return Status.Limit;
    }

    private unsafe int ChooseLeavingPosition()
    {
        var (best, bestScore) = (-1, 0.0);
        fixed (
            double* violation = squaredViolation,
                weight = edgeWeight
        )
        {
            for (int r = 0, count = m; r < count; r++)
            {
                if (violation[r] > bestScore * weight[r])
                    (best, bestScore) = (r, violation[r] / weight[r]);
            }
        }

        return best;
    }

    private void DualStep(int position, int entering, double bound, BasisStatus leavesAt)
    {
        if (ratioTest.FlipCount > 0)
        {
            flipUpdate.Clear();
            for (var k = 0; k < ratioTest.FlipCount; k++)
            {
                var j = ratioTest.Flipped(k);
                flipUpdate.Add(matrix.Columns, j, direction[j] * (upper[j] - lower[j]));
                Flip(j);
            }

            factor.Solve(flipUpdate);
            MoveBasics(flipUpdate, 1);
        }

        // The ratio test lets a reduced cost be slightly wrong. Pivoting on one would be a step backwards.
        if (Gain(entering) > 0)
            ShiftCost(entering, 0);
        UpdateEdgeWeights(position);
        Pivot(position, entering, (basicValue[position] - bound) / pivotColumn.Value[position], leavesAt);
    }

    // Weight r is the squared length of row r of B⁻¹. The pivot takes αᵣ/αₚ times row p from row r.
    private unsafe void UpdateEdgeWeights(int position)
    {
        edgeUpdate.CopyFrom(inverseRow);
        factor.Solve(edgeUpdate);
        var pivot = pivotColumn.Value[position];
        double pivotWeight = edgeWeight[position] / (pivot * pivot),
            cross = -2 / pivot;
        fixed (
            double* weight = edgeWeight,
                alpha = pivotColumn.Value,
                overlap = edgeUpdate.Value
        )
        {
            foreach (var r in pivotColumn.Index.AsSpan(0, pivotColumn.Count))
                weight[r] = double.MaxNative(
                    weight[r] + alpha[r] * (pivotWeight * alpha[r] + cross * overlap[r]),
                    1e-4
                );
        }

        edgeWeight[position] = Math.Max(pivotWeight, 1e-4);
    }
}
