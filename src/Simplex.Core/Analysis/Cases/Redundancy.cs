using System.Collections;
using Simplex.Basics;
using Simplex.Solving;

namespace Simplex;

/// <summary>
/// Constraints that can be dropped, all together, without changing the feasible region. Of two that say the same, the
/// later is listed.
/// </summary>
public sealed class Redundancy : IReadOnlyList<Constraint>, IDisplayable
{
    internal Redundancy(LinearProgram problem, Deadline deadline)
    {
        Problem = problem.Relaxed();
        var kept = Problem.Constraints.ToList();
        var found = new List<Finding>();
        foreach (var row in Problem.Constraints.Reverse())
        {
            var others = Problem.With(objective: row.Left, constraints: kept.Where(other => other != row));
            if (Examine(row, others, deadline) is { } finding)
            {
                kept.Remove(row);
                found.Insert(0, finding);
            }
        }

        Findings = found;
    }

    /// <inheritdoc/>
    public int Count => Findings.Count;

    internal LinearProgram Problem { get; }

    internal IReadOnlyList<Finding> Findings { get; }

    /// <summary>
    /// A redundant constraint, and how far its left side can go towards each of its limits. Both are null where the
    /// others are infeasible.
    /// </summary>
    internal sealed record Finding(Constraint Constraint, Fraction? Least, Fraction? Greatest);

    /// <inheritdoc/>
    public Constraint this[int index] => Findings[index].Constraint;

    /// <inheritdoc/>
    public IEnumerator<Constraint> GetEnumerator() => Findings.Select(finding => finding.Constraint).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>A constraint is redundant if its left side cannot pass either limit while the others hold.</summary>
    /// <param name="row">The constraint.</param>
    /// <param name="others">The other constraints, with this one's left side as the objective.</param>
    /// <param name="deadline">The time that is left.</param>
    private static Finding? Examine(Constraint row, LinearProgram others, Deadline deadline)
    {
        var least = row.Lower is null ? null : Subproblem.Solve(others.With(Sense.Minimize), deadline);
        if (Breaks(least, row))
            return null;

        var greatest = row.Upper is null ? null : Subproblem.Solve(others.With(Sense.Maximize), deadline);
        if (Breaks(greatest, row))
            return null;

        return new Finding(row, least?.BestValue, greatest?.BestValue);
    }

    private static bool Breaks(Outcome? extreme, Constraint row) =>
        extreme switch
        {
            Optimal optimal => !row.Allows(optimal.Value),
            Unbounded => true,
            _ => false,
        };
}
