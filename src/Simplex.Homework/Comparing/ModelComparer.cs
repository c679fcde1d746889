using Simplex.Basics;

namespace Simplex.Homework.Comparing;

/// <summary>Compares two models as mathematics: order, scaling, redundant rows, max f against min −f and names make no difference.</summary>
internal static class ModelComparer
{
    /// <summary>The most variables for which every renaming is considered.</summary>
    public const int MaxRenamed = 40;

    public static Comparison Compare(LinearProgram first, LinearProgram second, Deadline deadline)
    {
        if (first.Variables.Count != second.Variables.Count)
            return new(first, second, Equivalence.Incomparable);

        Comparison? likeliest = null;
        var region = new FeasibleSet(first, deadline);
        string limit;
        try
        {
            likeliest = Under(Renaming.Likeliest(first, second, deadline), region, second, deadline);
            if (likeliest.Likeness == Equivalence.Same)
                return likeliest with { AreEmpty = first.Variables.Count <= MaxRenamed && region.AnyPoint() is null };

            // Where the names do not say which variable is which, the sets are said to differ only if they do under every renaming.
            if (first.Variables.Count <= MaxRenamed)
            {
                return Search(first, second, Equivalence.Same)
                    ?? (
                        likeliest.Likeness == Equivalence.DifferentSets && likeliest.Renamed.Any()
                            ? Search(Aimless(first), Aimless(second), Equivalence.DifferentObjectives)
                            : null
                    )
                    ?? likeliest;
            }

            limit =
                $"Variables with different names are matched only up to {MaxRenamed} of them. Give both models the same names.";
        }
        catch (LimitException reached)
        {
            limit = reached.Message;
        }

        // Where the names agree, they say which variable is which, and a difference under them stands.
        return likeliest is not null && (likeliest.Likeness == Equivalence.Same || !likeliest.Renamed.Any())
            ? likeliest
            : new(first, second, Equivalence.Undecided) { Limit = limit };

        Comparison? Search(LinearProgram one, LinearProgram other, Equivalence wanted) =>
            Renaming
                .Possible(new FeasibleSet(one, deadline), new FeasibleSet(other, deadline), deadline)
                .Select(matching => Under(matching, region, second, deadline))
                .FirstOrDefault(comparison => comparison.Likeness == wanted);

        static LinearProgram Aimless(LinearProgram problem) => problem.With(objective: new LinearExpression([]));
    }

    private static Comparison Under(int[] matching, FeasibleSet first, LinearProgram second, Deadline deadline)
    {
        var same = new Comparison(first.Problem, second, Equivalence.Same) { Matching = matching };
        var other = new FeasibleSet(same.Aligned, deadline);
        if ((Escape(other, first, isInFirst: false) ?? Escape(first, other, isInFirst: true)) is { } counterexample)
            return same with { Likeness = Equivalence.DifferentSets, Counterexample = counterexample };

        return Objectives.Agree(first, other.Problem)
            ? same
            : same with
            {
                Likeness = Equivalence.DifferentObjectives,
                Disputed = Objectives.Dispute(first, other.Problem),
            };
    }

    // One set lies within another just when it lies within each of the other's half-spaces, and is whole where the other must be.
    private static Counterexample? Escape(FeasibleSet from, FeasibleSet within, bool isInFirst)
    {
        var variables = from.Problem.Variables;
        foreach (var side in within.Sides.Where(side => !from.Keys.Contains(side.Key)))
        {
            if (from.Above(side.Dense(variables.Count), side.Limit) is { } point)
                return new(point, isInFirst, side);
        }

        foreach (
            var j in Enumerable
                .Range(0, variables.Count)
                .Where(j => within.Problem.Variables[j].IsInteger && !variables[j].IsInteger)
        )
        {
            if (from.Fractional(j) is { } point)
                return new(point, isInFirst, null, j);
        }

        return null;
    }
}
