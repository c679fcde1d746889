using Simplex.Basics;
using Simplex.Homework.Generating;

namespace Simplex.Homework.Comparing;

/// <summary>Finds which variable of one model is which of another. A matching gives, for each column of the first, a column of the second.</summary>
internal static class Renaming
{
    /// <summary>The problem with the variable in column <c>matching[j]</c> moved to column j and called <c>names[j]</c>.</summary>
    public static LinearProgram Apply(LinearProgram problem, IReadOnlyList<string> names, IReadOnlyList<int> matching)
    {
        var renamed = new Variable[names.Count];
        foreach (var (j, k) in matching.Index())
            renamed[k] = new Variable(
                names[j],
                problem.Variables[k].Lower,
                problem.Variables[k].Upper,
                problem.Variables[k].IsInteger
            );
        return Rewriting.Substitute(problem, [.. matching.Select(k => renamed[k])], k => renamed[k]);
    }

    /// <summary>Equal names go together. The rest are paired by how many of their coefficients agree, then by initial, then by position.</summary>
    public static int[] Likeliest(LinearProgram first, LinearProgram second, Deadline deadline)
    {
        var positions = Naming.Positions(second.VariableNames);
        int[] matching = [.. first.VariableNames.Select(name => positions.GetValueOrDefault(name, -1))];
        var ours = Enumerable.Range(0, matching.Length).Where(j => matching[j] < 0).ToList();
        var theirs = Enumerable.Range(0, matching.Length).Except(matching).ToList();
        var pairs = ours.Zip(theirs);
        if (ours.Count is > 1 and <= 1000)
        {
            var (left, right) = (Traits(first), Traits(second));
            pairs = ours.SelectMany(j => theirs.Select(k => (j, k)))
                .OrderByDescending(Resemblance)
                .ThenBy(pair => Math.Abs(pair.j - pair.k));

            int Resemblance((int J, int K) pair)
            {
                deadline.Check();
                var (one, other) = (first.VariableNames[pair.J], second.VariableNames[pair.K]);
                return one.Equals(other, StringComparison.OrdinalIgnoreCase)
                    ? int.MaxValue
                    : 2 * left[pair.J].Count(right[pair.K].Contains)
                        + (char.ToLowerInvariant(one[0]) == char.ToLowerInvariant(other[0]) ? 1 : 0);
            }
        }

        var free = theirs.ToHashSet();
        foreach (var (j, k) in pairs)
        {
            if (matching[j] < 0 && free.Remove(k))
                matching[j] = k;
        }

        return matching;
    }

    /// <summary>Every matching under which the models could be the same, and few others.</summary>
    /// <remarks>
    /// If they are the same, a weighted sum of matched variables has the same range in both, and matched variables have the
    /// same share of the objective's part along the set. So a matching is built a variable at a time, and dropped when either fails.
    /// </remarks>
    public static IEnumerable<int[]> Possible(FeasibleSet first, FeasibleSet second, Deadline deadline)
    {
        var width = first.Problem.Variables.Count;
        var ranges = new Dictionary<int, (Status, Fraction?, Fraction?)>();
        if (Range(first, []) != Range(second, []))
            return [];

        var (ours, theirs) = (Shares(first), Shares(second));
        return ours.Order().SequenceEqual(theirs.Order()) ? Extend([]) : [];

        IEnumerable<int[]> Extend(int[] start)
        {
            if (start.Length == width)
                return [start];

            deadline.Check();
            var j = start.Length;
            int[][] longer =
            [
                .. Enumerable
                    .Range(0, width)
                    .Except(start)
                    .Where(k => theirs[k] == ours[j])
                    .Select(k => (int[])[.. start, k]),
            ];
            if (longer.Length > 1 && !ranges.ContainsKey(j))
                ranges[j] = Range(first, [.. Enumerable.Range(0, j + 1)]);
            return longer
                .Where(matching => longer.Length == 1 || Range(second, matching) == ranges[j])
                .SelectMany(Extend);
        }

        // The matched variables have weights of their own, and all the others have the weight 1.
        (Status, Fraction?, Fraction?) Range(FeasibleSet region, int[] matched)
        {
            Fraction[] weights =
            [
                .. Enumerable
                    .Range(0, width)
                    .Select(k => (Fraction)(Array.IndexOf(matched, k) is >= 0 and var place ? 2 + place * place : 1)),
            ];
            var highest = region.Maximize(weights);
            return (highest.Status, highest.BestValue, region.Maximize(weights.Select(weight => -weight)).BestValue);
        }

        static Fraction[] Shares(FeasibleSet region) =>
            Objectives.Scaled(region.Along(Objectives.Gains(region.Problem)));
    }

    /// <summary>For each variable, facts about its coefficients that no reordering or scaling of rows changes.</summary>
    private static HashSet<string>[] Traits(LinearProgram problem)
    {
        var gains = Objectives.Scaled(Objectives.Gains(problem));
        HashSet<string>[] traits =
        [
            .. problem.Variables.Select(
                (variable, j) => (HashSet<string>)[$"gain {gains[j]}", $"whole {variable.IsInteger}"]
            ),
        ];
        foreach (var side in Inequality.AllOf(problem))
        {
            var scaled = Objectives.Scaled([.. side.Entries.Select(entry => entry.Value)]);
            var shape = SeededRandom.Fingerprint(scaled.Order().Select(share => share.ToString()));
            foreach (var (entry, share) in side.Entries.Zip(scaled))
                traits[entry.Column]
                    .UnionWith([
                        $"intercept {side.Limit / entry.Value}",
                        $"{share} of {shape}",
                        $"{share} of {shape} to {side.Limit / entry.Value}",
                    ]);
        }

        return traits;
    }
}
