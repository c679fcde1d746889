using System.Globalization;
using System.Numerics;

namespace Simplex.Homework.Generating;

/// <summary>
/// Makes practice problems. Each is built around a certificate of its kind, so the kind is certain; of several such,
/// the one with the lightest arithmetic is kept. A seed's problem is promised for good: every draw here, and their order, is fixed.
/// </summary>
internal sealed class ProblemGenerator
{
    private readonly SeededRandom dice;
    private readonly ProblemKind kind;
    private readonly int m;
    private readonly int n;

    private ProblemGenerator(SeededRandom dice, GeneratorOptions recipe) =>
        (this.dice, kind, m, n) = (dice, recipe.Kind, recipe.Constraints, recipe.Variables);

    /// <summary>The text of a seed's problem, in the notation.</summary>
    public static string Write(BigInteger seed, GeneratorOptions recipe) =>
        Write(
            SeededRandom.For(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{seed} {(int)recipe.Kind} {recipe.Variables} {recipe.Constraints}"
                )
            ),
            recipe
        );

    public static string Write(SeededRandom dice, GeneratorOptions recipe) =>
        new ProblemGenerator(dice, recipe.Checked()).Lightest().ToString();

    private CandidateProblem Lightest()
    {
        (CandidateProblem? Sketch, int Burden) best = (null, int.MaxValue);
        for (var left = Math.Clamp(8000 / (m * (m + n)), 4, 400); left > 0 && best.Burden > 0; )
        {
            var sketch = kind switch
            {
                ProblemKind.Unbounded => AroundRay(),
                ProblemKind.Infeasible => AroundContradiction(),
                _ => AroundOptimum(),
            };
            if (
                sketch is null
                || Array.Exists(sketch.A, row => Array.TrueForAll(row, entry => entry == 0))
                || Array.TrueForAll(sketch.C, cost => cost == 0)
            )
                continue;

            left--;
            if (Burden(sketch) is var burden && burden < best.Burden)
                best = (sketch, burden);
        }

        return best.Sketch!;
    }

    /// <summary>0 for a problem that is just right for hand work, and more the further it is from that.</summary>
    private int Burden(CandidateProblem sketch)
    {
        var work = ArithmeticEffort.Of(sketch);
        var fewest = kind is ProblemKind.Optimal or ProblemKind.TwoPhase
            ? Math.Min(2, Math.Min(m, n))
            : Math.Min(1, n - 1);
        var tiesAreRight = kind == ProblemKind.Degenerate == (work.Ties > 0);
        return 20
                * (
                    sketch.Blemishes
                    + (tiesAreRight ? 0 : 1)
                    + Math.Max(0, fewest - work.Pivots)
                    + Math.Max(0, work.Pivots - 4)
                )
            + Math.Max(0, work.Denominator - 6);
    }

    // A point x and prices y in complementary slackness: k variables are positive, k rows are tight, and the matrix
    // where they cross has an inverse. The vertex is then optimal, and the only optimum if no price or reduced cost is 0.
    private CandidateProblem? AroundOptimum()
    {
        var most = Math.Min(3, Math.Min(n, kind == ProblemKind.Degenerate ? m - 1 : m));
        var k = dice.Between(Math.Min(2, most), most);
        var (sketch, rows, columns) = (Filled(), dice.Order(m), dice.Order(n));
        if (!ArithmeticEffort.IsInvertible(rows[..k].Select(i => columns[..k].Select(j => sketch.A[i][j]))))
            return null;

        if (kind == ProblemKind.TwoPhase)
        {
            foreach (var i in dice.Order(m)[..dice.Between(1, (m + 1) / 2)])
                sketch.IsAtLeast[i] = true;
        }

        var x = new int[n];
        foreach (var j in columns[..k])
            x[j] = dice.Between(1, 8);

        var tight = kind == ProblemKind.Degenerate ? k + 1 : k;
        var freePrice = kind == ProblemKind.ManyOptima && k > 1 ? 0 : -1;
        foreach (var (place, i) in rows.Index())
        {
            var sign = sketch.IsAtLeast[i] ? -1 : 1;
            sketch.B[i] =
                sketch.A[i].Zip(x, (a, value) => a * value).Sum() + (place < tight ? 0 : sign * dice.Between(1, 8));
            var price = place >= k || place == freePrice ? 0 : sign * dice.Between(1, 3);
            for (var j = 0; j < n; j++)
                sketch.C[j] += price * sketch.A[i][j];
        }

        var freeColumn = kind == ProblemKind.ManyOptima && k == 1 ? columns[k] : -1;
        foreach (var j in columns[k..].Where(j => j != freeColumn))
            sketch.C[j] -= dice.Between(1, 3);
        return Array.TrueForAll(sketch.B, limit => limit > 0) ? sketch : null;
    }

    // The origin is feasible, every profit is positive, and raising two variables together uses up nothing.
    private CandidateProblem AroundRay()
    {
        var (sketch, columns) = (WithLimitsAndProfits(), dice.Order(n));
        foreach (var row in sketch.A)
        {
            var (uses, frees) =
                n > 1 && dice.Between(0, 2) == 0 ? (columns[^1], columns[0]) : (columns[0], columns[^1]);
            row[frees] = -row[uses] - dice.Between(0, 2);
        }

        return sketch;
    }

    // One row asks for more than one or two others allow, although its coefficients are no larger than their sum.
    private CandidateProblem AroundContradiction()
    {
        var (sketch, rows) = (WithLimitsAndProfits(), dice.Order(m));
        var (demand, limits) = (rows[0], rows[1..Math.Min(m, 3)]);
        sketch.IsAtLeast[demand] = true;
        sketch.B[demand] = limits.Sum(i => sketch.B[i]) + dice.Between(1, 5);
        for (var j = 0; j < n; j++)
        {
            var cap = limits.Sum(i => sketch.A[i][j]);
            sketch.A[demand][j] = m == 1 ? -dice.Between(1, 4) : Math.Max(Math.Min(cap, 1), cap - dice.Between(0, 3));
        }

        return sketch;
    }

    private CandidateProblem WithLimitsAndProfits()
    {
        var sketch = Filled();
        for (var i = 0; i < m; i++)
            sketch.B[i] = dice.Between(2, 18);
        for (var j = 0; j < n; j++)
            sketch.C[j] = dice.Between(1, 9);
        return sketch;
    }

    private CandidateProblem Filled()
    {
        var sketch = new CandidateProblem(m, n);
        int[] entries = n <= 2 && m <= 2 ? [1, 1, 1, 2, 2, 3, 4, 5] : [0, 1, 1, 1, 1, 2, 2, 2, 3, 4];
        foreach (var row in sketch.A)
        {
            for (var j = 0; j < n; j++)
                row[j] = dice.OneOf(entries);
        }

        return sketch;
    }
}
