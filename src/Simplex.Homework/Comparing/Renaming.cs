using Simplex.Basics;
using Simplex.Homework.Generating;

namespace Simplex.Homework.Comparing;

/// <summary>
/// Guesses which variable of one model is which of another. A matching gives, for each column j of the first model,
/// a column k of the second.
/// </summary>
internal static class Renaming
{
    private const int Unmatched = -1;

    /// <summary>Ranking looks at every pair of variables, so more than this many are paired by position.</summary>
    private const int MaxRanked = 1000;

    /// <summary>
    /// The problem with the variable in column <c>matching[j]</c> moved to column j and called <c>names[j]</c>.
    /// </summary>
    public static LinearProgram Apply(LinearProgram problem, IReadOnlyList<string> names, IReadOnlyList<int> matching)
    {
        var renamed = new Variable[names.Count];
        foreach (var (j, k) in matching.Index())
        {
            var old = problem.Variables[k];
            renamed[k] = new Variable(names[j], old.Lower, old.Upper, old.IsInteger);
        }

        var reordered = matching.Select(k => renamed[k]).ToList();
        return Rewriting.Substitute(problem, reordered, k => renamed[k]);
    }

    /// <summary>
    /// Equal names go together. The rest are paired by how many of their coefficients agree, then by initial, then
    /// by position.
    /// </summary>
    public static int[] LikeliestMatching(LinearProgram first, LinearProgram second, Deadline deadline)
    {
        var positions = Naming.Positions(second.VariableNames);
        var matching = first.VariableNames.Select(name => positions.GetValueOrDefault(name, Unmatched)).ToArray();

        var columns = Enumerable.Range(0, matching.Length);
        var restOfFirst = columns.Where(j => matching[j] == Unmatched).ToList();
        var restOfSecond = columns.Except(matching).ToList();
        var pairs = restOfFirst.Zip(restOfSecond);
        if (restOfFirst.Count is > 1 and <= MaxRanked)
        {
            var allPairs = restOfFirst.SelectMany(_ => restOfSecond, (j, k) => (j, k));
            pairs = MostAlikeFirst(allPairs, first, second, deadline);
        }

        var available = restOfSecond.ToHashSet();
        foreach (var (j, k) in pairs)
        {
            if (matching[j] == Unmatched && available.Contains(k))
            {
                matching[j] = k;
                available.Remove(k);
            }
        }

        return matching;
    }

    private static IEnumerable<(int J, int K)> MostAlikeFirst(
        IEnumerable<(int J, int K)> pairs,
        LinearProgram first,
        LinearProgram second,
        Deadline deadline
    )
    {
        var firstFeatures = Features(first);
        var secondFeatures = Features(second);
        return pairs.OrderByDescending(Resemblance).ThenBy(pair => Math.Abs(pair.J - pair.K));

        int Resemblance((int J, int K) pair)
        {
            deadline.Check();
            var firstName = first.VariableNames[pair.J];
            var secondName = second.VariableNames[pair.K];
            if (firstName.Equals(secondName, StringComparison.OrdinalIgnoreCase))
                return int.MaxValue;

            // A shared feature counts double, so that the initial only breaks ties.
            var sharedFeatures = firstFeatures[pair.J].Count(secondFeatures[pair.K].Contains);
            var haveSameInitial = char.ToLowerInvariant(firstName[0]) == char.ToLowerInvariant(secondName[0]);
            return 2 * sharedFeatures + (haveSameInitial ? 1 : 0);
        }
    }

    /// <summary>For each variable, facts about its column that no reordering or scaling of rows changes.</summary>
    private static List<HashSet<string>> Features(LinearProgram problem)
    {
        var gradient = Objectives.Normalize(Objectives.Gradient(problem));
        var features = new List<HashSet<string>>();
        foreach (var (j, variable) in problem.Variables.Index())
            features.Add([$"gain {gradient[j]}", $"whole {variable.IsInteger}"]);

        foreach (var inequality in Inequality.AllOf(problem))
        {
            var coefficients = Objectives.Normalize([.. inequality.Entries.Select(entry => entry.Value)]);
            var rowKey = SeededRandom.Fingerprint(coefficients.Order().Select(value => value.ToString()));
            foreach (var (entry, coefficient) in inequality.Entries.Zip(coefficients))
            {
                var intercept = inequality.Limit / entry.Value;
                var known = features[entry.Column];
                known.Add($"intercept {intercept}");
                known.Add($"{coefficient} of {rowKey}");
                known.Add($"{coefficient} of {rowKey} to {intercept}");
            }
        }

        return features;
    }
}
