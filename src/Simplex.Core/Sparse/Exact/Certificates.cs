using Simplex.Basics;

namespace Simplex.Sparse.Exact;

/// <summary>Turns what a basis shows into an outcome, in the model's own terms and in lowest terms.</summary>
internal static class Certificates
{
    /// <summary>The outcome at an optimal vertex.</summary>
    public static Optimal Optimum(BasicPoint vertex, Deadline deadline)
    {
        var model = vertex.Basis.Model;
        var (problem, duals) = (model.Problem, new UnreducedFraction[model.M]);
        for (var i = 0; i < duals.Length; i++)
            duals[i] = new(
                -problem.Direction * model.RowScale[i] * vertex.Prices[i].Numerator,
                vertex.Prices[i].Denominator
            );

        var point = ExactVector.Wrap(problem.VariableNames, LowestTerms.Of(vertex.Point, 0, model.N, deadline));
        var value = UnreducedFraction.SumOfProducts(model.Cost, vertex.Point, deadline);
        return new(
            ((problem.Direction > 0 ? -value : value) + problem.Objective.Constant).Reduced(),
            point,
            ExactVector.Wrap(problem.ConstraintNames, LowestTerms.Of(duals, 0, model.M, deadline))
        );
    }

    /// <summary>The outcome, if the tableau's row of basic variable <paramref name="j"/> shows that it cannot get within its bounds.</summary>
    public static Infeasible? Contradiction(ExactBasis basis, int j, UnreducedFraction[] row, Deadline deadline)
    {
        // The row says Σ row[k]·x[k] − x[j] = 0. That is impossible if the left side, or its negative, is always below 0.
        var model = basis.Model;
        var form = (UnreducedFraction[])row.Clone();
        form[j] = -Fraction.One;
        foreach (var sign in (int[])[1, -1])
        {
            var (ends, isCapped) = (new UnreducedFraction[form.Length], true);
            for (var k = 0; k < form.Length && isCapped; k++)
            {
                var end =
                    form[k].IsZero ? Fraction.Zero
                    : form[k].Sign == sign ? model.Upper[k]
                    : model.Lower[k];
                (ends[k], isCapped) = (end.GetValueOrDefault(), end is not null);
            }

            if (!isCapped || UnreducedFraction.SumOfProducts(form, ends, deadline).Sign != -sign)
                continue;

            // The logicals' coefficients say how much of each constraint is in the sum.
            for (var k = model.N; sign < 0 && k < form.Length; k++)
                form[k] = -form[k];
            return new(
                ExactVector.Wrap(model.Problem.ConstraintNames, LowestTerms.Of(form, model.N, model.M, deadline))
            );
        }

        return null;
    }

    /// <summary>The outcome, if nothing stops improving variable <paramref name="j"/> at a feasible vertex. <paramref name="column"/> is its column of the tableau.</summary>
    public static Unbounded? Ray(BasicPoint vertex, int j, UnreducedFraction[] column, Deadline deadline)
    {
        var model = vertex.Basis.Model;
        var ray = new UnreducedFraction[column.Length];
        for (var k = 0; k < ray.Length; k++)
        {
            ray[k] = vertex.Gaps.ReducedCost[j] < 0 ? column[k] : -column[k];
            if (!ray[k].IsZero && (ray[k].Sign > 0 ? model.Upper[k] : model.Lower[k]) is not null)
                return null;
        }

        return new(
            model.Problem.ByVariable(LowestTerms.Of(vertex.Point, 0, model.N, deadline)),
            model.Problem.ByVariable(LowestTerms.Of(ray, 0, model.N, deadline))
        );
    }
}
