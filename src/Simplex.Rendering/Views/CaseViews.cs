using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Tableaux.Vertices;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views;

/// <summary>The special cases: many optima, degenerate vertices, redundant constraints and conflicts.</summary>
internal static class CaseViews
{
    private const int MaxListed = 12;

    public static Block Of(OptimalSet set)
    {
        if (set.IsUnique)
            return new Paragraph($"{Named(set.Vertices[0])} is the only optimal point.");

        var (alpha, vertices) = (Var("α"), set.Vertices);
        var points = vertices.Select((_, k) => Indexed("p", k, vertices.Count)).ToList();
        var directions = set.Rays.Concat(set.Lines).ToList();
        var steps = directions.Select((_, k) => Indexed("t", k, directions.Count)).ToList();
        var weights = vertices.Count switch
        {
            1 => [Phrase.Empty],
            2 => [alpha, $"(1 − {alpha})"],
            _ => vertices.Select((_, k) => Indexed("α", k, vertices.Count)).ToList(),
        };
        var terms = weights
            .Zip(points, (weight, point) => (Phrase)$"{weight}{point}")
            .Concat(steps.Select((t, k) => (Phrase)$"{t}{Indexed("d", k, directions.Count)}"));
        Phrase[] conditions =
        [
            vertices.Count switch
            {
                1 => Phrase.Empty,
                2 => Whole($"0 ≤ {alpha} ≤ 1"),
                _ => $"non-negative weights {alpha} that add up to 1",
            },
            set.Rays.Count == 0
                ? Phrase.Empty
                : $"{Phrase.Join(", ", steps.Take(Math.Min(MaxListed, set.Rays.Count)))} ≥ 0",
            set.Lines.Count == 0
                ? Phrase.Empty
                : $"any {Phrase.Join(", ", steps.Skip(set.Rays.Count).Take(MaxListed))}",
        ];
        var parts = points
            .Zip(vertices, (name, point) => (Phrase)$"{name}\u00A0=\u00A0{Tuple(point)}")
            .Concat(directions.Select((d, k) => (Phrase)$"{Indexed("d", k, directions.Count)}\u00A0=\u00A0{Tuple(d)}"))
            .ToList();
        return Stack.Of(
            new Paragraph(
                $"{Bold($"The optimum is not unique.")} The optimal points {Tuple(vertices[0].Names.Select(Var))} are exactly {Sum(terms.Select(term => (Fraction.One, term)))} for {Phrase.List(conditions.Where(condition => !condition.IsEmpty))}, where {(parts.Count <= 3 ? $"{Phrase.List(parts)}." : Phrase.Empty)}"
            ),
            parts.Count <= 3
                ? null
                : new Bullets([
                    .. parts.Take(MaxListed),
                    .. parts.Count > MaxListed ? [$"and {parts.Count - MaxListed} more."] : (Phrase[])[],
                ]),
            set is { Corners: [var first, var second], Rays: [], Lines: [] } ? Segment(first, second) : null
        );
    }

    public static Block Of(VertexList vertices)
    {
        var problem = vertices.Problem;
        if (vertices.Count == 0)
            return new Paragraph(
                vertices.IsRegionEmpty
                    ? $"The feasible region is empty, so it has no vertex."
                    : (Phrase)$"The feasible region holds a whole line, so it has no vertex."
            );

        var improving = vertices.Rays.FirstOrDefault(ray => problem.Costs.Dot(ray).Sign == problem.Direction);
        var best = vertices.Max(vertex => problem.Direction * vertex.Objective) * problem.Direction;
        var rows = vertices.Select(vertex =>
        {
            var isBest = improving is null && vertex.Objective == best;
            var meeting = vertex
                .Binding.Select(row => Label(row.Name))
                .Concat(vertex.AtBounds.Select(variable => Is(variable.Name, vertex.Point[variable])));
            return (Phrase[])
                [
                    isBest ? Bold(Tuple(vertex.Point)) : Tuple(vertex.Point),
                    Phrase.Join(", ", meeting),
                    isBest ? Bold($"{vertex.Objective}") : $"{vertex.Objective}",
                    Phrase.Join(
                        ", ",
                        [isBest ? Bold($"← best") : Phrase.Empty, vertex.IsDegenerate ? $"degenerate" : Phrase.Empty]
                    ),
                ];
        });
        return Stack.Of(
            ArrayViews.Listing(
                "Vertices",
                [Tuple(problem.VariableNames.Select(Var)), $"What meets there", Var(problem.ObjectiveName), $"Note"],
                vertices.Count,
                rows,
                1,
                3
            ),
            new Paragraph(
                improving is not null
                    ? $"The region is unbounded, and the objective improves for ever in the direction {Tuple(improving)}, so no vertex is optimal."
                : vertices.Rays.Count > 0
                    ? $"The region is unbounded, but the objective does not improve along any endless edge, so the best vertex is optimal."
                : (Phrase)$"The region is bounded, so the best vertex is optimal."
            )
        );
    }

    public static Block Of(Redundancy redundancy) =>
        redundancy.Count == 0
            ? new Paragraph($"No constraint is redundant: dropping any one would enlarge the region.")
            : new Bullets([
                .. redundancy
                    .Findings.Take(100)
                    .Select(finding =>
                        (Phrase)
                            $"{Bold($"{Label(finding.Constraint.Name)} is redundant:")} {finding switch
            {
                { Least: { } least, Greatest: { } greatest } => (Phrase)$"the others keep {Algebra.Of(finding.Constraint.Left)} between {least} and {greatest}",
                { Least: { } least } => $"the others keep {Algebra.Of(finding.Constraint.Left)} at {least} or more, and it asks for {finding.Constraint.Lower.GetValueOrDefault()}",
                { Greatest: { } greatest } => $"the others keep {Algebra.Of(finding.Constraint.Left)} at {greatest} or less, and it allows {finding.Constraint.RightHandSide}",
                _ => $"the others leave no feasible point as it is",
            }}."
                    ),
            ]);

    public static Block Of(Conflict conflict)
    {
        var problem = conflict.Problem;
        if (problem.Variables.FirstOrDefault(variable => variable.Lower > variable.Upper) is { } empty)
            return new Paragraph($"No value meets the bounds {ModelViews.Domains([empty])}.");

        // Whole multipliers are easier to follow, so the sum is scaled to −1 only at the end.
        var sum = new ProofSum(
            problem,
            conflict.Constraints.Count == 0 ? conflict.AllMultipliers : Face.Primitive(conflict.AllMultipliers),
            [.. problem.Variables.Select(_ => Fraction.Zero)]
        );
        var given = sum.Bounds.Count == 0 ? Phrase.Empty : $" with {Phrase.List(sum.Bounds)}";
        return Stack.Of(
            new Paragraph(
                conflict.Constraints.Count == 1
                    ? $"{Labels(conflict.Constraints)} cannot hold{given}."
                    : (Phrase)
                        $"{Labels(conflict.Constraints)} cannot {(conflict.Constraints.Count == 2 ? "both" : "all")} hold{given}. Drop any one of these constraints and the rest can."
            ),
            new Paragraph(
                $"Multiply as shown, which makes every line a ≤, and add. The variables cancel and leave {Whole($"0 ≤ {sum.Total}")}{(sum.Total == -1 ? Phrase.Empty : $", that is {Whole($"0 ≤ −1")}")}, which is false."
            ),
            sum.ToGrid()
        );
    }

    /// <summary>An optimal edge, with the slacks, one coordinate at a time.</summary>
    private static Paragraph? Segment(Tableau first, Tableau second)
    {
        if (
            first.Width > 8
            || first.Width == first.Form.DecisionCount
            || !first.Form.Problem.Variables.All(variable => variable.IsNonNegative)
        )
            return null;

        var coordinates = first.BasicSolution.Zip(second.BasicSolution, (p, q) =>
            Sum([(q, Phrase.Empty), (p - q, Var("α"))])
        );
        return new Paragraph(
            $"With the slack variables, that runs from {Tuple(first.BasicSolution)} to {Tuple(second.BasicSolution)}: {Tuple(first.Columns.Select(Var))} = {Tuple(coordinates)}."
        );
    }

    private static Phrase Indexed(string letter, int index, int count) =>
        Var(count == 1 ? letter : Naming.Numbered(letter, index + 1));
}
