using Simplex.Tableaux.Methods.Rules;

namespace Simplex.Tableaux.Methods;

/// <summary>
/// Preliminary pivoting, which reaches a feasible tableau without artificial variables. It raises the negative
/// right-hand sides one row at a time, and then hands over to the primal method.
/// </summary>
/// <remarks>
/// No pivot makes a non-negative row negative, and the topmost negative row stays the target until it is repaired.
/// So this is the primal method with that row as its objective, and it ends for the same reasons.
/// </remarks>
internal static class PreliminaryMethod
{
    public static Outcome Solve(SimplexRun run)
    {
        if (!run.Tableau.HasNegativeRow)
            return PrimalMethod.Solve(run);

        run.Begin(Phase.Preliminary);
        while (run.Tableau.HasNegativeRow)
        {
            var target = run.Tableau.NegativeRows.First();
            var pricing = Pricing.ForNegativeRow(run.Tableau, target);

            // With no negative entry, the row says that a sum of non-negative terms is negative.
            if (pricing.Candidates.Count == 0)
            {
                run.Record(StepKind.Infeasible, target);
                return run.Tableau.ToInfeasible(target);
            }

            // The target itself has a ratio in the entering column, so some row always leaves.
            var entering = run.Rule.ChooseColumn(pricing);
            var tiedRows = RatioTest.Primal(run.Tableau, entering, withNegativeRows: true).Least();
            var leaving = run.Rule.BreakRowTie(run.Tableau, tiedRows, entering, run.FirstBasis);
            run.Pivot(leaving, entering, targetRow: target);
        }

        return PrimalMethod.Optimise(run, Phase.Two);
    }
}
