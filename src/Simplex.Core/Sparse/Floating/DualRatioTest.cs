namespace Simplex.Sparse.Floating;

/// <summary>
/// Chooses the entering variable of a dual step. As the step grows, reduced costs reach zero one after another. A variable with two
/// bounds can be passed by flipping it to the other, which uses up part of the leaving variable's violation; the step ends when
/// that is gone. Breakpoints within the tolerance of each other form a group, from which the largest pivot is taken (Harris).
/// </summary>
internal sealed unsafe class DualRatioTest(int variables)
{
    private readonly Breakpoint[] breakpoints = new Breakpoint[variables + 1];
    private readonly int[] groupStart = new int[variables + 2];
    private int count;
    private double firstStep;

    /// <summary>How many variables the step passes.</summary>
    public int FlipCount { get; private set; }

    public int Flipped(int k) => breakpoints[k].Variable;

    /// <summary>Collects the variables whose moving would bring the leaving one nearer its bound. The sign is 1 if it is too high.</summary>
    public void Gather(
        SparseVector row,
        double sign,
        double[] directions,
        double[] reducedCosts,
        double leastPivot,
        double tolerance
    )
    {
        var found = 0;
        var step = double.PositiveInfinity;
        fixed (
            double* alpha = row.Value,
                direction = directions,
                reduced = reducedCosts
        )
        fixed (Breakpoint* point = breakpoints)
        {
            // Each entry is written and then kept or not, since a branch here could not be predicted.
            foreach (var j in row.Index.AsSpan(0, row.Count))
            {
                // A fixed variable is never in the row, so one with no direction is free.
                var rate = direction[j] == 0 ? Math.Abs(alpha[j]) : sign * direction[j] * alpha[j];
                point[found].Variable = j;
                point[found].Rate = rate;
                found += rate > leastPivot ? 1 : 0;
            }

            for (var next = point; next < point + found; next++)
            {
                next->Room = direction[next->Variable] * reduced[next->Variable];
                if (next->Room + tolerance < step * next->Rate)
                    step = (next->Room + tolerance) / next->Rate;
            }
        }

        (count, firstStep) = (found, step);
    }

    /// <summary>The entering variable, or −1 if the violation remains with every variable at its most helpful bound.</summary>
    public int Choose(double violation, double[] lower, double[] upper, double tolerance)
    {
        // A coarse pass sets aside the breakpoints that are far beyond the end of the step.
        var (near, left) = (0, violation);
        for (var step = Math.Max(firstStep, 0) * 4 + 1e-9; left > 0 && near < count && step < 1e200; step *= 8)
            near = Pass(near, count, step, lower, upper, ref left);
        if (left > tolerance || near == 0)
            return -1;

        var (groups, passed) = (0, 0);
        for (left = violation; left > 0 && passed < near; )
        {
            var step = double.PositiveInfinity;
            for (var k = passed; k < near; k++)
            {
                if (breakpoints[k].Room + tolerance < step * breakpoints[k].Rate)
                    step = (breakpoints[k].Room + tolerance) / breakpoints[k].Rate;
            }

            groupStart[groups++] = passed;
            passed = Math.Max(passed + 1, Pass(passed, near, step, lower, upper, ref left));
        }

        // The last group gives the longest step, but an earlier one is better than a small pivot.
        groupStart[groups] = passed;
        var enough = Math.Min(0.1 * breakpoints[Largest(0, passed)].Rate, 1);
        var chosen = Largest(groupStart[--groups], passed);
        for (; groups > 0 && breakpoints[chosen].Rate < enough; groups--)
            chosen = Largest(groupStart[groups - 1], groupStart[groups]);

        FlipCount = groupStart[groups];
        return breakpoints[chosen].Variable;
    }

    /// <summary>Brings forward the breakpoints that a step passes, and returns where they end.</summary>
    private int Pass(int from, int to, double step, double[] lower, double[] upper, ref double violation)
    {
        fixed (Breakpoint* point = breakpoints)
        {
            for (var k = from; k < to; k++)
            {
                if (point[k].Room > step * point[k].Rate)
                    continue;

                var passed = point[k];
                violation -= passed.Rate * (upper[passed.Variable] - lower[passed.Variable]);
                point[k] = point[from];
                point[from++] = passed;
            }
        }

        return from;
    }

    private int Largest(int from, int to)
    {
        var best = from;
        for (var k = from + 1; k < to; k++)
            best = breakpoints[k].Rate > breakpoints[best].Rate ? k : best;
        return best;
    }

    /// <summary>The variable's reduced cost is Room from changing sign, and a unit step uses Rate of that.</summary>
    private struct Breakpoint
    {
        public int Variable;
        public double Rate;
        public double Room;
    }
}
