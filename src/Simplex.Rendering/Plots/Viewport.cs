using Simplex.Analysis.Geometry;
using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Plots;

/// <summary>The part of a problem's space that a picture shows, and where each point of it lies on the page.</summary>
/// <param name="window">The part that is shown.</param>
/// <param name="toPixel">An affine map from the problem's variables to the page.</param>
internal sealed class Viewport(Box window, Func<ExactPoint, Pixel> toPixel)
{
    public Box Window => window;

    public Pixel At(ExactPoint point) => toPixel(point);

    /// <summary>The unit direction on the page of a direction in the problem's variables.</summary>
    public Pixel DirectionOf(ExactPoint direction)
    {
        // The direction is scaled exactly to the size of the window, so that a double can hold it.
        var axes = Enumerable.Range(0, window.Dimension);
        var lengthInWindows = axes.Max(axis => direction[axis].Abs() / window.Size[axis]);
        if (lengthInWindows.IsZero)
            return default;

        var tip = window.Low + 1 / lengthInWindows * direction;
        return (At(tip) - At(window.Low)).Unit;
    }

    /// <summary>The ends on the page of the part of a segment that is in view, or null if none is.</summary>
    public (Pixel From, Pixel To)? Segment(ExactPoint from, ExactPoint to)
    {
        if (window.Contains(from) && window.Contains(to))
            return (At(from), At(to));
        if (window.Clip(from, to - from, 1) is not { } visible)
            return null;

        return (At(visible.From), At(visible.To));
    }
}
