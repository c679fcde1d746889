using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse;
using Simplex.Sparse.Exact;

namespace Simplex.Analysis;

/// <summary>How far a number may fall and rise. Null is no limit.</summary>
internal sealed record Allowance(Fraction? Decrease, Fraction? Increase)
{
    public (Fraction? Low, Fraction? High) Around(Fraction value) => (value - Decrease, value + Increase);
}

/// <summary>Which limit of a constraint counts as its right-hand side. Both limits of an equation move together.</summary>
[Flags]
internal enum Ends
{
    Lower = 1,
    Upper = 2,
    Both = Lower | Upper,
}

/// <summary>
/// An optimal basis, and how far one cost or one right-hand side can move before it stops being optimal.
/// Variable N + i is the left side of constraint i, and costs are minimised, as in <see cref="ExactModel"/>.
/// </summary>
internal sealed class Ranging
{
    private readonly ExactModel model;
    private readonly ExactBasis basis;
    private readonly UnreducedFraction[] values,
        reducedCosts;
    private readonly UnreducedFraction?[] aboveLower,
        belowUpper;

    private Ranging(BasicPoint vertex, Deadline deadline)
    {
        (basis, model) = (vertex.Basis, vertex.Basis.Model);
        Optimum = Certificates.Optimum(vertex, deadline);
        var count = model.N + model.M;
        (values, reducedCosts, aboveLower, belowUpper) = (
            new UnreducedFraction[count],
            new UnreducedFraction[count],
            new UnreducedFraction?[count],
            new UnreducedFraction?[count]
        );
        for (var k = 0; k < count; k++)
        {
            deadline.Check();
            values[k] = basis.Value(k, vertex.Point);
            reducedCosts[k] = IsBasic(k) ? default : basis.ReducedCost(k, model.Cost, vertex.Prices);
            aboveLower[k] = model.Lower[k] is { } lower ? values[k] - lower : null;
            belowUpper[k] = model.Upper[k] is { } upper ? upper - values[k] : null;
        }
    }

    public LinearProgram Problem => model.Problem;

    /// <summary>The point and the prices of this basis.</summary>
    public Optimal Optimum { get; }

    /// <summary>Whether a basic variable sits at a bound, so that other bases give the same point.</summary>
    public bool IsDegenerate =>
        Enumerable.Range(0, values.Length).Any(k => IsBasic(k) && (IsAtLower(k) || IsAtUpper(k)));

    /// <summary>Whether a variable that could enter has a reduced cost of 0, so that other bases give the same prices.</summary>
    public bool HasTies =>
        Enumerable.Range(0, values.Length).Any(k => !IsBasic(k) && !model.IsFixed(k) && reducedCosts[k].IsZero);

    /// <summary>Null where the basis is not optimal.</summary>
    public static Ranging? At(LinearProgram problem, ModelBasis? candidate, Deadline deadline)
    {
        if (candidate is null)
            return null;

        var model = new ExactModel(problem);
        var vertex = new BasicPoint(new ExactBasis(model, candidate.Joined(), deadline), model.Cost, deadline);
        return vertex.IsOptimal ? new Ranging(vertex, deadline) : null;
    }

    /// <summary>The ranging of an optimum that the sparse engine has just proved.</summary>
    public static Ranging Of(LinearProgram problem, MethodResult solved, Deadline deadline) =>
        At(problem, solved.Basis, deadline)
        ?? throw new InvalidOperationException("A basis that was proved optimal is not.");

    public bool IsBasic(int k) => basis.State[k] == BasisStatus.Basic;

    public bool IsAtLower(int k) => aboveLower[k] is { IsZero: true };

    public bool IsAtUpper(int k) => belowUpper[k] is { IsZero: true };

    public Fraction Activity(int row) => values[model.N + row].Reduced();

    /// <summary>The change in the problem's own objective as a variable rises by 1.</summary>
    public Fraction ReducedCost(int j) => -Problem.Direction * reducedCosts[j].Reduced();

    /// <summary>The limits that make up a row's right-hand side: of a range, the lower end if it binds and otherwise the upper.</summary>
    public Ends EndsOf(int row) =>
        Problem.Constraints[row].Relation switch
        {
            Relation.Equal => Ends.Both,
            Relation.AtLeast => Ends.Lower,
            _ => IsAtLower(model.N + row) ? Ends.Lower : Ends.Upper,
        };

    // Adding δ to the cost of variable j adds δ times j's rate of change to each reduced cost.
    // The basis stays optimal while no variable gains by leaving its bound.
    public Allowance OfCost(int j, Deadline deadline)
    {
        var rates = IsBasic(j) ? basis.Row(j, deadline) : null;
        LeastRatio down = new(),
            up = new();
        foreach (var k in rates is null ? [j] : Enumerable.Range(0, rates.Length))
        {
            var rate = rates?[k] ?? Fraction.One;
            if (model.CanMove(k, basis.State[k], rate.Sign))
                down.Offer(reducedCosts[k], rate);
            if (model.CanMove(k, basis.State[k], -rate.Sign))
                up.Offer(reducedCosts[k], rate);
        }

        return Problem.Sense == Sense.Minimize ? new(down.Value, up.Value) : new(up.Value, down.Value);
    }

    // Moving a limit that holds its row moves the basic variables along that row's column of the tableau.
    // The basis stays optimal while they keep within their bounds. Any other limit can come up to the row's left side.
    public Allowance OfRightSide(int row, Ends ends, Deadline deadline)
    {
        var own = model.N + row;
        if (IsBasic(own) || !(ends.HasFlag(Ends.Lower) ? IsAtLower(own) : IsAtUpper(own)))
            return new(
                ends.HasFlag(Ends.Upper) ? belowUpper[own]?.Reduced() : null,
                ends.HasFlag(Ends.Lower) ? aboveLower[own]?.Reduced() : null
            );

        var rates = basis.Column(own, deadline);
        LeastRatio down = new(),
            up = new();
        for (var k = 0; k < rates.Length; k++)
        {
            if (!IsBasic(k) || rates[k].IsZero)
                continue;

            (rates[k].Sign > 0 ? up : down).Offer(belowUpper[k], rates[k]);
            (rates[k].Sign > 0 ? down : up).Offer(aboveLower[k], rates[k]);
        }

        // One end of a range cannot pass the other.
        if (ends != Ends.Both)
            (ends == Ends.Upper ? down : up).Offer(
                ends == Ends.Upper ? aboveLower[own] : belowUpper[own],
                Fraction.One
            );
        return new(down.Value, up.Value);
    }

    /// <summary>The least of some ratios, by size. Long numbers are multiplied out only where doubles cannot tell that a ratio is larger.</summary>
    private sealed class LeastRatio
    {
        private (UnreducedFraction Room, UnreducedFraction Rate)? least;
        private double estimate;

        public Fraction? Value => least is { } found ? (found.Room / found.Rate).Abs().Reduced() : null;

        public void Offer(UnreducedFraction? limit, UnreducedFraction rate)
        {
            if (limit is not { } room || least is { Room.IsZero: true })
                return;

            var near = Near(room) / Near(rate);
            if (
                least is { } found
                && (
                    near > estimate * (1 + 1e-9)
                    || (
                        !(near < estimate * (1 - 1e-9))
                        && (room * found.Rate).Abs().CompareTo((found.Room * rate).Abs()) >= 0
                    )
                )
            )
                return;

            (least, estimate) = ((room, rate), near);
        }

        // NaN, for a number out of range, fails every comparison and so forces the exact one.
        private static double Near(UnreducedFraction value) =>
            Math.Abs(value.Approximate()) is var size and (0 or (> 1e-100 and < 1e100)) ? size : double.NaN;
    }
}
