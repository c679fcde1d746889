namespace Simplex.Integers;

/// <summary>Runs the tree search that suits a problem, and turns its end into an outcome.</summary>
internal static class BranchAndBound
{
    /// <summary>The time that a stopped search may still spend on proving its bound.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(500);

    public static Solved Solve(LinearProgram problem, SolveOptions options, Deadline deadline) =>
        Solve(problem, [], options.Method != Method.Sparse && Solver.FitsTableau(problem), null, deadline);

    /// <summary>Solves a problem with the help of cuts that have been proved for it, and of an integer point if one is known.</summary>
    public static Solved Solve(LinearProgram problem, IReadOnlyList<ProvedCut> cuts, bool isTextbook, ExactVector? known, Deadline deadline)
    {
        var tightened = cuts.Count == 0 ? problem : problem.With(constraints: [.. problem.Constraints, .. cuts.Select(proved => proved.Cut)]);
        var search = new TreeSearch(tightened, isTextbook, deadline) { Incumbent = known is null ? null : (known, problem.ObjectiveAt(known)) };
        Outcome outcome;
        try
        {
            Finish(tightened);
            if (!problem.HasIntegers && search.Relaxation is { } plain)
                return plain with { Working = search.Working };

            // With rational data a ray can be scaled to whole steps, so from any one integer point it leads to others for ever.
            // But there may be no integer point at all, so one is looked for, with no objective.
            var ray = (search.Relaxation?.Outcome as Unbounded)?.Ray;
            if (ray is not null)
            {
                var aimless = tightened.With(objective: new LinearExpression([]));
                search = new TreeSearch(aimless, search.IsTextbook, deadline) { SeeksAnyPoint = true };
                Finish(aimless);
            }

            outcome = search.Incumbent is not var (point, value) ? NoPoint(problem, cuts, search)
                : ray is null ? new IntegerOptimal(value, point, new(cuts, search.ToProof()))
                : new Unbounded(point, Face.Primitive(ray));
        }
        catch (LimitException limit)
        {
            var best = search.SeeksAnyPoint ? null : search.Incumbent;
            outcome = new LimitReached(limit.Message, best?.Point, best?.Value, search.ProvedBound(new Deadline(Grace)));
        }

        return new Solved(outcome, search.Working with { IsSecondTry = isTextbook && !search.IsTextbook });

        void Finish(LinearProgram searched)
        {
            while (!search.Run())
                search = new TreeSearch(searched, isTextbook: false, deadline) { SeeksAnyPoint = search.SeeksAnyPoint };
        }
    }

    /// <summary>Where the relaxation is infeasible as it stands, its multipliers are the simpler proof.</summary>
    private static Outcome NoPoint(LinearProgram problem, IReadOnlyList<ProvedCut> cuts, TreeSearch search) =>
        search.Relaxation?.Outcome is Infeasible plain && plain.FindFault(problem) is null ? plain : new IntegerInfeasible(new(cuts, search.ToProof()));
}
