using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse.Exact;
using Simplex.Sparse.Floating;

namespace Simplex.Sparse;

/// <summary>
/// One problem in the sparse engine, which can be solved again and again as its bounds change. Integrality is ignored.
/// Each solve goes on from the last basis unless it is given another. It is for one thread at a time.
/// </summary>
internal sealed class SparseSolver
{
    /// <summary>Up to this many variables, a second thread costs more than it saves. It is a tuned value.</summary>
    private const int MaxVariablesForOneThread = 1000;

    private readonly ExactModel model;
    private readonly BasisSearch search;

    public SparseSolver(LinearProgram problem)
    {
        ExactModel? exact = null;
        ScaledMatrix? scaled = null;
        ParallelPair.Run(
            problem.Variables.Count > MaxVariablesForOneThread,
            () => exact = new ExactModel(problem),
            () => scaled = ScaledMatrix.Of(problem)
        );

        model = exact!;
        search = new BasisSearch(model, scaled!);
    }

    /// <summary>
    /// Replaces the bounds of variable j, or past the model's own variables those of a constraint. Outcomes then hold
    /// for the new bounds.
    /// </summary>
    public void SetBounds(int j, Fraction? lower, Fraction? upper)
    {
        model.Lower[j] = lower;
        model.Upper[j] = upper;
        search.CopyBoundsFromModel(j);
    }

    /// <summary>Searches and then proves.</summary>
    public MethodResult Solve(Deadline deadline, ModelBasis? start = null)
    {
        search.Run(start, deadline);
        return Prove(deadline);
    }

    /// <summary>Only searches, in doubles.</summary>
    public Estimate Estimate(Deadline deadline, ModelBasis? start = null)
    {
        search.Run(start, deadline);
        return search.ToEstimate();
    }

    /// <summary>
    /// The exact outcome, starting from where the last search ended. It is right whatever the search suggested.
    /// </summary>
    public MethodResult Prove(Deadline deadline) => new BasisProver(model, search, deadline).Prove();
}
