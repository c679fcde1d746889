using Simplex.Analysis;
using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Views;
using Simplex.Solving;
using static Simplex.Rendering.Analysis.ReportPhrases;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Analysis;

/// <summary>A problem beside its dual, and complementary slackness.</summary>
internal static class DualityViews
{
    private const int MaxTerms = 150;
    private const int MaxPairs = 20;

    public static Block Of(Solution solution, Deadline deadline)
    {
        var problem = solution.Problem.Relaxed();
        var duality = new Duality(problem);
        var outcome = solution.Problem.HasIntegers ? Subproblem.Solve(problem, deadline) : solution.Outcome;
        var isSmall =
            ModelViews.IsSmall(problem)
            && ModelViews.IsSmall(duality.Dual)
            && problem.Rows.Sum(row => row.Length) <= MaxTerms
            && HasShortNames(problem);
        return Stack.Of(
            solution.Problem.HasIntegers
                ? new Paragraph(
                    $"A problem with integer variables has no dual of its own. This is the dual of its relaxation, and each of its feasible points bounds the integer optimum too."
                )
                : null,
            duality.Rows.Count == 0
                    ? new Paragraph(
                        $"The problem has no constraints, so its dual has no variables: it only asks whether each cost has the right sign."
                    )
                : isSmall
                    ? Stack.Of(
                        new Beside([Titled("Primal", problem), Titled("Dual", duality.Dual)]),
                        new Fold($"How each part of the dual arises", Rules(duality))
                    )
                : new Paragraph(
                    $"The dual has {Count(duality.Dual.Variables.Count, "variable")} and {Count(duality.Dual.Constraints.Count, "constraint")}, and is too long to print. In C#, problem.Dual() gives it."
                ),
            outcome switch
            {
                Optimal optimal => Of(new ComplementarySlackness(duality, optimal, solution.Options)),
                Unbounded => new Paragraph(
                    $"{Bold($"The primal is unbounded, so the dual is infeasible:")} any feasible point of the dual would bound {Objective(problem)}.",
                    Tone.Verdict
                ),
                Infeasible => new Paragraph(
                    Subproblem.Solve(duality.Dual, deadline) is Unbounded
                        ? $"{Bold($"The primal is infeasible, and the dual is unbounded.")} The multipliers that prove the first give a ray of the second."
                        : (Phrase)
                            $"{Bold($"The primal is infeasible, and so is the dual.")} Both can fail at once: an infeasible problem need not have an unbounded dual.",
                    Tone.Verdict
                ),
                _ => new Paragraph($"The solve stopped at a limit, so there are no optimal points to compare."),
            }
        );

        static Block Titled(string title, LinearProgram each) =>
            Stack.Of(new Heading(Phrase.Of(title), IsMinor: true), ModelViews.Statement(each));
    }

    public static Block Of(ComplementarySlackness pairs)
    {
        var (primal, dual, point) = (pairs.Duality.Primal, pairs.Dual, pairs.Optimum.Point);
        var isLarge = Math.Max(dual.Variables.Count, point.Count) > MaxPairs;
        Block tables = new Beside([
            Table(
                "Primal constraint",
                "Dual variable",
                pairs.DualValues,
                i => pairs.Duality.Rows[i].Row.Name,
                pairs.PrimalSlack
            ),
            Table("Dual constraint", "Primal variable", point, j => dual.ConstraintNames[j], pairs.DualSlack),
        ]);
        return Stack.Of(
            new Paragraph(
                $"{Bold($"Strong duality:")} both optima are {Bold($"{Objective(primal)} = {Objective(dual)} = {pairs.Optimum.Value}")}{(dual.Variables.Count is 0 or > 8 ? Phrase.Empty : $". The dual reaches it at {Assignments(pairs.DualValues)}")}.",
                Tone.Verdict
            ),
            new Paragraph(
                $"{Bold($"Complementary slackness:")} a constraint with slack has a variable of 0 on the other side, so a variable that is not 0 has a binding constraint. Two feasible points are optimal just when every product below is 0."
            ),
            isLarge ? new WithNumbers(NumberFormat.Decimal, tables) : tables
        );

        Block Table(
            string rowKind,
            string variableKind,
            ExactVector values,
            Func<int, string> rowName,
            Func<int, Fraction> slackOf
        ) =>
            Stack.Of(
                values.Count == 0
                    ? null
                    : Grid.Table(
                        $"Complementary slackness: each {rowKind.ToLowerInvariant()}",
                        [Phrase.Of(rowKind), $"Slack", Phrase.Of(variableKind), $"Product"],
                        values
                            .Take(MaxPairs)
                            .Select(
                                (value, k) =>
                                    slackOf(k) is var slack
                                        ? (Phrase[])
                                            [
                                                Label(rowName(k)),
                                                $"{slack}",
                                                Whole($"{Short(values.Names[k])} = {value}"),
                                                $"{slack * value}",
                                            ]
                                        : []
                            )
                    ),
                values.Count > MaxPairs
                    ? new Paragraph($"The first {MaxPairs} of {values.Count} are shown.", Tone.Quiet)
                    : null
            );
    }

    private static Stack Rules(Duality duality)
    {
        var (primal, dual) = (duality.Primal, duality.Dual);
        var rows = duality.Rows.Zip(dual.Variables, (priced, price) =>
            (Phrase[])
                [
                    priced.IsBound
                        ? $"the bound {Algebra.Of(priced.Row)}"
                        : (Phrase)$"{Label(priced.Row.Name)} has {Symbol(priced.Row.Relation)}",
                    ModelViews.Domains([price]),
                ]
        );
        var columns = primal.Variables.Zip(dual.Constraints, (variable, row) =>
            (Phrase[])
                [
                    $"{Short(variable.Name)} {Duality.SignOf(variable) switch { > 0 => "≥ 0", < 0 => "≤ 0", _ => variable.IsFree ? "free" : "counts as free" }}",
                    $"the constraint {Label(row.Name)} has {Symbol(row.Relation)}",
                ]
        );
        return Stack.Of(
            new Paragraph(
                $"Each constraint gets a variable and each variable a constraint. Costs and right-hand sides change places, and the matrix is transposed. The signs make each dual variable the shadow price of its constraint."
            ),
            Grid.Table(
                "How the dual is formed",
                [$"Primal ({Word(primal)})", $"Dual ({Word(dual)})"],
                rows.Concat(columns),
                1
            )
        );

        static string Word(LinearProgram problem) => problem.Sense == Sense.Maximize ? "maximise" : "minimise";
    }
}
