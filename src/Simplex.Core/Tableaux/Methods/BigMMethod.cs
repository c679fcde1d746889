namespace Simplex.Tableaux.Methods;

/// <summary>
/// The big-M method: the primal method on the objective z − M·w, where w is the sum of the artificial variables.
/// </summary>
/// <remarks>
/// M is never given a value, since any one value could be too small. Each entry of the objective row is kept as
/// dⱼ + M·pⱼ, with dⱼ in <see cref="Tableau.CostRow"/> and pⱼ in <see cref="Tableau.Penalty"/>. It is negative when
/// pⱼ &lt; 0, or when pⱼ = 0 and dⱼ &lt; 0. Columns of the first kind enter first, so w ends at its least.
/// </remarks>
internal static class BigMMethod
{
    public static Outcome Solve(SimplexRun run)
    {
        run.Begin(Phase.Main);
        var unboundedColumn = PrimalMethod.PivotUntilOptimal(run);

        // With w > 0 there is no feasible point, so even a column that no row limits does not prove unboundedness.
        if (run.Tableau.Penalty is { } penalty && run.Tableau.Infeasibility.IsPositive)
        {
            run.Record(StepKind.Infeasible, column: unboundedColumn);
            return run.Tableau.ToInfeasible(penalty);
        }

        return PrimalMethod.Conclude(run, unboundedColumn);
    }
}
