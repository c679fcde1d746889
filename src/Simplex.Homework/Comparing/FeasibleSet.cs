using System.Numerics;
using Simplex.Basics;
using Simplex.Solving;

namespace Simplex.Homework.Comparing;

/// <summary>A problem's feasible set, integrality included, which is explored by optimising over it.</summary>
internal sealed class FeasibleSet(LinearProgram problem, Deadline deadline)
{
    public LinearProgram Problem => problem;

    public List<Inequality> Inequalities => field ??= Inequality.AllOf(problem);

    public AffineHull Hull => field ??= AffineHull.Of(this, deadline);

    private HashSet<string> Keys => field ??= [.. Inequalities.Select(inequality => inequality.Key)];

    /// <summary>
    /// Optimal, infeasible or unbounded, with or without integer variables. The outcome's certificate has been
    /// checked, so a mark may rest on it.
    /// </summary>
    /// <exception cref="LimitException">A limit was reached first.</exception>
    public static Outcome Solve(LinearProgram problem, Deadline deadline)
    {
        deadline.Check();

        // The copy leaves behind any basis that the problem was typed with.
        var copy = problem.With();
        var outcome = problem.HasIntegers
            ? Solver.Solve(copy, SolveOptions.Default, deadline).Outcome
            : Subproblem.Solve(copy, deadline);
        if (outcome is LimitReached limit)
            throw new LimitException(limit.Reason);

        return outcome;
    }

    /// <summary>Whether the problem states this inequality, or a positive multiple of it.</summary>
    public bool States(Inequality inequality) => Keys.Contains(inequality.Key);

    /// <summary>Maximises c·x over the set. Coefficients that are left out are 0.</summary>
    public Outcome Maximize(IEnumerable<Fraction> c) =>
        Solve(problem.With(Sense.Maximize, problem.Combination(c)), deadline);

    public ExactVector? AnyPoint() => Maximize([]).FeasiblePoint;

    /// <summary>A feasible point at which c·x is above a limit, or null where there is none.</summary>
    public ExactVector? PointAbove(IReadOnlyList<Fraction> c, Fraction limit)
    {
        // What holds for the relaxation holds for its whole-number points, and is far quicker to prove.
        if (problem.HasIntegers)
        {
            var relaxation = new FeasibleSet(problem.Relaxed(), deadline);
            if (relaxation.PointAbove(c, limit) is null)
                return null;
        }

        var outcome = Maximize(c);
        if (outcome.BestValue > limit)
            return outcome.FeasiblePoint;
        if (outcome is Unbounded unbounded)
            return FollowRay(unbounded, c, limit);

        return null;
    }

    /// <summary>A feasible point at which a variable is not whole, or null where there is none.</summary>
    public ExactVector? FractionalPoint(int column)
    {
        // Write the variable as k + f for a whole k, and let the gap be at most f and at most 1 − f.
        // The gap can be positive just when 0 < f < 1 can hold.
        var x = problem.Variables[column];
        var takenNames = problem.VariableNames.ToHashSet();
        var gap = new Variable(Naming.Fresh("gap", takenNames), 0, new Fraction(1, 2));
        var k = new Variable(Naming.Fresh("whole", takenNames), x.Lower?.Floor(), x.Upper?.Floor(), isInteger: true);
        var widestGap = new LinearProgram(
            Sense.Maximize,
            gap,
            [.. problem.Constraints, x - k >= gap, x - k + gap <= 1],
            [.. problem.Variables, k, gap]
        );

        if (Solve(widestGap, deadline) is { BestValue.IsPositive: true, FeasiblePoint: { } point })
            return problem.ByVariable(point.Take(problem.Variables.Count));

        return null;
    }

    /// <summary>A point on the ray at which c·x is above the limit.</summary>
    private ExactVector FollowRay(Unbounded unbounded, IReadOnlyList<Fraction> c, Fraction limit)
    {
        // Whole steps along a whole-number ray keep the integer variables whole.
        var commonDenominator = BigInteger.One;
        foreach (var entry in unbounded.Ray)
            commonDenominator *= (entry * commonDenominator).Denominator;

        var shortfall = limit - c.Dot(unbounded.Point);
        var gainPerStep = c.Dot(unbounded.Ray) * commonDenominator;
        var steps = Fraction.Max(0, (shortfall / gainPerStep).Floor() + 1);
        var distance = steps * commonDenominator;
        return problem.ByVariable(unbounded.Point.Zip(unbounded.Ray, (start, change) => start + distance * change));
    }
}
