using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Tableaux.Forms;
using Simplex.Tableaux.Vertices;

namespace Simplex.Integers;

/// <summary>Runs the tree search that suits a problem, and turns its end into an outcome.</summary>
internal sealed class BranchAndBound
{
    private const int MaxRootCuts = 12;

    /// <summary>The time that a stopped search may still spend on proving its bound.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(500);

    private readonly LinearProgram problem;
    private readonly Deadline deadline;
    private List<ProvedCut> cuts;
    private TreeSearch search;

    private BranchAndBound(LinearProgram problem, IReadOnlyList<ProvedCut> cuts, bool isTextbook, Deadline deadline)
    {
        (this.problem, this.cuts, this.deadline) = (problem, [.. cuts], deadline);
        search = new(WithCuts(problem), isTextbook, deadline);
    }

    public static MethodResult Solve(LinearProgram problem, SolveOptions options, Deadline deadline) =>
        Solve(problem, [], options.Method != Method.Sparse && TableauSize.IsReadable(problem), null, deadline);

    /// <summary>Solves a problem with the help of cuts that have been proved for it, and of an integer point if one is known.</summary>
    public static MethodResult Solve(
        LinearProgram problem,
        IReadOnlyList<ProvedCut> cuts,
        bool isTextbook,
        ExactVector? known,
        Deadline deadline
    )
    {
        var method = new BranchAndBound(problem, cuts, isTextbook, deadline);
        method.search.Incumbent = known is null ? null : (known, problem.ObjectiveAt(known));
        var solved = method.Run();
        return solved with
        {
            Working = method.search.Working with
            {
                IsSecondTry = isTextbook && !method.search.IsTextbook,
                RootCuts = method.cuts.Count - cuts.Count,
            },
        };
    }

    private MethodResult Run()
    {
        try
        {
            Finish(problem);
            if (!problem.HasIntegers && search.Relaxation is { } plain)
                return plain;

            // With rational data a ray can be scaled to whole steps, so from any one integer point it leads to others for ever.
            // But there may be no integer point at all, so one is looked for, with no objective.
            var ray = (search.Relaxation?.Outcome as Unbounded)?.Ray;
            if (ray is not null)
            {
                var aimless = problem.With(objective: new LinearExpression([]));
                search = new(WithCuts(aimless), search.IsTextbook, deadline) { SeeksAnyPoint = true };
                Finish(aimless);
            }

            return new(
                search.Incumbent is not var (point, value) ? NoPoint()
                : ray is null ? new IntegerOptimal(value, point, new(cuts, search.ToProof()))
                : new Unbounded(point, Face.Primitive(ray))
            );
        }
        catch (LimitException limit)
        {
            var best = search.SeeksAnyPoint ? null : search.Incumbent;
            return new(
                new LimitReached(limit.Message, best?.Point, best?.Value, search.ProvedBound(new Deadline(Grace)))
            );
        }
    }

    private void Finish(LinearProgram searched)
    {
        if (search.Run())
            return;

        // Branches can run for ever along an unbounded face that holds no integer point. A cut removes such a face at once.
        var mayRunOn = problem.Variables.Any(variable =>
            variable.IsInteger && (variable.Lower is null || variable.Upper is null)
        );
        if (mayRunOn && cuts.Count == 0 && !new Relaxations(problem, rounds: true).HasEmptyRow)
            cuts = CuttingPlane.Cut(searched, SolveOptions.Default, MaxRootCuts, deadline).Cuts;
        deadline.Check();
        search = new(WithCuts(searched), isTextbook: false, deadline)
        {
            SeeksAnyPoint = search.SeeksAnyPoint,
            Incumbent = search.Incumbent,
        };
        search.Run();
    }

    private LinearProgram WithCuts(LinearProgram plain) =>
        cuts.Count == 0 ? plain : plain.With(constraints: [.. plain.Constraints, .. cuts.Select(proved => proved.Cut)]);

    /// <summary>Where the relaxation is infeasible as it stands, its multipliers are the simpler proof.</summary>
    private Outcome NoPoint() =>
        search.Relaxation?.Outcome is Infeasible plain && plain.FindFault(problem) is null
            ? plain
            : new IntegerInfeasible(new(cuts, search.ToProof()));
}
