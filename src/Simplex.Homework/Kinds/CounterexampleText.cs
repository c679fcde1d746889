using Simplex.Basics;
using Simplex.Homework.Comparing;
using Simplex.Rendering.Documents;
using static Simplex.Homework.Exercises.ExercisePhrases;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Homework.Kinds;

/// <summary>Puts a point, and what is wrong with it, into words. <c>simplex compare</c> and the exercises share these.</summary>
internal static class CounterexampleText
{
    /// <summary>"60 players and no clocks" where the names are plural nouns, and otherwise "(x, y) = (60, 0)".</summary>
    public static Phrase Plan(ExactVector point) =>
        point.Count <= 6
        && point.Names.All(name => name.Length > 3 && IsPlural(name))
        && point.All(value => !value.IsNegative)
            ? CappedList(
                point.Names.Zip(point, (name, value) =>
                    value.IsZero ? $"no {Spoken(name)}" : (Phrase)($"{value} {Spoken(name)}")
                )
            )
            : $"{Named(point)}";

    /// <summary>A clause that starts with a verb: how a point fails a side of a problem.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="side">The side.</param>
    /// <param name="point">The point, in the problem's variables.</param>
    /// <param name="isSecret">Whether the constraint itself must not be given away.</param>
    public static Phrase Breach(LinearProgram problem, Inequality side, ExactVector point, bool isSecret = false)
    {
        var limit = side.Sign * side.Limit;
        var bound = (Phrase)($"{(side.Sign > 0 ? "at most" : "at least")} {limit}");
        if (side.Row is not { } i)
            return $"has {Var(problem.VariableNames[side.Entries[0].Column])} = {point[side.Entries[0].Column]}, where it must be {bound}";

        var (row, left) = (problem.Constraints[i], problem.Activity(i, point));
        var isNamed = row.Name != Naming.Numbered("c", i + 1);
        if (!isSecret)
            return $"breaks {(isNamed ? $"{Excerpt.Of(row.Name)}, " : "")}{Quoted(row)}: the left side is {left}";
        if (
            isNamed
            && IsPlural(row.Name)
            && row.Relation == Relation.AtMost
            && limit.IsPositive
            && problem.Rows[i].All(entry => entry.Value.IsPositive)
        )
            return $"needs {left} of the {limit} {Spoken(row.Name)}";
        return $"breaks {(isNamed ? $"the condition on {Spoken(row.Name)}" : "one of the conditions")}, by {(left - limit).Abs()}";
    }

    /// <summary>How a counterexample fails the model that forbids it. A constraint of the second model is quoted in that model's own names.</summary>
    public static Phrase Breach(Comparison comparison, Counterexample example, bool isSecret = false)
    {
        if (example.Broken is not { } side)
            return $"has {Var(example.Point.Names[example.Fractional])} = {example.Point[example.Fractional]}, where it must be a whole number";

        return !example.IsInFirst ? Breach(comparison.First, side, example.Point, isSecret)
            : side.Row is null ? Breach(comparison.Aligned, side, example.Point)
            : Breach(comparison.Second, side, comparison.InSecond(example.Point));
    }

    /// <summary>How a problem's objective ranks two points, with or without its values.</summary>
    public static Phrase Ranking(LinearProgram problem, ExactVector one, ExactVector other, bool isSecret = false)
    {
        var (first, second) = (problem.ObjectiveAt(one), problem.ObjectiveAt(other));
        var verdict = ((first - second).Sign * problem.Direction) switch
        {
            > 0 => "the first is better",
            < 0 => "the second is better",
            _ => "they are equally good",
        };
        return isSecret ? $"{verdict}" : (Phrase)($"{verdict} ({first} against {second})");
    }

    /// <summary>"a as x and b as y", for the second model's variables that have other names in the first.</summary>
    public static Phrase Renamings(Comparison comparison) =>
        CappedList(
            comparison.Renamed.Select(pair =>
                (Phrase)($"{Var(Excerpt.Of(pair.Second))} as {Var(Excerpt.Of(pair.First))}")
            ),
            maxItems: 12
        );

    private static bool IsPlural(string name) =>
        name is [.., not 's', 's'] && name.All(c => char.IsLetter(c) || c is '_' or ' ');

    private static string Spoken(string name) => Excerpt.Of(name).Replace('_', ' ');
}
