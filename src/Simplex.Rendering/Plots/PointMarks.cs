using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Plots;

/// <summary>The marks that mean the same in every plot.</summary>
internal static class PointMarks
{
    private static readonly Pen InfeasiblePen = new(Ink.Red, Width: 1.6);

    /// <summary>The pen of the ring around an optimum.</summary>
    public static Pen OptimumPen { get; } = new(Ink.Green, Width: 1.8);

    /// <summary>A red point, which is filled if it is feasible and hollow if it is not.</summary>
    public static void Draw(Drawing drawing, Pixel at, bool isFeasible, double radius)
    {
        if (isFeasible)
            drawing.Dot(at, Ink.Red, radius);
        else
            drawing.Ring(at, InfeasiblePen, radius, isHollow: true);
    }
}
