namespace Simplex.Sparse;

/// <summary>
/// Iterative refinement, after Gleixner, Steffy and Wolter. Moving the origin to a basic solution and replacing the costs by its
/// reduced costs gives the same problem again. Magnifying that makes errors that were far below the tolerance plain to see in doubles.
/// </summary>
internal static class Correction
{
    /// <summary>Magnified numbers beyond this would drown the others in rounding error.</summary>
    private const double Far = 1e7;

    /// <summary>The magnified problem. <paramref name="unit"/> and <paramref name="costUnit"/> convert the gaps to the scaled matrix's units.</summary>
    public static FloatingProblem For(Gaps gaps, double[] unit, double costUnit)
    {
        var total = unit.Length;
        double violation = 0, gain = 0;
        for (var j = 0; j < total; j++)
            (violation, gain) = (Math.Max(violation, gaps.Violation(j) / unit[j]), Math.Max(gain, gaps.Gain(j) * unit[j] / costUnit));

        // One side is mended at a time, bounds first, since mending a reduced cost can take a step of any length.
        var primalZoom = violation > 0 ? 1 / violation : 1;
        var dualZoom = violation > 0 || gain == 0 ? 1e3 : 1 / gain;
        var problem = new FloatingProblem(new double[total], new double[total], new double[total]);
        for (var j = 0; j < total; j++)
        {
            double low = -gaps.AboveLower[j] / unit[j] * primalZoom, high = gaps.BelowUpper[j] / unit[j] * primalZoom;
            var reach = violation > 0 ? Far : 1e20;
            problem.Lower[j] = low < -reach ? double.NegativeInfinity : low;
            problem.Upper[j] = high > reach ? double.PositiveInfinity : high;
            problem.Cost[j] = violation > 0 && gaps.Gain(j) > 0 ? 0 : Math.Clamp(gaps.ReducedCost[j] * unit[j] / costUnit * dualZoom, -Far, Far);
        }

        return problem;
    }
}
