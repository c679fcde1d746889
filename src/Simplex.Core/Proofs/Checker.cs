using Simplex.Basics;

namespace Simplex.Proofs;

/// <summary>
/// Verifies certificates against the model as the user wrote it. It shares no logic and no arithmetic with the
/// solvers. Each check returns null, or the reason that the certificate proves nothing.
/// </summary>
internal static class Checker
{
    /// <summary>Past this many constraints, the point and the prices are worth a thread each.</summary>
    private const int MaxRowsForOneThread = 200;

    /// <summary>A feasible point is optimal if it reaches the bound that the prices put on the objective.</summary>
    public static string? FindFault(LinearProgram problem, Optimal optimal)
    {
        if (FindNamingFault(optimal.Duals, problem.ConstraintNames) is { } namingFault)
            return namingFault;

        string? pointFault = null;
        Rational? bound = null;
        ParallelPair.Run(
            isWorthAThread: problem.Constraints.Count > MaxRowsForOneThread,
            () => pointFault = FindFault(problem, optimal.Point, optimal.Value),
            () => bound = BoundOnObjective(problem, optimal.Duals)
        );
        if (pointFault is not null)
            return pointFault;

        var reachesBound = bound is { } best && best.HasValueOf(optimal.Value);
        return reachesBound ? null : "The prices do not bound the objective by the value claimed.";
    }

    /// <summary>
    /// Farkas' lemma is weak duality for the objective 0. At a feasible point 0 would be at most the bound, so a
    /// negative bound shows that there is no such point.
    /// </summary>
    public static string? FindFault(LinearProgram problem, Infeasible infeasible)
    {
        if (FindNamingFault(infeasible.Multipliers, problem.ConstraintNames) is { } namingFault)
            return namingFault;

        var zeroCosts = new Rational[problem.Variables.Count];
        if (UpperBound(problem, zeroCosts, Rational.ArrayOf(infeasible.Multipliers)) is { Sign: < 0 })
            return null;

        // A variable whose bounds cross is a contradiction with no help from the constraints.
        var boundsCross = problem.Variables.Any(variable => RationalInterval.Of(variable).IsEmpty);
        return boundsCross ? null : "The sum of the constraints is no contradiction.";
    }

    /// <summary>
    /// From a feasible point x, every x + t·d with t ≥ 0 is feasible if the ray d moves no variable and no left side
    /// towards a limit. If d also improves the objective, there is no best point. With integer variables the same
    /// holds, since some multiple of a rational ray is whole.
    /// </summary>
    public static string? FindFault(LinearProgram problem, Unbounded unbounded)
    {
        if (FindNamingFault(unbounded.Point, problem.VariableNames) is { } pointNamingFault)
            return pointNamingFault;
        if (FindFault(problem, unbounded.Point) is { } pointFault)
            return pointFault;
        if (FindNamingFault(unbounded.Ray, problem.VariableNames) is { } rayNamingFault)
            return rayNamingFault;

        var ray = new CommonDenominatorVector(Rational.ArrayOf(unbounded.Ray));
        for (var j = 0; j < problem.Variables.Count; j++)
        {
            var variable = problem.Variables[j];
            if (RationalInterval.Of(variable).EndTowards(ray.Numerator(j).Sign) is not null)
                return $"The ray leaves the domain of {variable.Name}.";
        }

        for (var i = 0; i < problem.Constraints.Count; i++)
        {
            var constraint = problem.Constraints[i];
            var change = ray.Dot(problem.Rows[i]);
            if (RationalInterval.Of(constraint).EndTowards(change.Sign) is not null)
                return $"The ray breaks {constraint.Name}.";
        }

        var improves = ray.Dot(problem.Costs).Sign == problem.Direction;
        return improves ? null : "The ray does not improve the objective.";
    }

    /// <summary>Checks that a point, given in column order, is feasible. Integrality counts.</summary>
    public static string? FindFault(LinearProgram problem, IReadOnlyList<Fraction> point)
    {
        if (FindSizeFault(point.Count, problem.Variables.Count) is { } sizeFault)
            return sizeFault;

        return FindFeasibilityFault(problem, point, new CommonDenominatorVector(Rational.ArrayOf(point)));
    }

    /// <summary>Checks that a point is feasible, and that the objective has this value there.</summary>
    public static string? FindFault(LinearProgram problem, ExactVector point, Fraction value)
    {
        if (FindNamingFault(point, problem.VariableNames) is { } namingFault)
            return namingFault;

        var x = new CommonDenominatorVector(Rational.ArrayOf(point));
        if (FindFeasibilityFault(problem, point, x) is { } feasibilityFault)
            return feasibilityFault;

        var objective = x.Dot(problem.Costs) + problem.Objective.Constant;
        return objective.HasValueOf(value) ? null : "The objective at the point is not the value claimed.";
    }

    /// <summary>
    /// The upper bound on costs·x over the feasible set that the multipliers prove, if they prove one.
    /// </summary>
    public static Fraction? DualBound(
        LinearProgram problem,
        IReadOnlyList<Fraction> costs,
        IReadOnlyList<Fraction> multipliers
    )
    {
        if (UpperBound(problem, Rational.ArrayOf(costs), Rational.ArrayOf(multipliers)) is not { } bound)
            return null;

        return new Fraction(bound.Numerator, bound.Denominator);
    }

    /// <summary>The value that the prices show the objective cannot better, in its own sense.</summary>
    private static Rational? BoundOnObjective(LinearProgram problem, ExactVector prices)
    {
        // To minimise c·x is to maximise −c·x, and that problem's prices are the negatives of these.
        var sign = problem.Direction;
        if (UpperBound(problem, Rational.ArrayOf(problem.Costs, sign), Rational.ArrayOf(prices, sign)) is not { } bound)
            return null;

        return bound * sign + problem.Objective.Constant;
    }

    private static Rational? UpperBound(LinearProgram problem, Rational[] costs, Rational[] multipliers)
    {
        var bounds = new RationalInterval[problem.Variables.Count];
        for (var j = 0; j < bounds.Length; j++)
            bounds[j] = RationalInterval.Of(problem.Variables[j]);

        var rows = new LimitedRow[problem.Constraints.Count];
        for (var i = 0; i < rows.Length; i++)
            rows[i] = new LimitedRow(problem.Rows[i], RationalInterval.Of(problem.Constraints[i]));

        return WeakDuality.UpperBound(costs, bounds, rows, multipliers);
    }

    private static string? FindFeasibilityFault(
        LinearProgram problem,
        IReadOnlyList<Fraction> point,
        CommonDenominatorVector x
    )
    {
        for (var j = 0; j < point.Count; j++)
        {
            var variable = problem.Variables[j];
            Rational value = point[j];
            var isInBounds = RationalInterval.Of(variable).Contains(value);
            if (!isInBounds || (variable.IsInteger && !value.IsInteger))
                return $"The point is outside the domain of {variable.Name}.";
        }

        for (var i = 0; i < problem.Constraints.Count; i++)
        {
            var constraint = problem.Constraints[i];
            var leftSide = x.Dot(problem.Rows[i]);
            if (!RationalInterval.Of(constraint).Contains(leftSide))
                return $"The point breaks {constraint.Name}.";
        }

        return null;
    }

    /// <summary>A vector is checked by position but shown by name, so the two must agree.</summary>
    private static string? FindNamingFault(ExactVector vector, IReadOnlyList<string> names)
    {
        if (FindSizeFault(vector.Count, names.Count) is { } sizeFault)
            return sizeFault;

        return vector.Names.SequenceEqual(names) ? null : "The certificate's names are not those of the model.";
    }

    private static string? FindSizeFault(int size, int needed) =>
        size == needed ? null : $"The certificate has {size} entries where the model needs {needed}.";
}
