using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Solving;

namespace Simplex;

/// <summary>Constraints that cannot all hold, although they can once any one of them is dropped.</summary>
public sealed class Conflict : IDisplayable
{
    internal Conflict(LinearProgram problem, Infeasible certificate, Deadline deadline)
    {
        Problem = problem.Relaxed();
        var multipliers = Irreducible(Problem, certificate.Multipliers, deadline);
        Constraints = [.. Problem.Constraints.Where((_, i) => !multipliers[i].IsZero)];

        // The sum says 0 ≤ bound with a negative bound, and is scaled to say 0 ≤ −1. An empty domain is a conflict
        // with no constraint in it, and has no sum to scale.
        var bound = Checker.DualBound(Problem, new Fraction[Problem.Variables.Count], multipliers);
        var scale = bound is { IsNegative: true } negative ? -negative : Fraction.One;
        AllMultipliers = Problem.ByConstraint(multipliers.Select(y => y / scale));
        Multipliers = new ExactVector(Constraints.Select(row => row.Name), AllMultipliers.Where(y => !y.IsZero));
    }

    /// <summary>The constraints in conflict, given the variables' domains.</summary>
    public IReadOnlyList<Constraint> Constraints { get; }

    /// <summary>
    /// The multiple of each that, added up with multiples of the variables' bounds, gives 0 ≤ −1. A negative one turns
    /// a ≥ row into ≤.
    /// </summary>
    public ExactVector Multipliers { get; }

    internal LinearProgram Problem { get; }

    /// <summary>The multipliers, with a 0 for each constraint outside the conflict.</summary>
    internal ExactVector AllMultipliers { get; }

    internal static Conflict Of(Solution solution, Deadline deadline)
    {
        if (solution.Outcome is not Infeasible certificate)
            throw new SimplexException("Only a problem whose linear constraints are infeasible has a conflict.");

        return new Conflict(solution.Problem, certificate, deadline);
    }

    /// <summary>
    /// The deletion filter: tries each constraint of the certificate in turn, and drops it if the rest are still
    /// infeasible. What remains is an irreducible infeasible set, with its Farkas multipliers.
    /// </summary>
    private static ExactVector Irreducible(LinearProgram problem, ExactVector multipliers, Deadline deadline)
    {
        foreach (var name in problem.ConstraintNames.Reverse())
        {
            if (multipliers[name].IsZero)
                continue;

            var others = problem.Constraints.Where((row, i) => row.Name != name && !multipliers[i].IsZero);
            var rest = problem.With(objective: new LinearExpression([]), constraints: others);
            if (Subproblem.Solve(rest, deadline) is Infeasible smaller)
            {
                var kept = smaller.Multipliers.Names.Zip(smaller.Multipliers).ToDictionary();
                multipliers = problem.ByConstraint(problem.ConstraintNames.Select(row => kept.GetValueOrDefault(row)));
            }
        }

        return multipliers;
    }
}
