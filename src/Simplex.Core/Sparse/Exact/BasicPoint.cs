using System.Numerics;
using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Exact;

/// <summary>
/// The exact point and prices of a basis, and how far they are from optimal. Those distances are doubles, but the sign
/// of each is exact: it is computed in doubles first, and again in fractions only if it is too near 0 to be certain.
/// </summary>
internal sealed class BasicPoint
{
    /// <summary>Up to this many entries, a second thread costs more than it saves. It is a tuned value.</summary>
    private const int MaxEntriesForOneThread = 1000;

    /// <summary>
    /// A sum of k terms is out by less than (k + 16)·2⁻⁵³ of the terms' total size. That is below a millionth for any k
    /// that an array can hold, so a sum larger than this share of that size has the right sign.
    /// </summary>
    private const double MaxRelativeError = 1e-6;

    // That bound on the error needs products that neither overflow nor underflow. These round numbers are well within
    // the square root of a double's range, and within the range where an approximation of a fraction is accurate.
    private const double MinTrustedSize = 1e-100;
    private const double MaxTrustedSize = 1e100;

    private readonly ExactModel model;

    public BasicPoint(ExactBasis basis, UnreducedFraction[] cost, Deadline deadline)
    {
        model = basis.Model;
        Basis = basis;
        Cost = cost;
        Point = new UnreducedFraction[cost.Length];
        Infeasibilities = new Infeasibilities(cost.Length);

        var isLarge = basis.EntryCount > MaxEntriesForOneThread;
        ParallelPair.Run(isLarge, () => FindPoint(deadline), () => FindPrices(deadline));
    }

    public ExactBasis Basis { get; }

    /// <summary>The costs that are minimised, which need not be the model's.</summary>
    public UnreducedFraction[] Cost { get; }

    /// <summary>Every variable but the basic logicals, which <see cref="ExactBasis.Value"/> gives.</summary>
    public UnreducedFraction[] Point { get; }

    /// <summary>The multipliers of the model's integer rows.</summary>
    public UnreducedFraction[] Prices { get; private set; } = null!;

    public Infeasibilities Infeasibilities { get; }

    public bool IsFeasible => ChooseVariable(Infeasibilities.Primal, takeFirst: true) < 0;

    public bool IsOptimal => IsFeasible && ChooseVariable(Infeasibilities.Dual, takeFirst: true) < 0;

    /// <summary>The variable with the highest score above 0, or the first with one; −1 if there is none.</summary>
    public int ChooseVariable(Func<int, double> scoreOf, bool takeFirst)
    {
        var best = -1;
        var bestScore = 0.0;
        for (var j = 0; j < Point.Length; j++)
        {
            var score = scoreOf(j);
            if (score > bestScore)
            {
                if (takeFirst)
                    return j;

                best = j;
                bestScore = score;
            }
        }

        return best;
    }

    private void FindPoint(Deadline deadline)
    {
        for (var j = 0; j < Point.Length; j++)
            Point[j] = model.ValueAt(j, Basis.State[j]);
        Basis.SolveForBasics(Point, deadline);

        var approximatePoint = Approximations(Point);
        for (var j = 0; j < Point.Length; j++)
        {
            var value = approximatePoint[j];
            var termSize = Math.Abs(value);
            if (Basis.IsBasicLogical(j))
            {
                var row = j - model.N;
                var rowScale = Approximation(new UnreducedFraction(model.RowScale[row], 1));
                value = Dot(model.Rows, row, approximatePoint, out termSize) / rowScale;
                termSize /= rowScale;
            }

            var aboveLower = double.PositiveInfinity;
            if (model.Lower[j] is { } lower)
                aboveLower = ExcessOver(lower, j, value, termSize, deadline);
            Infeasibilities.AboveLower[j] = aboveLower;

            var belowUpper = double.PositiveInfinity;
            if (model.Upper[j] is { } upper)
                belowUpper = -ExcessOver(upper, j, value, termSize, deadline);
            Infeasibilities.BelowUpper[j] = belowUpper;
        }
    }

    /// <summary>xⱼ − bound with an exact sign, given xⱼ as a sum of doubles and the total size of its terms.</summary>
    private double ExcessOver(Fraction bound, int j, double value, double termSize, Deadline deadline)
    {
        if (Basis.State[j] != BasisStatus.Basic && model.ValueAt(j, Basis.State[j]) == bound)
            return 0;

        var approximateBound = Approximation(bound);
        var excess = value - approximateBound;
        if (HasCertainSign(excess, termSize + Math.Abs(approximateBound)))
            return excess;

        deadline.Check();
        return (Basis.Value(j, Point) - bound).Approximate();
    }

    private void FindPrices(Deadline deadline)
    {
        Prices = Basis.Prices(Cost, deadline);

        var approximatePrices = Approximations(Prices);
        for (var j = 0; j < Cost.Length; j++)
        {
            if (Basis.State[j] == BasisStatus.Basic)
                continue;

            var cost = Approximation(Cost[j]);
            var reducedCost = cost - Dot(model.Columns, j, approximatePrices, out var termSize);
            if (!HasCertainSign(reducedCost, termSize + Math.Abs(cost)))
            {
                deadline.Check();
                reducedCost = Basis.ReducedCost(j, Cost, Prices).Approximate();
            }

            Infeasibilities.ReducedCost[j] = reducedCost;
        }
    }

    // Every comparison with NaN is false, so a sum with a term that is out of range is never certain.
    private static bool HasCertainSign(double sum, double termSize)
    {
        if (termSize == 0)
            return true;
        return Math.Abs(sum) > MaxRelativeError * termSize && termSize < double.PositiveInfinity;
    }

    /// <summary>The value as a double, or NaN if it is too large or too small to be trusted.</summary>
    private static double Approximation(UnreducedFraction value)
    {
        var approximation = value.Approximate();
        var isTrusted = approximation == 0 || Math.Abs(approximation) is > MinTrustedSize and < MaxTrustedSize;
        return isTrusted ? approximation : double.NaN;
    }

    private static double[] Approximations(UnreducedFraction[] values)
    {
        var approximations = new double[values.Length];
        for (var k = 0; k < values.Length; k++)
            approximations[k] = Approximation(values[k]);
        return approximations;
    }

    /// <summary>A line of a matrix times a vector, in doubles, and the sum of the terms' absolute values.</summary>
    private static double Dot(PackedVectors<BigInteger> matrix, int line, double[] values, out double termSize)
    {
        var sum = 0.0;
        termSize = 0;
        for (var e = matrix.Start[line]; e < matrix.Start[line + 1]; e++)
        {
            // An entry may be infinite as a double, and infinity times 0 would be NaN.
            var value = values[matrix.Index[e]];
            var term = value == 0 ? 0 : (double)matrix.Value[e] * value;
            sum += term;
            termSize += Math.Abs(term);
        }

        return sum;
    }
}
