using Simplex.Basics;
using Simplex.Proofs;

namespace Simplex.Solving;

/// <summary>The vertices that the graphical method compared.</summary>
internal sealed record GraphicalWorking(VertexList Vertices) : Working;

internal static class GraphicalMethod
{
    /// <summary>
    /// Lists the vertices. Comparing them proves nothing when the region is unbounded or empty, so the certificate
    /// comes from a tableau.
    /// </summary>
    public static MethodResult Solve(LinearProgram problem, SolveOptions options, Deadline deadline)
    {
        if (problem.Variables.Count > 2)
        {
            throw new SimplexException(
                $"The graphical method needs two variables, but this problem has {problem.Variables.Count}. "
                    + "Use --method two-phase, with --show vertices to list the corners."
            );
        }

        var outcome = Subproblem.Solve(problem, deadline);
        var vertices = new VertexList(problem, options, deadline);
        return new MethodResult(outcome, new GraphicalWorking(vertices));
    }
}
