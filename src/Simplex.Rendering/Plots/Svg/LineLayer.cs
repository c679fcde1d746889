using System.Text;

namespace Simplex.Rendering.Plots.Svg;

/// <summary>One straight line of a drawing.</summary>
internal readonly record struct Stroke(Pixel From, Pixel To, Pen Pen);

/// <summary>
/// The lines and the small dots of a drawing. They are written last, because they are left out wherever text or a
/// hollow mark has come to lie on them.
/// </summary>
internal sealed class LineLayer
{
    /// <summary>A dot is left out if a square of this size around its centre touches a cleared box.</summary>
    private const double DotCoreSize = 2;

    private readonly List<Stroke> strokes = [];
    private readonly List<(List<Pixel> Points, Pen Pen)> dotGroups = [];
    private readonly List<OrientedBox> cleared = [];

    public IReadOnlyList<Stroke> Strokes => strokes;

    public void AddLine(Pixel from, Pixel to, Pen pen) => strokes.Add(new Stroke(from, to, pen));

    public void AddDots(List<Pixel> points, Pen pen) => dotGroups.Add((points, pen));

    /// <summary>Leaves out the lines and dots within a box, whether they are added before this or after.</summary>
    public void KeepClear(OrientedBox box) => cleared.Add(box);

    /// <summary>One path for the lines of each pen, and then one for each group of dots.</summary>
    public string ToSvg()
    {
        var svg = new StringBuilder();
        foreach (var samePen in strokes.GroupBy(stroke => stroke.Pen))
        {
            var style = samePen.Key.Attributes + " stroke-linejoin=\"round\"";
            svg.Append(SvgMarkup.Path(style, LineCommands(samePen)));
        }

        foreach (var (points, pen) in dotGroups)
            svg.Append(SvgMarkup.Path(pen.Attributes, DotCommands(points)));

        return svg.ToString();
    }

    private string LineCommands(IEnumerable<Stroke> lines)
    {
        var commands = new StringBuilder();
        Pixel? lastEnd = null;
        foreach (var (from, to) in lines.SelectMany(VisibleParts))
        {
            var command = from == lastEnd ? $" {to}" : $"M{from} {to}";
            commands.Append(command);
            lastEnd = to;
        }

        return commands.ToString();
    }

    // A line of no length is drawn as a dot, since the ends of lines are round.
    private string DotCommands(List<Pixel> points) =>
        string.Concat(points.Where(IsDotVisible).Select(point => $"M{point}h0"));

    private bool IsDotVisible(Pixel point)
    {
        var core = OrientedBox.Upright(point, DotCoreSize, DotCoreSize);
        return !cleared.Exists(core.Overlaps);
    }

    private IEnumerable<(Pixel From, Pixel To)> VisibleParts(Stroke stroke)
    {
        var (from, to, _) = stroke;

        // The share of the way along the line up to which it has been drawn or skipped.
        var reached = 0.0;
        foreach (var (enters, leaves) in Gaps(stroke))
        {
            if (enters > reached)
                yield return (from.Towards(to, reached), from.Towards(to, enters));

            reached = Math.Max(reached, leaves);
        }

        if (reached < 1)
            yield return (from.Towards(to, reached), to);
    }

    /// <summary>The stretches of a line that lie in cleared boxes, in order. A faint line has no gaps.</summary>
    private List<(double Enters, double Leaves)> Gaps(Stroke stroke)
    {
        var gaps = new List<(double Enters, double Leaves)>();
        if (stroke.Pen.Weight == 0)
            return gaps;

        foreach (var box in cleared)
        {
            if (box.Crossing(stroke.From, stroke.To) is { } gap)
                gaps.Add(gap);
        }

        gaps.Sort();
        return gaps;
    }
}
