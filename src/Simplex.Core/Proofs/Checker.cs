using Simplex.Basics;

namespace Simplex.Proofs;

/// <summary>
/// Verifies certificates against the model as the user wrote it. It shares no code with the solvers.
/// Each check returns null, or the reason that the certificate proves nothing.
/// </summary>
internal static class Checker
{
    // Weak duality. With the objective turned into a maximum, c·x = y·Ax + (c − Aᵀy)·x for any y, and the
    // rows and the domains cap the two parts. A feasible point that reaches the cap is optimal.
    public static string? FindFault(LinearProgram problem, Optimal optimal)
    {
        if (WrongSize(optimal.Duals, problem.Constraints.Count) is { } wrongSize)
            return wrongSize;

        (string? fault, Fraction objective, Fraction? cap) = (null, 0, null);
        ParallelPair.Run(
            problem.Constraints.Count > 200,
            () => fault = FindFault(problem, optimal.Point, out objective),
            () =>
                cap = DualBound(
                    problem,
                    Times(problem.Direction, problem.Costs),
                    Times(problem.Direction, optimal.Duals)
                )
        );
        if (fault is not null)
            return fault;
        if (objective + problem.Objective.Constant != optimal.Value)
            return "The objective at the point is not the value claimed.";

        return cap is { } most && most == objective * problem.Direction
            ? null
            : "The prices do not bound the objective by the value claimed.";
    }

    // The same cap for the objective 0: were any point feasible, 0 ≤ cap would hold.
    public static string? FindFault(LinearProgram problem, Infeasible infeasible) =>
        WrongSize(infeasible.Multipliers, problem.Constraints.Count)
        ?? (
            DualBound(problem, Times(0, problem.Costs), infeasible.Multipliers) < Fraction.Zero
            || problem.Variables.Any(variable => variable.Lower > variable.Upper)
                ? null
                : "The sum of the constraints is no contradiction."
        );

    public static string? FindFault(LinearProgram problem, Unbounded unbounded)
    {
        if ((FindFault(problem, unbounded.Point) ?? WrongSize(unbounded.Ray, problem.Variables.Count)) is { } fault)
            return fault;

        var ray = new ScaledVector(unbounded.Ray);
        foreach (var (j, variable) in problem.Variables.Index())
        {
            if (End(ray[j].Sign, variable.Lower, variable.Upper) is not null)
                return $"The ray leaves the domain of {variable.Name}.";
        }

        foreach (var (i, constraint) in problem.Constraints.Index())
        {
            if (End(ray.Times(problem.Rows[i]).Numerator.Sign, constraint.Lower, constraint.Upper) is not null)
                return $"The ray breaks {constraint.Name}.";
        }

        return ray.Dot(problem.Costs).Sign == problem.Direction ? null : "The ray does not improve the objective.";
    }

    /// <summary>Checks that a point is feasible, integrality included.</summary>
    public static string? FindFault(LinearProgram problem, IReadOnlyList<Fraction> point) =>
        FindFault(problem, point, out _);

    /// <summary>The cap on costs·x over the feasible set that the multipliers prove, or null where they prove none.</summary>
    public static Fraction? DualBound(
        LinearProgram problem,
        IReadOnlyList<Fraction> costs,
        IReadOnlyList<Fraction> multipliers
    )
    {
        // The cap and the rest of each cost are kept multiplied by the multipliers' common denominator.
        var y = new ScaledVector(multipliers);
        var rest = new ScaledSum[problem.Variables.Count];
        ScaledSum cap = default;
        for (var i = 0; i < problem.Constraints.Count; i++)
        {
            if (y[i].IsZero)
                continue;
            if (End(y[i].Sign, problem.Constraints[i].Lower, problem.Constraints[i].Upper) is not { } end)
                return null;

            cap.Add(end, y[i]);
            foreach (var entry in problem.Rows[i])
                rest[entry.Column].Add(-entry.Value, y[i]);
        }

        for (var j = 0; j < rest.Length; j++)
        {
            rest[j].Add(costs[j], y.Denominator);
            if (rest[j].Numerator.IsZero)
                continue;
            if (End(rest[j].Numerator.Sign, problem.Variables[j].Lower, problem.Variables[j].Upper) is not { } end)
                return null;

            cap.Add(end / rest[j].Denominator, rest[j].Numerator);
        }

        return new Fraction(cap.Numerator, cap.Denominator * y.Denominator);
    }

    private static string? FindFault(LinearProgram problem, IReadOnlyList<Fraction> point, out Fraction objective)
    {
        objective = default;
        if (WrongSize(point, problem.Variables.Count) is { } fault)
            return fault;

        for (var j = 0; j < point.Count; j++)
        {
            var variable = problem.Variables[j];
            if (point[j] < variable.Lower || point[j] > variable.Upper || (variable.IsInteger && !point[j].IsInteger))
                return $"The point is outside the domain of {variable.Name}.";
        }

        var x = new ScaledVector(point);
        for (var i = 0; i < problem.Constraints.Count; i++)
        {
            var (constraint, left) = (problem.Constraints[i], x.Times(problem.Rows[i]));
            if (
                (constraint.Lower is { } lower && x.Compare(left, lower) < 0)
                || (constraint.Upper is { } upper && x.Compare(left, upper) > 0)
            )
                return $"The point breaks {constraint.Name}.";
        }

        objective = x.Dot(problem.Costs);
        return null;
    }

    /// <summary>The end of a range that lies in the direction of this sign, or null where there is none.</summary>
    private static Fraction? End(int sign, Fraction? lower, Fraction? upper) =>
        sign > 0 ? upper
        : sign < 0 ? lower
        : null;

    private static ExactVector Times(int sign, ExactVector vector)
    {
        var signed = new Fraction[vector.Count];
        for (var k = 0; k < signed.Length; k++)
            signed[k] =
                sign > 0 ? vector[k]
                : sign < 0 ? -vector[k]
                : default;
        return ExactVector.Wrap(vector.Names, signed);
    }

    private static string? WrongSize(IReadOnlyList<Fraction> vector, int size) =>
        vector.Count == size ? null : $"The certificate has {vector.Count} entries where the model needs {size}.";
}
