using Simplex.Basics;
using Simplex.Sparse.Floating;

namespace Simplex.Sparse.Presolving;

/// <summary>
/// Takes out the rows and columns whose part in an optimal basis can be foreseen, after Andersen and Andersen,
/// "Presolving in linear programming" (1995). It works in doubles and hands back only a basis to start from, so a
/// mistake here costs time but cannot make an answer wrong.
/// </summary>
internal static class Presolver
{
    /// <summary>A basis for the whole problem, or null if the rules take out too little to be worth using.</summary>
    public static WarmStart? Solve(ScaledMatrix matrix, FloatingProblem original, double tolerance, Deadline deadline)
    {
        // 1. Remove what the rules can.
        var problem = new PresolveProblem(matrix, original);
        var postsolve = new PostsolveStack(problem);
        var infeasibleRow = new PresolveRules(problem, postsolve).Apply(deadline);

        // 2. Find a basis for what is left.
        var reduced = new ReducedProblem(problem);
        var start = infeasibleRow >= 0 ? reduced.ShowInfeasible(infeasibleRow) : reduced.Solve(tolerance, deadline);
        if (start is null)
            return null;

        // 3. Extend it to what was removed.
        postsolve.Undo(start);
        return start;
    }
}
