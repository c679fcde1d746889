using System.Numerics;
using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Exact;

/// <summary>The exact point and prices of a basis, and how far they are from optimal. The sign of every gap is exact.</summary>
internal sealed class BasicPoint
{
    private readonly ExactModel model;

    public BasicPoint(ExactBasis basis, UnreducedFraction[] cost, Deadline deadline)
    {
        (Basis, model, Cost) = (basis, basis.Model, cost);
        (Point, Gaps) = (new UnreducedFraction[cost.Length], new Infeasibilities(cost.Length));
        ParallelPair.Run(basis.Entries > 1000, () => FindPoint(deadline), () => FindPrices(deadline));
    }

    public ExactBasis Basis { get; }

    public UnreducedFraction[] Cost { get; }

    /// <summary>Every variable but the basic logicals.</summary>
    public UnreducedFraction[] Point { get; }

    public UnreducedFraction[] Prices { get; private set; } = null!;

    public Infeasibilities Gaps { get; }

    public bool IsFeasible => Choose(Gaps.Violation, first: true) < 0;

    public bool IsOptimal => IsFeasible && Choose(Gaps.Gain, first: true) < 0;

    /// <summary>The variable with the highest score above 0, or the first with one; −1 if there is none.</summary>
    public int Choose(Func<int, double> score, bool first)
    {
        var (best, highest) = (-1, 0.0);
        for (var j = 0; j < Point.Length && !(first && best >= 0); j++)
        {
            if (score(j) > highest)
                (best, highest) = (j, score(j));
        }

        return best;
    }

    private void FindPoint(Deadline deadline)
    {
        for (var j = 0; j < Point.Length; j++)
            Point[j] = model.ValueAt(j, Basis.State[j]);
        Basis.Complete(Point, deadline);

        var near = Approximations(Point);
        for (var j = 0; j < Point.Length; j++)
        {
            var (value, size) = (near[j], Math.Abs(near[j]));
            if (j >= model.N && Basis.State[j] == BasisStatus.Basic)
            {
                var scale = Approximation(new UnreducedFraction(model.RowScale[j - model.N], 1));
                (value, size) = (Dot(model.Rows, j - model.N, near, out size) / scale, size / scale);
            }

            Gaps.AboveLower[j] = model.Lower[j] is { } lower
                ? Excess(j, lower, value, size, deadline)
                : double.PositiveInfinity;
            Gaps.BelowUpper[j] = model.Upper[j] is { } upper
                ? -Excess(j, upper, value, size, deadline)
                : double.PositiveInfinity;
        }
    }

    private double Excess(int j, Fraction bound, double value, double size, Deadline deadline)
    {
        if (Basis.State[j] != BasisStatus.Basic && model.ValueAt(j, Basis.State[j]) == bound)
            return 0;

        var near = Approximation(bound);
        if (IsCertain(value - near, size + Math.Abs(near)))
            return value - near;

        deadline.Check();
        return (Basis.Value(j, Point) - bound).Approximate();
    }

    private void FindPrices(Deadline deadline)
    {
        Prices = Basis.Prices(Cost, deadline);
        var near = Approximations(Prices);
        for (var j = 0; j < Cost.Length; j++)
        {
            if (Basis.State[j] == BasisStatus.Basic)
                continue;

            var cost = Approximation(Cost[j]);
            Gaps.ReducedCost[j] = cost - Dot(model.Columns, j, near, out var size);
            if (IsCertain(Gaps.ReducedCost[j], size + Math.Abs(cost)))
                continue;

            deadline.Check();
            Gaps.ReducedCost[j] = Basis.ReducedCost(j, Cost, Prices).Approximate();
        }
    }

    // Most signs are plain in doubles. A sum of k terms is out by less than (k + 16)·2⁻⁵³ of the terms' total size,
    // which is below a millionth for any k that an array can hold. NaN, for a number out of range, is never certain.
    private static bool IsCertain(double sum, double size) =>
        size == 0 || (Math.Abs(sum) > 1e-6 * size && size < double.PositiveInfinity);

    private static double Approximation(UnreducedFraction value) =>
        value.Approximate() is var near && Math.Abs(near) is 0 or (> 1e-100 and < 1e100) ? near : double.NaN;

    private static double[] Approximations(UnreducedFraction[] values)
    {
        var near = new double[values.Length];
        for (var k = 0; k < near.Length; k++)
            near[k] = Approximation(values[k]);
        return near;
    }

    private static double Dot(PackedVectors<BigInteger> matrix, int line, double[] values, out double size)
    {
        var sum = size = 0;
        for (var e = matrix.Start[line]; e < matrix.Start[line + 1]; e++)
        {
            var term = values[matrix.Index[e]] == 0 ? 0 : (double)matrix.Value[e] * values[matrix.Index[e]];
            (sum, size) = (sum + term, size + Math.Abs(term));
        }

        return sum;
    }
}
