namespace Simplex;

public sealed partial class LinearProgram
{
    /// <summary>The corners of the feasible region, ignoring integrality.</summary>
    /// <exception cref="SimplexException">There are too many to list.</exception>
    public VertexList Vertices() => Deadline.Within(SolveOptions.Default, deadline => new VertexList(this, SolveOptions.Default, deadline));

    /// <summary>The constraints that the others imply, ignoring integrality.</summary>
    public Redundancy RedundantConstraints() => Deadline.Within(SolveOptions.Default, deadline => new Redundancy(this, deadline));
}
