using Simplex.Proofs;

namespace Simplex.Sparse.Floating;

// The primal method, from a feasible basis, with Harris's Devex pricing and ratio test.
internal sealed partial class FloatingSimplex
{
    private Status RunPrimal()
    {
        var weight = new double[total];
        for (var j = 0; j < total; j++)
            weight[j] = 1;

        while (MayGoOn())
        {
            var entering = ChooseEnteringVariable(weight);
            if (entering < 0)
                return Status.Optimal;

            var sign = reduced[entering] < 0 ? 1 : -1;
            ComputePivotColumn(entering);
            var position = ChooseBlockingPosition(sign, out var step);
            var range = upper[entering] - lower[entering];
            if (range < step)
            {
                MoveBasics(pivotColumn, sign * range);
                Flip(entering);
                continue;
            }

            if (position < 0 && factor.Updates == 0)
            {
                Witness = entering;
                return Status.Unbounded;
            }

            if (position >= 0)
            {
                ComputeInverseRow(position);
                matrix.Price(inverseRow, pivotRow);
            }

            if (position >= 0 && PivotIsTrusted(position, entering))
            {
                PrimalStep(position, entering, sign, step, weight);
                if (!FactorIsStale())
                    continue;
            }
            else if (factor.Updates == 0)
            {
                weight[entering] *= 1e6;
                LosePatience();
                continue;
            }

            Refactor();
            ComputeValues();
            ComputeReducedCosts();
        }

        return Status.Limit;
    }

    private int ChooseEnteringVariable(double[] weight)
    {
        var (best, bestScore) = (-1, 0.0);
        for (var j = 0; j < total; j++)
        {
            var gain = Gain(j);
            if (gain > tolerance && gain * gain > bestScore * weight[j])
                (best, bestScore) = (j, gain * gain / weight[j]);
        }

        return best;
    }

    // The first pass finds the longest step that breaks no bound by more than the tolerance.
    // The second takes the largest pivot among the rows that block within it.
    private int ChooseBlockingPosition(int sign, out double step)
    {
        var leastPivot = factor.Updates == 0 ? 1e-9 : 1e-7;
        var places = pivotColumn.Index.AsSpan(0, pivotColumn.Count);
        var longest = double.PositiveInfinity;
        foreach (var r in places)
        {
            var rate = Math.Abs(pivotColumn.Value[r]);
            if (rate > leastPivot && Room(r) + tolerance < longest * rate)
                longest = (Room(r) + tolerance) / rate;
        }

        var (best, largest) = (-1, leastPivot);
        step = double.PositiveInfinity;
        foreach (var r in double.IsFinite(longest) ? places : default)
        {
            var rate = Math.Abs(pivotColumn.Value[r]);
            if (rate > largest && Room(r) / rate <= longest)
                (best, largest, step) = (r, rate, Room(r) / rate);
        }

        return best;

        double Room(int r)
        {
            var room = sign * pivotColumn.Value[r] > 0 ? basicValue[r] - basicLower[r] : basicUpper[r] - basicValue[r];
            return room > 0 ? room : 0;
        }
    }

    private void PrimalStep(int position, int entering, int sign, double step, double[] weight)
    {
        var (leaving, pivot) = (basic[position], pivotColumn.Value[position]);
        var falls = sign * pivot > 0;
        if (step == 0)
        {
            // The bound gives way a little, so that the objective falls at every step and no basis comes round again.
            step = lower[leaving] == upper[leaving] ? 0 : 0.01 * tolerance * Jitter() / Math.Max(1, Math.Abs(pivot));
            var end = basicValue[position] - sign * step * pivot;
            if (step == 0)
                lower[leaving] = upper[leaving] = end;
            else
                (falls ? lower : upper)[leaving] = end;
        }

        var scaled = weight[entering] / (pivot * pivot);
        foreach (var j in pivotRow.Index.AsSpan(0, pivotRow.Count))
            weight[j] = Math.Max(weight[j], scaled * pivotRow.Value[j] * pivotRow.Value[j]);
        weight[leaving] = Math.Max(scaled, 1);
        for (var j = 0; scaled > 1e8 && j < total; j++)
            weight[j] = 1;

        edgeWeight[position] = Math.Max(inverseRow.SquaredNorm() / (pivot * pivot), 1e-4);
        Pivot(position, entering, sign * step, falls ? BasisStatus.AtLower : BasisStatus.AtUpper);
    }
}
