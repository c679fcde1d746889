using System.Numerics;

namespace Simplex.Tests.Support;

/// <summary>Problems for the tests of the kernel and the command line.</summary>
internal static class Examples
{
    /// <summary>The optimum is 140, at (20, 20), after two pivots.</summary>
    public const string Workshop = "max z = 3x1 + 4x2\n2x1 + 4x2 <= 120\n2x1 + 2x2 <= 80\nx1, x2 >= 0";

    /// <summary>A cube on which Dantzig's rule visits all 2ⁿ vertices. The optimum is 5ⁿ.</summary>
    public static string KleeMinty(int n)
    {
        var objectiveTerms = Enumerable.Range(1, n).Select(j => $"{1L << (n - j)}x{j}");
        List<string> lines = ["max " + string.Join(" + ", objectiveTerms)];
        for (var i = 1; i <= n; i++)
        {
            var earlierTerms = Enumerable.Range(1, i - 1).Select(j => $"{1L << (i - j + 1)}x{j}");
            var left = string.Join(" + ", earlierTerms.Append($"x{i}"));
            lines.Add($"{left} <= {BigInteger.Pow(5, i)}");
        }

        return string.Join('\n', lines);
    }

    /// <summary>
    /// An even sum that must be odd. Its relaxations stay feasible, so branch and bound would search for hours.
    /// </summary>
    public static string Endless { get; } = Parity(401);

    private static string Parity(int n)
    {
        var names = Enumerable.Range(1, n).Select(j => $"x{j}").ToList();
        var evenSum = string.Join(" + ", names.Select(name => "2" + name));
        var binaries = string.Join(", ", names);
        return $"min y\n{evenSum} + y = {n}\nbin {binaries}";
    }
}
