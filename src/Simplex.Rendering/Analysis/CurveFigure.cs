using Simplex.Analysis;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots.Svg;
using static Simplex.Rendering.Analysis.ReportPhrases;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Analysis;

/// <summary>The graph of the optimal value against a parameter t. The curve must have at least one piece.</summary>
internal sealed class CurveFigure
{
    private const double Width = 420;
    private const double Height = 300;

    // With more breakpoints than these, their labels or their dots would crowd the curve.
    private const int MaxLabels = 10;
    private const int MaxDots = 40;

    private const double DotRadius = 3.5;
    private const double RingRadius = 7;
    private const double ShadingOpacity = 0.14;

    private readonly ValueCurve curve;
    private readonly IReadOnlyList<Fraction> breakpoints;
    private readonly Drawing drawing;
    private readonly Axes axes;

    /// <summary>The two ends of the drawn curve and the breakpoints between them, from left to right.</summary>
    private readonly List<(Fraction T, Fraction Value)> corners;

    /// <summary>The stretches of the axis, beyond the curve's ends, where there is no optimum.</summary>
    private readonly List<(Fraction From, Fraction To)> gaps = [];

    public CurveFigure(ValueCurve curve, SolveOptions options)
    {
        this.curve = curve;
        breakpoints = curve.Breakpoints;

        // The axis runs an eighth further on each side, to show what happens past the outermost breakpoints.
        var around = Scale.Around([Current, .. breakpoints]);
        var margin = (around.High - around.Low) / 8;
        var horizontal = new Scale(around.Low - margin, around.High + margin);

        var start = curve.Pieces[0].From ?? horizontal.Low;
        var end = curve.Pieces[^1].To ?? horizontal.High;
        if (horizontal.Low < start)
            gaps.Add((horizontal.Low, start));
        if (end < horizontal.High)
            gaps.Add((end, horizontal.High));

        Fraction[] places = [start, .. breakpoints, end];
        corners = [.. places.Distinct().Select(t => (t, curve.At(t).GetValueOrDefault()))];
        var vertical = Scale.Around(corners.ConvertAll(corner => corner.Value));

        drawing = new Drawing(Width, Height, options.Numbers);
        axes = new Axes(drawing, horizontal, vertical);
    }

    private Fraction Current => curve.Parameter.Current;

    /// <summary>
    /// The direction away from the inside of the bend, where the labels of breakpoints go. For a maximum, a cost's
    /// curve is convex and a right-hand side's is concave. For a minimum it is the other way round.
    /// </summary>
    private Pixel Outside
    {
        get
        {
            var direction = curve.Parameter.Problem.Direction;
            var downwards = curve.Parameter is CostParameter ? direction : -direction;
            return new Pixel(0.3, downwards);
        }
    }

    public Figure Draw(Phrase parameterName)
    {
        axes.Draw(parameterName, ObjectiveName(curve.Parameter.Problem));
        foreach (var (from, to) in gaps)
            Shade(from, to);
        drawing.Polyline(corners.Select(corner => axes.At(corner.T, corner.Value)), new Pen(Ink.Blue, 2.4));

        // The current value is labelled before the breakpoints, so that it has first choice of the room.
        if (breakpoints.Count <= MaxDots)
            DotBreakpoints();
        MarkCurrentValue();
        if (breakpoints.Count <= MaxLabels)
            LabelBreakpoints();

        return drawing.ToFigure(Description());
    }

    private void Shade(Fraction from, Fraction to)
    {
        var bottom = axes.Y.Low;
        var top = axes.Y.High;
        Pixel[] rectangle = [axes.At(from, bottom), axes.At(to, bottom), axes.At(to, top), axes.At(from, top)];
        drawing.Area(rectangle, Ink.Grey, ShadingOpacity);
    }

    private IEnumerable<(Fraction T, Fraction Value)> CornersAtBreakpoints() =>
        corners.Where(corner => breakpoints.Contains(corner.T));

    private void DotBreakpoints()
    {
        foreach (var (t, value) in CornersAtBreakpoints())
            drawing.Dot(axes.At(t, value), Ink.Blue, DotRadius);
    }

    private void LabelBreakpoints()
    {
        foreach (var (t, value) in CornersAtBreakpoints())
        {
            if (t != Current)
                drawing.Label(axes.At(t, value), Tuple([t, value]), prefer: Outside, clearance: 6);
        }
    }

    /// <summary>A ring on the curve, or a dashed line where the problem as it stands has no optimum.</summary>
    private void MarkCurrentValue()
    {
        if (curve.At(Current) is { } value)
        {
            var point = axes.At(Current, value);
            var label = Bold($"now {Tuple([Current, value])}");
            drawing.Ring(point, new Pen(Ink.Green, 1.8), RingRadius);
            drawing.Label(point, label, Ink.Green, prefer: -Outside, clearance: 9);
            return;
        }

        var dashed = new Pen(Ink.Green, 1.4, Dash: "5 4");
        var threeQuartersUp = (axes.Y.Low + 3 * axes.Y.High) / 4;
        drawing.Line(axes.At(Current, axes.Y.Low), axes.At(Current, axes.Y.High), dashed);
        drawing.Label(axes.At(Current, threeQuartersUp), Bold($"now"), Ink.Green);
    }

    private Phrase Description()
    {
        var subject = CurveViews.Subject(curve.Parameter);
        Phrase description = $"The optimal value against {subject}, with {Count(breakpoints.Count, "breakpoint")}.";
        if (gaps.Count == 0)
            return description;

        var status = CurveViews.StatusBeyondEnds(curve.Parameter);
        return $"{description} In the shaded part the problem is {status}.";
    }
}
