using Simplex.Sparse.Factoring;
using Simplex.Sparse.Floating;

namespace Simplex.Interior;

/// <summary>
/// A problem in scaled doubles, as: minimise c·x subject to Mx = 0 and l ≤ x ≤ u, where M = [A −I] and the last
/// variables are the rows' left sides.
/// </summary>
internal sealed class InteriorModel
{
    // Costs and limits are cut to these sizes, so that their products stay within the range of a double.
    private const double MaxCost = 1e100;
    private const double MaxLimit = 1e30;

    /// <summary>A limit this far out counts as none.</summary>
    private const double InfiniteLimit = 1e20;

    /// <summary>A limit this near to 0 says nothing of the problem's size.</summary>
    private const double NegligibleLimit = 1e-6;

    public InteriorModel(LinearProgram problem)
    {
        var matrix = ScaledMatrix.Of(problem);
        Problem = problem;
        Columns = matrix.Columns;
        Unit = matrix.Unit;

        var bounds = problem.Variables.Select(variable => (variable.Lower, variable.Upper));
        var rowLimits = problem.Constraints.Select(row => (row.Lower, row.Upper));
        var exactLimits = bounds.Concat(rowLimits);
        Limits =
        [
            .. exactLimits.Select((ends, j) => (Scaled(ends.Lower, j, side: -1), Scaled(ends.Upper, j, side: 1))),
        ];
        Size = LargestOf(Limits.Skip(problem.Variables.Count)) ?? LargestOf(Limits) ?? 1;

        var costs = new double[Unit.Length];
        for (var j = 0; j < problem.Variables.Count; j++)
            costs[j] = -problem.Direction * Math.Clamp((double)problem.Costs[j], -MaxCost, MaxCost) * Unit[j];

        var largestCost = costs.Select(Math.Abs).Append(0).Max();
        CostUnit = largestCost > 0 ? largestCost : 1;
        Costs = Array.ConvertAll(costs, cost => cost / CostUnit);
    }

    public LinearProgram Problem { get; }

    /// <summary>The columns of M.</summary>
    public PackedVectors<double> Columns { get; }

    /// <summary>What 1 of each scaled variable is in the problem's own units.</summary>
    public double[] Unit { get; }

    /// <summary>The bounds l and u, which are infinite where there is none.</summary>
    public (double Lower, double Upper)[] Limits { get; }

    /// <summary>The size of the problem's numbers: its largest right-hand side, or else its largest bound.</summary>
    public double Size { get; }

    /// <summary>The costs c, of which the largest has size 1.</summary>
    public double[] Costs { get; }

    /// <summary>What 1 of the scaled objective is in the problem's own units.</summary>
    public double CostUnit { get; }

    public bool IsFixed(int j) => Limits[j].Lower >= Limits[j].Upper;

    /// <summary>The problem's own objective, with its sense and its constant, for a value of c·x.</summary>
    public double Objective(double scaled) =>
        (double)Problem.Objective.Constant - Problem.Direction * scaled * CostUnit;

    /// <summary>A column of M times a vector.</summary>
    public double Dot(int column, double[] byRow)
    {
        var sum = 0.0;
        for (var e = Columns.Start[column]; e < Columns.Start[column + 1]; e++)
            sum += Columns.Value[e] * byRow[Columns.Index[e]];

        return sum;
    }

    /// <summary>M times a vector.</summary>
    public double[] Times(Func<int, double> vector)
    {
        var product = new double[Problem.Constraints.Count];
        for (var j = 0; j < Unit.Length; j++)
        {
            var value = vector(j);
            for (var e = Columns.Start[j]; e < Columns.Start[j + 1]; e++)
                product[Columns.Index[e]] += Columns.Value[e] * value;
        }

        return product;
    }

    private static double? LargestOf(IEnumerable<(double Lower, double Upper)> limits) =>
        limits
            .SelectMany(ends => new[] { ends.Lower, ends.Upper })
            .Where(end => double.IsFinite(end) && Math.Abs(end) > NegligibleLimit)
            .Max(end => (double?)Math.Abs(end));

    private double Scaled(Fraction? limit, int j, int side)
    {
        var none = side * double.PositiveInfinity;
        if (limit is not { } value)
            return none;

        var scaled = Math.Clamp((double)value / Unit[j], -MaxLimit, MaxLimit);
        return side * scaled < InfiniteLimit ? scaled : none;
    }
}
