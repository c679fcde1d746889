using Simplex.Analysis.Geometry;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots.Svg;
using Simplex.Rendering.Writers;

namespace Simplex.Rendering.Plots;

/// <summary>Draws and labels what a flat and a solid picture have in common: vertices, the path, the optimum, spots, arrows and trails.</summary>
internal sealed class PlotAnnotations(Drawing drawing, PlotGeometry story, Box window, Func<ExactPoint, Pixel> at)
{
    private const int MaxVertices = 30;
    private const int MaxLabelledVertices = 14;
    private const int MaxBadges = 16;
    private const int MaxLabelledStops = 8;
    private const double ArrowLength = 58;

    /// <summary>The points that have a mark, and how far it reaches.</summary>
    private readonly Dictionary<ExactPoint, double> marked = [];
    private readonly List<(Pixel At, Phrase Text, Ink Ink, Pixel Prefer)> notes = [];
    private readonly HashSet<ExactPoint> labelled = [];
    private readonly List<Patch> badges = [];

    /// <summary>The corners of the optimal set that are in view.</summary>
    public List<ExactPoint> Optimal { get; } = story.OptimalCorners(window);

    /// <summary>Whether the points of the path carry the numbers of their tableaux.</summary>
    public bool IsNumbered { get; private set; }

    /// <summary>Labels lean away from here.</summary>
    public Pixel Middle { get; init; }

    private IEnumerable<ExactPoint> Vertices => story.Region.Vertices.Count <= MaxVertices ? story.Region.Vertices : [];

    public void Draw()
    {
        if (Optimal.Count > 2)
            drawing.Area(Optimal.Select(at), Ink.Green, 0.3);
        if (Optimal.Count > 1)
            drawing.Polyline(
                Optimal.Append(Optimal[0]).Take(Optimal.Count == 2 ? 2 : int.MaxValue).Select(at),
                new Pen(Ink.Green, Optimal.Count == 2 ? 5 : 2.5)
            );
        foreach (var end in Optimal.Where(end => Optimal.Count == 2 && !story.Region.Vertices.Contains(end)))
            drawing.Head(
                at(end) + 5 * (at(end) - Pixel.Mean([.. Optimal.Select(at)])).Unit,
                at(end) - Pixel.Mean([.. Optimal.Select(at)]),
                Ink.Green,
                16
            );

        DrawTrails();
        DrawPath();
        if (story.Ray is var (from, direction) && window.Clip(from, direction) is var (start, exit))
        {
            drawing.Arrow(at(start), at(exit), new Pen(Ink.Red, 3.2));
            notes.Add(
                (
                    at(start).Towards(at(exit), 0.75),
                    $"{Algebra.Var(story.Problem.ObjectiveName)} → {(story.Problem.Direction > 0 ? "∞" : "−∞")}",
                    Ink.Red,
                    default
                )
            );
        }

        foreach (var arrow in story.Scene.Arrows.Where(arrow => window.Contains(ExactPoint.Of(arrow.From))))
        {
            var (foot, way) = (at(ExactPoint.Of(arrow.From)), Heading(ExactPoint.Of(arrow.Direction)));
            var tip = foot + ArrowLength * way;
            tip = Patch
                .Upright(new(drawing.Width / 2, drawing.Height / 2), drawing.Width - 8, drawing.Height - 8)
                .Crossing(foot, tip)
                is var (_, leaves)
                ? foot.Towards(tip, leaves)
                : tip;
            drawing.Arrow(foot, tip, new Pen(Ink.Purple, 2.4));
            notes.Add((tip, arrow.Label, Ink.Purple, way));
        }

        foreach (
            var spot in story.Scene.Spots.Where(spot =>
                window.Contains(ExactPoint.Of(spot.Point)) && marked.TryAdd(ExactPoint.Of(spot.Point), 5)
            )
        )
            Point(at(ExactPoint.Of(spot.Point)), spot.IsFeasible, 4.5);
        if (story.Best is { } best)
        {
            if (marked.TryAdd(best, 4))
                drawing.Dot(at(best), Ink.Green, 4);
            marked[best] += 4;
            drawing.Ring(at(best), new Pen(Ink.Green, 1.8, story.IsSolved ? null : "2 3"), marked[best] - 1);
        }

        foreach (var vertex in Vertices.Where(vertex => !IsCovered(at(vertex)) && marked.TryAdd(vertex, 3)))
            drawing.Dot(at(vertex), Ink.Blue, story.Region.Freedom == 0 ? 5 : 3);
    }

    /// <summary>Labels the points that the scene is about.</summary>
    public void LabelSubjects()
    {
        foreach (var spot in story.Scene.Spots.Where(spot => !spot.Label.IsEmpty))
        {
            var point = ExactPoint.Of(spot.Point);
            var wantsCoordinates =
                story.Scene.Spots.Count <= 6
                && !PlainWriter
                    .Line(spot.Label)
                    .Contains(PlainWriter.Line(story.Tuple(point)), StringComparison.Ordinal);
            if (!wantsCoordinates || !Label(point, $"{spot.Label} {story.Tuple(point)}", Ink.Red, 12))
                Label(point, spot.Label, Ink.Red);
        }

        if (story.Best is { } best)
            Label(best, Algebra.Bold(story.Tuple(best)), Ink.Text);
        foreach (var (place, text, ink, prefer) in notes)
            drawing.Label(place, text, ink, prefer);
        foreach (var corner in Optimal.Intersect(Vertices))
            Label(corner, Algebra.Bold(story.Tuple(corner)), Ink.Text);
        foreach (
            var stop in story.Path.Where(_ =>
                IsNumbered && story.Path.DistinctBy(stop => stop.Point).Count() <= MaxLabelledStops
            )
        )
            Label(stop.Point, story.Tuple(stop.Point), Ink.Text, 16);
    }

    /// <summary>Labels the other vertices, where there is still room.</summary>
    public void LabelVertices()
    {
        foreach (var vertex in story.Region.Vertices.Count <= MaxLabelledVertices ? Vertices : [])
            Label(vertex, story.Tuple(vertex), Ink.Text, story.Region.Vertices.Count > 8 ? 4 : 13);
    }

    /// <summary>The unit direction on the page of a direction in the problem's variables.</summary>
    public Pixel Heading(ExactPoint direction)
    {
        var longest = Enumerable.Range(0, window.Dimension).Max(axis => direction[axis].Abs() / window.Size[axis]);
        return longest.IsZero ? default : (at(window.Low + 1 / longest * direction) - at(window.Low)).Unit;
    }

    private bool Label(ExactPoint point, Phrase text, Ink ink, double mostCost = double.MaxValue) =>
        !labelled.Contains(point)
        && marked.TryGetValue(point, out var reach)
        && drawing.Label(at(point), text, ink, at(point) - Middle, reach + 2, mostCost)
        && labelled.Add(point);

    private void Point(Pixel place, bool isFeasible, double radius)
    {
        if (isFeasible)
            drawing.Dot(place, Ink.Red, radius);
        else
            drawing.Ring(place, new Pen(Ink.Red, 1.6), radius, isHollow: true);
    }

    private void DrawPath()
    {
        var legs = story
            .Path.Zip(story.Path.Skip(1))
            .Where(leg => leg.Second.Index == leg.First.Index + 1 && leg.First.Point != leg.Second.Point);
        foreach (var (from, to) in legs)
        {
            if (window.Clip(from.Point, to.Point - from.Point, 1) is not var (start, end))
                continue;

            var (a, b) = (at(start), at(end));
            drawing.Line(a, b, from.IsFeasible && to.IsFeasible ? new Pen(Ink.Red, 2.4) : new Pen(Ink.Red, 2, "2 5"));
            if ((b - a).Length > 34)
                drawing.Head(a.Towards(b, 0.5) + 6 * (b - a).Unit, b - a, Ink.Red, 11.5);
        }

        var visits = story.Path.Where(stop => window.Contains(stop.Point)).GroupBy(stop => stop.Point).ToList();
        IsNumbered = visits.Count is > 0 and <= MaxBadges;

        // Where two badges would overlap, the later tableau keeps its number.
        foreach (var visit in Enumerable.Reverse(visits))
        {
            var (place, first, last) = (at(visit.Key), visit.First().Index + 1, visit.Last().Index + 1);
            var digits =
                first == last ? $"{first}"
                : last - first == visit.Count() - 1 ? $"{first}–{last}"
                : $"{first}, {(visit.Count() > 2 ? "… " : "")}{last}";
            var room = drawing.BadgeRoom(place, digits);
            if (IsNumbered && !badges.Exists(room.Overlaps))
            {
                drawing.Badge(place, digits, Ink.Red, visit.Any(stop => stop.IsFeasible));
                badges.Add(room);
                marked[visit.Key] = room.HalfWidth + 0.5;
            }
            else if (!IsCovered(place))
            {
                Point(place, visit.Any(stop => stop.IsFeasible), 3.5);
                marked[visit.Key] = 4;
            }
        }
    }

    private bool IsCovered(Pixel place) => badges.Exists(Patch.Upright(place, 7, 7).Overlaps);

    private void DrawTrails()
    {
        foreach (var (name, points) in story.Trails())
        {
            foreach (var (from, to) in points.Zip(points.Skip(1)))
            {
                if (window.Clip(from, to - from, 1) is var (start, end))
                    drawing.Line(at(start), at(end), new Pen(Ink.Purple, 1.7));
            }

            var places = points
                .Where(window.Contains)
                .Select(at)
                .DistinctBy(place => (Math.Round(place.X / 2), Math.Round(place.Y / 2)))
                .ToList();
            foreach (var place in places)
                drawing.Mark(
                    $"<path{Ink.Purple.Attributes} d=\"M{place}m-4 0 4-4 4 4-4 4z\"/>",
                    Patch.Upright(place, 6, 6)
                );
            if (places.Count > 0)
                notes.Add(
                    (places[0], Algebra.Label(name), Ink.Purple, places.Count > 1 ? places[0] - places[1] : default)
                );
        }
    }
}
