namespace Simplex.Sparse.Floating;

/// <summary>
/// Iterative refinement, after Gleixner, Steffy and Wolter. Moving the origin to a basic solution and replacing the costs by its
/// reduced costs gives the same problem again. Magnifying that makes errors that were far below the tolerance plain to see in doubles.
/// </summary>
/// <param name="unit">How much of each variable is one of the scaled matrix's.</param>
internal sealed class IterativeRefinement(double[] unit)
{
    /// <summary>The size to which the worst error is magnified: well above the tolerance, and no larger, since all else grows with it.</summary>
    private const double Visible = 1e-4;

    /// <summary>A magnified number is cut down to this.</summary>
    private const double Far = 1e25;

    // A side with no error keeps its last magnification, or mending the other would spoil it unseen. The first shows the rounding error of a double.
    private double primalZoom = 1e6,
        dualZoom = 1e6;

    /// <summary>The magnified problem. <paramref name="costUnit"/> is the size of a typical cost.</summary>
    public FloatingProblem For(Infeasibilities gaps, double costUnit)
    {
        var total = unit.Length;
        double violation = 0,
            gain = 0;
        for (var j = 0; j < total; j++)
            (violation, gain) = (
                Math.Max(violation, gaps.Violation(j) / unit[j]),
                Math.Max(gain, gaps.Gain(j) * unit[j] / costUnit)
            );

        primalZoom = violation > 0 ? Math.Max(1, Visible / violation) : primalZoom;
        dualZoom = gain > 0 ? Math.Max(1, Visible / gain) : dualZoom;
        var problem = new FloatingProblem(new double[total], new double[total], new double[total]);
        for (var j = 0; j < total; j++)
        {
            problem.Lower[j] = -Magnified(gaps.AboveLower[j] / unit[j], primalZoom);
            problem.Upper[j] = Magnified(gaps.BelowUpper[j] / unit[j], primalZoom);
            problem.Cost[j] = Magnified(gaps.ReducedCost[j] * unit[j] / costUnit, dualZoom);
        }

        return problem;
    }

    private static double Magnified(double gap, double zoom) =>
        double.IsInfinity(gap) ? gap : Math.Clamp(gap * zoom, -Far, Far);
}
