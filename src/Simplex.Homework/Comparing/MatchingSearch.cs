using Simplex.Basics;

namespace Simplex.Homework.Comparing;

/// <summary>Lists every matching of variables under which two models could be the same, and few others.</summary>
/// <remarks>
/// If the models are the same, a weighted sum of matched variables has the same range in both, and matched variables
/// have the same entry in the objective's gradient along the set. So a matching is built a variable at a time, and
/// dropped when either test fails.
/// </remarks>
internal sealed class MatchingSearch(FeasibleSet first, FeasibleSet second, Deadline deadline)
{
    /// <summary>For each number of leading columns, the range of their weighted sum in the first model.</summary>
    private readonly Dictionary<int, SumRange> rangesInFirst = [];

    private int Width => first.Problem.Variables.Count;

    private Fraction[] FirstGradient => field ??= GradientAlong(first);

    private Fraction[] SecondGradient => field ??= GradientAlong(second);

    /// <summary>The matchings, each of which is looked for only when it is asked for.</summary>
    public IEnumerable<int[]> Candidates()
    {
        if (RangeOfSum(first, matched: []) != RangeOfSum(second, matched: []))
            return [];
        if (!FirstGradient.Order().SequenceEqual(SecondGradient.Order()))
            return [];

        return Completions([]);
    }

    /// <summary>The candidates that start with a matching of the first few columns.</summary>
    private IEnumerable<int[]> Completions(int[] start)
    {
        if (start.Length == Width)
        {
            yield return start;
            yield break;
        }

        deadline.Check();
        var j = start.Length;
        var partners = Enumerable
            .Range(0, Width)
            .Except(start)
            .Where(k => SecondGradient[k] == FirstGradient[j])
            .ToList();

        // A range costs two solves, so it is compared only where there is a choice.
        SumRange? wantedRange = partners.Count > 1 ? RangeInFirst(j + 1) : null;
        foreach (var k in partners)
        {
            int[] longer = [.. start, k];
            if (wantedRange is not null && RangeOfSum(second, longer) != wantedRange)
                continue;

            foreach (var matching in Completions(longer))
                yield return matching;
        }
    }

    private SumRange RangeInFirst(int columnCount)
    {
        if (!rangesInFirst.TryGetValue(columnCount, out var range))
        {
            range = RangeOfSum(first, [.. Enumerable.Range(0, columnCount)]);
            rangesInFirst[columnCount] = range;
        }

        return range;
    }

    // The matched variables have weights of their own, which are 2, 3, 6, 11 and so on. All others have the weight 1.
    private SumRange RangeOfSum(FeasibleSet region, int[] matched)
    {
        var weights = Enumerable.Repeat(Fraction.One, Width).ToArray();
        foreach (var (place, column) in matched.Index())
            weights[column] = 2 + place * place;

        var highest = region.Maximize(weights);
        var lowest = region.Maximize(weights.Select(weight => -weight));
        return new SumRange(highest.Status, highest.BestValue, -lowest.BestValue);
    }

    private static Fraction[] GradientAlong(FeasibleSet region) =>
        Objectives.Normalize(region.Hull.Project(Objectives.Gradient(region.Problem)));

    /// <summary>How maximising a sum ends, and the sum's extreme values where it has them.</summary>
    private readonly record struct SumRange(Status Status, Fraction? Maximum, Fraction? Minimum);
}
