using Simplex.Integers;
using Simplex.Proofs;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Views;
using static Simplex.Rendering.Analysis.ReportPhrases;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Documents.DecimalAside;

namespace Simplex.Rendering.Analysis;

/// <summary>The answer to a problem with integer variables, and what has been checked.</summary>
internal static class IntegerResults
{
    private const string PointIsFeasible = "that the point is feasible and whole";
    private const int PercentageDigits = 3;

    public static Paragraph InfeasibleVerdict { get; } =
        new(
            $"{Bold($"Infeasible:")} no point meets all the constraints with its integer variables whole.",
            Tone.Verdict
        );

    public static Block Of(Solution solution)
    {
        var problem = solution.Problem;
        var pointTable = ResultViews.LongPointTable(problem, solution.Outcome.FeasiblePoint);
        var doubts = ReadingNotes.Doubts(problem);
        return solution.Outcome switch
        {
            IntegerOptimal optimal => Stack.Of(
                ResultViews.Verdict(problem, optimal),
                doubts,
                pointTable,
                CostOfIntegrality(solution, optimal),
                Verified(problem, [PointIsFeasible, .. ProofClaims(optimal.Proof, "holds nothing better")])
            ),
            IntegerInfeasible infeasible => Stack.Of(
                InfeasibleVerdict,
                doubts,
                new Paragraph(EmptyByRounding(problem).AsTypedIn(problem)),
                Verified(problem, ProofClaims(infeasible.Proof, "holds no integer point"))
            ),
            Unbounded unbounded => Stack.Of(
                ResultViews.Verdict(problem, unbounded),
                doubts,
                Ray(problem, unbounded),
                pointTable,
                Verified(problem, [PointIsFeasible, "that the ray stays feasible and improves the objective"])
            ),
            LimitReached limit => Stack.Of(Stopped(problem, limit, solution.Gap), doubts, pointTable),
            _ => Stack.Of(doubts),
        };
    }

    private static Paragraph? CostOfIntegrality(Solution solution, IntegerOptimal optimal)
    {
        if (RelaxationValue(solution) is not { } bound || bound == optimal.Value)
            return null;

        var cost = (bound - optimal.Value).Abs();
        return new Paragraph(
            $"With fractions allowed the optimum would be {WithDecimal(bound)}, "
                + $"so insisting on whole numbers costs {WithDecimal(cost)}."
        );
    }

    /// <summary>The relaxation's optimum, where the working has it exactly.</summary>
    private static Fraction? RelaxationValue(Solution solution)
    {
        if (solution.Working is CutWorking cuts)
            return cuts.Relaxation[^1].Tableau.Objective;
        if (solution.Tree is { IsTextbook: true } tree)
            return tree.Nodes[0].ExactBound;

        return null;
    }

    /// <summary>A single bound or constraint that no integer point can meet, if there is one.</summary>
    private static Phrase EmptyByRounding(LinearProgram problem)
    {
        var empty = problem.Variables.FirstOrDefault(HasNoValueOnceRounded);
        if (empty is not null && empty.IsInteger)
            return $"No whole number lies within the bounds of {ShortName(empty.Name)}.";

        foreach (var row in problem.Constraints)
        {
            if (Integrality.StepOf(row.Terms) is not { } step)
                continue;

            var (lower, upper) = Integrality.RoundInwards(row.Lower, row.Upper, step);
            if (lower > upper)
            {
                var required = RangeInWords((row.Lower, row.Upper));
                return $"At an integer point the left side of {Label(row.Name)} is a multiple of {step}, "
                    + $"so it cannot be {required}.";
            }
        }

        return Phrase.Empty;
    }

    private static bool HasNoValueOnceRounded(Variable variable)
    {
        var rounded = Integrality.WithRoundedBounds(variable);
        return rounded.Lower > rounded.Upper;
    }

    /// <summary>What the checker confirmed of a proof's cuts and its tree.</summary>
    /// <param name="proof">The proof that was checked.</param>
    /// <param name="finding">What is true of each region that the proof leaves, such as "holds nothing better".</param>
    private static List<string> ProofClaims(IntegerProof proof, string finding)
    {
        List<string> claims = [];
        if (proof.Cuts.Count == 1)
            claims.Add("that the cut removes no integer point");
        else if (proof.Cuts.Count > 1)
            claims.Add("that no cut removes an integer point");

        if (proof.Tree is ProofBranch)
            claims.AddRange(["that the branches miss no integer point", $"that each closed branch {finding}"]);
        else if (proof.Cuts.Count > 0)
            claims.Add($"that what is left {finding}");
        else
            claims.Add($"that the relaxation, with its limits rounded, {finding}");
        return claims;
    }

    private static Paragraph Verified(LinearProgram problem, List<string> claims)
    {
        var all = claims[^1];
        if (claims.Count > 1)
            all = string.Join(", ", claims[..^1]) + ", and " + claims[^1];

        var mark = ReadingNotes.VerifiedMark(problem);
        return new Paragraph($"{mark}: a separate checker has confirmed, in exact arithmetic, {all}.", Tone.Quiet);
    }

    private static Block Ray(LinearProgram problem, Unbounded unbounded)
    {
        var t = Var("t");
        var wholeSteps = Unbroken($"{t} = 0, 1, 2, …");
        var objective = ResultViews.ObjectiveAlongRay(problem, ObjectiveName(problem), unbounded.Point, unbounded.Ray);
        if (problem.Variables.Count <= ResultViews.MaxInlineCoordinates)
        {
            return new Paragraph(
                $"{Named(unbounded.Point)} + {t}{Tuple(unbounded.Ray)} is an integer point for {wholeSteps}, "
                    + $"and there {objective}."
            );
        }

        var claim = new Paragraph(
            $"The point plus {t} times this ray is an integer point for {wholeSteps}, and there {objective}."
        );
        return Stack.Of(claim, ResultViews.RayTable(unbounded.Ray));
    }

    private static Stack Stopped(LinearProgram problem, LimitReached limit, Fraction? gap)
    {
        var lead = Bold($"Stopped at a limit, before the optimum was proved.");
        var progress = Phrase.Sentences(BestFound(problem, limit), BestPossible(problem, limit), Gap(limit, gap));
        return Stack.Of(new Paragraph($"{lead} {limit.Reason}", Tone.Warning), new Paragraph(progress));
    }

    private static Phrase BestFound(LinearProgram problem, LimitReached limit)
    {
        if (limit.Value is not { } value || limit.Point is not { } point)
            return $"No integer point was found, and there may be none.";

        var objective = Bold($"{ObjectiveName(problem)} = {WithDecimal(value)}");
        if (point.Count > ResultViews.MaxInlineCoordinates)
            return $"The best integer point found has {objective}.";

        return $"The best integer point found has {objective}, at {VariableMeanings.Assignments(problem, point)}.";
    }

    private static Phrase BestPossible(LinearProgram problem, LimitReached limit)
    {
        if (limit.Bound is not { } bound)
            return Phrase.Empty;

        var aboveOrBelow = problem.Sense == Sense.Maximize ? "above" : "below";
        return $"No integer point has {ObjectiveName(problem)} {aboveOrBelow} {WithDecimal(bound)}.";
    }

    private static Phrase Gap(LimitReached limit, Fraction? gap)
    {
        if (gap is not { } size || limit.Value is not { } best)
            return Phrase.Empty;

        var lead = Bold($"The gap is {size}");
        if (best.IsZero)
            return $"{lead}.";

        var percentage = SignificantDigits((double)(100 * size / best.Abs()), PercentageDigits);
        return $"{lead}, or {percentage}% of the best value.";
    }
}
