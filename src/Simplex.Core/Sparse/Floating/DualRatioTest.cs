namespace Simplex.Sparse.Floating;

/// <summary>
/// Chooses the entering variable of a dual step. As the step grows, reduced costs reach zero one after another, each at
/// its breakpoint. A variable with two bounds can be passed by flipping it to the other, which uses up part of the
/// leaving variable's violation. The step ends when that is gone.
/// </summary>
/// <remarks>
/// This is the bound-flipping ratio test; see Koberstein, "The dual simplex method, techniques for a fast and stable
/// implementation" (2005). Breakpoints within the tolerance of each other form a group, from which the largest pivot is
/// taken, as in Harris, "Pivot selection methods of the Devex LP code" (1973).
/// </remarks>
internal sealed unsafe class DualRatioTest(FloatingBasis basis)
{
    // The coarse search tries a few times the step to the first breakpoint, and then ever longer steps. The first three
    // values are tuned; the offset lets the step grow from 0. The last only stops the step before it overflows.
    private const double FirstStepFactor = 4;
    private const double FirstStepOffset = 1e-9;
    private const double StepGrowth = 8;
    private const double MaxStep = 1e200;

    // A pivot is large enough at a tenth of the largest one passed, or at 1, the size of a typical scaled entry.
    // These are tuned values.
    private const double GoodPivotShare = 0.1;
    private const double GoodPivot = 1;

    private readonly Breakpoint[] breakpoints = new Breakpoint[basis.VariableCount + 1];

    /// <summary>Group g has the breakpoints from groupStart[g] up to groupStart[g + 1].</summary>
    private readonly int[] groupStart = new int[basis.VariableCount + 2];

    /// <summary>How many variables the chosen step passes, all of which must be flipped.</summary>
    public int FlipCount { get; private set; }

    public int FlippedVariable(int k) => breakpoints[k].Variable;

    /// <summary>
    /// The entering variable for the basis's pivot row, or −1 if the violation remains with every variable at its most
    /// helpful bound.
    /// </summary>
    /// <param name="violation">How far the leaving variable is outside its bounds.</param>
    /// <param name="isTooHigh">Whether it is above them.</param>
    /// <param name="minPivot">Entries of the pivot row up to this size count as zero.</param>
    public int ChooseEntering(double violation, bool isTooHigh, double minPivot)
    {
        // 1. Collect the variables whose moving would bring the leaving one nearer its bound.
        var count = CollectCandidates(isTooHigh ? 1 : -1, minPivot);
        var firstStep = SetSlacks(count);

        // 2. Search coarsely, to set aside the breakpoints that are far beyond the end of the step.
        var nearCount = 0;
        var remaining = violation;
        var step = Math.Max(firstStep, 0) * FirstStepFactor + FirstStepOffset;
        while (remaining > 0 && nearCount < count && step < MaxStep)
        {
            nearCount = PassBreakpoints(nearCount, count, step, ref remaining);
            step *= StepGrowth;
        }

        if (remaining > basis.Tolerance || nearCount == 0)
            return -1;

        // 3. Sort the near breakpoints into groups, until the violation is used up.
        var groupCount = FormGroups(nearCount, violation);

        // 4. The last group gives the longest step, but an earlier one is better than a small pivot.
        var largestPassed = breakpoints[LargestPivot(0, groupStart[groupCount])].Rate;
        var goodPivot = Math.Min(GoodPivotShare * largestPassed, GoodPivot);
        var group = groupCount - 1;
        var chosen = LargestPivot(groupStart[group], groupStart[group + 1]);
        while (group > 0 && breakpoints[chosen].Rate < goodPivot)
        {
            group--;
            chosen = LargestPivot(groupStart[group], groupStart[group + 1]);
        }

        FlipCount = groupStart[group];
        return breakpoints[chosen].Variable;
    }

    /// <summary>Lists the candidates, and returns how many. The sign is 1 if the leaving variable must fall.</summary>
    private int CollectCandidates(double sign, double minPivot)
    {
        var count = 0;
        fixed (double* alpha = basis.PivotRow.Value)
        fixed (double* direction = basis.Direction)
        fixed (Breakpoint* point = breakpoints)
        {
            // Each entry is written and then counted or not, since a branch here could not be predicted.
            foreach (var j in basis.PivotRow.NonZeroPlaces)
            {
                // A fixed variable is never in the row, so one with no direction is free, and can move either way.
                var rate = direction[j] == 0 ? Math.Abs(alpha[j]) : sign * direction[j] * alpha[j];
                point[count].Variable = j;
                point[count].Rate = rate;
                count += rate > minPivot ? 1 : 0;
            }
        }

        return count;
    }

    /// <summary>Fills in the slacks, and returns <see cref="HarrisStep"/> of them all from the same sweep.</summary>
    private double SetSlacks(int count)
    {
        var tolerance = basis.Tolerance;
        var step = double.PositiveInfinity;
        fixed (double* direction = basis.Direction)
        fixed (double* reducedCost = basis.ReducedCost)
        fixed (Breakpoint* first = breakpoints)
        {
            for (var point = first; point < first + count; point++)
            {
                point->Slack = direction[point->Variable] * reducedCost[point->Variable];
                if (point->Slack + tolerance < step * point->Rate)
                    step = (point->Slack + tolerance) / point->Rate;
            }
        }

        return step;
    }

    private int FormGroups(int nearCount, double violation)
    {
        var groupCount = 0;
        var passed = 0;
        while (violation > 0 && passed < nearCount)
        {
            groupStart[groupCount] = passed;
            groupCount++;

            // A group has at least one member, so that the loop ends whatever rounding does.
            var end = PassBreakpoints(passed, nearCount, HarrisStep(passed, nearCount), ref violation);
            passed = Math.Max(passed + 1, end);
        }

        groupStart[groupCount] = passed;
        return groupCount;
    }

    /// <summary>The longest step that takes none of these reduced costs more than the tolerance past zero.</summary>
    private double HarrisStep(int from, int to)
    {
        var tolerance = basis.Tolerance;
        var step = double.PositiveInfinity;
        for (var k = from; k < to; k++)
        {
            if (breakpoints[k].Slack + tolerance < step * breakpoints[k].Rate)
                step = (breakpoints[k].Slack + tolerance) / breakpoints[k].Rate;
        }

        return step;
    }

    /// <summary>
    /// Moves the breakpoints that a step passes to the front of a range, and returns where they end. The violation
    /// falls by what flipping them would achieve, which is infinite for a variable that lacks a bound.
    /// </summary>
    private int PassBreakpoints(int from, int to, double step, ref double violation)
    {
        var lower = basis.Lower;
        var upper = basis.Upper;
        var end = from;
        fixed (Breakpoint* point = breakpoints)
        {
            for (var k = from; k < to; k++)
            {
                if (point[k].Slack > step * point[k].Rate)
                    continue;

                var passed = point[k];
                violation -= passed.Rate * (upper[passed.Variable] - lower[passed.Variable]);
                point[k] = point[end];
                point[end] = passed;
                end++;
            }
        }

        return end;
    }

    private int LargestPivot(int from, int to)
    {
        var best = from;
        for (var k = from + 1; k < to; k++)
        {
            if (breakpoints[k].Rate > breakpoints[best].Rate)
                best = k;
        }

        return best;
    }

    /// <summary>A variable whose reduced cost reaches zero at the step Slack / Rate.</summary>
    private struct Breakpoint
    {
        public int Variable;

        /// <summary>How much slack a step of 1 uses up, which is the size of the entry in the pivot row.</summary>
        public double Rate;

        /// <summary>How far the reduced cost is from changing sign.</summary>
        public double Slack;
    }
}
