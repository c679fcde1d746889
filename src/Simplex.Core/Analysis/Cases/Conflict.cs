using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Solving;

namespace Simplex;

/// <summary>Constraints that cannot all hold, although they can once any one of them is dropped.</summary>
public sealed class Conflict : IDisplayable
{
    /// <summary>Tries each constraint of the certificate in turn, and drops it if the rest are still infeasible.</summary>
    internal Conflict(LinearProgram problem, Infeasible certificate, Deadline deadline)
    {
        problem = problem.Relaxed();
        var multipliers = certificate.Multipliers;
        foreach (var name in problem.ConstraintNames.Reverse())
        {
            var others = problem.Constraints.Where((row, i) => row.Name != name && !multipliers[i].IsZero).ToList();
            if (
                !multipliers[name].IsZero
                && Subproblem.Solve(problem.With(objective: new LinearExpression([]), constraints: others), deadline)
                    is Infeasible smaller
            )
            {
                var kept = smaller.Multipliers.Names.Zip(smaller.Multipliers).ToDictionary();
                multipliers = problem.ByConstraint(problem.ConstraintNames.Select(row => kept.GetValueOrDefault(row)));
            }
        }

        Problem = problem;
        Constraints = [.. problem.Constraints.Where((_, i) => !multipliers[i].IsZero)];

        // An empty domain is a conflict with no constraint in it, and has no sum to scale.
        var shortfall = -Checker.DualBound(problem, new Fraction[problem.Variables.Count], multipliers)
            is { IsPositive: true } gap
            ? gap
            : 1;
        AllMultipliers = problem.ByConstraint(multipliers.Select(y => y / shortfall));
        Multipliers = new ExactVector(Constraints.Select(row => row.Name), AllMultipliers.Where(y => !y.IsZero));
    }

    /// <summary>The constraints in conflict, given the variables' domains.</summary>
    public IReadOnlyList<Constraint> Constraints { get; }

    /// <summary>The multiple of each that, added up with multiples of the variables' bounds, gives 0 ≤ −1. A negative one turns a ≥ row into ≤.</summary>
    public ExactVector Multipliers { get; }

    internal LinearProgram Problem { get; }

    /// <summary>The multipliers, with a 0 for each constraint outside the conflict.</summary>
    internal ExactVector AllMultipliers { get; }
}
