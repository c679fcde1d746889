using Simplex.Analysis.Geometry;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Plots;

/// <summary>
/// The feasible region of a problem in three variables, in parallel projection with its hidden edges dashed. Lengths
/// are in pixels.
/// </summary>
internal sealed class SolidPlot
{
    private const double Width = 420;
    private const double Height = 380;

    // A face is paler the more it is turned upwards, or towards the first axis rather than the second, as if it were
    // lit from there.
    private const double FaceOpacity = 0.2;
    private const double LightFromAbove = 0.1;
    private const double LightFromSide = 0.06;
    private const double CutOffFaceOpacity = 0.06;

    private const double EdgeWidth = 1.6;
    private const double DashedEdgeOpacity = 0.7;

    /// <summary>The width of a region that is only a piece of a line.</summary>
    private const double SegmentWidth = 4;

    private const double PlaneLabelClearance = 2;
    private const double HeadingHeight = 26;

    private static readonly Pen AxisPen = new(Ink.Text, Width: 0.9, Opacity: 0.55);

    private readonly PlotGeometry geometry;
    private readonly Box window;

    /// <summary>The faces of the region, or if it is empty the planes of the conflict.</summary>
    private readonly List<Facet> facets;

    private readonly SolidProjection projection;

    public SolidPlot(PlotGeometry geometry)
    {
        this.geometry = geometry;
        window = PlotWindow.Of(geometry);
        Drawing = new Drawing(Width, Height, geometry.Scene.Options.Numbers);
        facets = geometry.Region.IsEmpty ? ConflictPlanes() : geometry.Region.Facets(window);
        projection = new SolidProjection(Drawing, window, geometry.Region.Vertices, PointsInView());
    }

    public Drawing Drawing { get; }

    private IEnumerable<ExactPoint> Corners => facets.SelectMany(facet => facet.Corners).Distinct();

    public Figure Draw()
    {
        var viewport = new Viewport(window, projection.At);
        var corners = Corners.Select(projection.At).ToList();
        var middle = corners.Count > 0 ? Pixel.Mean(corners) : Drawing.Centre;
        var annotations = new PlotAnnotations(Drawing, geometry, viewport, middle);

        // 1. The lines and marks, which labels must keep clear of.
        for (var axis = 0; axis < SolidProjection.AxisCount; axis++)
            Drawing.Arrow(projection.OnAxis(axis, 0), AxisTip(axis), AxisPen);
        DrawFaces();
        annotations.Draw();

        // 2. The labels, the most important first.
        NameAxes();
        annotations.LabelEmptyRegion(below: Drawing.Centre with { Y = HeadingHeight });
        annotations.LabelMainPoints();
        if (geometry.Region.IsEmpty)
            LabelConflictPlanes();
        annotations.LabelVertices();

        // 3. What the scripts and the reader are told about the picture.
        Cursor.Describe(Drawing, geometry, viewport);
        return Drawing.ToFigure(Captions.Of(geometry, annotations, window));
    }

    private static double OpacityOf(Facet facet, double[] normal)
    {
        if (facet.IsCutOff)
            return CutOffFaceOpacity;

        var opacity = FaceOpacity - LightFromAbove * normal[2] + LightFromSide * (normal[1] - normal[0]);
        return Math.Round(opacity, 2);
    }

    private List<Facet> ConflictPlanes()
    {
        var planes = geometry.Conflict.Select(boundary => boundary.Half).Where(half => !half.Normal.IsZero);
        return [.. planes.Select(plane => new Facet(plane, Polytope.Section(window, [], plane), IsCutOff: false))];
    }

    private IEnumerable<ExactPoint> PointsInView()
    {
        var points = Corners.Concat(geometry.VisitedPoints).Concat(geometry.OtherPathPoints);
        return points.Distinct().Where(window.Contains);
    }

    private Pixel AxisTip(int axis) => projection.OnAxis(axis, SolidProjection.AxisLength);

    private Ink InkOf(Facet facet) => geometry.Region.IsEmpty ? Ink.Nth(facets.IndexOf(facet)) : Ink.Blue;

    private void DrawFaces()
    {
        // A plane that only touches the region, in an edge or a corner, is no face of it. A region that is itself a
        // point or a piece of a line has nothing else, and an empty one keeps any plane that crosses the window.
        var region = geometry.Region;
        var minCorners = region.IsEmpty ? 2 : Math.Min(region.AffineDimension + 1, 3);

        var edges = new OrderedDictionary<(Pixel, Pixel), EdgeStyle>();
        foreach (var facet in facets.Where(facet => facet.Corners.Count >= minCorners))
        {
            var normal = projection.UnitNormal(facet.Plane);
            var facesEye = projection.Viewpoint.Sees(normal);

            // Shading means feasible, so the planes of a conflict have only their outlines.
            if (facet.Corners.Count > 2 && !region.IsEmpty && facesEye)
                Drawing.Area(facet.Corners.Select(projection.At), InkOf(facet), OpacityOf(facet, normal));

            // An edge of a convex solid is in view exactly when a face that it borders is turned to the eye.
            var isSolid = region.AffineDimension == 3;
            AddEdges(edges, facet, isVisible: facesEye || !isSolid);
        }

        foreach (var ((from, to), style) in edges)
            Drawing.Line(from, to, PenFor(style));
    }

    /// <summary>Adds the edges of a face. One that a neighbouring face has too is kept once, for both.</summary>
    private void AddEdges(OrderedDictionary<(Pixel, Pixel), EdgeStyle> edges, Facet facet, bool isVisible)
    {
        foreach (var edge in facet.Edges)
        {
            var from = projection.At(edge.From);
            var to = projection.At(edge.To);
            var key = edges.ContainsKey((to, from)) ? (to, from) : (from, to);
            var soFar = edges.GetValueOrDefault(key);
            edges[key] = new EdgeStyle(soFar.IsVisible || isVisible, soFar.IsCutOff || facet.IsCutOff, InkOf(facet));
        }
    }

    private Pen PenFor(EdgeStyle edge)
    {
        if (edge.IsCutOff)
            return new Pen(edge.Ink, Dash: "1 4", Opacity: DashedEdgeOpacity);
        if (!edge.IsVisible)
            return new Pen(edge.Ink, Dash: "4 4", Opacity: DashedEdgeOpacity);

        return new Pen(edge.Ink, geometry.Region.AffineDimension == 1 ? SegmentWidth : EdgeWidth);
    }

    private void NameAxes()
    {
        for (var axis = 0; axis < SolidProjection.AxisCount; axis++)
        {
            var name = Algebra.Var(geometry.Problem.VariableNames[axis]);
            var direction = projection.OnAxis(axis, 1) - projection.OnAxis(axis, 0);
            Axes.NameAxis(Drawing, AxisTip(axis), name, prefer: direction);
        }
    }

    private void LabelConflictPlanes()
    {
        foreach (var facet in facets.Where(facet => facet.Corners.Count > 2))
        {
            var topCorner = facet.Corners.Select(projection.At).MinBy(corner => corner.Y);
            var boundary = geometry.Conflict.First(boundary => boundary.Half == facet.Plane);
            var formula = Algebra.Of(boundary.Side).AsTypedIn(geometry.Problem);
            var text = Phrase.Join(": ", [Algebra.Label(boundary.Source.Name), formula]);
            Drawing.Label(topCorner, text, InkOf(facet), clearance: PlaneLabelClearance);
        }
    }

    /// <param name="IsVisible">Whether the solid does not hide the edge.</param>
    /// <param name="IsCutOff">Whether it is only where the window cuts the region off.</param>
    /// <param name="Ink">Its colour.</param>
    private readonly record struct EdgeStyle(bool IsVisible, bool IsCutOff, Ink Ink);
}
