using System.Globalization;
using System.Text;

namespace Simplex.Homework.Generating;

/// <summary>A problem in whole numbers: maximise c·x over x ≥ 0, with each row of Ax at most or at least its b.</summary>
internal sealed class CandidateProblem(int rows, int columns)
{
    public int[][] A { get; } = [.. Enumerable.Range(0, rows).Select(_ => new int[columns])];

    public int[] B { get; } = new int[rows];

    public int[] C { get; } = new int[columns];

    public bool[] IsAtLeast { get; } = new bool[rows];

    /// <summary>Whether it looks like a textbook's: every variable counts, and no row is empty or parallel to another.</summary>
    public int Blemishes =>
        C.Count(cost => cost == 0)
        + Enumerable.Range(0, columns).Count(j => Array.TrueForAll(A, row => row[j] == 0))
        + A.Index().Count(row => A.Take(row.Index).Any(other => AreParallel(row.Item, other)));

    /// <summary>The problem in the notation. It has a writer of its own, since its text is promised never to change.</summary>
    public override string ToString()
    {
        var isMinimum = Array.TrueForAll(C, cost => cost <= 0);
        var text = new StringBuilder(
            $"{(isMinimum ? "min" : "max")} z = {Sum([.. C.Select(cost => isMinimum ? -cost : cost)])}\n"
        );
        foreach (var (i, row) in A.Index())
            text.Append(CultureInfo.InvariantCulture, $"{Sum(row)} {(IsAtLeast[i] ? ">=" : "<=")} {B[i]}\n");
        return text.AppendJoin(", ", C.Select((_, j) => Name(j))).Append(" >= 0\n").ToString();
    }

    private static string Name(int column) => string.Create(CultureInfo.InvariantCulture, $"x{column + 1}");

    private static string Sum(int[] coefficients)
    {
        var text = new StringBuilder();
        foreach (var (j, value) in coefficients.Index().Where(term => term.Item != 0))
        {
            text.Append(text.Length == 0 ? (value < 0 ? "-" : "") : (value < 0 ? " - " : " + "));
            text.Append(Math.Abs(value) == 1 ? "" : Math.Abs(value).ToString(CultureInfo.InvariantCulture))
                .Append(Name(j));
        }

        return text.ToString();
    }

    // Cauchy–Schwarz holds with equality just for parallel vectors.
    private static bool AreParallel(int[] u, int[] v) => u.Length > 1 && Dot(u, v) * Dot(u, v) == Dot(u, u) * Dot(v, v);

    private static long Dot(int[] u, int[] v) => u.Zip(v, (a, b) => (long)a * b).Sum();
}
