using System.Collections;
using Simplex.Basics;
using Simplex.Solving;

namespace Simplex;

/// <summary>Constraints that can be dropped, all together, without changing the feasible region. Of two that say the same, the later is listed.</summary>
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
            if (
                Implied(others, Sense.Minimize, row, row.Lower, deadline, out var least)
                && Implied(others, Sense.Maximize, row, row.Upper, deadline, out var greatest)
            )
            {
                kept.Remove(row);
                found.Insert(0, new Finding(row, least, greatest));
            }
        }

        Findings = found;
    }

    /// <inheritdoc/>
    public int Count => Findings.Count;

    internal LinearProgram Problem { get; }

    internal IReadOnlyList<Finding> Findings { get; }

    /// <summary>A redundant constraint, and how far its left side can go towards each of its limits. Both are null where the others are infeasible.</summary>
    internal sealed record Finding(Constraint Constraint, Fraction? Least, Fraction? Greatest);

    /// <inheritdoc/>
    public Constraint this[int index] => Findings[index].Constraint;

    /// <inheritdoc/>
    public IEnumerator<Constraint> GetEnumerator() => Findings.Select(finding => finding.Constraint).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static bool Implied(
        LinearProgram others,
        Sense sense,
        Constraint row,
        Fraction? limit,
        Deadline deadline,
        out Fraction? extreme
    )
    {
        var outcome = limit is null ? null : Subproblem.Solve(others.With(sense), deadline);
        extreme = outcome?.BestValue;
        return outcome is null or Infeasible || (extreme is { } value && row.Allows(value));
    }
}
