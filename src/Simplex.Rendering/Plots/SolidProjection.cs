using Simplex.Analysis.Geometry;
using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Plots;

/// <summary>
/// Takes points in three variables to the page. The window is stretched to the unit cube, the cube is seen from the
/// clearest viewpoint, and the result is zoomed and shifted to fill the drawing.
/// </summary>
internal sealed class SolidProjection
{
    public const int AxisCount = 3;

    /// <summary>How far the axes reach, where the window is the unit cube.</summary>
    public const double AxisLength = 1.14;

    /// <summary>The room for labels at the left, and again at the right, in pixels.</summary>
    private const double SideMargin = 44;

    /// <summary>The room for labels at the top and the bottom together.</summary>
    private const double VerticalMargins = 1.3 * SideMargin;

    /// <summary>The viewpoint is chosen by comparing every pair of at most so many vertices.</summary>
    private const int MaxComparedVertices = 40;

    private readonly Box window;
    private readonly Scale[] scales;
    private readonly double zoom;
    private readonly Pixel shift;

    /// <param name="drawing">The drawing to fill.</param>
    /// <param name="window">The part of space that is shown.</param>
    /// <param name="vertices">The points that should not hide one another.</param>
    /// <param name="shown">The points that must fit on the drawing, as the axes must.</param>
    public SolidProjection(Drawing drawing, Box window, IEnumerable<ExactPoint> vertices, IEnumerable<ExactPoint> shown)
    {
        this.window = window;
        scales = [.. Enumerable.Range(0, AxisCount).Select(axis => new Scale(window.Low[axis], window.High[axis]))];
        Viewpoint = Viewpoint.Clearest([.. vertices.Take(MaxComparedVertices).Select(InCube)]);

        var toFit = shown.Select(InCube).ToList();
        for (var axis = 0; axis < AxisCount; axis++)
        {
            toFit.Add(AxisPointInCube(axis, 0));
            toFit.Add(AxisPointInCube(axis, AxisLength));
        }

        var projected = toFit.ConvertAll(Viewpoint.Project);
        var topLeft = new Pixel(projected.Min(point => point.X), projected.Min(point => point.Y));
        var bottomRight = new Pixel(projected.Max(point => point.X), projected.Max(point => point.Y));
        var size = bottomRight - topLeft;
        zoom = Math.Min((drawing.Width - 2 * SideMargin) / size.X, (drawing.Height - VerticalMargins) / size.Y);
        shift = drawing.Centre - zoom * topLeft.Towards(bottomRight, 0.5);
    }

    public Viewpoint Viewpoint { get; }

    public Pixel At(ExactPoint point) => OnPage(InCube(point));

    /// <summary>The point of an axis at a share of the way across the window.</summary>
    public Pixel OnAxis(int axis, double share) => OnPage(AxisPointInCube(axis, share));

    /// <summary>The unit outward normal of a face, once the window is stretched to a cube.</summary>
    public double[] UnitNormal(HalfSpace face)
    {
        // Dividing exactly by the largest entry brings every entry within the range of a double.
        var stretched = Enumerable.Range(0, AxisCount).Select(axis => face.Normal[axis] * window.Size[axis]).ToList();
        var largest = stretched.Max(entry => entry.Abs());
        var normal = stretched.ConvertAll(entry => (double)(entry / largest));
        var length = Math.Sqrt(normal.Sum(entry => entry * entry));
        return [.. normal.Select(entry => entry / length)];
    }

    private static double ZeroOrLowEnd(Scale scale)
    {
        var zero = scale.Share(0);
        return zero is >= 0 and <= 1 ? zero : 0;
    }

    private double[] InCube(ExactPoint point) => [.. scales.Select((scale, axis) => scale.Share(point[axis]))];

    /// <summary>A point of an axis, which passes through the origin if that is in view.</summary>
    private double[] AxisPointInCube(int axis, double share)
    {
        var point = Array.ConvertAll(scales, ZeroOrLowEnd);
        point[axis] = share;
        return point;
    }

    private Pixel OnPage(double[] inCube) => shift + zoom * Viewpoint.Project(inCube);
}
