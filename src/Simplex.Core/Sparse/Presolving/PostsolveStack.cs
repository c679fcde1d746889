using Simplex.Proofs;
using Simplex.Sparse.Factoring;
using static Simplex.Sparse.Presolving.LinkedMatrix;

namespace Simplex.Sparse.Presolving;

/// <summary>
/// Records the steps of presolving, and undoes them last first. Each row that comes back brings a basic variable, and a
/// price that keeps the basis dual feasible. A proof of infeasibility is carried back the same way, as prices under
/// costs of zero.
/// </summary>
internal sealed class PostsolveStack(PresolveProblem problem)
{
    /// <summary>Only a first guess, since the array grows as needed.</summary>
    private const int InitialCapacity = 16;

    private readonly LinkedMatrix matrix = problem.Matrix;

    /// <summary>Line s is the column that step s removed, without its pivot; for a forcing row, the row.</summary>
    private readonly PackedVectors<double> removed = new();
    private PresolveStep[] steps = new PresolveStep[InitialCapacity];

    /// <summary>The number of steps recorded.</summary>
    public int Count { get; private set; }

    /// <summary>Records a step that is about to remove its column.</summary>
    public void PushColumn(PresolveStep step)
    {
        for (var e = matrix.FirstInColumn[step.Column]; e != NoEntry; e = matrix[e].NextInColumn)
            removed.Add(matrix[e].Row, matrix[e].Value);
        Push(step);
    }

    /// <summary>Records a forcing row that is about to be removed.</summary>
    public void PushForcingRow(int i, int side)
    {
        for (var e = matrix.FirstInRow[i]; e != NoEntry; e = matrix[e].NextInRow)
            removed.Add(matrix[e].Column, matrix[e].Value);

        var step = new PresolveStep
        {
            Kind = PresolveStepKind.ForcingRow,
            Row = i,
            Side = side,
        };
        Push(step);
    }

    /// <summary>Extends a basis and its prices from what presolving left to the whole problem.</summary>
    public void Undo(WarmStart start)
    {
        // Until the end, the witness is treated as sitting at the bound that it breaks. That bound may have been
        // inherited from another variable, which then becomes the witness.
        var costWeight = start.Witness < 0 ? 1 : 0;
        var reducedCost = PriceRemainingColumns(start, costWeight);

        for (var s = Count - 1; s >= 0; s--)
        {
            switch (steps[s].Kind)
            {
                case PresolveStepKind.ForcingRow:
                    UndoForcingRow(s, start, reducedCost);
                    break;
                case PresolveStepKind.FixedColumn:
                    UndoFixedColumn(s, start, reducedCost, costWeight);
                    break;
                case PresolveStepKind.ImpliedFreeColumn:
                    UndoSubstitution(s, start, costWeight);
                    break;
                case PresolveStepKind.Doubleton:
                    UndoSubstitution(s, start, costWeight);
                    ReturnInheritedBound(steps[s], start, reducedCost);
                    break;
            }
        }

        if (start.Witness >= 0)
            start.State[start.Witness] = BasisStatus.Basic;
    }

    private static BasisStatus FavouredBound(double reducedCost) =>
        reducedCost < 0 ? BasisStatus.AtUpper : BasisStatus.AtLower;

    // If the kept variable of a doubleton sits at a bound that it inherited, it is really the removed variable that is
    // at a bound. The two change places, and the row's price changes so that the kept one has a reduced cost of 0.
    private static void ReturnInheritedBound(PresolveStep step, WarmStart start, double[] reducedCost)
    {
        var kept = step.KeptColumn;
        var keptIsAtLower = start.State[kept] == BasisStatus.AtLower;
        var keptIsAtUpper = start.State[kept] == BasisStatus.AtUpper;
        var isAtInheritedBound = (keptIsAtLower && step.TightenedLower) || (keptIsAtUpper && step.TightenedUpper);
        if (!isAtInheritedBound)
            return;

        var priceChange = reducedCost[kept] / step.KeptEntry;
        start.Prices[step.Row] += priceChange;

        // With entries of opposite signs, the two variables rise and fall together.
        var moveTogether = step.Pivot * step.KeptEntry < 0;
        var removedIsAtLower = moveTogether ? keptIsAtLower : keptIsAtUpper;
        start.State[step.Column] = removedIsAtLower ? BasisStatus.AtLower : BasisStatus.AtUpper;
        reducedCost[step.Column] = -step.Pivot * priceChange;

        start.State[kept] = BasisStatus.Basic;
        reducedCost[kept] = 0;
        if (start.Witness == kept)
            start.Witness = step.Column;
    }

    private void Push(PresolveStep step)
    {
        if (Count == steps.Length)
            steps = Buffers.Grown(steps, Count + 1);
        steps[Count] = step;
        Count++;
        removed.EndLine();
    }

    /// <summary>
    /// The reduced costs of the columns that were not removed. A fixed variable is put at the bound that its reduced
    /// cost favours, and so is every non-basic variable in a proof of infeasibility.
    /// </summary>
    private double[] PriceRemainingColumns(WarmStart start, int costWeight)
    {
        var reducedCost = new double[problem.ColumnCount];
        for (var j = 0; j < reducedCost.Length; j++)
        {
            var isBasic = start.State[j] == BasisStatus.Basic && j != start.Witness;
            if (problem.IsColumnRemoved[j] || isBasic)
                continue;

            reducedCost[j] = costWeight * problem.Cost[j];
            for (var e = matrix.FirstInColumn[j]; e != NoEntry; e = matrix[e].NextInColumn)
                reducedCost[j] -= matrix[e].Value * start.Prices[matrix[e].Row];

            if (start.Witness >= 0 || problem.Lower[j] >= problem.Upper[j])
                start.State[j] = FavouredBound(reducedCost[j]);
        }

        return reducedCost;
    }

    /// <summary>The reduced cost of the column of step s, counting the rows that have come back so far.</summary>
    private double PriceRemovedColumn(int s, double[] prices, int costWeight)
    {
        var reducedCost = costWeight * problem.Cost[steps[s].Column];
        for (var e = removed.Start[s]; e < removed.Start[s + 1]; e++)
            reducedCost -= removed.Value[e] * prices[removed.Index[e]];
        return reducedCost;
    }

    private void UndoFixedColumn(int s, WarmStart start, double[] reducedCost, int costWeight)
    {
        // A logical may be basic already, for a row that had no other variable to offer.
        var j = steps[s].Column;
        if (start.State[j] == BasisStatus.Basic)
            return;

        var status = steps[s].Status;
        reducedCost[j] = PriceRemovedColumn(s, start.Prices, costWeight);
        start.State[j] = status == PresolveStep.EitherBound ? FavouredBound(reducedCost[j]) : status;
    }

    // The variable becomes basic, and its row gets the price that makes its reduced cost 0.
    private void UndoSubstitution(int s, WarmStart start, int costWeight)
    {
        var step = steps[s];
        start.State[step.Column] = BasisStatus.Basic;
        start.Prices[step.Row] = PriceRemovedColumn(s, start.Prices, costWeight) / step.Pivot;
    }

    // The price must hold every variable of the row at its forced bound. The variable that needs the most becomes
    // basic. An empty row gets its own logical.
    private void UndoForcingRow(int s, WarmStart start, double[] reducedCost)
    {
        var i = steps[s].Row;
        var side = steps[s].Side;
        var first = removed.Start[s];
        var end = removed.Start[s + 1];

        var basic = problem.FirstLogical + i;
        var price = 0.0;
        for (var e = first; e < end; e++)
        {
            var priceNeeded = reducedCost[removed.Index[e]] / removed.Value[e];
            if (e == first || side * priceNeeded > side * price)
            {
                basic = removed.Index[e];
                price = priceNeeded;
            }
        }

        for (var e = first; e < end; e++)
        {
            var j = removed.Index[e];
            reducedCost[j] -= price * removed.Value[e];
            start.State[j] = side * removed.Value[e] > 0 ? BasisStatus.AtUpper : BasisStatus.AtLower;
        }

        start.State[basic] = BasisStatus.Basic;
        reducedCost[basic] = 0;
        start.Prices[i] = price;
    }
}
