namespace Simplex.Sparse.Floating;

/// <summary>
/// Bounds and costs for every column of a <see cref="ScaledMatrix"/>, in its units. A missing bound is infinite.
/// </summary>
internal sealed record FloatingProblem(double[] Lower, double[] Upper, double[] Cost)
{
    /// <summary>A problem whose bounds and costs are all 0, to be filled in.</summary>
    public FloatingProblem(int variableCount)
        : this(new double[variableCount], new double[variableCount], new double[variableCount]) { }
}
