using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse.Exact;
using Simplex.Sparse.Floating;

namespace Simplex.Sparse;

// The search's last basis is solved exactly. If that proves nothing, its errors are magnified and the search goes on.
// When that stops helping, the simplex method goes on in fractions.
internal sealed partial class SparseSolver
{
    private const int MaxRefinements = 30;

    /// <summary>The exact outcome, starting from where the last search ended. It is right whatever the search believed.</summary>
    public MethodResult Prove(Deadline deadline)
    {
        var (state, correction) = ((BasisStatus[])search.State.Clone(), new IterativeRefinement(unit));
        Outcome? outcome = HasEmptyDomain() ? new Infeasible(model.Problem.ByConstraint(new Fraction[model.M])) : null;
        var (refinements, pivots) = (0, 0);
        while (outcome is null)
        {
            deadline.Report(() => "Proving the basis in fractions");
            var basis = new ExactBasis(model, state, deadline);
            var row =
                belief == Status.Infeasible && state[witness] == BasisStatus.Basic
                    ? basis.Row(witness, deadline)
                    : null;
            if (row is not null && (outcome = Certificates.Contradiction(basis, witness, row, deadline)) is not null)
                break;

            var vertex = new BasicPoint(basis, model.Cost, deadline);
            if (
                (
                    outcome = Conclusion(vertex, deadline)
                        ?? (row is null ? null : NearbyContradiction(vertex, row, deadline))
                )
                is not null
            )
                break;

            if (refinements++ < MaxRefinements && Refine(vertex, correction, deadline))
                continue;

            var exact = new ExactSimplex(model, state, deadline);
            (outcome, pivots) = (exact.Run(), exact.Pivots);
        }

        var working = new SparseWorking(iterations, refinements, pivots);
        search.StartFrom(state);
        (iterations, belief) = (0, Status.Limit);
        return new(outcome, working, state.Split(model.N));
    }

    private Outcome? Conclusion(BasicPoint vertex, Deadline deadline) =>
        vertex.IsOptimal ? Certificates.Optimum(vertex, deadline)
        : belief == Status.Unbounded && vertex.IsFeasible && vertex.Gaps.Gain(witness) > 0
            ? Certificates.Ray(vertex, witness, vertex.Basis.Column(witness, deadline), deadline)
        : null;

    /// <summary>Searches on in the magnified problem, and says whether that gave anything new to try.</summary>
    private bool Refine(BasicPoint vertex, IterativeRefinement correction, Deadline deadline)
    {
        var before = (belief, witness);
        return SearchOn(vertex.Basis.State, correction.For(vertex.Gaps, costUnit), deadline)
            || (belief is Status.Infeasible or Status.Unbounded && (belief, witness) != before);
    }

    // The witness's row has entries too small for the search to see, by which it could still reach its bound. So getting it there
    // is made the objective, with the other broken bounds eased. If it is still short at that optimum, its row is a contradiction.
    private Infeasible? NearbyContradiction(BasicPoint vertex, UnreducedFraction[] row, Deadline deadline)
    {
        var (j, state, correction) = (
            witness,
            (BasisStatus[])vertex.Basis.State.Clone(),
            new IterativeRefinement(unit)
        );
        var sign = vertex.Gaps.BelowUpper[j] < 0 ? 1 : -1;
        for (var round = 0; round < 3 && vertex.Gaps.Violation(j) > 0; round++)
        {
            var eased = new Infeasibilities(row.Length);
            for (var k = 0; k < row.Length; k++)
            {
                (eased.AboveLower[k], eased.BelowUpper[k]) = (
                    Math.Max(0, vertex.Gaps.AboveLower[k]),
                    Math.Max(0, vertex.Gaps.BelowUpper[k])
                );
                eased.ReducedCost[k] = sign * row[k].Approximate();

                // A variable that can move only so far is already counted at its most helpful.
                if (
                    double.IsFinite(eased.AboveLower[k] + eased.BelowUpper[k])
                    && eased.Gain(k) * unit[k] > Tolerance * unit[j]
                )
                    eased.ReducedCost[k] = 0;
            }

            eased.AboveLower[j] = eased.BelowUpper[j] = double.PositiveInfinity;
            var gotThere = SearchOn(state, correction.For(eased, unit[j]), deadline) && belief == Status.Optimal;
            (belief, witness) = (Status.Infeasible, j);
            var basis = gotThere ? new ExactBasis(model, state, deadline) : null;
            if (basis is null || state[j] != BasisStatus.Basic)
                break;
            if (Certificates.Contradiction(basis, j, row = basis.Row(j, deadline), deadline) is { } infeasible)
                return infeasible;
            vertex = new(basis, new UnreducedFraction[row.Length], deadline);
        }

        return null;
    }

    /// <summary>Searches from a basis, replaces it by the one found, and says whether they differ.</summary>
    private bool SearchOn(BasisStatus[] state, FloatingProblem problem, Deadline deadline)
    {
        search.StartFrom(state);
        Search(problem, deadline);
        var moved = false;
        for (var j = 0; j < state.Length; j++)
        {
            var status = search.State[j].Within(model.Lower[j] is not null, model.Upper[j] is not null);
            (moved, state[j]) = (moved || status != state[j], status);
        }

        return moved;
    }
}
