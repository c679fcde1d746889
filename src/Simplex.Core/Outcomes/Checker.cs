namespace Simplex;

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
        if ((FindFault(problem, optimal.Point) ?? WrongSize(optimal.Duals, problem.Constraints.Count)) is { } fault)
            return fault;
        if (problem.ObjectiveAt(optimal.Point) != optimal.Value)
            return "The objective at the point is not the value claimed.";

        var cap = Cap(problem, [.. problem.Costs.Select(c => c * problem.Direction)], [.. optimal.Duals.Select(y => y * problem.Direction)]);
        return cap == (optimal.Value - problem.Objective.Constant) * problem.Direction ? null : "The prices do not bound the objective by the value claimed.";
    }

    // The same cap for the objective 0: were any point feasible, 0 ≤ cap would hold.
    public static string? FindFault(LinearProgram problem, Infeasible infeasible) =>
        WrongSize(infeasible.Multipliers, problem.Constraints.Count)
        ?? (problem.Variables.Any(variable => variable.Lower > variable.Upper)
            || Cap(problem, new Fraction[problem.Variables.Count], infeasible.Multipliers) < Fraction.Zero
                ? null
                : "The sum of the constraints is no contradiction.");

    public static string? FindFault(LinearProgram problem, Unbounded unbounded)
    {
        var ray = unbounded.Ray;
        if ((FindFault(problem, unbounded.Point) ?? WrongSize(ray, problem.Variables.Count)) is { } fault)
            return fault;

        foreach (var (j, variable) in problem.Variables.Index())
        {
            if (RunsInto(ray[j], variable.Lower, variable.Upper))
                return $"The ray leaves the domain of {variable.Name}.";
        }

        foreach (var (i, constraint) in problem.Constraints.Index())
        {
            if (RunsInto(problem.Activity(i, ray), constraint.Lower, constraint.Upper))
                return $"The ray breaks {constraint.Name}.";
        }

        return problem.Costs.Dot(ray).Sign == problem.Direction ? null : "The ray does not improve the objective.";
    }

    /// <summary>Checks that a point is feasible, integrality included.</summary>
    public static string? FindFault(LinearProgram problem, IReadOnlyList<Fraction> point)
    {
        if (WrongSize(point, problem.Variables.Count) is { } fault)
            return fault;

        foreach (var (j, variable) in problem.Variables.Index())
        {
            if (point[j] < variable.Lower || point[j] > variable.Upper || (variable.IsInteger && !point[j].IsInteger))
                return $"The point is outside the domain of {variable.Name}.";
        }

        foreach (var (i, constraint) in problem.Constraints.Index())
        {
            if (!constraint.Allows(problem.Activity(i, point)))
                return $"The point breaks {constraint.Name}.";
        }

        return null;
    }

    /// <summary>The cap on costs·x over the feasible set that the multipliers prove, or null where they prove none.</summary>
    public static Fraction? Cap(LinearProgram problem, IReadOnlyList<Fraction> costs, IReadOnlyList<Fraction> multipliers)
    {
        Fraction[] rest = [.. costs];
        Fraction? cap = Fraction.Zero;
        foreach (var (i, constraint) in problem.Constraints.Index())
        {
            cap += Greatest(multipliers[i], constraint.Lower, constraint.Upper);
            foreach (var entry in problem.Rows[i])
                rest[entry.Column] -= multipliers[i] * entry.Value;
        }

        foreach (var (j, variable) in problem.Variables.Index())
            cap += Greatest(rest[j], variable.Lower, variable.Upper);
        return cap;
    }

    /// <summary>The greatest value of factor·t for lower ≤ t ≤ upper, or null where there is none.</summary>
    private static Fraction? Greatest(Fraction factor, Fraction? lower, Fraction? upper) =>
        factor.IsZero ? Fraction.Zero : factor * (factor.IsPositive ? upper : lower);

    private static bool RunsInto(Fraction change, Fraction? lower, Fraction? upper) =>
        (change.IsPositive && upper is not null) || (change.IsNegative && lower is not null);

    private static string? WrongSize(IReadOnlyList<Fraction> vector, int size) =>
        vector.Count == size ? null : $"The certificate has {vector.Count} entries where the model needs {size}.";
}
