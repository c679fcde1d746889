using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse.Exact;
using Simplex.Sparse.Floating;

namespace Simplex.Sparse;

/// <summary>
/// Turns the search's last basis into an exact outcome. The basis is solved exactly. If that proves nothing, its errors
/// are magnified by <see cref="IterativeRefinement"/> and the search goes on. When that stops helping, the simplex
/// method goes on in fractions. An instance makes one proof.
/// </summary>
internal sealed class BasisProver(ExactModel model, BasisSearch search, Deadline deadline)
{
    // Limits on the searches that are tried before the slow exact pivots. They are tuned values, and affect the time
    // that a proof takes but not its truth.
    private const int MaxRefinements = 30;
    private const int MaxContradictionSearches = 3;

    /// <summary>The basis that is to be proved. Each stage changes it in place.</summary>
    private readonly BasisStatus[] state = (BasisStatus[])search.State.Clone();
    private readonly IterativeRefinement refinement = new(search.Unit);
    private int refinements;
    private int exactPivots;

    public MethodResult Prove()
    {
        var outcome = FindOutcome();
        var working = new SparseWorking(search.Iterations, refinements, exactPivots);
        search.RestartFrom(state);
        return new MethodResult(outcome, working, state.ToModelBasis(model.N));
    }

    private Outcome FindOutcome()
    {
        // Bounds that cross are a contradiction without the help of any constraint.
        if (model.HasCrossedBounds())
            return new Infeasible(model.Problem.ByConstraint(new Fraction[model.M]));

        while (true)
        {
            // 1. Factor the basis exactly.
            deadline.Report(() => "Proving the basis in fractions");
            var basis = new ExactBasis(model, state, deadline);

            // 2. If the search suggests infeasibility, see whether its witness's row is a contradiction.
            UnreducedFraction[]? witnessRow = null;
            if (search.LikelyStatus == Status.Infeasible && state[search.Witness] == BasisStatus.Basic)
            {
                witnessRow = basis.Row(search.Witness, deadline);
                if (Certificates.Contradiction(basis, search.Witness, witnessRow, deadline) is { } infeasible)
                    return infeasible;
            }

            // 3. Solve for the point and the prices, and see whether they show an optimum or a ray.
            var vertex = new BasicPoint(basis, model.Cost, deadline);
            if (vertex.IsOptimal)
                return Certificates.Optimum(vertex, deadline);
            if (FindRay(vertex) is { } unbounded)
                return unbounded;

            // 4. A row that is nearly a contradiction may be a few pivots from one.
            if (witnessRow is not null && FindNearbyContradiction(vertex, witnessRow) is { } nearby)
                return nearby;

            // 5. Magnify the errors and search on, for as long as that gives something new to try.
            refinements++;
            if (refinements > MaxRefinements || !Refine(vertex))
                return PivotExactly();
        }
    }

    private Unbounded? FindRay(BasicPoint vertex)
    {
        if (search.LikelyStatus != Status.Unbounded || !vertex.IsFeasible)
            return null;

        var entering = search.Witness;
        var improves = vertex.Infeasibilities.Dual(entering) > 0;
        if (!improves)
            return null;

        var column = vertex.Basis.Column(entering, deadline);
        return Certificates.Ray(vertex, entering, column, deadline);
    }

    /// <summary>Searches on in the magnified problem, and says whether that gave a new basis or witness.</summary>
    private bool Refine(BasicPoint vertex)
    {
        var statusBefore = search.LikelyStatus;
        var witnessBefore = search.Witness;
        var magnified = refinement.Magnify(vertex.Infeasibilities, search.CostUnit);
        if (search.Improve(state, magnified, deadline))
            return true;

        var hasWitness = search.LikelyStatus is Status.Infeasible or Status.Unbounded;
        return hasWitness && (search.LikelyStatus != statusBefore || search.Witness != witnessBefore);
    }

    private Outcome PivotExactly()
    {
        var simplex = new ExactSimplex(model, state, deadline);
        var outcome = simplex.Run();
        exactPivots = simplex.Pivots;
        return outcome;
    }

    // The witness's row has entries too small for the search to see, by which it could still reach its bound. So
    // getting it there is made the objective. If it is still short at that optimum, its row there is a contradiction.
    private Infeasible? FindNearbyContradiction(BasicPoint vertex, UnreducedFraction[] witnessRow)
    {
        var witness = search.Witness;
        var sign = vertex.Infeasibilities.BelowUpper[witness] < 0 ? 1 : -1;
        var trialState = (BasisStatus[])state.Clone();
        var trialRefinement = new IterativeRefinement(search.Unit);

        for (var round = 0; round < MaxContradictionSearches && vertex.Infeasibilities.Primal(witness) > 0; round++)
        {
            var auxiliary = AuxiliaryProblem(vertex.Infeasibilities, witness, witnessRow, sign);
            var magnified = trialRefinement.Magnify(auxiliary, costUnit: search.Unit[witness]);
            var hasMoved = search.Improve(trialState, magnified, deadline);
            var isAtNewOptimum = hasMoved && search.LikelyStatus == Status.Optimal;

            // That search's status was the auxiliary problem's. The suggestion for the model itself stands.
            search.SuggestInfeasible(witness);
            if (!isAtNewOptimum)
                return null;

            var basis = new ExactBasis(model, trialState, deadline);
            if (trialState[witness] != BasisStatus.Basic)
                return null;

            witnessRow = basis.Row(witness, deadline);
            if (Certificates.Contradiction(basis, witness, witnessRow, deadline) is { } infeasible)
                return infeasible;

            var zeroCosts = new UnreducedFraction[witnessRow.Length];
            vertex = new BasicPoint(basis, zeroCosts, deadline);
        }

        return null;
    }

    /// <summary>
    /// The problem of minimising the sign times the witness, seen from the current point. The witness loses its bounds,
    /// and every other broken bound is eased to where its variable stands, so that the point is feasible.
    /// </summary>
    private Infeasibilities AuxiliaryProblem(Infeasibilities current, int witness, UnreducedFraction[] row, int sign)
    {
        var unit = search.Unit;
        var auxiliary = new Infeasibilities(row.Length);
        for (var k = 0; k < row.Length; k++)
        {
            auxiliary.AboveLower[k] = Math.Max(0, current.AboveLower[k]);
            auxiliary.BelowUpper[k] = Math.Max(0, current.BelowUpper[k]);
            auxiliary.ReducedCost[k] = sign * row[k].Approximate();

            // A variable with two bounds and an entry that the search could see is already counted at its most helpful.
            var hasBothBounds = double.IsFinite(auxiliary.AboveLower[k] + auxiliary.BelowUpper[k]);
            if (hasBothBounds && auxiliary.Dual(k) * unit[k] > BasisSearch.Tolerance * unit[witness])
                auxiliary.ReducedCost[k] = 0;
        }

        auxiliary.AboveLower[witness] = double.PositiveInfinity;
        auxiliary.BelowUpper[witness] = double.PositiveInfinity;
        return auxiliary;
    }
}
