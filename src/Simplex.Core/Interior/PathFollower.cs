using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse;
using Simplex.Sparse.Factoring;
using Simplex.Sparse.Floating;

namespace Simplex.Interior;

/// <summary>
/// Newton's method on the conditions of the central path, for: minimise c·x subject to Mx = 0 and l ≤ x ≤ u, where M = [A −I] and
/// the last variables are the rows' left sides. The conditions are Mx = 0, Mᵀy + (prices of the bounds) = c, and slack × price = μ
/// for every bound. Slacks and prices stay positive throughout; the two equations hold once a full step has been taken.
/// </summary>
internal sealed class PathFollower
{
    /// <summary>A step goes this much of the way to the nearest bound.</summary>
    private const double Caution = 0.95;

    private readonly LinearProgram problem;
    private readonly Deadline deadline;
    private readonly PackedVectors<double> columns;
    private readonly NormalEquations equations;
    private readonly double[] unit,
        cost,
        x,
        y,
        weights;
    private readonly bool[] isFixed;
    private readonly (double Lower, double Upper)[] limits;
    private readonly List<Bound> bounds = [];
    private readonly double costUnit,
        size;

    public PathFollower(LinearProgram problem, Deadline deadline)
    {
        var matrix = ScaledMatrix.Of(problem);
        (this.problem, this.deadline, columns, unit) = (problem, deadline, matrix.Columns, matrix.Unit);
        equations = new(columns, problem.Constraints.Count, deadline);
        (x, weights, y) = (new double[unit.Length], new double[unit.Length], new double[problem.Constraints.Count]);

        limits =
        [
            .. problem
                .Variables.Select(v => (v.Lower, v.Upper))
                .Concat(problem.Constraints.Select(row => (row.Lower, row.Upper)))
                .Select((ends, j) => (Scaled(ends.Lower, j, -1), Scaled(ends.Upper, j, 1))),
        ];
        isFixed = Array.ConvertAll(limits, ends => ends.Lower >= ends.Upper);
        size = Size(limits.Skip(problem.Variables.Count)) ?? Size(limits) ?? 1;

        cost =
        [
            .. unit.Select(
                (each, j) =>
                    j < problem.Variables.Count
                        ? -problem.Direction * Math.Clamp((double)problem.Costs[j], -1e100, 1e100) * each
                        : 0
            ),
        ];
        costUnit = cost.Select(Math.Abs).Append(0).Max() is > 0 and var largest ? largest : 1;
        cost = Array.ConvertAll(cost, each => each / costUnit);
        Reset(1);

        static double? Size(IEnumerable<(double Lower, double Upper)> some) =>
            some.SelectMany(ends => new[] { ends.Lower, ends.Upper })
                .Where(end => double.IsFinite(end) && Math.Abs(end) > 1e-6)
                .Max(end => (double?)Math.Abs(end));

        double Scaled(Fraction? limit, int j, int side) =>
            limit is { } value && Math.Clamp((double)value / unit[j], -1e30, 1e30) is var scaled && side * scaled < 1e20
                ? scaled
                : side * double.PositiveInfinity;
    }

    /// <summary>The μ to start from, in the scaled problem.</summary>
    public double FirstMu => size / 2;

    /// <summary>The mean product of slack and price, in the scaled problem.</summary>
    public double Mu => bounds.Count == 0 ? 0 : bounds.Sum(bound => bound.Slack * bound.Price) / bounds.Count;

    /// <summary>Whether every product is within a hundredth of the mean.</summary>
    public bool IsCentred =>
        Mu is var mu && bounds.TrueForAll(bound => Math.Abs(bound.Slack * bound.Price - mu) <= 0.01 * mu);

    /// <summary>Whether the point or the prices have run away, as they do where there is no optimum.</summary>
    public bool HasDiverged =>
        !(
            x.All(value => Math.Abs(value) < 1e12 * size)
            && y.All(value => Math.Abs(value) < 1e12)
            && double.IsFinite(Mu)
        );

    /// <summary>Goes to a point that is well inside every bound, with no regard to the rows. Slacks and prices are <paramref name="reach"/> times the problem's own size.</summary>
    public void Reset(double reach)
    {
        bounds.Clear();
        Array.Clear(y);
        foreach (var (j, (lower, upper)) in limits.Index())
        {
            var margin = Math.Min(reach * size, (upper - lower) / 2);
            x[j] = isFixed[j] ? lower : Math.Min(Math.Max(0, lower + margin), upper - margin);
            foreach (
                var (limit, sign) in new[] { (lower, 1), (upper, -1) }.Where(end =>
                    !isFixed[j] && double.IsFinite(end.Item1)
                )
            )
            {
                var slack = Math.Max(margin, sign * (x[j] - limit));
                bounds.Add(new(j, sign, limit) { Slack = slack, Price = reach * reach * FirstMu / slack });
            }
        }
    }

    /// <summary>One damped Newton step towards the point of the central path with this μ. Returns the shorter of the primal and dual steps, 1 being full.</summary>
    /// <param name="mu">The product to aim at.</param>
    /// <param name="share">How much of the two equations' errors a full step removes.</param>
    // Putting the linearised products into the dual equation gives Δx = Θ(MᵀΔy − h), with 1/Θ = Σ price/slack and
    // h = share × (dual error) + Σ ±(price − μ/slack). Then MΔx = −share × Mx is a symmetric system for Δy.
    public double Step(double mu, double share)
    {
        var (h, dx) = (Array.ConvertAll(DualErrors(), error => share * error), new double[x.Length]);
        Array.Clear(weights);
        foreach (var bound in bounds)
        {
            weights[bound.Variable] += bound.Price / bound.Slack;
            h[bound.Variable] += bound.Sign * (bound.Price - mu / bound.Slack);
        }

        // A free variable moves as if it had a bound far away, and no weight is so large that it drowns the others.
        for (var j = 0; j < x.Length; j++)
            weights[j] =
                isFixed[j] ? 0
                : weights[j] > 0 ? 1 / (weights[j] + 1e-10 / size)
                : 10 * (size + Math.Abs(x[j])) * (size + Math.Abs(x[j])) / Math.Max(mu, 1e-4 * FirstMu);

        var dy = equations.Solve(weights, Times(j => weights[j] * h[j] - share * x[j]), deadline);
        for (var j = 0; j < x.Length; j++)
            dx[j] = weights[j] * (Dot(j, dy) - h[j]);

        var changes = bounds.ConvertAll(bound =>
            (
                Slack: bound.Sign * dx[bound.Variable],
                Price: (mu - bound.Price * bound.Sign * dx[bound.Variable]) / bound.Slack - bound.Price
            )
        );
        var primal = Length(bounds.Zip(changes, (bound, change) => (bound.Slack, change.Slack)));
        var dual = Length(bounds.Zip(changes, (bound, change) => (bound.Price, change.Price)));
        foreach (var (bound, change) in bounds.Zip(changes))
            (bound.Slack, bound.Price) = (bound.Slack + primal * change.Slack, bound.Price + dual * change.Price);
        for (var j = 0; j < x.Length; j++)
            x[j] += primal * dx[j];
        for (var i = 0; i < y.Length; i++)
            y[i] += dual * dy[i];
        return Math.Min(primal, dual);
    }

    /// <summary>Where the method stands, in the problem's own units.</summary>
    public Iterate Current()
    {
        var residual = DualErrors();
        var (primal, dual) = (0.0, bounds.Sum(bound => bound.Sign * bound.Price * bound.Limit));

        // A fixed variable's price may have either sign, so it takes up all of its reduced cost.
        for (var j = 0; j < x.Length; j++)
        {
            primal += cost[j] * x[j];
            if (isFixed[j])
                (dual, residual[j]) = (dual + residual[j] * x[j], 0);
        }

        return new(
            [.. problem.Variables.Select((_, j) => x[j] * unit[j])],
            Own(primal),
            Own(dual),
            Mu * costUnit,
            Largest(Times(j => x[j])) / size,
            Largest(residual)
        );

        double Own(double value) => (double)problem.Objective.Constant - problem.Direction * value * costUnit;

        static double Largest(double[] values) => values.Select(Math.Abs).Append(0).Max();
    }

    /// <summary>Whether the products, which add up to the duality gap, are negligible beside the objective.</summary>
    public bool HasClosedGap(double tolerance) =>
        Mu * bounds.Count <= tolerance * (1 + Math.Abs(cost.Zip(x, (c, value) => c * value).Sum()));

    /// <summary>
    /// The basis that the point suggests. Near the optimum Θ = slack/price is huge for a variable that stays clear of its bounds and tiny for
    /// one that is pressed against one. So the largest are basic, and each other variable goes to its nearest bound.
    /// </summary>
    public ModelBasis GuessBasis()
    {
        var state = limits
            .Select(
                (ends, j) =>
                    (ends.Upper - x[j] < x[j] - ends.Lower ? BasisStatus.AtUpper : BasisStatus.AtLower).Within(
                        double.IsFinite(ends.Lower),
                        double.IsFinite(ends.Upper)
                    )
            )
            .ToArray();
        foreach (
            var j in Enumerable
                .Range(0, x.Length)
                .OrderByDescending(j => weights[j])
                .ThenByDescending(j => j)
                .Take(y.Length)
        )
            state[j] = BasisStatus.Basic;
        return state.Split(problem.Variables.Count);
    }

    private static double Length(IEnumerable<(double Value, double Change)> moves) =>
        moves.Where(move => move.Change < 0).Select(move => -Caution * move.Value / move.Change).Append(1).Min();

    /// <summary>For each variable, the part of its cost that the prices of the rows and of its bounds do not account for.</summary>
    private double[] DualErrors()
    {
        double[] errors = [.. cost.Select((each, j) => each - Dot(j, y))];
        foreach (var bound in bounds)
            errors[bound.Variable] -= bound.Sign * bound.Price;
        return errors;
    }

    private double Dot(int column, double[] byRow)
    {
        var sum = 0.0;
        for (var e = columns.Start[column]; e < columns.Start[column + 1]; e++)
            sum += columns.Value[e] * byRow[columns.Index[e]];
        return sum;
    }

    /// <summary>M times a vector.</summary>
    private double[] Times(Func<int, double> vector)
    {
        var product = new double[y.Length];
        for (var j = 0; j < x.Length; j++)
        {
            var value = vector(j);
            for (var e = columns.Start[j]; e < columns.Start[j + 1]; e++)
                product[columns.Index[e]] += columns.Value[e] * value;
        }

        return product;
    }

    /// <summary>A finite bound: sign × (x − limit) is its slack. The slack is kept apart from x, where it would be lost to rounding.</summary>
    private sealed record Bound(int Variable, int Sign, double Limit)
    {
        public double Slack { get; set; }

        public double Price { get; set; }
    }
}
