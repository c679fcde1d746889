namespace Simplex;

/// <summary>A stretch on which the optimal value is <see cref="Intercept"/> + <see cref="Slope"/> × t.</summary>
public sealed class CurvePiece
{
    internal CurvePiece(Fraction? from, Fraction? to, Fraction intercept, Fraction slope, ExactVector point)
    {
        From = from;
        To = to;
        Intercept = intercept;
        Slope = slope;
        Point = point;
    }

    /// <summary>Where the piece starts; null for −∞.</summary>
    public Fraction? From { get; }

    /// <summary>Where it ends; null for ∞.</summary>
    public Fraction? To { get; }

    /// <summary>The value of its line at t = 0.</summary>
    public Fraction Intercept { get; }

    /// <summary>For a right-hand side, the shadow price. For a cost, the variable's optimal value.</summary>
    public Fraction Slope { get; }

    /// <summary>A point that is optimal somewhere on the piece. For a cost, it is optimal all along it.</summary>
    internal ExactVector Point { get; }

    internal Fraction At(Fraction t) => Intercept + Slope * t;

    internal CurvePiece Between(Fraction? from, Fraction? to) => new(from, to, Intercept, Slope, Point);
}
