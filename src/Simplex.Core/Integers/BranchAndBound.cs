namespace Simplex.Integers;

internal static class BranchAndBound
{
    public static Solved Solve(LinearProgram problem, SolveOptions options, Deadline deadline) =>
        throw new SimplexException("This method is not available.");
}
