using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Plots;

/// <summary>The marks that mean the same in every plot.</summary>
internal static class PointMarks
{
    private const double InfeasibleWidth = 1.6;

    public static Ink OptimumInk { get; } = Ink.Green.OfAnswer("optimum");

    /// <summary>The pen of the ring around an optimum.</summary>
    public static Pen OptimumPen { get; } = new(OptimumInk, Width: 1.8);

    /// <summary>A point, which is filled if it is feasible and hollow if it is not.</summary>
    public static void Draw(Drawing drawing, Pixel at, Ink ink, bool isFeasible, double radius)
    {
        if (isFeasible)
            drawing.Dot(at, ink, radius);
        else
            drawing.Ring(at, new Pen(ink, InfeasibleWidth), radius, isHollow: true);
    }
}
