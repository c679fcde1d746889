using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse;
using Simplex.Sparse.Exact;

namespace Simplex.Analysis;

/// <summary>
/// An optimal basis, and how far one cost or one right-hand side can move before it stops being optimal.
/// Variable N + i is the left side of constraint i, and costs are minimised, as in <see cref="ExactModel"/>.
/// </summary>
internal sealed class Ranging
{
    private readonly ExactModel model;
    private readonly ExactBasis basis;
    private readonly UnreducedFraction[] values;
    private readonly UnreducedFraction[] reducedCosts;

    // How far each variable is from each of its bounds. Null means that it has no such bound.
    private readonly UnreducedFraction?[] aboveLower;
    private readonly UnreducedFraction?[] belowUpper;

    private Ranging(BasicPoint vertex, Deadline deadline)
    {
        basis = vertex.Basis;
        model = basis.Model;
        Optimum = Certificates.Optimum(vertex, deadline);

        var count = model.N + model.M;
        values = new UnreducedFraction[count];
        reducedCosts = new UnreducedFraction[count];
        aboveLower = new UnreducedFraction?[count];
        belowUpper = new UnreducedFraction?[count];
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

    /// <summary>
    /// Whether a variable that could enter has a reduced cost of 0, so that other bases give the same prices.
    /// </summary>
    public bool HasTies =>
        Enumerable.Range(0, values.Length).Any(k => !IsBasic(k) && !model.IsFixed(k) && reducedCosts[k].IsZero);

    /// <summary>Null where the basis is not optimal.</summary>
    public static Ranging? At(LinearProgram problem, ModelBasis? candidate, Deadline deadline)
    {
        if (candidate is null)
            return null;

        var model = new ExactModel(problem);
        var vertex = new BasicPoint(new ExactBasis(model, candidate.ToStatusArray(), deadline), model.Cost, deadline);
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

    /// <summary>
    /// The limits that make up a row's right-hand side: of a range, the lower end if it binds and otherwise the upper.
    /// </summary>
    public RowEnds EndsOf(int row) =>
        Problem.Constraints[row].Relation switch
        {
            Relation.Equal => RowEnds.Both,
            Relation.AtLeast => RowEnds.Lower,
            _ => IsAtLower(model.N + row) ? RowEnds.Lower : RowEnds.Upper,
        };

    // Adding δ to the cost of variable j adds δ times j's rate of change to each reduced cost.
    // The basis stays optimal while no variable gains by leaving its bound.
    public Allowance OfCost(int j, Deadline deadline)
    {
        var rates = IsBasic(j) ? basis.Row(j, deadline) : null;
        var decrease = new LeastRatio();
        var increase = new LeastRatio();

        // The cost of a non-basic variable changes only its own reduced cost, at the rate 1.
        var affected = rates is null ? [j] : Enumerable.Range(0, rates.Length);
        foreach (var k in affected)
        {
            var rate = rates?[k] ?? Fraction.One;
            if (model.CanMove(k, basis.State[k], rate.Sign))
                decrease.Offer(reducedCosts[k], rate);
            if (model.CanMove(k, basis.State[k], -rate.Sign))
                increase.Offer(reducedCosts[k], rate);
        }

        // The costs of a maximum were negated, which swaps the two directions.
        if (Problem.Sense == Sense.Maximize)
            return new Allowance(Decrease: increase.Value, Increase: decrease.Value);

        return new Allowance(decrease.Value, increase.Value);
    }

    // Moving a limit that holds its row moves the basic variables along that row's column of the tableau.
    // The basis stays optimal while they keep within their bounds. Any other limit can come up to the row's left side.
    public Allowance OfRightSide(int row, RowEnds ends, Deadline deadline)
    {
        var own = model.N + row;
        var isAtLimit = ends.HasFlag(RowEnds.Lower) ? IsAtLower(own) : IsAtUpper(own);
        if (IsBasic(own) || !isAtLimit)
        {
            var roomAbove = ends.HasFlag(RowEnds.Upper) ? belowUpper[own]?.Reduced() : null;
            var roomBelow = ends.HasFlag(RowEnds.Lower) ? aboveLower[own]?.Reduced() : null;
            return new Allowance(Decrease: roomAbove, Increase: roomBelow);
        }

        var rates = basis.Column(own, deadline);
        var decrease = new LeastRatio();
        var increase = new LeastRatio();
        for (var k = 0; k < rates.Length; k++)
        {
            if (!IsBasic(k) || rates[k].IsZero)
                continue;

            var raisesVariable = rates[k].Sign > 0 ? increase : decrease;
            var lowersVariable = rates[k].Sign > 0 ? decrease : increase;
            raisesVariable.Offer(belowUpper[k], rates[k]);
            lowersVariable.Offer(aboveLower[k], rates[k]);
        }

        // One end of a range cannot pass the other.
        if (ends == RowEnds.Upper)
            decrease.Offer(aboveLower[own], Fraction.One);
        else if (ends == RowEnds.Lower)
            increase.Offer(belowUpper[own], Fraction.One);

        return new Allowance(decrease.Value, increase.Value);
    }
}
