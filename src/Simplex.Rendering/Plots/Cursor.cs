using System.Globalization;
using Simplex.Rendering.Plots.Svg;
using Simplex.Rendering.Views;

namespace Simplex.Rendering.Plots;

/// <summary>
/// The data attributes by which the widgets' scripts mark a point on a picture. Commas separate the groups of an
/// attribute, and spaces the numbers of a group.
/// </summary>
internal static class Cursor
{
    /// <summary>A unit direction is written this long, since pixels are written only to a tenth.</summary>
    private const double DirectionLength = 1000;

    /// <summary>Describes the steps of the path, and for practice the way to place any point.</summary>
    public static void Describe(Drawing drawing, PlotGeometry geometry, Viewport viewport)
    {
        var inView = geometry.Path.Where(visit => viewport.Window.Contains(visit.Point));
        DescribeSteps(drawing, geometry.Scene, inView.Select(visit => (visit.Index, viewport.At(visit.Point))));
        if (geometry.Scene.Options.Show.HasFlag(Sections.Practice))
            DescribeViewport(drawing, viewport);
    }

    /// <summary>Where each drawn step lies, as "index x y".</summary>
    public static void DescribeSteps(Drawing drawing, Scene scene, IEnumerable<(int Index, Pixel At)> steps)
    {
        if (scene.Solution is not { Steps.Count: > 1 } solution)
            return;

        var drawn = StepViews.DrawnIndices(solution.Steps, scene.Options).ToHashSet();
        var groups = steps.Where(step => drawn.Contains(step.Index)).Select(step => $"{step.Index} {step.At}");
        drawing.Data("stops", string.Join(',', groups));
    }

    /// <summary>The frame's two corners, and the direction of the level lines.</summary>
    public static void DescribeLevel(Drawing drawing, OrientedBox frame, Pixel direction)
    {
        if (direction == default)
            return;

        var toCorner = new Pixel(frame.HalfWidth, frame.HalfHeight);
        var topLeft = frame.Centre - toCorner;
        var bottomRight = frame.Centre + toCorner;
        drawing.Data("level", $"{topLeft} {bottomRight} {DirectionLength * direction}");
    }

    /// <summary>
    /// The pixel of the window's low corner, and then each variable's least value, its range, and the pixels across
    /// that range.
    /// </summary>
    private static void DescribeViewport(Drawing drawing, Viewport viewport)
    {
        var window = viewport.Window;
        var corner = viewport.At(window.Low);
        List<string> groups = [corner.ToString()];
        for (var axis = 0; axis < window.Dimension; axis++)
        {
            var farEnd = window.Low.With(axis, window.High[axis]);
            var across = viewport.At(farEnd) - corner;
            groups.Add(string.Create(CultureInfo.InvariantCulture, $"{window.Low[axis]} {window.Size[axis]} {across}"));
        }

        drawing.Data("map", string.Join(',', groups));
    }
}
