using Simplex.Basics;

namespace Simplex.Sparse.Exact;

/// <summary>Turns what a basis shows into an outcome, in the model's own terms and in lowest terms.</summary>
internal static class Certificates
{
    /// <summary>The outcome at an optimal vertex.</summary>
    public static Optimal Optimum(BasicPoint vertex, Deadline deadline)
    {
        var model = vertex.Basis.Model;
        var problem = model.Problem;

        // The prices belong to rows that were multiplied up to integers, and to costs that were negated for a maximum.
        var duals = new UnreducedFraction[model.M];
        for (var i = 0; i < duals.Length; i++)
        {
            var price = vertex.Prices[i];
            var factor = -problem.Direction * model.RowScale[i];
            duals[i] = new UnreducedFraction(factor * price.Numerator, price.Denominator);
        }

        var point = ExactVector.Wrap(problem.VariableNames, LowestTerms.Of(vertex.Point, 0, model.N, deadline));

        var cost = UnreducedFraction.SumOfProducts(model.Cost, vertex.Point, deadline);
        var withoutConstant = problem.Direction > 0 ? -cost : cost;
        var value = (withoutConstant + problem.Objective.Constant).Reduced();

        var reducedDuals = LowestTerms.Of(duals, 0, model.M, deadline);
        return new Optimal(value, point, ExactVector.Wrap(problem.ConstraintNames, reducedDuals));
    }

    /// <summary>
    /// The outcome, if the tableau's row of basic variable <paramref name="j"/> shows that it cannot get within its
    /// bounds; otherwise null.
    /// </summary>
    public static Infeasible? Contradiction(ExactBasis basis, int j, UnreducedFraction[] row, Deadline deadline)
    {
        // The row says Σ row[k]·x[k] − x[j] = 0. That is impossible if its left side, or the negative of that, is below
        // 0 everywhere within the bounds.
        var model = basis.Model;
        var coefficients = (UnreducedFraction[])row.Clone();
        coefficients[j] = -Fraction.One;

        if (IsAlwaysNegative(model, coefficients, sign: 1, deadline))
            return FarkasCertificate(model, coefficients, deadline);
        if (!IsAlwaysNegative(model, coefficients, sign: -1, deadline))
            return null;

        for (var k = model.N; k < coefficients.Length; k++)
            coefficients[k] = -coefficients[k];
        return FarkasCertificate(model, coefficients, deadline);
    }

    /// <summary>
    /// The outcome, if nothing stops improving variable <paramref name="j"/> at a feasible vertex; otherwise null.
    /// <paramref name="column"/> is its column of the tableau.
    /// </summary>
    public static Unbounded? Ray(BasicPoint vertex, int j, UnreducedFraction[] column, Deadline deadline)
    {
        var model = vertex.Basis.Model;
        var rises = vertex.Infeasibilities.ReducedCost[j] < 0;
        var ray = new UnreducedFraction[column.Length];
        for (var k = 0; k < ray.Length; k++)
        {
            ray[k] = rises ? column[k] : -column[k];
            if (!ray[k].IsZero && model.BoundTowards(k, ray[k].Sign) is not null)
                return null;
        }

        var point = model.Problem.ByVariable(LowestTerms.Of(vertex.Point, 0, model.N, deadline));
        var direction = model.Problem.ByVariable(LowestTerms.Of(ray, 0, model.N, deadline));
        return new Unbounded(point, direction);
    }

    /// <summary>Whether sign·Σ coefficients[k]·x[k] is negative even at its greatest within the bounds.</summary>
    private static bool IsAlwaysNegative(
        ExactModel model,
        UnreducedFraction[] coefficients,
        int sign,
        Deadline deadline
    )
    {
        var maximizer = new UnreducedFraction[coefficients.Length];
        for (var k = 0; k < coefficients.Length; k++)
        {
            if (coefficients[k].IsZero)
                continue;
            if (model.BoundTowards(k, sign * coefficients[k].Sign) is not { } bound)
                return false;

            maximizer[k] = bound;
        }

        return sign * UnreducedFraction.SumOfProducts(coefficients, maximizer, deadline).Sign < 0;
    }

    // The logicals' coefficients say how much of each constraint is in the sum.
    private static Infeasible FarkasCertificate(ExactModel model, UnreducedFraction[] coefficients, Deadline deadline)
    {
        var multipliers = LowestTerms.Of(coefficients, model.N, model.M, deadline);
        return new Infeasible(ExactVector.Wrap(model.Problem.ConstraintNames, multipliers));
    }
}
