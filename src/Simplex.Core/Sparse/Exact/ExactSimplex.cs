using Simplex.Basics;
using Simplex.Proofs;

namespace Simplex.Sparse.Exact;

/// <summary>
/// The simplex method in exact arithmetic, for what doubles cannot settle. It is slow, since it solves each basis
/// afresh, but it always ends. A cycle could hold only degenerate steps, those of length zero, and in a long run of
/// them it follows the rule of Bland, "New finite pivoting rules for the simplex method" (1977).
/// </summary>
internal sealed class ExactSimplex(ExactModel model, BasisStatus[] state, Deadline deadline)
{
    // Bland's rule takes over after 10 + m/4 degenerate steps in a row. The values are tuned; any would do.
    private const int BaseDegenerateSteps = 10;
    private const int RowsPerDegenerateStep = 4;

    private int degenerateStepsInARow;

    public int Pivots { get; private set; }

    private bool UsesBlandsRule => degenerateStepsInARow > BaseDegenerateSteps + model.M / RowsPerDegenerateStep;

    /// <summary>Pivots on from the basis, which it changes, to an outcome.</summary>
    public Outcome Run()
    {
        var basis = new ExactBasis(model, state, deadline);
        var vertex = new BasicPoint(basis, model.Cost, deadline);

        // 1. The dual method finds a feasible vertex, under costs for which the first basis is dual feasible.
        if (!vertex.IsFeasible)
        {
            var shiftedCost = DualFeasibleCosts(vertex);
            vertex = new BasicPoint(vertex.Basis, shiftedCost, deadline);
            while (!vertex.IsFeasible)
            {
                if (DualStep(vertex) is { } infeasible)
                    return infeasible;
                vertex = NextVertex(shiftedCost);
            }

            vertex = new BasicPoint(vertex.Basis, model.Cost, deadline);
        }

        // 2. The primal method goes on from there, under the real costs.
        while (!vertex.IsOptimal)
        {
            if (PrimalStep(vertex) is { } unbounded)
                return unbounded;
            vertex = NextVertex(model.Cost);
        }

        return Certificates.Optimum(vertex, deadline);
    }

    /// <summary>The model's costs, changed just enough to bring each reduced cost of the wrong sign to 0.</summary>
    private UnreducedFraction[] DualFeasibleCosts(BasicPoint vertex)
    {
        var cost = (UnreducedFraction[])model.Cost.Clone();
        for (var j = 0; j < cost.Length; j++)
        {
            deadline.Check();
            if (vertex.Infeasibilities.Dual(j) > 0)
                cost[j] -= vertex.Basis.ReducedCost(j, model.Cost, vertex.Prices);
        }

        return cost;
    }

    private BasicPoint NextVertex(UnreducedFraction[] cost)
    {
        Pivots++;
        deadline.Report(() => $"Pivoting in fractions: {Pivots} pivots");

        // A pivot that is exactly non-zero keeps the basis non-singular.
        var basis = new ExactBasis(model, state, deadline, isNonsingular: true);
        return new BasicPoint(basis, cost, deadline);
    }

    /// <summary>Changes the basis by one dual pivot, or returns the contradiction that prevents it.</summary>
    private Infeasible? DualStep(BasicPoint vertex)
    {
        var leaving = vertex.ChooseVariable(vertex.Infeasibilities.Primal, takeFirst: UsesBlandsRule);
        var mustRise = vertex.Infeasibilities.AboveLower[leaving] < 0;
        var row = vertex.Basis.Row(leaving, deadline);

        var entering = -1;
        UnreducedFraction leastRatio = default;
        for (var j = 0; j < row.Length; j++)
        {
            var helpfulDirection = mustRise ? row[j].Sign : -row[j].Sign;
            if (!model.CanMove(j, state[j], helpfulDirection))
                continue;

            deadline.Check();
            var reducedCost = vertex.Basis.ReducedCost(j, vertex.Cost, vertex.Prices);
            var ratio = (reducedCost / row[j]).Abs();
            if (entering < 0 || WinsRatioTest(ratio, row[j], leastRatio, row[entering]))
            {
                entering = j;
                leastRatio = ratio;
            }
        }

        if (entering < 0)
        {
            return Certificates.Contradiction(vertex.Basis, leaving, row, deadline)
                ?? throw new InvalidOperationException("A row with no pivot must be a contradiction.");
        }

        Exchange(entering, leaving, mustRise ? BasisStatus.AtLower : BasisStatus.AtUpper, leastRatio);
        return null;
    }

    /// <summary>Changes the basis by one primal pivot, or returns the ray along which nothing blocks.</summary>
    private Unbounded? PrimalStep(BasicPoint vertex)
    {
        var entering = vertex.ChooseVariable(vertex.Infeasibilities.Dual, takeFirst: UsesBlandsRule);
        var sign = vertex.Infeasibilities.ReducedCost[entering] < 0 ? 1 : -1;
        var column = vertex.Basis.Column(entering, deadline);

        var leaving = -1;
        UnreducedFraction leastRatio = default;
        for (var j = 0; j < column.Length; j++)
        {
            if (column[j].IsZero)
                continue;
            if (model.BoundTowards(j, sign * column[j].Sign) is not { } bound)
                continue;

            deadline.Check();
            var distance = bound - vertex.Basis.Value(j, vertex.Point);
            var ratio = (distance / column[j]).Abs();
            if (leaving < 0 || WinsRatioTest(ratio, column[j], leastRatio, column[leaving]))
            {
                leaving = j;
                leastRatio = ratio;
            }
        }

        if (leaving < 0)
        {
            return Certificates.Ray(vertex, entering, column, deadline)
                ?? throw new InvalidOperationException("A column with no pivot must be a ray.");
        }

        var leavingRises = column[leaving].Sign == sign;
        Exchange(entering, leaving, leavingRises ? BasisStatus.AtUpper : BasisStatus.AtLower, leastRatio);
        return null;
    }

    // Bland's rule gives a tie to the first variable. Until it is needed, the larger pivot makes quicker progress.
    private bool WinsRatioTest(
        UnreducedFraction ratio,
        UnreducedFraction pivot,
        UnreducedFraction bestRatio,
        UnreducedFraction bestPivot
    )
    {
        var comparison = ratio.CompareTo(bestRatio);
        if (comparison != 0)
            return comparison < 0;
        return !UsesBlandsRule && Math.Abs(pivot.Approximate()) > Math.Abs(bestPivot.Approximate());
    }

    private void Exchange(int entering, int leaving, BasisStatus leavesAt, UnreducedFraction stepLength)
    {
        degenerateStepsInARow = stepLength.IsZero ? degenerateStepsInARow + 1 : 0;

        // The entering variable may itself be the one that leaves, at its other bound, so the order matters.
        state[entering] = BasisStatus.Basic;
        state[leaving] = leavesAt;
    }
}
