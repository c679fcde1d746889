using System.Numerics;
using Simplex.Basics;

namespace Simplex.Proofs;

/// <summary>
/// Verifies an <see cref="IntegerProof"/> against the model as the user wrote it. It shares no logic and no arithmetic
/// with the search, and solves nothing.
/// </summary>
/// <remarks>
/// A proof rests on three facts.
/// <list type="number">
/// <item>Rounding: a sum that is a multiple of some step at every integer point keeps to limits that are rounded
/// inwards to multiples of that step.</item>
/// <item>Branching: a sum that is whole is at most k or at least k + 1, for any whole k.</item>
/// <item><see cref="WeakDuality"/>, with the limits that the branches above a leaf have set.</item>
/// </list>
/// The checker works out each step and each leaf's limits for itself.
/// </remarks>
internal sealed class IntegerChecker
{
    private const string MissingCase = "A case is left without an argument.";

    private readonly LinearProgram problem;

    /// <summary>What a proof may branch on: the variables, and then the left side of each row.</summary>
    private readonly List<Quantity> quantities = [];

    private IntegerChecker(LinearProgram problem)
    {
        this.problem = problem;
        foreach (var variable in problem.Variables)
            Add(variable, RationalInterval.Of(variable));
        foreach (var constraint in problem.Constraints)
            Add(constraint.Left, RationalInterval.Of(constraint));
    }

    /// <summary>Returns null if the proof holds, and otherwise the reason that it does not.</summary>
    /// <param name="problem">The model.</param>
    /// <param name="proof">The cuts and the tree.</param>
    /// <param name="best">The value that no integer point betters, or null to claim that there is no point.</param>
    public static string? FindFault(LinearProgram problem, IntegerProof proof, Fraction? best)
    {
        var checker = new IntegerChecker(problem);
        foreach (var proved in proof.Cuts)
        {
            if (checker.FindFault(proved) is { } fault)
                return $"The cut {proved.Cut.Name} is not proved. {fault}";

            checker.Add(proved.Cut.Left, RationalInterval.Of(proved.Cut));
        }

        // To minimise c·x + k is to maximise −c·x, so the claim is that sign·c·x ≤ sign·(best − k).
        var sign = problem.Direction;
        Rational? limit = null;
        if (best is { } value)
            limit = ((Rational)value - problem.Objective.Constant) * sign;

        return checker.FindFault(proof.Tree, checker.ClaimOn(problem.Objective, sign, limit));
    }

    /// <summary>Checks that every integer point meets a cut, given the constraints and the cuts before it.</summary>
    private string? FindFault(ProvedCut proved)
    {
        if (proved.Cut is not { Lower: null, Upper: { } rightHandSide })
            return "It is not a ≤ constraint.";

        // The sum that the argument branches on counts as one more row, with no limits of its own.
        Add(proved.Whole, new RationalInterval(null, null));
        var fault = FindFault(proved.Reason, ClaimOn(proved.Cut.Left, sign: 1, rightHandSide));
        quantities.RemoveAt(quantities.Count - 1);
        return fault;
    }

    /// <summary>Checks that a tree covers every integer point, and that each of its leaves proves the claim.</summary>
    private string? FindFault(ProofNode? root, Claim claim)
    {
        if (root is null)
            return MissingCase;

        // Where rounding alone leaves a quantity no value, there is no integer point and any claim holds.
        if (quantities.Exists(quantity => quantity.Limits.IsEmpty))
            return null;

        // A tree may be deeper than the call stack, so the work still to do is kept on a stack of its own.
        var pending = new Stack<Visit>();
        pending.Push(new Prove(root));
        while (pending.TryPop(out var visit))
        {
            string? fault = null;
            switch (visit)
            {
                case SetLimits change:
                    quantities[change.Position] = change.Quantity;
                    break;
                case Prove { Node: ProofBranch branch }:
                    fault = Split(branch, pending);
                    break;
                case Prove { Node: ProofLeaf leaf }:
                    fault = FindFault(leaf, claim);
                    break;
                default:
                    fault = MissingCase;
                    break;
            }

            if (fault is not null)
                return fault;
        }

        return null;
    }

    /// <summary>Checks that a branch loses no integer point, and puts its two cases on the stack.</summary>
    private string? Split(ProofBranch branch, Stack<Visit> pending)
    {
        if (branch.Below is null || branch.Above is null)
            return MissingCase;

        Rational floor = branch.Floor;
        var quantity = quantities.ElementAtOrDefault(branch.Quantity);
        if (quantity is not { Step.IsInteger: true } || !floor.IsInteger)
            return "A branch could miss an integer point.";

        // The last to be pushed is the first to be visited, so the old limits return once both cases are done.
        pending.Push(new SetLimits(branch.Quantity, quantity));
        PushCase(branch.Above, quantity.Within(new RationalInterval(floor + 1, null)));
        PushCase(branch.Below, quantity.Within(new RationalInterval(null, floor)));
        return null;

        void PushCase(ProofNode node, Quantity restricted)
        {
            if (restricted.Limits.IsEmpty)
                return;

            pending.Push(new Prove(node));
            pending.Push(new SetLimits(branch.Quantity, restricted));
        }
    }

    private string? FindFault(ProofLeaf leaf, Claim claim)
    {
        if (leaf.IsContradiction)
        {
            var zeroCosts = new Rational[problem.Variables.Count];
            var isEmpty = UpperBound(zeroCosts, leaf) is { Sign: < 0 };
            return isEmpty ? null : "A case said to be empty is not shown to be.";
        }

        var bound = UpperBound(claim.Costs, leaf);
        if (claim.Step is { } step)
            bound = (bound / step)?.Floor() * step;

        // The comparison is false where there is no bound, and where the claim is that there is no point.
        return bound <= claim.Limit ? null : "A case that was closed could hold a better point.";
    }

    /// <summary>The bound on costs·x that a leaf's multipliers prove under the limits now in force, if any.</summary>
    private Rational? UpperBound(Rational[] costs, ProofLeaf leaf)
    {
        var variableCount = problem.Variables.Count;
        var bounds = new RationalInterval[variableCount];
        for (var j = 0; j < variableCount; j++)
            bounds[j] = quantities[j].Limits;

        var rows = new LimitedRow[leaf.Multipliers.Length];
        var multipliers = new Rational[rows.Length];
        for (var k = 0; k < rows.Length; k++)
        {
            var (row, multiplier) = leaf.Multipliers[k];
            if (row < 0 || row >= quantities.Count - variableCount)
                return null;

            var quantity = quantities[variableCount + row];
            rows[k] = new LimitedRow(quantity.Entries, quantity.Limits);
            multipliers[k] = multiplier;
        }

        return WeakDuality.UpperBound(costs, bounds, rows, multipliers);
    }

    private void Add(LinearExpression sum, RationalInterval limits)
    {
        var entries = EntriesOf(sum);
        var unlimited = new Quantity(entries, StepOf(entries), new RationalInterval(null, null));
        quantities.Add(unlimited.Within(limits));
    }

    /// <summary>The claim that sign·sum ≤ limit, where the sum's constant is left out.</summary>
    private Claim ClaimOn(LinearExpression sum, int sign, Rational? limit)
    {
        var entries = EntriesOf(sum);
        var costs = new Rational[problem.Variables.Count];
        foreach (var entry in entries)
            costs[entry.Column] += (Rational)entry.Value * sign;

        return new Claim(costs, StepOf(entries), limit);
    }

    private Entry[] EntriesOf(LinearExpression sum) =>
        [.. sum.Terms.Select(term => new Entry(problem.ColumnOf(term.Variable.Name), term.Coefficient))];

    /// <summary>
    /// A number of which a sum is a multiple at every integer point: the gcd of its coefficients' numerators over the
    /// lcm of their denominators. A sum with a continuous variable in it has none.
    /// </summary>
    private Rational? StepOf(Entry[] entries)
    {
        var gcd = BigInteger.Zero;
        var lcm = BigInteger.One;
        foreach (var entry in entries)
        {
            Rational coefficient = entry.Value;
            if (coefficient.IsZero)
                continue;
            if (!problem.Variables[entry.Column].IsInteger)
                return null;

            gcd = BigInteger.GreatestCommonDivisor(gcd, coefficient.Numerator);
            lcm *= coefficient.Denominator / BigInteger.GreatestCommonDivisor(lcm, coefficient.Denominator);
        }

        // A sum with no terms is 0, which is a multiple of anything.
        return gcd.IsZero ? 1 : new Rational(gcd, lcm);
    }

    /// <summary>A sum of the variables, with its step and the limits now in force.</summary>
    private sealed record Quantity(Entry[] Entries, Rational? Step, RationalInterval Limits)
    {
        public Quantity Within(RationalInterval further)
        {
            var rounded = Step is { } step ? further.RoundedInwards(step) : further;
            return this with { Limits = Limits.Intersect(rounded) };
        }
    }

    /// <summary>Costs·x ≤ Limit at every integer point. With no limit, the claim is that there is no point.</summary>
    private sealed record Claim(Rational[] Costs, Rational? Step, Rational? Limit);

    private abstract record Visit;

    private sealed record Prove(ProofNode Node) : Visit;

    private sealed record SetLimits(int Position, Quantity Quantity) : Visit;
}
