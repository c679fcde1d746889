using Simplex.Analysis.Geometry;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Plots;

/// <summary>The points that integer variables allow: dots where both are whole, and stripes where one is.</summary>
internal static class Lattice
{
    /// <summary>No lattice is drawn if the window spans more units of an integer variable than this.</summary>
    private const int MaxSpan = 45;

    /// <summary>With more dots than this in view, only the feasible ones are drawn, and smaller.</summary>
    private const int MaxLargeDots = 400;

    private static readonly Pen FeasibleDotPen = new(Ink.Text, Width: 5, Opacity: 0.85);
    private static readonly Pen SmallFeasibleDotPen = new(Ink.Text, Width: 2.6, Opacity: 0.85);
    private static readonly Pen InfeasibleDotPen = new(Ink.Text, Width: 2.4, Opacity: 0.3);
    private static readonly Pen StripePen = new(Ink.Text, Width: 1.8, Opacity: 0.75);
    private static readonly Pen OnePointStripePen = new(Ink.Text, Width: 5, Opacity: 0.75);

    /// <summary>Moves the end of a stripe, so that even a stripe of one point has some length.</summary>
    private static readonly Pixel StripeNudge = new(0, 0.1);

    /// <summary>Says whether they were few enough to draw.</summary>
    public static bool Draw(Drawing drawing, PlotGeometry geometry, Viewport viewport)
    {
        var axes = IntegerAxes(geometry, viewport.Window);
        if (axes.Count == 1)
            DrawStripes(drawing, geometry, viewport, axes[0]);
        else if (axes.Count == 2)
            DrawDots(drawing, geometry, viewport);

        return axes.Count > 0;
    }

    /// <summary>
    /// The whole-number points in a window, inside the region and outside it. There are none unless both variables are
    /// integers.
    /// </summary>
    public static (List<ExactPoint> Inside, List<ExactPoint> Outside) Points(PlotGeometry geometry, Box window)
    {
        var inside = new List<ExactPoint>();
        var outside = new List<ExactPoint>();
        if (IntegerAxes(geometry, window).Count != 2)
            return (inside, outside);

        foreach (var x in WholeValues(window, axis: 0))
        {
            var stripe = StripeEnds(geometry, window, axis: 0, x);
            foreach (var y in WholeValues(window, axis: 1))
            {
                var isOnStripe = stripe.Count > 0 && stripe[0].Y <= y && y <= stripe[^1].Y;
                if (isOnStripe)
                    inside.Add(new ExactPoint(x, y));
                else
                    outside.Add(new ExactPoint(x, y));
            }
        }

        return (inside, outside);
    }

    public static Phrase Caption(PlotGeometry geometry, bool isDrawn)
    {
        if (!isDrawn)
            return $"The whole-number points are too close together to draw.";
        if (geometry.Outcome?.Status == Status.Infeasible)
            return PlotParts.Answer($"No point of it has the whole numbers required.");

        var variables = geometry.Problem.Variables;
        if (variables.All(variable => variable.IsInteger))
            return $"The heavy dots are the feasible whole-number points.";

        var integer = variables.First(variable => variable.IsInteger);
        return $"Only on the stripes is {Algebra.Var(integer.Name)} whole.";
    }

    private static void DrawStripes(Drawing drawing, PlotGeometry geometry, Viewport viewport, int axis)
    {
        foreach (var value in WholeValues(viewport.Window, axis))
        {
            var ends = StripeEnds(geometry, viewport.Window, axis, value);
            if (ends.Count == 0)
                continue;

            var pen = ends.Count == 1 ? OnePointStripePen : StripePen;
            drawing.Line(viewport.At(ends[0]), viewport.At(ends[^1]) + StripeNudge, pen);
        }
    }

    private static void DrawDots(Drawing drawing, PlotGeometry geometry, Viewport viewport)
    {
        var (inside, outside) = Points(geometry, viewport.Window);
        var isDense = inside.Count + outside.Count > MaxLargeDots;
        drawing.Dots(isDense ? [] : outside.Select(viewport.At), InfeasibleDotPen);
        drawing.Dots(inside.Select(viewport.At), isDense ? SmallFeasibleDotPen : FeasibleDotPen);
    }

    /// <summary>The axes of the integer variables, or none if either has too many values in view.</summary>
    private static List<int> IntegerAxes(PlotGeometry geometry, Box window)
    {
        var axes = Enumerable.Range(0, 2).Where(axis => geometry.Problem.Variables[axis].IsInteger).ToList();
        var areFewEnough = axes.TrueForAll(axis => window.Size[axis] <= MaxSpan);
        return areFewEnough ? axes : [];
    }

    private static IEnumerable<Fraction> WholeValues(Box window, int axis)
    {
        for (var value = window.Low[axis].Ceiling(); value <= window.High[axis]; value += 1)
            yield return value;
    }

    /// <summary>The ends of the region's part in view where one variable has a value: two, one or none.</summary>
    private static List<ExactPoint> StripeEnds(PlotGeometry geometry, Box window, int axis, Fraction value) =>
        geometry.Region.Section(window, new HalfSpace(ExactPoint.Unit(axis), value));
}
