using System.Collections.Concurrent;
using Simplex.Basics;

namespace Simplex.Cells.Magics;

/// <summary>The solutions that <c>--name</c> has kept.</summary>
internal sealed class NamedResults
{
    // A host may list the results on one thread while a cell runs on another.
    private readonly ConcurrentDictionary<string, Solution> solutions = new(StringComparer.Ordinal);

    /// <summary>Every result, in the order of the names.</summary>
    public IEnumerable<(string Name, Solution Solution)> All =>
        solutions.OrderBy(entry => entry.Key, StringComparer.Ordinal).Select(entry => (entry.Key, entry.Value));

    public void Set(string name, Solution solution) => solutions[name] = solution;

    public Solution? Find(string name) => solutions.GetValueOrDefault(name);

    /// <summary>What to tell a user who asks for a result that is not here.</summary>
    public static string NotFoundMessage(string name) =>
        $"No result is named '{Excerpt.Of(name)}'. Name one with #!simplex --name, and run that cell first.";
}
