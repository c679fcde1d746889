using Simplex.Analysis.Geometry;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots.Svg;
using Simplex.Rendering.Writers;

namespace Simplex.Rendering.Plots;

/// <summary>
/// Draws and labels what a flat and a solid picture have in common: the vertices, the paths, the optimum, and the
/// scene's own points and arrows. Lengths are in pixels.
/// </summary>
/// <param name="drawing">What to draw on.</param>
/// <param name="geometry">What to draw.</param>
/// <param name="viewport">Where to draw it.</param>
/// <param name="middle">The middle of the region. Labels lean away from it.</param>
internal sealed class PlotAnnotations(Drawing drawing, PlotGeometry geometry, Viewport viewport, Pixel middle)
{
    // With more points of a kind than these, none of them gets a dot, a label, or coordinates after its name.
    private const int MaxMarkedVertices = 30;
    private const int MaxLabelledVertices = 14;
    private const int MaxLabelledPathPoints = 8;
    private const int MaxPointsWithCoordinates = 6;

    /// <summary>With more vertices than this, a vertex is labelled only in a very good place.</summary>
    private const int MaxUncrowdedVertices = 8;

    // Coordinates are left out if their best place costs this much. One thin line through them costs 5 or so.
    private const double MaxCrowdedVertexCost = 4;
    private const double MaxScenePointCost = 12;
    private const double MaxVertexCost = 13;
    private const double MaxPathPointCost = 16;

    private const double VertexRadius = 3;
    private const double OnlyPointRadius = 5;
    private const double ScenePointRadius = 4.5;
    private const double ScenePointReach = 5;
    private const double BestPointRadius = 4;

    // The ring around the best point makes its mark reach further, and lies just inside that reach.
    private const double RingReach = 4;
    private const double RingInset = 1;

    /// <summary>The space between a mark and its label.</summary>
    private const double LabelGap = 2;

    /// <summary>Points this close have only their names, since a longer label would reach over both.</summary>
    private const double NeighbourDistance = 50;

    private const double PendingLabelClearance = 8;

    private const double OptimalFaceOpacity = 0.3;

    // The arrowhead on an optimal edge that runs out of view.
    private const double EdgeArrowheadLength = 16;
    private const double EdgeArrowheadAdvance = 5;

    /// <summary>The share of the way along the ray at which it is labelled.</summary>
    private const double RayLabelShare = 0.75;

    private const double ArrowLength = 58;
    private const double ArrowPageMargin = 4;

    private static readonly Pen OptimalEdgePen = new(PointMarks.OptimumInk, Width: 5);
    private static readonly Pen OptimalFacePen = new(PointMarks.OptimumInk, Width: 2.5);
    private static readonly Pen UnprovedBestPen = PointMarks.OptimumPen with { Dash = "2 3" };
    private static readonly Pen RayPen = new(Ink.Red.OfAnswer("ray"), Width: 3.2);
    private static readonly Pen ArrowPen = new(Ink.Text, Width: 2.4);

    private readonly PathMarks paths = new(drawing, viewport);

    /// <summary>The points that have a mark, and how far each mark reaches.</summary>
    private readonly Dictionary<ExactPoint, double> markRadii = [];

    private readonly HashSet<ExactPoint> labelled = [];
    private readonly List<PendingLabel> pendingLabels = [];

    /// <summary>The corners of the part of the optimal set that is in view.</summary>
    public List<ExactPoint> OptimalCorners { get; } = geometry.OptimalCorners(viewport.Window);

    /// <summary>Whether the points of the path carry the numbers of their tableaux.</summary>
    public bool IsPathNumbered => paths.IsNumbered;

    private IReadOnlyList<ExactPoint> MarkedVertices =>
        geometry.Region.Vertices.Count <= MaxMarkedVertices ? geometry.Region.Vertices : [];

    /// <summary>Draws the lines and marks. Each vertex has a dot under its other marks.</summary>
    public void Draw()
    {
        if (OptimalCorners.Count > 2)
            DrawOptimalFace();
        else if (OptimalCorners.Count == 2)
            DrawOptimalEdge();

        DrawVertices();
        DrawPaths();
        DrawRay();
        foreach (var arrow in geometry.Scene.Arrows)
            DrawArrow(arrow);

        MarkScenePoints();
        MarkBestPoint();
        foreach (var vertex in MarkedVertices.Where(vertex => !paths.IsHiddenByBadge(viewport.At(vertex))))
            markRadii.TryAdd(vertex, VertexRadius);
    }

    /// <summary>Labels the points that the scene is about, the most important first.</summary>
    public void LabelMainPoints()
    {
        foreach (var point in geometry.Scene.MarkedPoints.Where(point => !point.Label.IsEmpty))
            LabelScenePoint(point);

        if (geometry.Best is { } best)
            LabelInBold(best);
        foreach (var label in pendingLabels)
            drawing.Label(label.At, label.Text, label.Ink, label.Prefer, PendingLabelClearance);
        foreach (var corner in OptimalCorners.Intersect(MarkedVertices))
            LabelInBold(corner);
    }

    /// <summary>Labels the points of the path and then the other vertices, where there is still room.</summary>
    public void LabelVertices()
    {
        LabelPath();
        var vertices = geometry.Region.Vertices;
        if (vertices.Count > MaxLabelledVertices)
            return;

        var maxCost = vertices.Count > MaxUncrowdedVertices ? MaxCrowdedVertexCost : MaxVertexCost;
        foreach (var vertex in vertices)
            TryLabel(vertex, geometry.Tuple(vertex), Ink.Text, maxCost);
    }

    /// <summary>Says on the picture itself that the region is empty, for where its caption is not shown.</summary>
    public void LabelEmptyRegion(Pixel below)
    {
        if (!geometry.Region.IsEmpty)
            return;

        var words = Algebra.Bold($"No point is feasible");
        drawing.Label(below, words, Ink.Text.OfAnswer("empty"), -Pixel.Downwards, size: SvgText.AxisNameSize);
    }

    private void DrawOptimalFace()
    {
        var corners = OptimalCorners.ConvertAll(viewport.At);
        drawing.Area(corners, OptimalFacePen.Ink, OptimalFaceOpacity);
        drawing.Polyline([.. corners, corners[0]], OptimalFacePen);
    }

    private void DrawOptimalEdge()
    {
        var ends = OptimalCorners.ConvertAll(viewport.At);
        drawing.Polyline(ends, OptimalEdgePen);

        // An end that is not a vertex is only where the window cuts the edge off.
        foreach (var corner in OptimalCorners.Where(corner => !IsVertex(corner)))
        {
            var end = viewport.At(corner);
            var outwards = end - Pixel.Mean(ends);
            var tip = end + EdgeArrowheadAdvance * outwards.Unit;
            drawing.Arrowhead(tip, outwards, OptimalEdgePen.Ink, EdgeArrowheadLength);
        }
    }

    private void DrawPaths()
    {
        foreach (var (name, points) in geometry.OtherPaths())
        {
            if (paths.DrawOtherPath(name, points) is { } label)
                pendingLabels.Add(label);
        }

        foreach (var (point, radius) in paths.DrawSimplexPath(geometry.Path))
            markRadii[point] = radius;
    }

    private void DrawRay()
    {
        if (geometry.Ray is not { } ray)
            return;
        if (viewport.Window.Clip(ray.From, ray.Direction) is not { } visible)
            return;

        var from = viewport.At(visible.From);
        var to = viewport.At(visible.To);
        drawing.Arrow(from, to, RayPen);

        var objective = Algebra.Var(geometry.Problem.ObjectiveName);
        var limit = geometry.Problem.Direction > 0 ? "∞" : "−∞";
        pendingLabels.Add(new PendingLabel(from.Towards(to, RayLabelShare), $"{objective} → {limit}", RayPen.Ink));
    }

    private void DrawArrow(Arrow arrow)
    {
        var start = ExactPoint.Of(arrow.From);
        if (!viewport.Window.Contains(start))
            return;

        var foot = viewport.At(start);
        var direction = viewport.DirectionOf(ExactPoint.Of(arrow.Direction));
        var tip = foot + ArrowLength * direction;

        // An arrow is cut short where it would leave the picture.
        if (drawing.Inside(ArrowPageMargin).Crossing(foot, tip) is { } onPage)
            tip = foot.Towards(tip, onPage.Leaves);

        drawing.Arrow(foot, tip, ArrowPen);
        pendingLabels.Add(new PendingLabel(tip, arrow.Label, ArrowPen.Ink, direction));
    }

    private void MarkScenePoints()
    {
        foreach (var scenePoint in geometry.Scene.MarkedPoints)
        {
            var point = ExactPoint.Of(scenePoint.Point);
            if (viewport.Window.Contains(point) && markRadii.TryAdd(point, ScenePointReach))
                PointMarks.Draw(drawing, viewport.At(point), Ink.Red, scenePoint.IsFeasible, ScenePointRadius);
        }
    }

    private void MarkBestPoint()
    {
        if (geometry.Best is not { } best)
            return;

        var at = viewport.At(best);
        if (markRadii.TryAdd(best, BestPointRadius))
            drawing.Dot(at, PointMarks.OptimumInk, BestPointRadius);

        markRadii[best] += RingReach;
        var pen = geometry.IsSolved ? PointMarks.OptimumPen : UnprovedBestPen;
        drawing.Ring(at, pen, markRadii[best] - RingInset);
    }

    private void DrawVertices()
    {
        // A dot would fill a hollow mark, such as that of a vertex which a cut removes.
        var hollow = geometry.Path.Where(visit => !visit.IsFeasible).Select(visit => visit.Point).ToList();
        hollow.AddRange(geometry.Scene.MarkedPoints.Where(mark => !mark.IsFeasible).Select(PointOf));
        var radius = geometry.Region.AffineDimension == 0 ? OnlyPointRadius : VertexRadius;
        foreach (var vertex in MarkedVertices.Where(vertex => !hollow.Contains(vertex)))
            drawing.Dot(viewport.At(vertex), Ink.Text, radius);
    }

    /// <summary>Writes a point's label, followed by its coordinates if they are wanted and there is room.</summary>
    private void LabelScenePoint(PlotPoint scenePoint)
    {
        var point = ExactPoint.Of(scenePoint.Point);
        var coordinates = geometry.Tuple(point);
        var wantsCoordinates =
            geometry.Scene.MarkedPoints.Count <= MaxPointsWithCoordinates && !Mentions(scenePoint.Label, coordinates);
        var hasNeighbour = geometry.Scene.MarkedPoints.Select(PointOf).Any(IsNeighbour);
        Phrase whole = $"{scenePoint.Label} {coordinates}";
        if (wantsCoordinates && !hasNeighbour && TryLabel(point, whole, Ink.Red, MaxScenePointCost))
            return;

        TryLabel(point, scenePoint.Label, Ink.Red, Drawing.AnyCost);

        bool IsNeighbour(ExactPoint other) =>
            other != point && (viewport.At(other) - viewport.At(point)).Length < NeighbourDistance;
    }

    private static ExactPoint PointOf(PlotPoint mark) => ExactPoint.Of(mark.Point);

    private static bool Mentions(Phrase whole, Phrase part) =>
        PlainWriter.Line(whole).Contains(PlainWriter.Line(part), StringComparison.Ordinal);

    private void LabelInBold(ExactPoint point)
    {
        var ink = IsVertex(point) ? PlotParts.BestVertexInk : Ink.Text.OfAnswer("optimum");
        TryLabel(point, Algebra.Bold(geometry.Tuple(point)), ink, Drawing.AnyCost);
    }

    private bool IsVertex(ExactPoint point) => geometry.Region.Vertices.Contains(point);

    private void LabelPath()
    {
        var points = geometry.Path.Select(visit => visit.Point);
        if (!IsPathNumbered || points.Distinct().Count() > MaxLabelledPathPoints)
            return;

        // A vertex has its coordinates before the path comes to it.
        foreach (var (index, point, _) in geometry.Path)
        {
            var ink = IsVertex(point) ? Ink.Text : Ink.Text.OfStep(index);
            TryLabel(point, geometry.Tuple(point), ink, MaxPathPointCost);
        }
    }

    /// <summary>Labels a point that has a mark and no label yet, if there is room. Says whether it did.</summary>
    private bool TryLabel(ExactPoint point, Phrase text, Ink ink, double maxCost)
    {
        if (labelled.Contains(point) || !markRadii.TryGetValue(point, out var markRadius))
            return false;

        var at = viewport.At(point);
        var isPlaced = drawing.Label(at, text, ink, prefer: at - middle, clearance: markRadius + LabelGap, maxCost);
        if (isPlaced)
            labelled.Add(point);

        return isPlaced;
    }
}
