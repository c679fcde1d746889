namespace Simplex.Interior;

internal static class InteriorPoint
{
    public static Solved Solve(LinearProgram problem, SolveOptions options, Deadline deadline) =>
        throw new SimplexException("This method is not available.");
}
