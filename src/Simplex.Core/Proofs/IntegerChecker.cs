using System.Numerics;
using Simplex.Basics;

namespace Simplex.Proofs;

/// <summary>
/// Verifies an <see cref="IntegerProof"/> against the model as the user wrote it. It shares no code with the search, and solves nothing:
/// it works out each case's bounds for itself, and has <see cref="Checker.DualBound"/> add up the multipliers.
/// </summary>
internal sealed class IntegerChecker
{
    private readonly LinearProgram problem;

    /// <summary>The variables, and then the left side of each row.</summary>
    private readonly List<Quantity> quantities = [];

    private IntegerChecker(LinearProgram problem)
    {
        this.problem = problem;
        foreach (var variable in problem.Variables)
            Add(variable, variable.Lower, variable.Upper);
        foreach (var row in problem.Constraints)
            Add(row.Left, row.Lower, row.Upper);
    }

    /// <summary>Null when the proof shows that no integer point betters <paramref name="best"/> or, where that is null, that there is none.</summary>
    public static string? FindFault(LinearProgram problem, IntegerProof proof, Fraction? best)
    {
        var checker = new IntegerChecker(problem);
        foreach (var (cut, whole, reason) in proof.Cuts)
        {
            checker.Add(whole, null, null);
            if (
                (cut.Lower is null ? checker.FindFault(reason, cut.Left, cut.Upper) : "It is not a ≤ constraint.") is
                { } fault
            )
                return $"The cut {cut.Name} is not proved. {fault}";

            checker.quantities.RemoveAt(checker.quantities.Count - 1);
            checker.Add(cut.Left, null, cut.Upper);
        }

        return checker.FindFault(
            proof.Tree,
            problem.Direction * new LinearExpression(problem.Objective.Terms),
            problem.Direction * (best - problem.Objective.Constant)
        );
    }

    private void Add(LinearExpression sum, Fraction? lower, Fraction? upper) =>
        quantities.Add(new Quantity(sum, StepOf(sum), null, null).Within(lower, upper));

    /// <summary>A number of which the sum is a multiple at every integer point; null where a continuous variable is in it.</summary>
    private Fraction? StepOf(LinearExpression sum)
    {
        var (top, bottom) = (BigInteger.Zero, BigInteger.One);
        foreach (var (variable, coefficient) in sum.Terms.Where(term => !term.Coefficient.IsZero))
        {
            if (!problem.Variables[problem.ColumnOf(variable.Name)].IsInteger)
                return null;

            (top, bottom) = (
                BigInteger.GreatestCommonDivisor(top, coefficient.Numerator),
                LongArithmetic.Lcm(bottom, coefficient.Denominator)
            );
        }

        return top.IsZero ? 1 : new Fraction(top, bottom);
    }

    /// <summary>Checks that target ≤ most at every integer point, or without a limit that there is no such point.</summary>
    private string? FindFault(ProofNode root, LinearExpression target, Fraction? most)
    {
        if (quantities.Exists(quantity => quantity.IsEmpty))
            return null;

        var costs = new Fraction[problem.Variables.Count];
        foreach (var (variable, coefficient) in target.Terms)
            costs[problem.ColumnOf(variable.Name)] = coefficient;
        var capped = new Quantity(target, StepOf(target), null, null);

        // A tree may be deeper than the call stack. Each entry sets one quantity's limits, and then has a case to check or only restores them.
        var work = new Stack<(int Index, Quantity? Limits, ProofNode? Case)>([(0, null, root)]);
        while (work.TryPop(out var next))
        {
            if (next.Limits is { } limits && (quantities[next.Index] = limits).IsEmpty)
                continue;

            if (next.Case is ProofBranch(var index, var floor, var below, var above))
            {
                if (quantities.ElementAtOrDefault(index) is not { Step.IsInteger: true } whole || !floor.IsInteger)
                    return "A branch could miss an integer point.";

                work.Push((index, whole, null));
                work.Push((index, whole.Within(floor + 1, null), above));
                work.Push((index, whole.Within(null, floor), below));
            }
            else if (
                next.Case is ProofLeaf leaf
                && !(
                    leaf.IsContradiction
                        ? Cap(leaf, new Fraction[costs.Length]) < 0
                        : capped.Within(null, Cap(leaf, costs)).Upper <= most
                )
            )
                return leaf.IsContradiction
                    ? "A case said to be empty is not shown to be."
                    : "A case that was closed could hold a better point.";
        }

        return null;
    }

    private Fraction? Cap(ProofLeaf leaf, Fraction[] costs)
    {
        var rows = leaf
            .Multipliers.Select(entry =>
                entry.Column < 0 ? null : quantities.ElementAtOrDefault(costs.Length + entry.Column)
            )
            .ToList();
        if (rows.Exists(row => row is null or { Lower: null, Upper: null }))
            return null;

        var domains = problem.Variables.Select(
            (variable, j) =>
                quantities[j] is var now && now.Lower == variable.Lower && now.Upper == variable.Upper
                    ? variable
                    : new Variable(variable.Name, now.Lower, now.Upper)
        );
        var region = new LinearProgram(
            Sense.Maximize,
            new([]),
            rows.Select(row => new Constraint("", row!.Sum.Terms, row.Lower, row.Upper)),
            domains
        );
        return Checker.DualBound(region, costs, [.. leaf.Multipliers.Select(entry => entry.Value)]);
    }

    /// <summary>A sum with its limits, which are rounded inwards to multiples of its step where it has one.</summary>
    private sealed record Quantity(LinearExpression Sum, Fraction? Step, Fraction? Lower, Fraction? Upper)
    {
        public bool IsEmpty => Lower > Upper;

        public Quantity Within(Fraction? lower, Fraction? upper) =>
            this with
            {
                Lower = lower is not { } low || low <= Lower ? Lower : (low / Step)?.Ceiling() * Step ?? low,
                Upper = upper is not { } high || high >= Upper ? Upper : (high / Step)?.Floor() * Step ?? high,
            };
    }
}
