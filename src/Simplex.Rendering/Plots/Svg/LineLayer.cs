using System.Text;

namespace Simplex.Rendering.Plots.Svg;

/// <summary>
/// The lines and the small dots of a drawing. They are written last, because they are left out wherever text or a
/// hollow mark has come to lie on them.
/// </summary>
internal sealed class LineLayer
{
    /// <summary>A dot is left out if a square of this size around its centre touches a cleared box.</summary>
    private const double DotCoreSize = 2;

    private readonly List<List<Stroke>> strokesByPen = [];
    private readonly List<(List<Pixel> Points, Pen Pen)> dotGroups = [];
    private readonly List<Room> cleared = [];

    public void AddLine(Stroke stroke)
    {
        // Lines mostly come in runs of one pen, so the search starts with the latest.
        for (var k = strokesByPen.Count - 1; k >= 0; k--)
        {
            if (strokesByPen[k][0].Pen == stroke.Pen)
            {
                strokesByPen[k].Add(stroke);
                return;
            }
        }

        strokesByPen.Add([stroke]);
    }

    public void AddDots(List<Pixel> points, Pen pen) => dotGroups.Add((points, pen));

    /// <summary>Leaves out the lines and dots within a box, whether they are added before this or after.</summary>
    public void KeepClear(OrientedBox box) => cleared.Add(new Room(box));

    /// <summary>One path for the lines of each pen, and then one for each group of dots.</summary>
    public string ToSvg()
    {
        var svg = new StringBuilder();
        foreach (var samePen in strokesByPen)
            svg.Append(SvgMarkup.Path(samePen[0].Pen.Attributes, LineCommands(samePen)));
        foreach (var (points, pen) in dotGroups)
            svg.Append(SvgMarkup.Path(pen.Attributes, DotCommands(points)));

        return svg.ToString();
    }

    private string LineCommands(List<Stroke> strokes)
    {
        var commands = new StringBuilder();
        Pixel lastEnd = default;
        foreach (var stroke in strokes)
        {
            // The line is drawn or skipped up to this point, which is this share of the way along.
            var start = stroke.From;
            var reached = 0.0;
            foreach (var (enters, leaves) in Gaps(stroke))
            {
                if (enters > reached)
                    Append(start, stroke.From.Towards(stroke.To, enters));

                reached = Math.Max(reached, leaves);
                start = stroke.From.Towards(stroke.To, reached);
            }

            if (reached < 1)
                Append(start, stroke.To);
        }

        return commands.ToString();

        void Append(Pixel from, Pixel to)
        {
            if (commands.Length == 0 || from != lastEnd)
                commands.Append('M').Append(from.ToString());
            commands.Append(' ').Append(to.ToString());
            lastEnd = to;
        }
    }

    // A line of no length is drawn as a dot, since the ends of lines are round.
    private string DotCommands(List<Pixel> points) =>
        string.Concat(points.Where(IsDotVisible).Select(point => $"M{point}h0"));

    private bool IsDotVisible(Pixel point) =>
        !new Room(OrientedBox.Upright(point, DotCoreSize, DotCoreSize)).OverlapsAny(cleared);

    /// <summary>The stretches of a line that lie in cleared boxes, in order. A faint line has no gaps.</summary>
    private List<(double Enters, double Leaves)> Gaps(Stroke stroke)
    {
        var gaps = new List<(double Enters, double Leaves)>();
        if (stroke.Weight == 0)
            return gaps;

        for (var k = 0; k < cleared.Count; k++)
        {
            if (stroke.Through(cleared[k]) is { } gap)
                gaps.Add(gap);
        }

        gaps.Sort();
        return gaps;
    }
}
