using System.Numerics;
using Simplex.Proofs;

namespace Simplex.Core.Tests.Proofs;

/// <summary>
/// What it means for a certificate to be true, written a second time with no thought for speed. It uses fractions
/// where the checkers use their own numbers, complementary slackness where they use a bound, and recursion.
/// </summary>
internal sealed class Definitions(LinearProgram problem)
{
    private int Direction => problem.Sense == Sense.Maximize ? 1 : -1;

    private LinearExpression Objective => Direction * new LinearExpression(problem.Objective.Terms);

    /// <summary>The variables and then the constraints, each as a sum between two limits.</summary>
    private List<Limited> Limits =>
        [
            .. problem.Variables.Select(variable => new Limited(variable, variable.Lower, variable.Upper)),
            .. problem.Constraints.Select(row => new Limited(row.Left, row.Lower, row.Upper)),
        ];

    public bool IsTrue(Outcome outcome) =>
        outcome switch
        {
            Optimal optimal => HasValue(optimal.Point, optimal.Value) && AreComplementary(optimal.Point, optimal.Duals),
            Infeasible infeasible => IsContradiction(infeasible.Multipliers),
            Unbounded unbounded => IsFeasible(unbounded.Point) && IsImprovingRay(unbounded.Ray),
            IntegerOptimal best => HasValue(best.Point, best.Value) && Proves(best.Proof, best.Value),
            IntegerInfeasible none => Proves(none.Proof, null),
            _ => false,
        };

    private bool HasValue(ExactVector point, Fraction value) =>
        IsFeasible(point) && problem.Objective.ValueAt(point) == value;

    private bool IsFeasible(ExactVector point) =>
        point.Names.SequenceEqual(problem.VariableNames)
        && Limits.All(limited => limited.Allows(limited.Sum.ValueAt(point)))
        && problem.Variables.All(variable => !variable.IsInteger || point[variable].IsInteger);

    /// <summary>A price or a reduced cost may be non-zero only where the limit that it pushes against is met.</summary>
    private bool AreComplementary(ExactVector point, ExactVector prices)
    {
        if (!prices.Names.SequenceEqual(problem.ConstraintNames))
            return false;

        var weights = Weights(Limits, Objective, [.. prices.Select(price => Direction * price)]);
        return Limits
            .Zip(weights, (limited, weight) => weight.IsZero || limited.End(weight) == limited.Sum.ValueAt(point))
            .All(holds => holds);
    }

    private bool IsContradiction(ExactVector multipliers)
    {
        if (!multipliers.Names.SequenceEqual(problem.ConstraintNames))
            return false;

        return Limits.Any(limited => limited.IsEmpty) || Bound(Limits, new LinearExpression([]), [.. multipliers]) < 0;
    }

    private bool IsImprovingRay(ExactVector ray) =>
        ray.Names.SequenceEqual(problem.VariableNames)
        && Objective.ValueAt(ray).IsPositive
        && Limits.All(limited => limited.Sum.ValueAt(ray).IsZero || limited.End(limited.Sum.ValueAt(ray)) is null);

    private bool Proves(IntegerProof proof, Fraction? best)
    {
        var limits = Limits;
        foreach (var (cut, whole, reason) in proof.Cuts)
        {
            var holds = Proves(reason, [.. limits, new Limited(whole, null, null)], cut.Left, cut.Upper);
            if (cut.Relation != Relation.AtMost || !holds)
                return false;

            limits.Add(new Limited(cut.Left, null, cut.Upper));
        }

        return Proves(proof.Tree, limits, Objective, Direction * (best - problem.Objective.Constant));
    }

    /// <summary>
    /// Whether a tree shows that target ≤ limit at each integer point, or with no limit that there is none.
    /// </summary>
    private bool Proves(ProofNode node, List<Limited> given, LinearExpression target, Fraction? limit)
    {
        if (node is null)
            return false;

        var limits = given.ConvertAll(Rounded);
        if (limits.Any(limited => limited.IsEmpty))
            return true;
        if (node is ProofLeaf leaf)
            return LeafProves(leaf, limits, target, limit);
        if (node is not ProofBranch(var position, var floor, var below, var above))
            return false;

        var split = limits.ElementAtOrDefault(position);
        if (split is null || Step(split.Sum) is not { IsInteger: true } || !floor.IsInteger)
            return false;

        var upper = Fraction.Min(split.Upper ?? floor, floor);
        var lower = Fraction.Max(split.Lower ?? floor + 1, floor + 1);
        return Proves(below, Replaced(split with { Upper = upper }), target, limit)
            && Proves(above, Replaced(split with { Lower = lower }), target, limit);

        List<Limited> Replaced(Limited changed) => [.. limits[..position], changed, .. limits[(position + 1)..]];
    }

    private bool LeafProves(ProofLeaf leaf, List<Limited> limits, LinearExpression target, Fraction? limit)
    {
        var bounds = limits[..problem.Variables.Count];
        var rows = leaf.Multipliers.Select(entry => limits[bounds.Count..].ElementAtOrDefault(entry.Column)).ToList();
        if (rows.Contains(null))
            return false;

        Fraction[] multipliers = [.. leaf.Multipliers.Select(entry => entry.Value)];
        if (leaf.IsContradiction)
            return Bound([.. bounds, .. rows], new LinearExpression([]), multipliers) < 0;

        var bound = Bound([.. bounds, .. rows], target, multipliers);
        return Rounded(new Limited(target, null, bound)).Upper <= limit;
    }

    private Fraction? Bound(List<Limited> limits, LinearExpression target, Fraction[] multipliers)
    {
        Fraction? bound = Fraction.Zero;
        foreach (var (limited, weight) in limits.Zip(Weights(limits, target, multipliers)))
            bound += weight.IsZero ? Fraction.Zero : weight * limited.End(weight);

        return bound;
    }

    /// <summary>The multiples of the variables, and then of the rows, that add up to the target.</summary>
    private Fraction[] Weights(List<Limited> limits, LinearExpression target, Fraction[] multipliers)
    {
        var rows = limits.Skip(problem.Variables.Count);
        var rest = target - LinearExpression.Sum(rows.Zip(multipliers, (row, multiplier) => multiplier * row.Sum));
        var reducedCosts = new Fraction[problem.Variables.Count];
        foreach (var term in rest.Terms)
            reducedCosts[problem.ColumnOf(term.Variable.Name)] += term.Coefficient;

        return [.. reducedCosts, .. multipliers];
    }

    private Limited Rounded(Limited limited)
    {
        if (Step(limited.Sum) is not { } step)
            return limited;

        var lower = (limited.Lower / step)?.Ceiling() * step;
        var upper = (limited.Upper / step)?.Floor() * step;
        return new Limited(limited.Sum, lower, upper);
    }

    private Fraction? Step(LinearExpression sum)
    {
        var step = Fraction.Zero;
        foreach (var (variable, coefficient) in sum.Terms.Where(term => !term.Coefficient.IsZero))
        {
            if (!problem.Variables[problem.ColumnOf(variable.Name)].IsInteger)
                return null;

            var gcd = BigInteger.GreatestCommonDivisor(
                step.Numerator * coefficient.Denominator,
                coefficient.Numerator * step.Denominator
            );
            step = new Fraction(gcd, step.Denominator * coefficient.Denominator);
        }

        return step.IsZero ? 1 : step;
    }

    private sealed record Limited(LinearExpression Sum, Fraction? Lower, Fraction? Upper)
    {
        public bool IsEmpty => Lower > Upper;

        public bool Allows(Fraction value) => !(value < Lower || value > Upper);

        public Fraction? End(Fraction direction) => direction.IsPositive ? Upper : Lower;
    }
}
