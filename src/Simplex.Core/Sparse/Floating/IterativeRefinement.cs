namespace Simplex.Sparse.Floating;

/// <summary>
/// Iterative refinement, after Gleixner, Steffy and Wolter, "Iterative refinement for linear programming" (2016).
/// Moving the origin to a basic solution and replacing the costs by its reduced costs gives the same problem again.
/// Magnifying that problem makes errors that were far below the tolerance plain to see in doubles.
/// </summary>
/// <param name="unit">The value of variable j in the model is its scaled value times unit[j].</param>
internal sealed class IterativeRefinement(double[] unit)
{
    /// <summary>
    /// The size to which the worst error is magnified. It is a tuned value: well above the search's tolerance, and no
    /// larger, since all else grows with it.
    /// </summary>
    private const double MagnifiedError = 1e-4;

    /// <summary>
    /// A magnified number is cut down to this, so that its square is far from overflowing. It is a tuned value.
    /// </summary>
    private const double MaxMagnified = 1e25;

    /// <summary>This lifts the rounding error of a double, near 1e-15, to the search's tolerance of 1e-9.</summary>
    private const double InitialMagnification = 1e6;

    private double primalMagnification = InitialMagnification;
    private double dualMagnification = InitialMagnification;

    /// <summary>The magnified problem. <paramref name="costUnit"/> is the size of a typical cost.</summary>
    public FloatingProblem Magnify(Infeasibilities infeasibilities, double costUnit)
    {
        // 1. Find the worst error in the bounds and in the reduced costs, in scaled units.
        var primalError = 0.0;
        var dualError = 0.0;
        for (var j = 0; j < unit.Length; j++)
        {
            primalError = Math.Max(primalError, infeasibilities.Primal(j) / unit[j]);
            dualError = Math.Max(dualError, infeasibilities.Dual(j) * unit[j] / costUnit);
        }

        // 2. Choose the magnifications. A side with no error keeps its last one, since otherwise mending the other side
        // could spoil it unseen.
        if (primalError > 0)
            primalMagnification = Math.Max(1, MagnifiedError / primalError);
        if (dualError > 0)
            dualMagnification = Math.Max(1, MagnifiedError / dualError);

        // 3. With the origin at x, the bounds are l − x and u − x.
        var problem = new FloatingProblem(unit.Length);
        for (var j = 0; j < unit.Length; j++)
        {
            problem.Lower[j] = -Magnified(infeasibilities.AboveLower[j] / unit[j], primalMagnification);
            problem.Upper[j] = Magnified(infeasibilities.BelowUpper[j] / unit[j], primalMagnification);
            problem.Cost[j] = Magnified(infeasibilities.ReducedCost[j] * unit[j] / costUnit, dualMagnification);
        }

        return problem;
    }

    private static double Magnified(double value, double magnification) =>
        double.IsInfinity(value) ? value : Math.Clamp(value * magnification, -MaxMagnified, MaxMagnified);
}
