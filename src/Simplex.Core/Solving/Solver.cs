using Simplex.Sparse;

namespace Simplex;

/// <summary>The one entry point: picks the method, runs it and has the answer checked.</summary>
internal static class Solver
{
    public static Solution Solve(LinearProgram problem, SolveOptions options, Deadline deadline)
    {
        problem = options.Relax ? problem.Relaxed() : problem;
        var solved = SparseEngine.Solve(problem, deadline);
        return new Solution(problem, options, Method.Sparse, solved, solved.Outcome.FindFault(problem) is null);
    }
}
