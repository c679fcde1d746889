using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Tableaux.Forms;
using Simplex.Tableaux.Methods;

namespace Simplex.Integers;

/// <summary>Where a series of cuts has ended.</summary>
/// <param name="Working">Its record.</param>
/// <param name="Cuts">Each cut with its proof.</param>
/// <param name="LastRelaxation">The result of the relaxation with all the cuts, or the limit that was reached.</param>
internal sealed record CutResult(CutWorking Working, List<ProvedCut> Cuts, MethodResult LastRelaxation);

/// <summary>
/// Gomory's cutting-plane method: solve the relaxation, add a constraint that cuts off its optimum but no integer
/// point, re-optimise with the dual simplex method, and repeat until the optimum is an integer point.
/// </summary>
internal sealed class CuttingPlane
{
    /// <summary>Each cut may remove less than the last, so after this many branch and bound takes over.</summary>
    public const int MaxCuts = 30;

    /// <summary>It also takes over when a cut's coefficients have denominators longer than this.</summary>
    private const int MaxDenominatorBits = 256;

    /// <summary>The slacks of the cuts are g1, g2, ….</summary>
    private const string CutSlackStem = "g";

    private readonly LinearProgram problem;
    private readonly SolveOptions options;
    private readonly Deadline deadline;

    // The problem with the bounds of its integer variables rounded inwards, in which the cuts are proved.
    private readonly LinearProgram withWholeBounds;
    private readonly List<CutRound> rounds = [];
    private readonly List<ProvedCut> cuts = [];

    private CuttingPlane(LinearProgram problem, SolveOptions options, Deadline deadline)
    {
        this.problem = problem;
        this.options = options;
        this.deadline = deadline;
        withWholeBounds = problem.With(variables: problem.Variables.Select(Integrality.WithRoundedBounds));
    }

    public static MethodResult Solve(LinearProgram problem, SolveOptions options, Deadline deadline)
    {
        var (working, cuts, last) = AddCuts(problem, options, MaxCuts, deadline);
        if (!problem.HasIntegers || last.Outcome is LimitReached)
            return last with { Working = working };

        // Where the cuts have finished the job, the tree is only its root. That restates the last tableau's
        // certificate for the checker, and is not shown.
        if (working.StopReason == CutStopReason.None)
        {
            var proved = BranchAndBound.Solve(problem, cuts, isTextbook: false, last.Outcome.FeasiblePoint, deadline);
            return proved with { Working = working };
        }

        var isTextbook = TableauSize.IsReadable(problem);
        var searched = BranchAndBound.Solve(problem, cuts, isTextbook, knownPoint: null, deadline);
        var workingWithTree = working with { Tree = searched.Working as TreeWorking };
        return searched with { Working = workingWithTree };
    }

    /// <summary>Cuts until the relaxation's optimum is an integer point, or the most cuts allowed are made.</summary>
    public static CutResult AddCuts(LinearProgram problem, SolveOptions options, int maxCuts, Deadline deadline) =>
        new CuttingPlane(problem, options, deadline).Run(maxCuts);

    /// <summary>The problem with the cuts as further constraints.</summary>
    public static LinearProgram WithCuts(LinearProgram problem, IEnumerable<ProvedCut> cuts) =>
        problem.With(constraints: [.. problem.Constraints, .. cuts.Select(proved => proved.Cut)]);

    private CutResult Run(int maxCuts)
    {
        var prepared = Prepare();
        var (_, relaxation) = TableauEngine.Solve(prepared, options with { Method = Method.Auto }, deadline);
        var firstSteps = StepsOf(relaxation);
        if (relaxation.Outcome is Unbounded)
            return Result(CutStopReason.Unbounded);

        Fraction? bound = null;
        try
        {
            while (relaxation.Outcome is Optimal optimal && !IsIntegerPoint(optimal.Point))
            {
                bound = new ObjectiveBounds(problem).BestAttainable(optimal.Value);

                var tableau = StepsOf(relaxation)[^1].Tableau.WithoutArtificials();
                var cut = GomoryCut.From(tableau, NextCutName());
                if (cut is null)
                    return Result(CutStopReason.NoCut);
                if (rounds.Count == maxCuts || IsTooLarge(cut))
                    return Result(CutStopReason.SlowProgress);

                cuts.Add(cut.Prove(WithCuts(withWholeBounds, cuts), deadline));
                relaxation = Reoptimise(tableau, cut.Constraint);
                rounds.Add(new CutRound(cut, StepsOf(relaxation)));
            }
        }
        catch (LimitException limit)
        {
            relaxation = new MethodResult(new LimitReached(limit.Message));
        }

        // A point of the relaxation is no answer to a problem with integer variables, so only the bound is kept.
        if (problem.HasIntegers && relaxation.Outcome is LimitReached stopped)
            relaxation = new MethodResult(new LimitReached(stopped.Reason, bound: bound));

        return Result(CutStopReason.None);

        CutResult Result(CutStopReason reason) =>
            new(new CutWorking(prepared, firstSteps, rounds, reason), cuts, relaxation);
    }

    /// <summary>The same integer problem in whole numbers, so that as many slacks as possible are whole too.</summary>
    private LinearProgram Prepare()
    {
        if (!problem.HasIntegers)
            return problem;

        return withWholeBounds.With(constraints: withWholeBounds.Constraints.Select(InWholeNumbers));
    }

    /// <summary>
    /// The cut's slack starts negative and the objective row stays optimal, which is the start that the dual simplex
    /// method needs.
    /// </summary>
    private MethodResult Reoptimise(Tableau tableau, Constraint cut)
    {
        var before = tableau.Form.Problem;
        var after = before.With(constraints: [.. before.Constraints, cut]);
        var extended = AddedRows.Extend(tableau, after, CutSlackStem);
        return new SimplexRun(extended, options.Rule, deadline).Execute(DualMethod.Solve);
    }

    private string NextCutName()
    {
        var wanted = Naming.Numbered("cut", rounds.Count + 1);
        return Naming.Fresh(wanted, problem.ConstraintNames.ToHashSet());
    }

    private bool IsIntegerPoint(ExactVector point)
    {
        foreach (var (variable, value) in problem.Variables.Zip(point))
        {
            if (variable.IsInteger && !value.IsInteger)
                return false;
        }

        return true;
    }

    private static IReadOnlyList<Step> StepsOf(MethodResult solved) =>
        solved.Working is TableauWorking working ? working.Steps : [];

    private static bool IsTooLarge(GomoryCut cut)
    {
        if (cut.Terms.Any(term => term.Coefficient.Denominator.GetBitLength() > MaxDenominatorBits))
            return true;

        // The cut adds a row and a column to the tableau. The row is also longer than the tableau is wide, by the
        // cut's slack and the right-hand side. To be safe, it is given one column more and is counted twice.
        const int ExtraColumns = 3;
        var tableau = cut.Tableau;
        var rowLength = tableau.Width + ExtraColumns;
        var columnLength = tableau.Rows.Count;
        var addedEntries = 2 * rowLength + columnLength;
        return TableauSize.Entries(tableau.Form.Problem) + addedEntries > Limits.TableauEntries;
    }

    /// <summary>
    /// A row of integer variables times the least number that clears its fractions, so that its slack is whole too.
    /// A row with a continuous variable is left as it is.
    /// </summary>
    private static Constraint InWholeNumbers(Constraint row)
    {
        if (Integrality.StepOf(row.Terms) is not { } step)
            return row;

        Fraction factor = Integrality.CommonStep([step, row.Lower ?? 0, row.Upper ?? 0]).Denominator;
        var left = factor * row.Left;
        return new Constraint(row.Name, left.Terms, factor * row.Lower, factor * row.Upper);
    }
}
