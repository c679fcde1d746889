using System.Globalization;
using Simplex.Analysis.Geometry;
using Simplex.Rendering.Plots.Svg;
using Simplex.Rendering.Views;

namespace Simplex.Rendering.Plots;

/// <summary>The data attributes by which cursor.js marks a point on a picture.</summary>
internal static class Cursor
{
    /// <summary>Where each drawn step lies, as "index x y".</summary>
    public static void DescribeStops(Drawing drawing, Scene scene, IEnumerable<(int Index, Pixel At)> stops)
    {
        if (scene.Solution is not { Steps.Count: > 1 } solution)
            return;

        var drawn = StepViews.DrawnIndices(solution.Steps, scene.Options).ToHashSet();
        drawing.Data(
            "stops",
            string.Join(',', stops.Where(stop => drawn.Contains(stop.Index)).Select(stop => $"{stop.Index} {stop.At}"))
        );
    }

    /// <summary>The stops, and for practice the way to place any point: a point's pixel, and then each variable's least value, range and pixels across that range.</summary>
    public static void Describe(Drawing drawing, PlotGeometry story, Box window, Func<ExactPoint, Pixel> at)
    {
        DescribeStops(
            drawing,
            story.Scene,
            story.Path.Where(stop => window.Contains(stop.Point)).Select(stop => (stop.Index, at(stop.Point)))
        );
        if (story.Scene.Options.Show.HasFlag(Sections.Practice))
        {
            var axes = Enumerable
                .Range(0, window.Dimension)
                .Select(axis =>
                    string.Create(
                        CultureInfo.InvariantCulture,
                        $"{window.Low[axis]} {window.Size[axis]} {at(window.Low.With(axis, window.High[axis])) - at(window.Low)}"
                    )
                );
            drawing.Data("map", string.Join(',', axes.Prepend(at(window.Low).ToString())));
        }
    }

    /// <summary>The frame's two corners, and the direction of the level lines.</summary>
    public static void DescribeLevel(Drawing drawing, Patch frame, Pixel direction)
    {
        var half = new Pixel(frame.HalfWidth, frame.HalfHeight);
        if (direction != default)
            drawing.Data("level", $"{frame.Centre - half} {frame.Centre + half} {1000 * direction}");
    }
}
