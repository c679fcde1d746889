using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Tableaux.Forms;
using Simplex.Tableaux.Methods;

namespace Simplex.Integers;

/// <summary>A cut, and the dual simplex steps that follow it.</summary>
internal sealed record CutRound(GomoryCut Cut, IReadOnlyList<Step> Steps);

/// <summary>Why the cuts did not finish the job.</summary>
internal enum CutStopReason
{
    None,

    /// <summary>The relaxation has no optimal tableau to cut from.</summary>
    Unbounded,

    /// <summary>There have been too many cuts, or their numbers have grown too long.</summary>
    Slow,

    /// <summary>A non-basic free variable stands in every row that could give a cut.</summary>
    NoCut,
}

/// <summary>The record of the cutting-plane method.</summary>
/// <param name="Prepared">The problem with whole bounds on its integer variables, and whole numbers in the rows that hold only those.</param>
/// <param name="Relaxation">The steps to the first optimal tableau.</param>
/// <param name="Rounds">The cuts.</param>
/// <param name="Handover">Why branch and bound took over, if it did.</param>
/// <param name="Tree">Its tree.</param>
internal sealed record CutWorking(
    LinearProgram Prepared,
    IReadOnlyList<Step> Relaxation,
    IReadOnlyList<CutRound> Rounds,
    CutStopReason Handover = CutStopReason.None,
    TreeWorking? Tree = null
) : Working;

/// <summary>Gomory's method: solve the relaxation, cut its optimum off, re-optimise with the dual simplex method, and repeat.</summary>
internal static class CuttingPlane
{
    /// <summary>Cuts may shave off less and less, so after this many branch and bound finishes.</summary>
    public const int MaxCuts = 30;

    private const int MaxBits = 256;

    public static MethodResult Solve(LinearProgram problem, SolveOptions options, Deadline deadline)
    {
        var (working, cuts, last) = Cut(problem, options, MaxCuts, deadline);
        if (!problem.HasIntegers || last.Outcome is LimitReached)
            return last with { Working = working };

        // Where the cuts have finished, the tree is only its root, which restates the last tableau's certificate for the checker.
        var isFinished = working.Handover == CutStopReason.None;
        var proof = BranchAndBound.Solve(
            problem,
            cuts,
            !isFinished && TableauSize.IsReadable(problem),
            isFinished ? last.Outcome.FeasiblePoint : null,
            deadline
        );
        return proof with { Working = working with { Tree = isFinished ? null : proof.Working as TreeWorking } };
    }

    /// <summary>Cuts until the relaxation's optimum is an integer point, or so many cuts are made. Gives their proofs, and the last relaxation's outcome.</summary>
    public static (CutWorking Working, List<ProvedCut> Cuts, MethodResult Last) Cut(
        LinearProgram problem,
        SolveOptions options,
        int most,
        Deadline deadline
    )
    {
        var rounded = problem.With(variables: problem.Variables.Select(Integrality.Rounded));
        var prepared = problem.HasIntegers
            ? rounded.With(constraints: rounded.Constraints.Select(InWholeNumbers))
            : problem;
        var (_, solved) = TableauEngine.Solve(prepared, options with { Method = Method.Auto }, deadline);
        var (rounds, cuts) = (new List<CutRound>(), new List<ProvedCut>());
        var working = new CutWorking(
            prepared,
            StepsOf(solved),
            rounds,
            solved.Outcome is Unbounded ? CutStopReason.Unbounded : CutStopReason.None
        );
        Fraction? bound = null;
        try
        {
            while (solved.Outcome is Optimal optimal && !IsWhole(problem, optimal.Point))
            {
                bound = Integrality.Attainable(problem, optimal.Value, Integrality.StepOf(problem.Objective.Terms));
                var tableau = StepsOf(solved)[^1].Tableau.WithoutArtificials();
                var cut = GomoryCut.From(
                    tableau,
                    Naming.Fresh(Naming.Numbered("cut", rounds.Count + 1), problem.ConstraintNames.ToHashSet())
                );
                if (cut is null || rounds.Count == most || IsTooMuch(cut))
                    return (
                        working with
                        {
                            Handover = cut is null ? CutStopReason.NoCut : CutStopReason.Slow,
                        },
                        cuts,
                        solved
                    );

                cuts.Add(
                    cut.Prove(
                        rounded.With(constraints: [.. rounded.Constraints, .. cuts.Select(proved => proved.Cut)]),
                        deadline
                    )
                );
                var extended = AddedRows.Extend(
                    tableau,
                    tableau.Form.Problem.With(constraints: [.. tableau.Form.Problem.Constraints, cut.Constraint]),
                    "g"
                );
                solved = new SimplexRun(extended, options.Rule, deadline).Finish(TableauMethods.Dual);
                rounds.Add(new(cut, StepsOf(solved)));
            }
        }
        catch (LimitException limit)
        {
            solved = new MethodResult(new LimitReached(limit.Message));
        }

        // A point of the relaxation is no answer to a problem with integer variables.
        return (
            working,
            cuts,
            problem.HasIntegers && solved.Outcome is LimitReached stopped
                ? new MethodResult(new LimitReached(stopped.Reason, bound: bound))
                : solved
        );
    }

    private static IReadOnlyList<Step> StepsOf(MethodResult solved) => (solved.Working as TableauWorking)?.Steps ?? [];

    private static bool IsWhole(LinearProgram problem, ExactVector point) =>
        problem.Variables.Zip(point).All(pair => !pair.First.IsInteger || pair.Second.IsInteger);

    private static bool IsTooMuch(GomoryCut cut) =>
        cut.Terms.Any(term => term.Weight.Denominator.GetBitLength() > MaxBits)
        || TableauSize.Entries(cut.Tableau.Form.Problem) + 2 * (cut.Tableau.Width + 3) + cut.Tableau.Rows.Count
            > Limits.TableauEntries;

    /// <summary>A row of integer variables times the least number that clears its fractions, so that its slack is whole too.</summary>
    private static Constraint InWholeNumbers(Constraint row)
    {
        if (Integrality.StepOf(row.Terms) is not { } step)
            return row;

        Fraction factor = Integrality.CommonStep([step, row.Lower ?? 0, row.Upper ?? 0]).Denominator;
        return new(row.Name, (factor * row.Left).Terms, factor * row.Lower, factor * row.Upper);
    }
}
