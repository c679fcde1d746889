using Simplex.Proofs;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Presolving;

// The steps are undone last first. Each row that comes back brings a basic variable and a price that keeps the basis dual feasible.
// A proof of infeasibility is carried back the same way, as prices under costs of zero.
internal sealed partial class Presolver
{
    /// <summary>For each step, the column that it took out; for a forced row, the row.</summary>
    private readonly PackedVectors<double> record = new();
    private Step[] steps = new Step[16];
    private int stepCount;

    private enum StepKind : byte
    {
        Fixed,
        Forced,
        Substituted,
        Merged,
    }

    private void RecordColumn(int j, Step step)
    {
        for (var e = matrix.FirstInColumn[j]; e != 0; e = matrix[e].Down)
            record.Add(matrix[e].Row, matrix[e].Value);
        (step.Column, isColumnGone[j]) = (j, true);
        Record(step);
    }

    private void Record(Step step)
    {
        if (stepCount == steps.Length)
            steps = Buffers.Grown(steps, stepCount + 1);
        steps[stepCount++] = step;
        record.EndLine();
    }

    /// <summary>
    /// Extends a basis and its prices from what is left to the whole problem. <paramref name="witness"/> is −1, or the basic variable
    /// that proves infeasibility. That one is treated as sitting at the bound that it breaks, since the bound may be another's.
    /// </summary>
    private void Undo(BasisStatus[] state, double[] price, ref int witness)
    {
        var (reduced, costShare) = (new double[total], witness < 0 ? 1 : 0);
        for (var j = 0; j < total; j++)
        {
            if (isColumnGone[j] || (state[j] == BasisStatus.Basic && j != witness))
                continue;

            reduced[j] = costShare * cost[j];
            for (var e = matrix.FirstInColumn[j]; e != 0; e = matrix[e].Down)
                reduced[j] -= matrix[e].Value * price[matrix[e].Row];
            if (witness >= 0 || lower[j] >= upper[j])
                state[j] = Favoured(reduced[j]);
        }

        for (var s = stepCount - 1; s >= 0; s--)
        {
            var step = steps[s];
            if (step.Kind == StepKind.Forced)
            {
                UndoForced(s, state, price, reduced);
                continue;
            }

            var (j, k, rest) = (step.Column, step.Partner, costShare * cost[step.Column]);
            for (var e = record.Start[s]; e < record.Start[s + 1]; e++)
                rest -= record.Value[e] * price[record.Index[e]];

            if (step.Kind == StepKind.Fixed)
            {
                // A logical may be basic already, for a row that had no other variable to offer.
                if (state[j] != BasisStatus.Basic)
                    (state[j], reduced[j]) = (step.Status == BasisStatus.AtZero ? Favoured(rest) : step.Status, rest);
                continue;
            }

            (state[j], price[step.Row]) = (BasisStatus.Basic, rest / step.Value);
            if (
                step.Kind == StepKind.Merged
                && (
                    state[k] == BasisStatus.AtLower ? step.GaveLower : state[k] == BasisStatus.AtUpper && step.GaveUpper
                )
            )
            {
                // The bound that holds the partner is really this variable's.
                var change = reduced[k] / step.PartnerValue;
                price[step.Row] += change;
                state[j] =
                    state[k] == BasisStatus.AtLower == step.Value * step.PartnerValue < 0
                        ? BasisStatus.AtLower
                        : BasisStatus.AtUpper;
                (state[k], reduced[k], reduced[j], witness) = (
                    BasisStatus.Basic,
                    0,
                    -step.Value * change,
                    witness == k ? j : witness
                );
            }
        }

        if (witness >= 0)
            state[witness] = BasisStatus.Basic;
    }

    // The price must hold every variable of the row at its forced bound. The one that needs the most becomes basic.
    private void UndoForced(int s, BasisStatus[] state, double[] price, double[] reduced)
    {
        var (i, side) = (steps[s].Row, steps[s].Value);
        var (chosen, needed) = (total - m + i, 0.0);
        for (var e = record.Start[s]; e < record.Start[s + 1]; e++)
        {
            var ratio = reduced[record.Index[e]] / record.Value[e];
            if (e == record.Start[s] || side * ratio > side * needed)
                (chosen, needed) = (record.Index[e], ratio);
        }

        for (var e = record.Start[s]; e < record.Start[s + 1]; e++)
        {
            reduced[record.Index[e]] -= needed * record.Value[e];
            state[record.Index[e]] = side * record.Value[e] > 0 ? BasisStatus.AtUpper : BasisStatus.AtLower;
        }

        (state[chosen], reduced[chosen], price[i]) = (BasisStatus.Basic, 0, needed);
    }

    private static BasisStatus Favoured(double reducedCost) =>
        reducedCost < 0 ? BasisStatus.AtUpper : BasisStatus.AtLower;

    private struct Step
    {
        public StepKind Kind;
        public BasisStatus Status;
        public bool GaveLower,
            GaveUpper;
        public int Row,
            Column,
            Partner;

        /// <summary>The pivot; for a forced row, the side.</summary>
        public double Value;
        public double PartnerValue;
    }
}
