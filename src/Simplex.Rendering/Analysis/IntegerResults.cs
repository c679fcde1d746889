using Simplex.Basics;
using Simplex.Integers;
using Simplex.Proofs;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Views;
using static Simplex.Rendering.Analysis.ReportPhrases;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Analysis;

/// <summary>The answer to a problem with integer variables, and what has been checked.</summary>
internal static class IntegerResults
{
    private const int MaxInline = 8;

    public static Paragraph NoPoint { get; } =
        new(
            $"{Bold($"Infeasible:")} no point meets all the constraints with its integer variables whole.",
            Tone.Verdict
        );

    public static Block Of(Solution solution)
    {
        var problem = solution.Problem;
        var table = solution.Outcome.FeasiblePoint is { Count: > MaxInline } point
            ? ResultViews.NonZeros("Variable", "Value", point)
            : null;
        return solution.Outcome switch
        {
            IntegerOptimal optimal => Stack.Of(
                ResultViews.Verdict(problem, optimal),
                table,
                Relaxation(solution) is { } bound && bound != optimal.Value
                    ? new Paragraph(
                        $"The relaxation reaches {bound}, so whole numbers cost {(bound - optimal.Value).Abs()}."
                    )
                    : null,
                Verified(optimal.Proof, "that the point is feasible and whole, ", "holds nothing better")
            ),
            IntegerInfeasible infeasible => Stack.Of(
                NoPoint,
                new Paragraph(EmptyByRounding(problem)),
                Verified(infeasible.Proof, "", "holds no integer point")
            ),
            Unbounded unbounded => Stack.Of(
                ResultViews.Verdict(problem, unbounded),
                Ray(problem, unbounded),
                table,
                Checked(
                    $"that the point is feasible and whole, and that the ray stays feasible and improves the objective"
                )
            ),
            LimitReached limit => Stack.Of(Stopped(problem, limit, solution.Gap), table),
            _ => Stack.Of(),
        };
    }

    private static Fraction? Relaxation(Solution solution) =>
        solution.Working is CutWorking cuts ? cuts.Relaxation[^1].Tableau.Objective
        : solution.Tree is { IsTextbook: true } tree ? tree.Nodes[0].Value
        : null;

    private static Phrase EmptyByRounding(LinearProgram problem)
    {
        if (
            problem.Variables.FirstOrDefault(variable =>
                Integrality.Rounded(variable) is var rounded && rounded.Lower > rounded.Upper
            ) is
            { IsInteger: true } empty
        )
            return $"No whole number lies within the bounds of {Short(empty.Name)}.";

        foreach (var row in problem.Constraints)
        {
            if (
                Integrality.StepOf(row.Terms) is { } step
                && Integrality.Inwards(row.Lower, row.Upper, step) is var (lower, upper)
                && lower > upper
            )
                return $"At an integer point the left side of {Label(row.Name)} is a multiple of {step}, so it cannot be {Within((row.Lower, row.Upper))}.";
        }

        return Phrase.Empty;
    }

    private static Paragraph Verified(IntegerProof proof, string point, string finding)
    {
        Phrase cuts =
            proof.Cuts.Count == 0
                ? Phrase.Empty
                : $"that {(proof.Cuts.Count == 1 ? "the cut removes no" : "no cut removes an")} integer point, ";
        return Checked(
            proof.Tree is ProofBranch
                ? $"{point}{cuts}that the branches miss no integer point, and that each leaf {finding}"
                : (Phrase)
                    $"{point}{cuts}{(point.Length > 0 || !cuts.IsEmpty ? "and " : "")}that {(cuts.IsEmpty ? "the relaxation, with its limits rounded," : "what is left")} {finding}"
        );
    }

    private static Paragraph Checked(Phrase what) =>
        new($"✓ Verified: an independent checker confirmed, in exact arithmetic, {what}.", Tone.Quiet);

    private static Stack Ray(LinearProgram problem, Unbounded unbounded)
    {
        var t = Var("t");
        var objective = Whole(
            $"{Objective(problem)} = {Sum([(problem.ObjectiveAt(unbounded.Point), Phrase.Empty), (problem.Costs.Dot(unbounded.Ray), t)])}"
        );
        return problem.Variables.Count > MaxInline
            ? Stack.Of(
                new Paragraph(
                    $"The point plus {t} times this ray is an integer point for {Whole($"{t} = 0, 1, 2, …")}, and there {objective}."
                ),
                ResultViews.NonZeros("Variable", "Ray component", unbounded.Ray)
            )
            : Stack.Of(
                new Paragraph(
                    $"{Named(unbounded.Point)} + {t}{Tuple(unbounded.Ray)} is an integer point for {Whole($"{t} = 0, 1, 2, …")}, and there {objective}."
                )
            );
    }

    private static Stack Stopped(LinearProgram problem, LimitReached limit, Fraction? gap) =>
        Stack.Of(
            new Paragraph(
                $"{Bold($"Stopped at a limit, before the optimum was proved.")} {limit.Reason}",
                Tone.Warning
            ),
            new Paragraph(
                Phrase.Sentences(
                    limit is { Value: { } value, Point: { } point }
                        ? $"The best integer point found has {Bold($"{Objective(problem)} = {value}")}{(point.Count > MaxInline ? Phrase.Empty : $", at {Assignments(point)}")}."
                        : (Phrase)$"No integer point was found, and there may be none.",
                    limit.Bound is { } bound
                        ? $"None has {Objective(problem)} {(problem.Sense == Sense.Maximize ? "above" : "below")} {bound}."
                        : Phrase.Empty,
                    (gap, limit.Value) is ({ } size, { } best)
                        ? $"{Bold($"The gap is {size}")}{(best.IsZero ? Phrase.Empty : $", or {Rounded((double)(100 * size / best.Abs()), 3)}% of the best value")}."
                        : Phrase.Empty
                )
            )
        );
}
