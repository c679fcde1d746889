namespace Simplex.Sparse;

/// <summary>The engine for large models.</summary>
internal static class SparseEngine
{
    /// <summary>Solves a problem with no integer variables exactly, from the given basis if there is one.</summary>
    public static Solved Solve(LinearProgram problem, Deadline deadline, ModelBasis? start = null) =>
        throw new SimplexException("The sparse method is not available.");
}
