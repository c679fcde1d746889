using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Documents.DecimalAside;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Views;

/// <summary>What follows the verdict "Optimal": which constraints bind, what else is optimal, and the proof.</summary>
internal static class OptimumViews
{
    /// <summary>So many slacks fit in a sentence. More go in a folded table.</summary>
    private const int MaxSlacksInSentence = 3;

    public static Stack OfSmallProblem(Solution solution, Optimal optimal, Deadline deadline) =>
        Stack.Of(
            ResultViews.LongPointTable(solution.Problem, optimal.Point),
            BindingAndSlack(solution.Problem, optimal.Point),
            OtherOptima(solution, deadline),
            Proof(solution.Problem, optimal)
        );

    public static Stack OfLargeProblem(LinearProgram problem, Optimal optimal) =>
        Stack.Of(
            ResultViews.PointTable(problem, optimal.Point),
            ShadowPrices(problem, optimal),
            LongFractionNote(optimal)
        );

    private static Block BindingAndSlack(LinearProgram problem, ExactVector point)
    {
        List<Constraint> binding = [];
        List<(Phrase Name, Fraction Slack)> loose = [];
        foreach (var (i, constraint) in problem.Constraints.Index())
        {
            var slack = Slack(constraint, problem.Activity(i, point));
            if (slack.IsZero)
                binding.Add(constraint);
            else
                loose.Add((Label(constraint.Name), slack));
        }

        if (loose.Count <= MaxSlacksInSentence)
            return new Paragraph(Phrase.Sentences(BindingSentence(binding), SlackSentence(loose)));

        var rows = loose.Select(Phrase[] (each) => [each.Name, WithDecimal(each.Slack)]);
        var table = Grid.Table("Room to spare", [$"Constraint", $"To spare"], rows);
        return Stack.Of(
            new Paragraph(BindingSentence(binding)),
            new Fold($"{loose.Count} constraints have room to spare", table)
        );
    }

    /// <summary>How far a constraint's left side is from its nearer limit.</summary>
    private static Fraction Slack(Constraint constraint, Fraction left)
    {
        // The distance to a missing limit is null, which Min passes over.
        Fraction?[] distances = [constraint.Upper - left, left - constraint.Lower];
        return distances.Min().GetValueOrDefault();
    }

    private static Phrase BindingSentence(List<Constraint> binding)
    {
        if (binding.Count == 0)
            return Phrase.Empty;

        var meaning = binding.Count == 1 ? "it holds" : "they hold";
        return $"{Labels(binding)} {IsOrAre(binding.Count)} binding: {meaning} with nothing to spare.";
    }

    private static Phrase SlackSentence(List<(Phrase Name, Fraction Slack)> loose)
    {
        if (loose.Count == 0)
            return Phrase.Empty;

        var clauses = loose.Select(Phrase (each) => $"{each.Name} has {Unbroken(WithDecimal(each.Slack))}");
        return $"{Phrase.List(clauses)} to spare.";
    }

    private static Block OtherOptima(Solution solution, Deadline deadline)
    {
        try
        {
            var set = new OptimalSet(solution.OptimalTableau(deadline), deadline);
            if (!set.IsUnique)
                return OptimalSetViews.Of(set);

            var degeneracy = Degeneracy(new Vertex(set.Tableau));
            var zeroCosts = ZeroReducedCosts(solution, set.Tableau);
            return new Paragraph(Phrase.Sentences($"No other point is optimal.", degeneracy, zeroCosts));
        }
        catch (LimitException) when (!deadline.HasPassed)
        {
            return new Paragraph($"{Bold($"The optimum is not unique.")} There are too many optimal vertices to list.");
        }
    }

    private static Phrase Degeneracy(Vertex vertex)
    {
        if (!vertex.IsDegenerate)
            return Phrase.Empty;

        var meeting = vertex.Binding.Count + vertex.AtBounds.Count;
        return $"This corner is degenerate: {meeting} constraints and bounds meet there, "
            + $"though {vertex.Point.Count} would be enough to fix a point.";
    }

    /// <summary>A 0 in the last tableau's objective row suggests other optima, so say why there are none.</summary>
    private static Phrase ZeroReducedCosts(Solution solution, Tableau tableau)
    {
        var columns = tableau.NonBasicColumns.Where(j => tableau.CostRow.Sign(j) == 0 && !tableau.Form.IsSplit(j));
        var names = columns.Select(j => tableau.Form.Names[j]).ToList();
        if (names.Count == 0 || solution.Steps.Count == 0)
            return Phrase.Empty;

        return $"Raising {Vars(names)} would leave the objective as it is, which often means a second optimum, "
            + $"but here the constraints leave no room to move that way.";
    }

    private static Fold? Proof(LinearProgram problem, Optimal optimal)
    {
        if (problem.Costs.All(cost => cost.IsZero))
            return null;

        // The sum bounds its target from above, so a minimum is proved as the maximum of its negative.
        var multipliers = optimal.Duals.Select(y => problem.Direction * y).ToList();
        var target = problem.Costs.Select(cost => problem.Direction * cost).ToList();
        var sum = new ProofSum(problem, multipliers, target);

        var explanation = new Paragraph(WhatTheSumSays(problem, optimal.Value));
        return new Fold($"Why no point is better", Stack.Of(explanation, sum.ToGrid(problem.Direction)));
    }

    private static Phrase WhatTheSumSays(LinearProgram problem, Fraction value)
    {
        Phrase premise = $"Every feasible point satisfies each line below, so it also satisfies their sum.";
        var bound = NoBetterThan(problem, value);
        var constant = problem.Objective.Constant;
        if (constant.IsZero)
            return $"{premise} The sum says that {bound}.";

        var typed = Phrase.Of(constant).AsTypedIn(problem);
        return $"{premise} With the objective's constant, {typed}, the sum says that {bound}.";
    }

    /// <summary>The binding constraints, starting with those that have a price.</summary>
    private static Fold ShadowPrices(LinearProgram problem, Optimal optimal)
    {
        var prices = optimal.Duals;
        var binding = BindingRows(problem, optimal);
        var rows = binding
            .OrderBy(i => prices[i].IsZero)
            .Select(Phrase[] (i) => [Label(problem.Constraints[i].Name), WithDecimal(prices[i])]);
        var table = ArrayViews.Listing("Binding constraints", [$"Constraint", $"Shadow price"], binding.Count, rows);

        var constraints = Count(problem.Constraints.Count, "constraint");
        var pricedCount = prices.Count(price => !price.IsZero);
        var verb = IsOrAre(binding.Count);
        Phrase summary =
            $"{binding.Count} of {constraints} {verb} binding, with nothing to spare, "
            + $"and the shadow price of {pricedCount} is not 0";
        return new Fold(summary, table);
    }

    private static List<int> BindingRows(LinearProgram problem, Optimal optimal)
    {
        var point = new CommonDenominatorVector(Rational.ArrayOf(optimal.Point));
        return [.. Enumerable.Range(0, problem.Constraints.Count).Where(IsBinding)];

        bool IsBinding(int i)
        {
            // An equation binds, and by complementary slackness so does a row with a price. Neither needs arithmetic.
            var constraint = problem.Constraints[i];
            if (!optimal.Duals[i].IsZero || constraint.Relation == Relation.Equal)
                return true;

            var left = point.Dot(problem.Rows[i]);
            return IsAt(left, constraint.Lower) || IsAt(left, constraint.Upper);
        }

        static bool IsAt(Rational left, Fraction? limit) => limit is { } value && left.HasValueOf(value);
    }

    private static Paragraph? LongFractionNote(Optimal optimal)
    {
        if (!optimal.Point.Append(optimal.Value).Any(Numeral.IsLong))
            return null;

        return new Paragraph(
            $"A long fraction is written as a decimal, after ≈. In a browser, a click shows the first ones exactly; "
                + $"the result in C# and the JSON have them all.",
            Tone.Quiet
        );
    }
}
