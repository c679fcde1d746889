using Simplex.Analysis.Geometry;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Plots;

/// <summary>The points that integer variables allow: dots where both are whole, and stripes where one is.</summary>
internal static class Lattice
{
    private const int MaxAcross = 45;

    /// <summary>Says whether they were few enough to draw.</summary>
    public static bool Draw(Drawing drawing, PlotGeometry story, Box window, Func<ExactPoint, Pixel> at)
    {
        var whole = WholeAxes(story, window);
        foreach (
            var stripe in whole is [var axis]
                ? Wholes(window, axis).Select(value => Stripe(story, window, axis, value))
                : []
        )
        {
            if (stripe.Count > 0)
                drawing.Line(
                    at(stripe[0]),
                    at(stripe[^1]) + new Pixel(0, 0.1),
                    stripe.Count == 1 ? new Pen(Ink.Text, 5, Opacity: 0.75) : new Pen(Ink.Text, 1.8, Opacity: 0.75)
                );
        }

        if (whole.Count == 2)
        {
            var (inside, outside) = Points(story, window);
            var isDense = inside.Count + outside.Count > 400;
            drawing.Stipple(isDense ? [] : outside.Select(at), new Pen(Ink.Text, 2.4, Opacity: 0.3));
            drawing.Stipple(inside.Select(at), new Pen(Ink.Text, isDense ? 2.6 : 5, Opacity: 0.85));
        }

        return whole.Count > 0;
    }

    /// <summary>The whole-number points in a window, inside the region and outside it. There are none unless both variables are integers.</summary>
    public static (List<ExactPoint> Inside, List<ExactPoint> Outside) Points(PlotGeometry story, Box window)
    {
        List<ExactPoint> inside = [],
            outside = [];
        foreach (var x in WholeAxes(story, window).Count == 2 ? Wholes(window, 0) : [])
        {
            var stripe = Stripe(story, window, 0, x);
            foreach (var y in Wholes(window, 1))
                (stripe.Count > 0 && stripe[0].Y <= y && y <= stripe[^1].Y ? inside : outside).Add(new(x, y));
        }

        return (inside, outside);
    }

    public static Phrase Caption(PlotGeometry story, bool isDrawn) =>
        !isDrawn ? $"The whole-number points are too close together to draw."
        : story.Outcome?.Status == Status.Infeasible ? $"No point of it has the whole numbers required."
        : story.Problem.Variables.All(variable => variable.IsInteger)
            ? $"The heavy dots are the feasible whole-number points."
        : (Phrase)
            $"Only on the stripes is {Algebra.Var(story.Problem.Variables.First(variable => variable.IsInteger).Name)} whole.";

    /// <summary>The axes of the integer variables; none if either has too many values in view.</summary>
    private static List<int> WholeAxes(PlotGeometry story, Box window) =>
        Enumerable.Range(0, 2).Where(axis => story.Problem.Variables[axis].IsInteger).ToList() is var axes
        && axes.TrueForAll(axis => window.Size[axis] <= MaxAcross)
            ? axes
            : [];

    private static IEnumerable<Fraction> Wholes(Box window, int axis) =>
        Enumerable
            .Range(0, MaxAcross + 1)
            .Select(k => window.Low[axis].Ceiling() + k)
            .TakeWhile(value => value <= window.High[axis]);

    private static List<ExactPoint> Stripe(PlotGeometry story, Box window, int axis, Fraction value) =>
        story.Region.Section(window, new HalfSpace(ExactPoint.Unit(axis), value));
}
