using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse;

namespace Simplex.Interior;

/// <summary>
/// Newton's method on the conditions of the central path of an <see cref="InteriorModel"/>. The conditions are Mx = 0,
/// Mᵀy + (prices of the bounds) = c, and slack × price = μ for every bound. Slacks and prices stay positive throughout;
/// the two equations hold once a full step has been taken.
/// </summary>
internal sealed class PathFollower
{
    /// <summary>A step goes this much of the way to the nearest bound.</summary>
    private const double FractionToBoundary = 0.95;

    /// <summary>A point is centred when every product is within this share of the mean.</summary>
    private const double CentringTolerance = 0.01;

    /// <summary>A point or a price beyond this many times the problem's size has run away.</summary>
    private const double Divergence = 1e12;

    /// <summary>Added to 1/Θ, so that no weight is so large that it drowns the others.</summary>
    private const double Regularization = 1e-10;

    // Tuned values for the weight of a free variable, which stops growing once μ is this share of the first.
    private const double FreeWeightFactor = 10;
    private const double LeastMuShare = 1e-4;

    private readonly InteriorModel model;
    private readonly Deadline deadline;
    private readonly NormalEquations equations;
    private readonly double[] x;
    private readonly double[] y;

    /// <summary>The diagonal of Θ at the last step.</summary>
    private readonly double[] weights;

    private readonly List<Bound> bounds = [];

    public PathFollower(LinearProgram problem, Deadline deadline)
    {
        model = new InteriorModel(problem);
        this.deadline = deadline;
        equations = new NormalEquations(model.Columns, problem.Constraints.Count, deadline);
        x = new double[model.Unit.Length];
        y = new double[problem.Constraints.Count];
        weights = new double[x.Length];
        Reset(distance: 1);
    }

    /// <summary>The μ to start from, in the scaled problem.</summary>
    public double FirstMu => model.Size / 2;

    /// <summary>The mean product of slack and price, in the scaled problem.</summary>
    public double Mu => bounds.Count == 0 ? 0 : bounds.Sum(bound => bound.Slack * bound.Price) / bounds.Count;

    public bool IsCentred
    {
        get
        {
            var mu = Mu;
            return bounds.TrueForAll(bound => Math.Abs(bound.Slack * bound.Price - mu) <= CentringTolerance * mu);
        }
    }

    /// <summary>Whether the point or the prices have run away, as they do where there is no optimum.</summary>
    public bool HasDiverged
    {
        get
        {
            var isPointInRange = x.All(value => Math.Abs(value) < Divergence * model.Size);
            var arePricesInRange = y.All(value => Math.Abs(value) < Divergence);
            return !isPointInRange || !arePricesInRange || !double.IsFinite(Mu);
        }
    }

    /// <summary>Goes to a point that is well inside every bound, with no regard to the rows.</summary>
    /// <param name="distance">How many times the problem's own size the slacks and prices are.</param>
    public void Reset(double distance)
    {
        bounds.Clear();
        Array.Clear(y);
        for (var j = 0; j < x.Length; j++)
        {
            var (lower, upper) = model.Limits[j];
            if (model.IsFixed(j))
            {
                x[j] = lower;
                continue;
            }

            var margin = Math.Min(distance * model.Size, (upper - lower) / 2);
            x[j] = Math.Min(Math.Max(0, lower + margin), upper - margin);
            if (double.IsFinite(lower))
                AddBound(j, sign: 1, lower, margin);
            if (double.IsFinite(upper))
                AddBound(j, sign: -1, upper, margin);
        }

        void AddBound(int j, int sign, double limit, double margin)
        {
            var slack = Math.Max(margin, sign * (x[j] - limit));
            bounds.Add(new Bound(j, sign, limit) { Slack = slack, Price = distance * distance * FirstMu / slack });
        }
    }

    /// <summary>
    /// One damped Newton step towards the point of the central path with this μ. Returns the shorter of the primal and
    /// dual steps, 1 being full.
    /// </summary>
    /// <param name="mu">The product to aim at.</param>
    /// <param name="share">How much of the two equations' errors a full step removes.</param>
    /// <remarks>
    /// Putting the linearised products into the dual equation gives Δx = Θ(MᵀΔy − h), with 1/Θ = Σ price/slack and
    /// h = share × (dual error) + Σ ±(price − μ/slack). Then MΔx = −share × Mx is a symmetric system for Δy.
    /// </remarks>
    public double Step(double mu, double share)
    {
        // 1. Find h and Θ.
        var h = Array.ConvertAll(DualErrors(), error => share * error);
        var inverseWeights = new double[x.Length];
        foreach (var bound in bounds)
        {
            inverseWeights[bound.Variable] += bound.Price / bound.Slack;
            h[bound.Variable] += bound.Sign * (bound.Price - mu / bound.Slack);
        }

        for (var j = 0; j < x.Length; j++)
            weights[j] = Weight(j, inverseWeights[j], mu);

        // 2. Solve for the direction.
        var dy = equations.Solve(weights, model.Times(j => weights[j] * h[j] - share * x[j]), deadline);
        var dx = new double[x.Length];
        for (var j = 0; j < x.Length; j++)
            dx[j] = weights[j] * (model.Dot(j, dy) - h[j]);

        var slackChanges = bounds.ConvertAll(bound => bound.Sign * dx[bound.Variable]);
        var priceChanges = bounds.ConvertAll(bound =>
            (mu - bound.Price * bound.Sign * dx[bound.Variable]) / bound.Slack - bound.Price
        );

        // 3. Go as far along it as keeps the slacks, and separately the prices, positive.
        var primalLength = StepLength(bounds.Select(bound => bound.Slack), slackChanges);
        var dualLength = StepLength(bounds.Select(bound => bound.Price), priceChanges);
        for (var k = 0; k < bounds.Count; k++)
        {
            bounds[k].Slack += primalLength * slackChanges[k];
            bounds[k].Price += dualLength * priceChanges[k];
        }

        for (var j = 0; j < x.Length; j++)
            x[j] += primalLength * dx[j];
        for (var i = 0; i < y.Length; i++)
            y[i] += dualLength * dy[i];

        return Math.Min(primalLength, dualLength);
    }

    /// <summary>Where the method stands, in the problem's own units.</summary>
    public Iterate Current()
    {
        var dualErrors = DualErrors();
        var primal = 0.0;
        var dual = bounds.Sum(bound => bound.Sign * bound.Price * bound.Limit);
        for (var j = 0; j < x.Length; j++)
        {
            primal += model.Costs[j] * x[j];

            // A fixed variable's price may have either sign, so it takes up all of its reduced cost.
            if (model.IsFixed(j))
            {
                dual += dualErrors[j] * x[j];
                dualErrors[j] = 0;
            }
        }

        return new Iterate(
            point: [.. model.Problem.Variables.Select((_, j) => x[j] * model.Unit[j])],
            objective: model.Objective(primal),
            dualObjective: model.Objective(dual),
            mu: Mu * model.CostUnit,
            primalError: Largest(model.Times(j => x[j])) / model.Size,
            dualError: Largest(dualErrors)
        );

        static double Largest(double[] values) => values.Select(Math.Abs).Append(0).Max();
    }

    /// <summary>Whether the products, which add up to the duality gap, are negligible beside the objective.</summary>
    public bool HasClosedGap(double tolerance)
    {
        var objective = model.Costs.Zip(x, (cost, value) => cost * value).Sum();
        return Mu * bounds.Count <= tolerance * (1 + Math.Abs(objective));
    }

    /// <summary>
    /// The basis that the point suggests. Near the optimum Θ = slack/price is huge for a variable that stays clear of
    /// its bounds and tiny for one that is pressed against one. So the largest are basic, and each other variable goes
    /// to its nearest bound.
    /// </summary>
    public ModelBasis GuessBasis()
    {
        var statuses = new BasisStatus[x.Length];
        for (var j = 0; j < x.Length; j++)
        {
            var (lower, upper) = model.Limits[j];
            var nearest = upper - x[j] < x[j] - lower ? BasisStatus.AtUpper : BasisStatus.AtLower;
            statuses[j] = nearest.NearestAllowed(double.IsFinite(lower), double.IsFinite(upper));
        }

        var byWeight = Enumerable.Range(0, x.Length).OrderByDescending(j => weights[j]).ThenByDescending(j => j);
        foreach (var j in byWeight.Take(y.Length))
            statuses[j] = BasisStatus.Basic;

        return statuses.ToModelBasis(model.Problem.Variables.Count);
    }

    /// <summary>The ratio test, stopping short of the boundary and going no further than a full step.</summary>
    private static double StepLength(IEnumerable<double> values, List<double> changes)
    {
        var length = 1.0;
        foreach (var (value, change) in values.Zip(changes))
        {
            if (change < 0)
                length = Math.Min(length, -FractionToBoundary * value / change);
        }

        return length;
    }

    private double Weight(int j, double inverseWeight, double mu)
    {
        if (model.IsFixed(j))
            return 0;
        if (inverseWeight > 0)
            return 1 / (inverseWeight + Regularization / model.Size);

        // A free variable moves as if it had a bound far away.
        var distance = model.Size + Math.Abs(x[j]);
        return FreeWeightFactor * distance * distance / Math.Max(mu, LeastMuShare * FirstMu);
    }

    /// <summary>
    /// For each variable, the part of its cost that the prices of the rows and of its bounds do not account for.
    /// </summary>
    private double[] DualErrors()
    {
        double[] errors = [.. model.Costs.Select((cost, j) => cost - model.Dot(j, y))];
        foreach (var bound in bounds)
            errors[bound.Variable] -= bound.Sign * bound.Price;

        return errors;
    }

    /// <summary>
    /// A finite bound: sign × (x − limit) is its slack. The slack is kept apart from x, where it would be lost to
    /// rounding.
    /// </summary>
    private sealed record Bound(int Variable, int Sign, double Limit)
    {
        public double Slack { get; set; }

        public double Price { get; set; }
    }
}
