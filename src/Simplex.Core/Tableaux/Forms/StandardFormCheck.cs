namespace Simplex;

/// <summary>
/// Whether a problem is a standard maximum problem, condition by condition. Such a problem starts from the origin with
/// slacks alone.
/// </summary>
public sealed class StandardFormCheck : IDisplayable
{
    internal StandardFormCheck(LinearProgram problem)
    {
        Problem = problem;
        NonstandardVariables = [.. problem.Variables.Where(variable => !variable.IsNonNegative)];
        NonstandardRelations = [.. problem.Constraints.Where(row => row.Relation != Relation.AtMost)];
        NonstandardConstants = [.. problem.Constraints.Where(row => !row.RightHandSide.IsPositive)];
    }

    /// <summary>Whether the objective is maximised.</summary>
    public bool IsMaximum => Problem.Sense == Sense.Maximize;

    /// <summary>The variables whose domain is not just x ≥ 0.</summary>
    public IReadOnlyList<Variable> NonstandardVariables { get; }

    /// <summary>The constraints that are not ≤.</summary>
    public IReadOnlyList<Constraint> NonstandardRelations { get; }

    /// <summary>The constraints whose right-hand side is not positive.</summary>
    public IReadOnlyList<Constraint> NonstandardConstants { get; }

    /// <summary>Whether all four conditions hold.</summary>
    public bool IsStandard =>
        IsMaximum
        && NonstandardVariables.Count == 0
        && NonstandardRelations.Count == 0
        && NonstandardConstants.Count == 0;

    internal LinearProgram Problem { get; }
}
