namespace Simplex.Tableaux.Methods;

/// <summary>
/// The two-phase method. Each row with no slack to start from has an artificial variable. Phase I minimises their sum
/// w by maximising −w. The problem is feasible exactly when w reaches 0, and phase II then optimises from that basis.
/// </summary>
internal static class TwoPhaseMethod
{
    public static Outcome Solve(SimplexRun run)
    {
        // With no artificial variables, the start is already feasible.
        if (!run.Tableau.IsPhaseOne)
            return PrimalMethod.Solve(run);

        // Phase I is never unbounded, because w cannot fall below 0.
        run.Begin(Phase.One);
        PrimalMethod.PivotUntilOptimal(run);
        if (run.Tableau.Penalty is { } penalty && run.Tableau.Infeasibility.IsPositive)
        {
            run.Record(StepKind.Infeasible);
            return run.Tableau.ToInfeasible(penalty);
        }

        DriveOutArtificials(run);
        run.Record(StepKind.Feasible);

        run.DropArtificialColumns();
        return PrimalMethod.Optimise(run, Phase.Two);
    }

    /// <summary>
    /// An artificial variable that is still basic is at 0, so a pivot on any other entry of its row, even a negative
    /// one, leaves the point where it is. A row with no such entry reads 0 = 0: its equation follows from the others.
    /// </summary>
    private static void DriveOutArtificials(SimplexRun run)
    {
        while (run.Tableau.FirstArtificialRow is { } row)
        {
            if (run.Tableau.FirstNonZeroColumn(row) is { } column)
                run.Pivot(row, column, StepKind.DriveOut);
            else
                run.DropRow(row);
        }
    }
}
