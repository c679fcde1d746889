namespace Simplex.Tableaux.Methods;

/// <summary>The tableau methods. Each is only a policy: it chooses pivots, and the run records them.</summary>
internal static class TableauMethods
{
    /// <summary>From a tableau with no negative right-hand side. With artificial variables at cost M, this is the big-M method.</summary>
    public static Outcome Primal(SimplexRun run) => Optimise(run, Phase.Main);

    public static Outcome TwoPhase(SimplexRun run)
    {
        if (run.Tableau.ObjectiveKind != ObjectiveKind.Feasibility)
            return Primal(run);

        // The sum of the artificial variables cannot fall below zero, so phase I is never unbounded.
        run.Begin(Phase.One);
        Improve(run);
        if (Contradiction(run) is { } infeasible)
            return infeasible;

        // An artificial variable still basic is at zero, so a pivot on any other entry of its row moves nothing.
        while (run.Tableau.ArtificialRow is { } row)
        {
            if (run.Tableau.FirstRealEntry(row) is { } column)
                run.Pivot(row, column, StepKind.DriveOut);
            else
                run.DropRow(row);
        }

        run.Note(StepKind.Feasible);
        return Optimise(run, Phase.Two, run.Tableau.WithoutArtificials());
    }

    // No pivot makes a non-negative row negative, and the topmost negative row stays the target until it is mended.
    // So this is the primal method with that row as its objective, and it ends for the same reasons.
    public static Outcome Preliminary(SimplexRun run)
    {
        if (!run.Tableau.NegativeRows.Any())
            return Primal(run);

        run.Begin(Phase.Preliminary);
        while (run.Tableau is var tableau && tableau.NegativeRows.ToList() is [var target, ..])
        {
            if (NegativeEntries(tableau, target) is not [_, ..] candidates)
                return Contradiction(run, target);

            var column = PivotRules.Entering(
                tableau,
                candidates,
                tableau.Rows[target],
                run.Rule,
                withNegativeRows: true
            );
            var tied = RatioTest.Primal(tableau, column, withNegativeRows: true).Least();
            run.Pivot(PivotRules.Leaving(tableau, tied, column, run.Rule, run.FirstBasis), column, targetRow: target);
        }

        return Optimise(run, Phase.Two);
    }

    /// <summary>From a tableau with no negative entry in the objective row.</summary>
    public static Outcome Dual(SimplexRun run)
    {
        run.Begin(Phase.Dual);
        while (run.Tableau is var tableau && tableau.NegativeRows.ToList() is [_, ..] candidates)
        {
            var row = PivotRules.DualLeaving(tableau, candidates, run.Rule);
            if (RatioTest.Dual(tableau, row).Least() is not [_, ..] tied)
                return Contradiction(run, row);

            run.Pivot(row, PivotRules.DualEntering(tableau, tied, row, run.Rule, run.FirstBasis));
        }

        run.Note(StepKind.Optimal);
        return run.Tableau.ToOptimal();
    }

    private static Outcome Optimise(SimplexRun run, Phase phase, Tableau? from = null)
    {
        run.Begin(phase, from);
        var unlimited = Improve(run);

        // Under big-M, an unlimited column proves nothing while an artificial variable is positive.
        if (Contradiction(run, column: unlimited) is { } infeasible)
            return infeasible;

        run.Note(unlimited is null ? StepKind.Optimal : StepKind.Unbounded, column: unlimited);
        return unlimited is { } column ? run.Tableau.ToUnbounded(column) : run.Tableau.ToOptimal();
    }

    /// <summary>Pivots until no column improves. Returns the column that improves without limit, if it meets one.</summary>
    private static int? Improve(SimplexRun run)
    {
        while (run.Tableau is var tableau && tableau.ImprovingColumns is [var first, ..] candidates)
        {
            var prices = tableau.Penalty is { } penalty && penalty.Sign(first) < 0 ? penalty : tableau.CostRow;
            var column = PivotRules.Entering(tableau, candidates, prices, run.Rule);
            if (RatioTest.Primal(tableau, column).Least() is not [_, ..] tied)
                return column;

            run.Pivot(PivotRules.Leaving(tableau, tied, column, run.Rule, run.FirstBasis), column);
        }

        return null;
    }

    private static Infeasible? Contradiction(SimplexRun run, int? column = null)
    {
        if (run.Tableau.Penalty is not { RightHandSign: < 0 } penalty)
            return null;

        run.Note(StepKind.Infeasible, column: column);
        return run.Tableau.ToInfeasible(penalty);
    }

    private static Infeasible Contradiction(SimplexRun run, int row)
    {
        run.Note(StepKind.Infeasible, row);
        return run.Tableau.ToInfeasible(row);
    }

    private static List<int> NegativeEntries(Tableau tableau, int row) =>
        [.. Enumerable.Range(0, tableau.Width).Where(j => tableau.Rows[row].Sign(j) < 0)];
}
