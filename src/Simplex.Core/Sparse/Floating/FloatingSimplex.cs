using Simplex.Basics;
using Simplex.Proofs;

namespace Simplex.Sparse.Floating;

/// <summary>
/// The revised simplex method in doubles, for: minimise c·x subject to [A −I]x = 0 and l ≤ x ≤ u. The last m variables,
/// the logicals, are the rows' left sides. What it finds is a guess at the right basis, never an answer.
/// </summary>
/// <remarks>
/// A solve goes in rounds. To get past degenerate vertices, the dual method perturbs the costs and the primal method
/// perturbs the bounds. The next round takes those changes back, and the other method mends what that breaks.
/// </remarks>
internal sealed class FloatingSimplex
{
    /// <summary>This stops the two methods from undoing each other's work for ever. It is a tuned value.</summary>
    private const int MaxRounds = 12;

    private readonly IterationBudget budget = new();
    private readonly FloatingBasis basis;
    private readonly FloatingDualSimplex dual;
    private readonly FloatingPrimalSimplex primal;

    public FloatingSimplex(ScaledMatrix matrix)
    {
        var jitter = new JitterSequence();
        basis = new FloatingBasis(matrix, budget);
        dual = new FloatingDualSimplex(basis, budget, jitter);
        primal = new FloatingPrimalSimplex(basis, budget, jitter);
    }

    /// <summary>The current basis. It starts as the logicals.</summary>
    public BasisStatus[] State => basis.State;

    /// <inheritdoc cref="FloatingBasis.Witness"/>
    public int Witness => basis.Witness;

    /// <summary>The iterations of all solves so far.</summary>
    public long Iterations => budget.Iterations;

    /// <summary>Goes on from another basis, which must have as many basic variables as there are rows.</summary>
    public void StartFrom(BasisStatus[] state) => basis.SetState(state);

    /// <summary>
    /// Pivots until the bounds and the signs of the reduced costs are met within the tolerance.
    /// Limit means that it lost its way.
    /// </summary>
    public Status Solve(FloatingProblem problem, double tolerance, Deadline deadline)
    {
        basis.Tolerance = tolerance;
        budget.BeginSolve(basis.VariableCount, deadline);

        for (var round = 0; round < MaxRounds; round++)
        {
            basis.Load(problem);
            var isFeasible = dual.ChooseLeavingPosition() < 0;
            if (isFeasible && !HasImprovingVariable())
                return Status.Optimal;

            // The first round prefers the dual method even at a feasible basis, unless it would need a first phase.
            var usePrimal = isFeasible && (round > 0 || dual.NeedsPhaseOne());
            var status = usePrimal ? primal.Run() : dual.Run(problem, round);
            if (status != Status.Optimal)
                return status;
        }

        return Status.Limit;
    }

    /// <summary>The value of every variable at the current basis.</summary>
    public double[] Values()
    {
        var values = new double[basis.VariableCount];
        for (var j = 0; j < values.Length; j++)
            values[j] = basis.NonBasicValue(j);
        for (var position = 0; position < basis.RowCount; position++)
            values[basis.Basic.Variable[position]] = basis.Basic.Value[position];
        return values;
    }

    /// <summary>The rows' prices when a solve has ended with this status.</summary>
    public double[] Prices(Status status) => status == Status.Infeasible ? basis.WitnessPrices() : basis.Prices();

    private bool HasImprovingVariable()
    {
        for (var j = 0; j < basis.VariableCount; j++)
        {
            if (basis.ImprovementRate(j) > basis.Tolerance)
                return true;
        }

        return false;
    }
}
