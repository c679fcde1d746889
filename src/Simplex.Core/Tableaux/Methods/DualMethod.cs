namespace Simplex.Tableaux.Methods;

/// <summary>
/// The dual simplex method. It starts from a tableau with every dⱼ ≥ 0, and keeps that true while it pivots towards
/// every bᵢ ≥ 0. It chooses the leaving row first and the entering column second, and its pivots are negative.
/// </summary>
/// <remarks>
/// While every dⱼ ≥ 0, the tableau's z is an upper bound on the maximum. A pivot with the least dual ratio t lowers
/// that bound by t·|bᵢ|, and the first feasible tableau attains it.
/// </remarks>
internal static class DualMethod
{
    public static Outcome Solve(SimplexRun run)
    {
        run.Begin(Phase.Dual);
        while (run.Tableau.HasNegativeRow)
        {
            var leaving = run.Rule.DualLeaving(run.Tableau);
            var entering = run.Rule.DualEntering(run.Tableau, leaving, run.FirstBasis);

            // With no negative entry, the row says that a sum of non-negative terms is negative.
            if (entering is null)
            {
                run.Record(StepKind.Infeasible, leaving);
                return run.Tableau.ToInfeasible(leaving);
            }

            run.Pivot(leaving, entering.Value);
        }

        run.Record(StepKind.Optimal);
        return run.Tableau.ToOptimal();
    }
}
