using Simplex.Analysis.Geometry;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Plots;

/// <summary>
/// Draws the path of the simplex method, with a numbered badge for each tableau, and any other path beside it. Lengths
/// are in pixels.
/// </summary>
internal sealed class PathMarks(Drawing drawing, Viewport viewport)
{
    /// <summary>A path that visits more points than this is not numbered.</summary>
    private const int MaxBadges = 16;

    // A pivot whose line is long enough has an arrowhead, with its tip just past the middle.
    private const double MinLengthForArrowhead = 34;
    private const double ArrowheadLength = 11.5;
    private const double ArrowheadAdvance = 6;

    private const double PointRadius = 3.5;

    /// <summary>How far a mark reaches beyond its nominal size.</summary>
    private const double MarkMargin = 0.5;

    /// <summary>A point is hidden if a square of this size around it touches a badge.</summary>
    private const double PointRoom = 7;

    private const double DiamondRoom = 6;

    /// <summary>Points that round to the same multiple of this share a diamond.</summary>
    private const double DiamondSpacing = 2;

    private static readonly Pen FeasiblePivotPen = new(Ink.Red, Width: 2.4);
    private static readonly Pen InfeasiblePivotPen = new(Ink.Red, Width: 2, Dash: "2 5");
    private static readonly Pen OtherPathPen = new(Ink.Text, Width: 1.7);

    private readonly List<OrientedBox> badges = [];

    /// <summary>Whether the points of the simplex path carry the numbers of their tableaux.</summary>
    public bool IsNumbered { get; private set; }

    public bool IsHiddenByBadge(Pixel point) =>
        badges.Exists(OrientedBox.Upright(point, PointRoom, PointRoom).Overlaps);

    /// <summary>Gives the points that got a mark, each with how far its mark reaches.</summary>
    public Dictionary<ExactPoint, double> DrawSimplexPath(IReadOnlyList<PathPoint> path)
    {
        foreach (var (from, to) in path.Zip(path.Skip(1)))
        {
            // The middle of a long path is left out, and a degenerate pivot does not move.
            var isOnePivot = to.Index == from.Index + 1;
            if (isOnePivot && from.Point != to.Point)
                DrawPivot(from, to);
        }

        return MarkTableaux(path);
    }

    /// <summary>Draws a line through diamonds. Gives its label, or null if none of its points is in view.</summary>
    public PendingLabel? DrawOtherPath(string name, List<ExactPoint> points)
    {
        foreach (var (from, to) in points.Zip(points.Skip(1)))
        {
            if (viewport.Segment(from, to) is { } segment)
                drawing.Line(segment.From, segment.To, OtherPathPen);
        }

        var inView = points.Where(viewport.Window.Contains).Select(viewport.At);
        var diamonds = inView.DistinctBy(RoughPosition).ToList();
        foreach (var centre in diamonds)
        {
            var diamond = SvgMarkup.Path(Ink.Text.Attributes, $"M{centre}m-4 0 4-4 4 4-4 4z");
            drawing.Mark(diamond, OrientedBox.Upright(centre, DiamondRoom, DiamondRoom));
        }

        if (diamonds.Count == 0)
            return null;

        var backwards = diamonds.Count > 1 ? diamonds[0] - diamonds[1] : default;
        return new PendingLabel(diamonds[0], Algebra.Label(name), Ink.Text, backwards);
    }

    private static Pixel RoughPosition(Pixel point) =>
        new(Math.Round(point.X / DiamondSpacing), Math.Round(point.Y / DiamondSpacing));

    /// <summary>The numbers of the tableaux that share a point: "3", "3–5", "3, 7" or "3, … 7".</summary>
    private static string TableauNumbers(List<PathPoint> visits)
    {
        var first = visits[0].Index + 1;
        var last = visits[^1].Index + 1;
        if (first == last)
            return $"{first}";

        var areConsecutive = last - first == visits.Count - 1;
        if (areConsecutive)
            return $"{first}–{last}";

        return visits.Count > 2 ? $"{first}, … {last}" : $"{first}, {last}";
    }

    private void DrawPivot(PathPoint from, PathPoint to)
    {
        if (viewport.Segment(from.Point, to.Point) is not { } segment)
            return;

        var pen = from.IsFeasible && to.IsFeasible ? FeasiblePivotPen : InfeasiblePivotPen;
        var ink = Ink.Red.OfStep(to.Index);
        drawing.Line(segment.From, segment.To, pen with { Ink = ink });

        var direction = segment.To - segment.From;
        if (direction.Length > MinLengthForArrowhead)
        {
            var tip = segment.From.Towards(segment.To, 0.5) + ArrowheadAdvance * direction.Unit;
            drawing.Arrowhead(tip, direction, ink, ArrowheadLength);
        }
    }

    private Dictionary<ExactPoint, double> MarkTableaux(IReadOnlyList<PathPoint> path)
    {
        var inView = path.Where(visit => viewport.Window.Contains(visit.Point));
        var visitsByPoint = inView.GroupBy(visit => visit.Point).ToList();
        IsNumbered = visitsByPoint.Count is > 0 and <= MaxBadges;

        // Where two badges would overlap, the later tableau keeps its number.
        visitsByPoint.Reverse();
        var markRadii = new Dictionary<ExactPoint, double>();
        foreach (var visits in visitsByPoint)
        {
            var at = viewport.At(visits.Key);
            var isFeasible = visits.Any(visit => visit.IsFeasible);
            var digits = TableauNumbers([.. visits]);
            var ink = Ink.Red.OfStep(visits.First().Index);
            var badge = drawing.BadgeBox(at, digits);
            if (IsNumbered && !badges.Exists(badge.Overlaps))
            {
                drawing.Badge(at, digits, ink, isFilled: isFeasible);
                badges.Add(badge);
                markRadii[visits.Key] = badge.HalfWidth + MarkMargin;
            }
            else if (!IsHiddenByBadge(at))
            {
                PointMarks.Draw(drawing, at, ink, isFeasible, PointRadius);
                markRadii[visits.Key] = PointRadius + MarkMargin;
            }
        }

        return markRadii;
    }
}
