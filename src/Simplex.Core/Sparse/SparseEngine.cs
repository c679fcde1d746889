using Simplex.Basics;
using Simplex.Proofs;

namespace Simplex.Sparse;

/// <summary>The engine for large models: it searches in doubles and proves in fractions.</summary>
/// <remarks>
/// Throughout the engine, the left side of each constraint is a variable of its own, called a logical. The problem is
/// then to minimise c·x subject to [A −I]x = 0 and l ≤ x ≤ u, where A has m rows and n columns.
/// <see cref="BasisSearch"/> guesses the last basis, and <see cref="BasisProver"/> turns it into an exact outcome.
/// </remarks>
internal static class SparseEngine
{
    /// <summary>Solves a problem with no integer variables exactly, from the given basis if there is one.</summary>
    public static MethodResult Solve(LinearProgram problem, Deadline deadline, ModelBasis? start = null) =>
        new SparseSolver(problem).Solve(deadline, start);
}

/// <summary>How much work the sparse engine did. It is the same on every run.</summary>
/// <param name="Iterations">Simplex iterations in floating point.</param>
/// <param name="Refinements">How often a basis that was nearly optimal had its errors magnified and mended.</param>
/// <param name="ExactPivots">Pivots in fractions, needed only where doubles cannot find the last basis.</param>
internal sealed record SparseWorking(long Iterations, int Refinements, int ExactPivots) : Working;

/// <summary>What the search in doubles suggests. Nothing in it is proved.</summary>
/// <param name="Status">The likely status; Limit if the search lost its way.</param>
/// <param name="Objective">The objective at the values, in the model's own sense and with its constant.</param>
/// <param name="Values">The model's variables at the last basis.</param>
/// <param name="Basis">The last basis.</param>
internal sealed record Estimate(Status Status, double Objective, double[] Values, ModelBasis Basis);
