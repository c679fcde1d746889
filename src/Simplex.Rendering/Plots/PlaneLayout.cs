using Simplex.Analysis.Geometry;
using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Plots;

/// <summary>Where things lie in the picture of a problem in two variables. Lengths are in pixels.</summary>
internal sealed class PlaneLayout
{
    private const double Width = 420;
    private const double Height = 380;

    // A picture with normals is taller if its window is higher than it is wide, but less than so many times.
    private const double TallHeight = 480;
    private const int MaxTallRatio = 4;

    // A normal looks perpendicular, and a lattice square, only where both axes have one scale. To give them one, the
    // window may be stretched by up to these factors.
    private const double MaxStretchWithNormals = 3;
    private const double MaxStretchWithRay = 2.6;
    private const double MaxStretchWithLattice = 1.7;
    private const double MaxStretch = 1.35;

    /// <summary>How far the label of a line may stick out of the frame.</summary>
    private const double LabelOverhang = 10;

    public PlaneLayout(PlotGeometry geometry)
    {
        var (window, height) = geometry.Scene.Frame ?? FittedFrame(geometry);
        Drawing = new Drawing(Width, height, geometry.Scene.Options.Numbers);
        Axes = AxesFor(Drawing, geometry.Problem, window);
        Viewport = new Viewport(window, At);

        var region = geometry.Region;
        IsRegionInView = region.IsBounded && (geometry.Scene.Frame is null || region.Vertices.All(window.Contains));
        Outline = IsRegionInView ? [.. region.Vertices] : region.Corners(window);
        OutlinePixels = Outline.ConvertAll(At);
        Middle = OutlinePixels.Count > 0 ? Pixel.Mean(OutlinePixels) : Axes.Frame.Centre;
    }

    public Drawing Drawing { get; }

    public Axes Axes { get; }

    public Viewport Viewport { get; }

    public Box Window => Viewport.Window;

    public bool IsRegionInView { get; }

    /// <summary>The corners of the part of the region that is in view, anticlockwise.</summary>
    public List<ExactPoint> Outline { get; }

    public List<Pixel> OutlinePixels { get; }

    /// <summary>Whether the region is more than a point or a piece of a line.</summary>
    public bool HasArea => Outline.Count > 2;

    /// <summary>The middle of the region, or of the frame if the region is empty.</summary>
    public Pixel Middle { get; }

    /// <summary>The box that the label of a line must not leave.</summary>
    public OrientedBox LineLabelArea => Axes.Frame.Grown(LabelOverhang, LabelOverhang);

    public Pixel At(ExactPoint point) => Axes.At(point.X, point.Y);

    /// <summary>The unit direction on the page of the lines that have a given normal.</summary>
    public Pixel LineDirection(ExactPoint normal) => Viewport.DirectionOf(new ExactPoint(-normal.Y, normal.X));

    /// <summary>
    /// The direction on the page that is perpendicular to a normal's lines and on the normal's side of them. Where the
    /// axes have different scales, that is not the direction of the normal itself.
    /// </summary>
    public Pixel NormalDirection(ExactPoint normal) => LineDirection(normal).Perpendicular;

    /// <summary>The ends of a half-plane's boundary within the window, or null if it is out of view.</summary>
    public (Pixel From, Pixel To)? BoundaryLine(HalfSpace half)
    {
        if (Polygon.Chord(Window, half) is not { } ends)
            return null;

        return (At(ends.From), At(ends.To));
    }

    /// <summary>The part of the region that is within some distance of the line through one of its edges.</summary>
    public List<Pixel> StripAlong(Pixel onEdge, Pixel inwards, double width)
    {
        var strip = new List<Pixel>();
        var previous = OutlinePixels[^1];
        foreach (var corner in OutlinePixels)
        {
            var previousExcess = (previous - onEdge).Dot(inwards) - width;
            var excess = (corner - onEdge).Dot(inwards) - width;
            if (previousExcess * excess < 0)
                strip.Add(previous.Towards(corner, previousExcess / (previousExcess - excess)));
            if (excess <= 0)
                strip.Add(corner);

            previous = corner;
        }

        return strip;
    }

    private static PlaneFrame FittedFrame(PlotGeometry geometry)
    {
        var wanted = PlotWindow.Of(geometry);
        var size = wanted.Size;
        var isTall = geometry.Scene.HasNormals && size.Y > size.X && size.Y < MaxTallRatio * size.X;
        var trial = new Drawing(Width, isTall ? TallHeight : Height, geometry.Scene.Options.Numbers);

        // The shape of the frame depends on the numbers beside it, so it is found by laying out trial axes.
        var trialFrame = AxesFor(trial, geometry.Problem, wanted).Frame;
        var widthOverHeight = trialFrame.HalfWidth / trialFrame.HalfHeight;
        var window = PlotWindow.WithEqualScales(wanted, widthOverHeight, AllowedStretch(geometry));
        return new PlaneFrame(window, trial.Height);
    }

    private static double AllowedStretch(PlotGeometry geometry)
    {
        if (geometry.Scene.HasNormals)
            return MaxStretchWithNormals;
        if (geometry.Ray is not null)
            return MaxStretchWithRay;

        return geometry.Problem.HasIntegers ? MaxStretchWithLattice : MaxStretch;
    }

    private static Axes AxesFor(Drawing drawing, LinearProgram problem, Box window)
    {
        var x = new Scale(window.Low.X, window.High.X, problem.Variables[0].IsInteger);
        var y = new Scale(window.Low.Y, window.High.Y, problem.Variables[1].IsInteger);
        return new Axes(drawing, x, y);
    }
}
