using Simplex.Analysis.Geometry;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Plots;

/// <summary>The feasible region of a problem in three variables, in parallel projection with its hidden edges dashed.</summary>
internal sealed class SolidPlot
{
    private const double Width = 420,
        Height = 380,
        Margin = 44;

    /// <summary>How far the axes reach, where the window is the unit cube.</summary>
    private const double AxisLength = 1.14;

    private readonly PlotGeometry story;
    private readonly Box window;
    private readonly Scale[] scales;
    private readonly List<Facet> facets;
    private readonly View view;
    private readonly Pixel shift;
    private readonly double zoom;

    public SolidPlot(PlotGeometry story)
    {
        (this.story, window) = (story, PlotWindow.Of(story));
        Drawing = new Drawing(Width, Height, story.Scene.Options.Numbers);
        scales = [.. Enumerable.Range(0, 3).Select(axis => new Scale(window.Low[axis], window.High[axis]))];
        facets = story.Region.IsEmpty
            ?
            [
                .. story
                    .Conflict.Where(wall => !wall.Half.Normal.IsZero)
                    .Select(wall => new Facet(wall.Half, Polytope.Section(window, [], wall.Half), false)),
            ]
            : story.Region.Facets(window);

        var corners = facets
            .SelectMany(facet => facet.Corners)
            .Concat(story.Path.Select(stop => stop.Point))
            .Concat(story.Scene.Spots.Select(spot => ExactPoint.Of(spot.Point)))
            .Concat(story.Trails().SelectMany(trail => trail.Points))
            .Distinct()
            .Where(window.Contains)
            .Select(InCube)
            .ToList();
        view = Clearest([.. story.Region.Vertices.Take(40).Select(InCube)]);
        var seen = corners
            .Concat(Enumerable.Range(0, 3).SelectMany(axis => new[] { OnAxis(axis, 0), OnAxis(axis, AxisLength) }))
            .Select(view.Project)
            .ToList();
        var (low, high) = (
            new Pixel(seen.Min(p => p.X), seen.Min(p => p.Y)),
            new Pixel(seen.Max(p => p.X), seen.Max(p => p.Y))
        );
        zoom = Math.Min((Width - 2 * Margin) / (high.X - low.X), (Height - 1.3 * Margin) / (high.Y - low.Y));
        shift = new Pixel(Width / 2, Height / 2) - zoom * low.Towards(high, 0.5);
    }

    public Drawing Drawing { get; }

    public Figure Draw()
    {
        var corners = facets.SelectMany(facet => facet.Corners).Distinct().Select(At).ToList();
        var landmarks = new PlotAnnotations(Drawing, story, window, At)
        {
            Middle = corners.Count > 0 ? Pixel.Mean(corners) : new(Width / 2, Height / 2),
        };
        for (var axis = 0; axis < 3; axis++)
            Drawing.Arrow(At(OnAxis(axis, 0)), At(OnAxis(axis, AxisLength)), new Pen(Ink.Text, 0.9, Opacity: 0.55));
        DrawFaces();
        landmarks.Draw();

        for (var axis = 0; axis < 3; axis++)
            Drawing.Label(
                At(OnAxis(axis, AxisLength)),
                Algebra.Var(story.Problem.VariableNames[axis]),
                prefer: At(OnAxis(axis, 1)) - At(OnAxis(axis, 0)),
                clearance: 3,
                size: 15
            );
        landmarks.LabelSubjects();
        foreach (var facet in facets.Where(facet => story.Region.IsEmpty && facet.Corners.Count > 2))
            Drawing.Label(
                facet.Corners.Select(At).MinBy(corner => corner.Y),
                Algebra.Of(story.Conflict.First(wall => wall.Half == facet.Plane).Side),
                InkOf(facet),
                clearance: 2
            );
        landmarks.LabelVertices();
        Cursor.Describe(Drawing, story, window, At);
        return Drawing.ToFigure(Captions.Of(story, landmarks, window));
    }

    /// <summary>Of a few views from above the first octant, the one that keeps the vertices furthest apart.</summary>
    private static View Clearest(List<double[]> vertices) =>
        new View[] { new(28, 20), new(36, 24), new(20, 16), new(62, 20), new(54, 26), new(24, 30), new(70, 16) }.MaxBy(
            view =>
            {
                var places = vertices.ConvertAll(view.Project);
                return Math.Round(
                    places.SelectMany((a, k) => places.Take(k).Select(b => (a - b).Length)).Append(0.16).Min(),
                    6
                );
            }
        );

    private double[] InCube(ExactPoint point) => [.. scales.Select((scale, axis) => scale.Share(point[axis]))];

    /// <summary>A point of an axis, which passes through the origin if that is in view.</summary>
    private double[] OnAxis(int axis, double share) =>
        [
            .. scales.Select(
                (scale, other) =>
                    other == axis ? share
                    : scale.Share(0) is >= 0 and <= 1 and var zero ? zero
                    : 0
            ),
        ];

    private Pixel At(double[] inCube) => shift + zoom * view.Project(inCube);

    private Pixel At(ExactPoint point) => At(InCube(point));

    /// <summary>The unit outward normal of a face, once the window is stretched to a cube.</summary>
    private double[] NormalOf(Facet facet)
    {
        var stretched = Enumerable.Range(0, 3).Select(axis => facet.Plane.Normal[axis] * window.Size[axis]).ToList();
        var largest = stretched.Max(entry => entry.Abs());
        var normal = stretched.ConvertAll(entry => (double)(entry / largest));
        return [.. normal.Select(entry => entry / Math.Sqrt(normal.Sum(other => other * other)))];
    }

    private Ink InkOf(Facet facet) => story.Region.IsEmpty ? Ink.Nth(facets.IndexOf(facet)) : Ink.Blue;

    private void DrawFaces()
    {
        // An edge of a convex solid is in view just when a face that it borders is turned to the eye.
        var edges = new OrderedDictionary<(Pixel, Pixel), (bool IsSeen, bool IsCutOff, Ink Ink)>();
        foreach (var facet in facets.Where(facet => facet.Corners.Count > Math.Min(2, Math.Abs(story.Region.Freedom))))
        {
            var normal = NormalOf(facet);
            var isSeen = story.Region.Freedom < 3 || view.Faces(normal);
            if (facet.Corners.Count > 2 && (story.Region.IsEmpty || view.Faces(normal)))
                Drawing.Area(
                    facet.Corners.Select(At),
                    InkOf(facet),
                    facet.IsCutOff ? 0.06 : Math.Round(0.2 - 0.1 * normal[2] + 0.06 * (normal[1] - normal[0]), 2)
                );
            foreach (var (a, b) in facet.Edges.Select(edge => (At(edge.From), At(edge.To))))
            {
                var key = edges.ContainsKey((b, a)) ? (b, a) : (a, b);
                var before = edges.GetValueOrDefault(key);
                edges[key] = (before.IsSeen || isSeen, before.IsCutOff || facet.IsCutOff, InkOf(facet));
            }
        }

        foreach (var ((a, b), (isSeen, isCutOff, ink)) in edges)
            Drawing.Line(
                a,
                b,
                isCutOff ? new Pen(ink, 1, "1 4", 0.7)
                    : !isSeen ? new Pen(ink, 1, "4 4", 0.7)
                    : new Pen(ink, story.Region.Freedom == 1 ? 4 : 1.6)
            );
    }

    /// <summary>Where the eye is: so many degrees round from the first axis, and so many above the floor.</summary>
    private readonly record struct View(double Azimuth, double Elevation)
    {
        public Pixel Project(double[] p) =>
            new(Cos(Azimuth) * p[1] - Sin(Azimuth) * p[0], Sin(Elevation) * Forward(p) - Cos(Elevation) * p[2]);

        public bool Faces(double[] normal) => Cos(Elevation) * Forward(normal) + Sin(Elevation) * normal[2] > 0;

        private static double Sin(double degrees) => double.SinPi(degrees / 180);

        private static double Cos(double degrees) => double.CosPi(degrees / 180);

        private double Forward(double[] p) => Cos(Azimuth) * p[0] + Sin(Azimuth) * p[1];
    }
}
