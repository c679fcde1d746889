using Simplex.Basics;
using Simplex.Proofs;

namespace Simplex.Sparse.Exact;

/// <summary>
/// The simplex method in exact arithmetic, for what doubles cannot settle. It is slow, but it always ends:
/// in a long run of steps of length zero it follows Bland's rule, and a cycle could hold no other kind of step.
/// </summary>
internal sealed class ExactSimplex(ExactModel model, BasisStatus[] state, Deadline deadline)
{
    private int stepsOnTheSpot;

    public int Pivots { get; private set; }

    private bool IsStalled => stepsOnTheSpot > 10 + model.M / 4;

    /// <summary>Pivots on from the basis, which it changes, to an outcome.</summary>
    public Outcome Run()
    {
        var vertex = new BasicPoint(new ExactBasis(model, state, deadline), model.Cost, deadline);
        if (!vertex.IsFeasible)
        {
            // The dual method finds a feasible vertex, under costs changed just enough to make this basis dual feasible.
            var cost = (UnreducedFraction[])model.Cost.Clone();
            for (var j = 0; j < cost.Length; j++)
            {
                deadline.Check();
                if (vertex.Gaps.Gain(j) > 0)
                    cost[j] -= vertex.Basis.ReducedCost(j, model.Cost, vertex.Prices);
            }

            for (vertex = new(vertex.Basis, cost, deadline); !vertex.IsFeasible; vertex = Next(cost))
            {
                if (DualStep(vertex) is { } infeasible)
                    return infeasible;
            }

            vertex = new(vertex.Basis, model.Cost, deadline);
        }

        for (; !vertex.IsOptimal; vertex = Next(model.Cost))
        {
            if (PrimalStep(vertex) is { } unbounded)
                return unbounded;
        }

        return Certificates.Optimum(vertex, deadline);
    }

    private BasicPoint Next(UnreducedFraction[] cost)
    {
        Pivots++;
        deadline.Report(() => $"Pivoting in fractions: {Pivots} pivots");
        return new(new ExactBasis(model, state, deadline, isRegular: true), cost, deadline);
    }

    // Bland's rule gives a tie to the first variable. Until it is needed, the larger pivot makes quicker progress.
    private bool IsBetter(
        UnreducedFraction ratio,
        UnreducedFraction least,
        UnreducedFraction pivot,
        UnreducedFraction pivotOfLeast
    ) =>
        ratio.CompareTo(least) is var order
        && (
            order < 0
            || (order == 0 && !IsStalled && Math.Abs(pivot.Approximate()) > Math.Abs(pivotOfLeast.Approximate()))
        );

    private Infeasible? DualStep(BasicPoint vertex)
    {
        var leaving = vertex.Choose(vertex.Gaps.Violation, first: IsStalled);
        var needed = vertex.Gaps.AboveLower[leaving] < 0 ? 1 : -1;
        var row = vertex.Basis.Row(leaving, deadline);
        var (entering, least) = (-1, default(UnreducedFraction));
        for (var j = 0; j < row.Length; j++)
        {
            if (!model.CanMove(j, state[j], needed * row[j].Sign))
                continue;

            deadline.Check();
            var ratio = (vertex.Basis.ReducedCost(j, vertex.Cost, vertex.Prices) / row[j]).Abs();
            if (entering < 0 || IsBetter(ratio, least, row[j], row[entering]))
                (entering, least) = (j, ratio);
        }

        if (entering < 0)
            return Certificates.Contradiction(vertex.Basis, leaving, row, deadline)
                ?? throw new InvalidOperationException("A row with no pivot must be a contradiction.");

        stepsOnTheSpot = least.IsZero ? stepsOnTheSpot + 1 : 0;
        (state[entering], state[leaving]) = (BasisStatus.Basic, needed > 0 ? BasisStatus.AtLower : BasisStatus.AtUpper);
        return null;
    }

    private Unbounded? PrimalStep(BasicPoint vertex)
    {
        var entering = vertex.Choose(vertex.Gaps.Gain, first: IsStalled);
        var sign = vertex.Gaps.ReducedCost[entering] < 0 ? 1 : -1;
        var column = vertex.Basis.Column(entering, deadline);
        var (leaving, least) = (-1, default(UnreducedFraction));
        for (var j = 0; j < column.Length; j++)
        {
            if (column[j].IsZero || (column[j].Sign == sign ? model.Upper[j] : model.Lower[j]) is not { } bound)
                continue;

            deadline.Check();
            var ratio = ((bound - vertex.Basis.Value(j, vertex.Point)) / column[j]).Abs();
            if (leaving < 0 || IsBetter(ratio, least, column[j], column[leaving]))
                (leaving, least) = (j, ratio);
        }

        if (leaving < 0)
            return Certificates.Ray(vertex, entering, column, deadline)
                ?? throw new InvalidOperationException("A column with no pivot must be a ray.");

        // The entering variable may itself be the one that leaves, at its other bound.
        stepsOnTheSpot = least.IsZero ? stepsOnTheSpot + 1 : 0;
        state[entering] = BasisStatus.Basic;
        state[leaving] = column[leaving].Sign == sign ? BasisStatus.AtUpper : BasisStatus.AtLower;
        return null;
    }
}
