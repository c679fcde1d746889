using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Rendering.Documents;
using Simplex.Tableaux.Forms;
using Simplex.Tableaux.Vertices;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views;

/// <summary>The answer, and why it is true.</summary>
internal static class ResultViews
{
    private const int MaxInline = 8;
    private const int MaxSpare = 3;

    public static Block Of(Solution solution, Deadline deadline)
    {
        var problem = solution.Problem;
        var small = ModelViews.IsSmall(problem) && TableauSize.IsReadable(problem);
        return Stack.Of(
            Verdict(problem, solution.Outcome),
            solution.Options.Relax ? new Paragraph($"Integrality is ignored.", Tone.Quiet) : null,
            solution.Outcome switch
            {
                Optimal optimal => small ? Small(solution, optimal, deadline) : Large(problem, optimal),
                Infeasible infeasible => Stack.Of(
                    small ? CaseViews.Of(new Conflict(problem, infeasible, deadline)) : Large(infeasible),
                    NearMiss(problem, infeasible)
                ),
                Unbounded unbounded => Ray(problem, unbounded),
                { FeasiblePoint: { Count: > MaxInline } point } => NonZeros("Variable", "Value", point),
                _ => null,
            },
            solution.Verified
                ? new Paragraph(
                    $"✓ Verified: an independent checker accepted this certificate, in exact arithmetic.",
                    Tone.Quiet
                )
                : null
        );
    }

    /// <summary>An outcome apart from its problem.</summary>
    public static Block Of(Outcome outcome) =>
        outcome switch
        {
            Optimal optimal => Stack.Of(
                new Paragraph($"{Bold($"Optimal:")} {optimal.Value} at {Assignments(optimal.Point)}.", Tone.Verdict),
                new Paragraph($"The duals are {Assignments(optimal.Duals)}.")
            ),
            Infeasible infeasible => new Paragraph(
                $"{Bold($"Infeasible:")} the multipliers {Assignments(infeasible.Multipliers)} give a contradiction.",
                Tone.Verdict
            ),
            Unbounded unbounded => new Paragraph(
                $"{Bold($"Unbounded:")} from {Named(unbounded.Point)} in the direction {Tuple(unbounded.Ray)}.",
                Tone.Verdict
            ),
            _ => new Paragraph(
                $"{Bold($"Stopped at a limit.")} {(outcome as LimitReached)?.Reason ?? ""}",
                Tone.Warning
            ),
        };

    /// <summary>The answer in one line.</summary>
    public static Paragraph Verdict(LinearProgram problem, Outcome outcome)
    {
        var name = Var(Excerpt.Of(problem.ObjectiveName, 60));
        return outcome switch
        {
            LimitReached limit => new(
                Phrase.Sentences(
                    Bold($"Stopped at a limit, with nothing proved."),
                    Phrase.Of(limit.Reason),
                    limit is { Value: { } value, Point: { } point }
                        ? $"The best point found has {name} = {value}{At(point)}."
                        : Phrase.Empty
                ),
                Tone.Warning
            ),
            { BestValue: { } value, FeasiblePoint: { } point } => new(
                $"{Bold($"Optimal:")} the {(problem.Sense == Sense.Maximize ? "maximum" : "minimum")} is {Bold($"{name} = {value}")}{At(point)}.",
                Tone.Verdict
            ),
            { Status: Status.Infeasible } => new(
                $"{Bold($"Infeasible:")} no point meets all the constraints.",
                Tone.Verdict
            ),
            _ => new(
                $"{Bold($"Unbounded:")} {name} can be made as {(problem.Sense == Sense.Maximize ? "large" : "small")} as you like.",
                Tone.Verdict
            ),
        };

        static Phrase At(ExactVector point) =>
            point.Count is 0 or > MaxInline ? Phrase.Empty : $", at {Assignments(point)}";
    }

    /// <summary>A table of the entries that are not 0.</summary>
    public static Block NonZeros(string kind, string heading, ExactVector vector)
    {
        var entries = vector.Names.Zip(vector).Where(entry => !entry.Second.IsZero).ToList();
        var rows = entries.Select(entry =>
            (Phrase[])[kind == "Variable" ? Var(Excerpt.Of(entry.First, 60)) : Label(entry.First), $"{entry.Second}"]
        );
        var table = ArrayViews.Listing(
            $"Non-zero {heading.ToLowerInvariant()}s",
            [Phrase.Of(kind), Phrase.Of(heading)],
            entries.Count,
            rows
        );
        Phrase summary =
            $"{entries.Count} of {vector.Count} {heading.ToLowerInvariant()}s {(entries.Count == 1 ? "is" : "are")} not 0";
        return entries.Count == 0 ? new Paragraph($"{summary}.")
            : entries.Count <= 15 ? Stack.Of(new Paragraph($"{summary}:"), table)
            : new Fold(summary, table);
    }

    private static Stack Small(Solution solution, Optimal optimal, Deadline deadline)
    {
        var problem = solution.Problem;
        var tight = problem
            .Constraints.Where((row, i) => Room(row, problem.Activity(i, optimal.Point)).IsZero)
            .ToList();
        var loose = problem
            .Constraints.Select((row, i) => (row, room: Room(row, problem.Activity(i, optimal.Point))))
            .Where(entry => !entry.room.IsZero)
            .ToList();
        var proof = new ProofSum(
            problem,
            [.. optimal.Duals.Select(y => problem.Direction * y)],
            [.. problem.Costs.Select(cost => problem.Direction * cost)]
        );
        var (name, constant) = (Var(problem.ObjectiveName), problem.Objective.Constant);
        return Stack.Of(
            optimal.Point.Count > MaxInline ? NonZeros("Variable", "Value", optimal.Point) : null,
            new Paragraph(
                Phrase.Sentences(
                    tight.Count == 0 ? Phrase.Empty : $"{Labels(tight)} {(tight.Count == 1 ? "is" : "are")} binding.",
                    loose.Count is 0 or > MaxSpare
                        ? Phrase.Empty
                        : $"{Phrase.List(loose.Select(entry => (Phrase)$"{Label(entry.row.Name)} has {entry.room}"))} to spare."
                )
            ),
            loose.Count <= MaxSpare
                ? null
                : new Fold(
                    $"{loose.Count} constraints have room to spare",
                    Grid.Table(
                        "Room to spare",
                        [$"Constraint", $"To spare"],
                        loose.Select(entry => (Phrase[])[Label(entry.row.Name), $"{entry.room}"])
                    )
                ),
            Optima(solution, deadline),
            problem.Costs.All(cost => cost.IsZero)
                ? null
                : new Fold(
                    $"Why no point is better",
                    Stack.Of(
                        new Paragraph(
                            $"Every feasible point meets each of these lines, and so their sum. {(constant.IsZero ? $"It" : (Phrase)$"With the objective's constant, {constant}, it")} says that {Whole($"{name} {(problem.Sense == Sense.Maximize ? "≤" : "≥")} {optimal.Value}")}."
                        ),
                        proof.ToGrid(problem.Direction)
                    )
                )
        );
    }

    private static Block Optima(Solution solution, Deadline deadline)
    {
        try
        {
            var set = new OptimalSet(solution.OptimalTableau(deadline), deadline);
            var tableau = set.Tableau;
            var zeros = tableau
                .NonBasicColumns.Where(j => tableau.CostRow.Sign(j) == 0 && !tableau.Form.IsSplit(j))
                .Select(j => tableau.Form.Names[j])
                .ToList();
            var vertex = new Vertex(tableau);
            return !set.IsUnique
                ? CaseViews.Of(set)
                : new Paragraph(
                    Phrase.Sentences(
                        $"No other point is optimal.",
                        vertex.IsDegenerate
                            ? $"The vertex is degenerate: {vertex.Binding.Count + vertex.AtBounds.Count} constraints and bounds meet where {vertex.Point.Count} would do."
                            : Phrase.Empty,
                        zeros.Count > 0 && solution.Steps.Count > 0
                            ? $"The reduced cost of {Vars(zeros)} is 0, but there is no room to move that way."
                            : Phrase.Empty
                    )
                );
        }
        catch (LimitException) when (!deadline.HasPassed)
        {
            return new Paragraph($"{Bold($"The optimum is not unique.")} There are too many optimal vertices to list.");
        }
    }

    private static Stack Large(LinearProgram problem, Optimal optimal)
    {
        var priced = optimal.Duals.Count(y => !y.IsZero);
        var point = new ScaledVector(optimal.Point);
        var binding = problem
            .Constraints.Index()
            .Where(row =>
                !optimal.Duals[row.Index].IsZero
                || row.Item.Relation == Relation.Equal
                || IsAtLimit(row.Item, point.Times(problem.Rows[row.Index]))
            )
            .ToList();
        var rows = binding
            .OrderBy(row => optimal.Duals[row.Index].IsZero)
            .Select(row => (Phrase[])[Label(row.Item.Name), $"{optimal.Duals[row.Index]}"]);
        return Stack.Of(
            NonZeros("Variable", "Value", optimal.Point),
            new Fold(
                $"{binding.Count} of {Count(problem.Constraints.Count, "constraint")} are binding, {priced} with a price",
                ArrayViews.Listing("Binding constraints", [$"Constraint", $"Shadow price"], binding.Count, rows)
            ),
            optimal.Point.Append(optimal.Value).Any(Numeral.IsLong)
                ? new Paragraph(
                    $"A long fraction is written as a decimal, after ≈. In a browser, a click shows the first ones exactly; the result in C# and the JSON have them all.",
                    Tone.Quiet
                )
                : null
        );

        bool IsAtLimit(Constraint row, ScaledSum left) =>
            new[] { row.Lower, row.Upper }.OfType<Fraction>().Any(limit => point.Compare(left, limit) == 0);
    }

    private static Stack Large(Infeasible infeasible) =>
        Stack.Of(
            new Paragraph(
                $"These multiples of the constraints add up to an inequality that no point within the variables' bounds can meet."
            ),
            NonZeros("Constraint", "Multiplier", infeasible.Multipliers)
        );

    // The certificate shows that some row must be broken by at least its gap over the sum of the multipliers' sizes.
    private static Paragraph? NearMiss(LinearProgram problem, Infeasible infeasible)
    {
        var weight = infeasible.Multipliers.Sum(y => Math.Abs((double)y));
        return
            Checker.DualBound(problem, new Fraction[problem.Variables.Count], infeasible.Multipliers) is { } gap
            && -(double)gap < 1e-7 * weight
            ? new Paragraph(
                $"The contradiction is tiny, less than 1e-7 for each constraint, so a floating-point solver may not notice it. Rounded decimals in the model may be the cause.",
                Tone.Warning
            )
            : null;
    }

    private static Stack Ray(LinearProgram problem, Unbounded unbounded)
    {
        var t = Var("t");
        var ray = problem.Variables.Count > MaxInline ? unbounded.Ray : Face.Primitive(unbounded.Ray);
        Phrase objective = Whole(
            $"{Var(problem.ObjectiveName)} = {Sum([(problem.ObjectiveAt(unbounded.Point), Phrase.Empty), (problem.Costs.Dot(ray), t)])}"
        );
        return problem.Variables.Count > MaxInline
            ? Stack.Of(
                new Paragraph(
                    $"From a feasible point, {t} times this ray stays feasible for every {t} ≥ 0, and there {objective}."
                ),
                NonZeros("Variable", "Ray component", ray)
            )
            : Stack.Of(
                new Paragraph(
                    $"The point {Named(unbounded.Point)} + {t}{Tuple(ray)} is feasible for every {Whole($"{t} ≥ 0")}, and there {objective}."
                )
            );
    }

    /// <summary>How far a row's left side is from its nearer limit.</summary>
    private static Fraction Room(Constraint row, Fraction left) =>
        new[] { row.Upper - left, left - row.Lower }.Min().GetValueOrDefault();
}
