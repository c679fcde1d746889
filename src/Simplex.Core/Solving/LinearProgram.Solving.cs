namespace Simplex;

public sealed partial class LinearProgram
{
    /// <summary>Solves the problem exactly and has the answer checked. Infeasible and unbounded are answers, not errors.</summary>
    /// <exception cref="SimplexException">The method asked for does not apply; the message names one that does.</exception>
    public Solution Solve(SolveOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= SolveOptions.Default;
        return Solver.Solve(this, options, new Deadline(options.TimeLimit, null, cancellation));
    }
}
