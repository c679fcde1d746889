using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Tableaux.Forms;
using Simplex.Tableaux.Vertices;

namespace Simplex.Integers;

/// <summary>
/// Solves an integer problem by branch and bound. This class picks the search that suits the problem, and turns its
/// end into an outcome. The algorithm itself is in <see cref="TreeSearch"/>.
/// </summary>
internal sealed class BranchAndBound
{
    /// <summary>How many Gomory cuts may be made before a second search.</summary>
    private const int MaxRootCuts = 12;

    /// <summary>The time that a stopped search may still spend on proving its bound.</summary>
    private static readonly TimeSpan TimeToProveBound = TimeSpan.FromMilliseconds(500);

    private readonly LinearProgram problem;
    private readonly Deadline deadline;
    private List<ProvedCut> cuts;
    private TreeSearch search;

    private BranchAndBound(LinearProgram problem, IReadOnlyList<ProvedCut> cuts, bool isTextbook, Deadline deadline)
    {
        this.problem = problem;
        this.cuts = [.. cuts];
        this.deadline = deadline;
        search = new TreeSearch(WithCuts(problem), isTextbook, deadline);
    }

    public static MethodResult Solve(LinearProgram problem, SolveOptions options, Deadline deadline)
    {
        var isTextbook = options.Method != Method.Sparse && TableauSize.IsReadable(problem);
        return Solve(problem, cuts: [], isTextbook, knownPoint: null, deadline);
    }

    /// <summary>
    /// Solves a problem with the help of cuts that have been proved for it, and of an integer point if one is known.
    /// </summary>
    public static MethodResult Solve(
        LinearProgram problem,
        IReadOnlyList<ProvedCut> cuts,
        bool isTextbook,
        ExactVector? knownPoint,
        Deadline deadline
    )
    {
        var method = new BranchAndBound(problem, cuts, isTextbook, deadline);
        if (knownPoint is not null)
            method.search.Incumbent = new IntegerPoint(knownPoint, problem.ObjectiveAt(knownPoint));

        var solved = method.Run();
        var working = method.search.Working with
        {
            IsSecondTry = isTextbook && !method.search.IsTextbook,
            RootCuts = method.cuts.Count - cuts.Count,
        };
        return solved with { Working = working };
    }

    private MethodResult Run()
    {
        try
        {
            SearchToTheEnd(problem);
            if (!problem.HasIntegers && search.RootRelaxation is { } relaxation)
                return relaxation;

            return new MethodResult(Conclude());
        }
        catch (LimitException limit)
        {
            // A search for any point at all has no objective, so its incumbent's value means nothing.
            var best = search.SeeksAnyPoint ? null : search.Incumbent;
            var bound = search.ProvedBound(new Deadline(TimeToProveBound));
            return new MethodResult(new LimitReached(limit.Message, best?.Point, best?.Value, bound));
        }
    }

    private Outcome Conclude()
    {
        if (search.RootRelaxation?.Outcome is Unbounded unbounded)
            return DecideUnboundedRelaxation(unbounded.Ray);
        if (search.Incumbent is { } best)
            return new IntegerOptimal(best.Value, best.Point, new IntegerProof(cuts, search.ToProof()));

        return NoIntegerPoint();
    }

    /// <summary>
    /// With rational data a ray can be scaled to whole steps, so from any one integer point it leads to better ones for
    /// ever. But there may be no integer point at all, so a search with no objective looks for one.
    /// </summary>
    private Outcome DecideUnboundedRelaxation(ExactVector ray)
    {
        var withoutObjective = problem.With(objective: new LinearExpression([]));
        search = new TreeSearch(WithCuts(withoutObjective), search.IsTextbook, deadline) { SeeksAnyPoint = true };
        SearchToTheEnd(withoutObjective);

        if (search.Incumbent is { } found)
            return new Unbounded(found.Point, Face.Primitive(ray));

        return NoIntegerPoint();
    }

    private Outcome NoIntegerPoint()
    {
        // Where the relaxation is infeasible as it stands, with no cuts or rounding, its multipliers are the simpler
        // proof.
        if (search.RootRelaxation?.Outcome is Infeasible infeasible && infeasible.FindFault(problem) is null)
            return infeasible;

        return new IntegerInfeasible(new IntegerProof(cuts, search.ToProof()));
    }

    /// <summary>Runs the search. If a textbook one grows too large, the stronger kind starts again.</summary>
    private void SearchToTheEnd(LinearProgram searched)
    {
        var hasFinished = search.Run();
        if (hasFinished)
            return;

        if (NeedsRootCuts())
            cuts = CuttingPlane.AddCuts(searched, SolveOptions.Default, MaxRootCuts, deadline).Cuts;

        deadline.Check();
        search = new TreeSearch(WithCuts(searched), isTextbook: false, deadline)
        {
            SeeksAnyPoint = search.SeeksAnyPoint,
            Incumbent = search.Incumbent,
        };
        search.Run();
    }

    /// <summary>
    /// Branching can go on for ever along an unbounded face that holds no integer point. A cut removes such a face at
    /// once. No cut is needed where rounding alone shows that there is no integer point.
    /// </summary>
    private bool NeedsRootCuts()
    {
        var integers = problem.Variables.Where(variable => variable.IsInteger);
        var mayBranchForEver = integers.Any(variable => variable.Lower is null || variable.Upper is null);
        if (!mayBranchForEver || cuts.Count > 0)
            return false;

        return !new RelaxationSolver(problem, roundsLimits: true).HasEmptyRow;
    }

    private LinearProgram WithCuts(LinearProgram uncut) => cuts.Count == 0 ? uncut : CuttingPlane.WithCuts(uncut, cuts);
}
