namespace Simplex.Tableaux.Methods;

/// <summary>
/// The primal simplex method. It starts from a tableau with every bᵢ ≥ 0, and keeps that true while it pivots towards
/// every dⱼ ≥ 0. The top of Tableau.cs explains the notation.
/// </summary>
/// <remarks>
/// A pivot with the least ratio t raises z by t·|dⱼ|, so z never falls. There are finitely many bases, so the method
/// ends unless it cycles among pivots with t = 0, which <see cref="SimplexRun"/> watches for.
/// </remarks>
internal static class PrimalMethod
{
    public static Outcome Solve(SimplexRun run) => Optimise(run, Phase.Main);

    /// <summary>Runs the method as one phase of a solve, from a feasible tableau.</summary>
    public static Outcome Optimise(SimplexRun run, Phase phase)
    {
        run.Begin(phase);
        var unboundedColumn = PivotUntilOptimal(run);
        return Conclude(run, unboundedColumn);
    }

    /// <summary>The simplex loop.</summary>
    /// <returns>Null at an optimum, or else an improving column that no row limits.</returns>
    public static int? PivotUntilOptimal(SimplexRun run)
    {
        while (!run.Tableau.PassesOptimalityTest)
        {
            var entering = run.Rule.Entering(run.Tableau);
            var leaving = run.Rule.Leaving(run.Tableau, entering, run.FirstBasis);
            if (leaving is null)
                return entering;

            run.Pivot(leaving.Value, entering);
        }

        return null;
    }

    /// <summary>Records how the simplex loop ended, at a feasible tableau, and reads off the certificate.</summary>
    public static Outcome Conclude(SimplexRun run, int? unboundedColumn)
    {
        if (unboundedColumn is { } column)
        {
            run.Record(StepKind.Unbounded, column: column);
            return run.Tableau.ToUnbounded(column);
        }

        run.Record(StepKind.Optimal);
        return run.Tableau.ToOptimal();
    }
}
