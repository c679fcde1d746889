namespace Simplex;

/// <summary>A point on the interior-point method's way. Its numbers are doubles, and prove nothing.</summary>
public sealed class Iterate
{
    internal Iterate(
        double[] point,
        double objective,
        double dualObjective,
        double mu,
        double primalError,
        double dualError
    )
    {
        Point = point;
        Objective = objective;
        DualObjective = dualObjective;
        Mu = mu;
        PrimalError = primalError;
        DualError = dualError;
    }

    /// <summary>The value of each variable, in order.</summary>
    public IReadOnlyList<double> Point { get; }

    /// <summary>The objective at <see cref="Point"/>.</summary>
    public double Objective { get; }

    /// <summary>The objective of the dual at the iterate's prices.</summary>
    public double DualObjective { get; }

    /// <summary>The mean product of a slack and its price. On the central path every such product equals it.</summary>
    public double Mu { get; }

    /// <summary>How far the constraints are from holding, relative to the size of the problem's numbers.</summary>
    internal double PrimalError { get; }

    /// <summary>The same for the dual's constraints.</summary>
    internal double DualError { get; }
}
