using System.Numerics;

namespace Simplex.Tests.Support;

/// <summary>Named problems that many tests share.</summary>
internal static class Catalogue
{
    public const string TwoProducts = "max z = 3x1 + 4x2\n2x1 + 4x2 <= 120\n2x1 + 2x2 <= 80";
    public const string Electronics = "max profit = 7x1 + 5x2\nbatteries: 2x1 + x2 <= 100\nbuttons: 4x1 + 3x2 <= 240";
    public const string MixedRows = "min -7x1 - 5x2\n2x1 + x2 >= 100\n4x1 + 3x2 = 240";
    public const string Handout = "max p = 17x + 5y\n2x + y <= 3\n3x + y <= 4";

    /// <summary>Beale (1955). Dantzig's rule cycles on it; the minimum is −1/20.</summary>
    public const string Beale = """
        min -3/4 x1 + 150 x2 - 1/50 x3 + 6 x4
        1/4 x1 - 60 x2 - 1/25 x3 + 9 x4 <= 0
        1/2 x1 - 90 x2 - 1/50 x3 + 3 x4 <= 0
        x3 <= 1
        """;

    /// <summary>Kuhn's example. Dantzig's rule cycles on it; the minimum is −2.</summary>
    public const string Kuhn = """
        min -2x1 - 3x2 + x3 + 12x4
        -2x1 - 9x2 + x3 + 9x4 <= 0
        1/3 x1 + x2 - 1/3 x3 - 2x4 <= 0
        2x1 + 3x2 - x3 - 12x4 <= 2
        """;

    /// <summary>The cube on which Dantzig's rule takes 2ⁿ − 1 pivots to reach 5ⁿ.</summary>
    public static LinearProgram KleeMinty(int n)
    {
        var x = Enumerable.Range(1, n).Select(j => new Variable($"x{j}")).ToList();
        var objective = LinearExpression.Sum(x.Select((variable, j) => (1L << (n - 1 - j)) * variable));

        // Counting from 0, row i is Σ 2^(i − j + 1) x[j] + x[i] ≤ 5^(i + 1), where the sum is over j < i.
        var rows = new List<Constraint>();
        for (var i = 0; i < n; i++)
        {
            var earlierTerms = x.Take(i).Select((variable, j) => (1L << (i - j + 1)) * variable);
            rows.Add(LinearExpression.Sum(earlierTerms) + x[i] <= BigInteger.Pow(5, i + 1));
        }

        return LinearProgram.Maximize(objective).SubjectTo(rows);
    }
}
