using Plotly.NET;
using Plotly.NET.LayoutObjects;
using Simplex.Analysis.Geometry;
using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using Simplex.Rendering.Plots.Svg;
using Simplex.Rendering.Writers;
using Simplex.Tableaux.Forms;
using static Simplex.Interactive.Charts.ChartParts;

namespace Simplex.Interactive.Charts;

/// <summary>The feasible region in two or three variables, with sliders for the tableau and for the objective's level.</summary>
internal sealed class RegionChart(PlotGeometry story, Deadline deadline)
{
    private const int MaxVertices = 400;
    private const int MaxVertexLevels = 30;
    private static readonly string[] AxisNames = ["x", "y", "z"];

    private readonly Box window = PlotWindow.Of(story);
    private readonly List<Trace> traces = [];
    private readonly List<Slider> sliders = [];

    private bool IsSolid => story.Dimension == 3;

    private IEnumerable<int> Dimensions => Enumerable.Range(0, story.Dimension);

    /// <summary>plotly.js draws a line of the same width thinner in a solid, and a marker larger.</summary>
    private double Heavier => IsSolid ? 2 : 1;

    public (List<Trace> Traces, Plotly.NET.Layout Layout) Build()
    {
        AddConstraints();
        var corners = IsSolid ? AddSolid() : AddPolygon();
        foreach (var (name, points) in story.Trails())
            AddLines(Algebra.Label(name), [points], Stroke(Purple, 1.6 * Heavier))
                .With(("mode", "lines+markers"), ("marker", Dots(Purple, 6 / Heavier, "diamond")));
        AddPath();
        AddLevels(corners);
        AddAnswer();
        AddVertices();

        var layout = Page(IsSolid ? 500 : 440, sliders);
        var axes = Dimensions.Select(axis => ($"{AxisNames[axis]}axis", (object?)AxisOf(axis))).ToArray();
        if (!IsSolid)
            return (traces, layout.With(axes));

        var camera = new Camera().With(
            ("eye", new CameraEye().With(("x", 1.8), ("y", 0.95), ("z", 0.65))),
            ("center", new CameraCenter().With(("x", 0), ("y", 0), ("z", -0.15)))
        );
        return (
            traces,
            layout.With(
                ("uirevision", "view"),
                ("margin", new Margin().With(("l", 10), ("r", 10), ("t", 30), ("b", 50))),
                (
                    "scene",
                    new Plotly.NET.LayoutObjects.Scene().With([.. axes, ("aspectmode", "cube"), ("camera", camera)])
                )
            )
        );
    }

    // A little beyond the window, so that marks on its edge are whole. In a solid, an axis title cannot hold tags.
    private LinearAxis AxisOf(int axis)
    {
        var (name, shown) = (story.Problem.VariableNames[axis], window.Grown(new Fraction(1, 30)));
        double[] range = [Coordinate(shown.Low[axis]), Coordinate(shown.High[axis])];
        return IsSolid
            ? Axis(HtmlWriter.Escape(name), range)
                .With(
                    ("showspikes", false),
                    ("gridcolor", "#aaaaaa"),
                    ("nticks", 6),
                    ("tickangle", 0),
                    ("tickfont", new Plotly.NET.Font().With(("size", 12)))
                )
            : Axis(Text(Algebra.Var(name)), range);
    }

    private string Text(Phrase phrase) => Rich(phrase, story.Scene.Options.Numbers);

    private List<ExactPoint> AddPolygon()
    {
        var outline = story.Region.Corners(window);
        AddArea($"feasible region", [outline], Blue, 0.2).With(("showlegend", outline.Count > 2), ("legendrank", 1));
        var edges = story.Edges(outline, window).Select(edge => (IReadOnlyList<ExactPoint>)[edge.From, edge.To]);
        AddLines(
                $"feasible region",
                story.Region.IsBounded ? [Closed(outline)] : edges,
                Stroke(Blue, outline.Count == 2 ? 6 : 2.5)
            )
            .With(("showlegend", outline.Count == 2));
        return outline;
    }

    private List<ExactPoint> AddSolid()
    {
        var facets = story.Region.Facets(window);
        var faces = facets
            .Where(facet => !facet.IsCutOff)
            .DistinctBy(facet =>
                string.Join(' ', facet.Corners.Select(corner => corner.ToString()).Order(StringComparer.Ordinal))
            )
            .ToList();
        AddArea($"feasible region", faces.Select(face => face.Corners), Blue, 0.18)
            .With(("showlegend", story.Region.Freedom > 1), ("legendrank", 1));

        var cutOff = facets.Where(facet => facet.IsCutOff).SelectMany(facet => facet.Edges).ToList();
        var own = faces
            .SelectMany(face => face.Edges)
            .Except(cutOff)
            .Except(cutOff.Select(edge => (edge.To, edge.From)));
        AddLines(
                $"edges",
                own.Select(edge => (IReadOnlyList<ExactPoint>)[edge.Item1, edge.Item2]),
                Stroke(Blue, story.Region.Freedom == 1 ? 8 : 3)
            )
            .With(("showlegend", false));
        if (cutOff.Count > 0)
            AddLines(
                $"goes on for ever",
                cutOff.Select(edge => (IReadOnlyList<ExactPoint>)[edge.From, edge.To]),
                Stroke(Grey, 2, "dot")
            );
        return [.. facets.SelectMany(facet => facet.Corners).Distinct()];
    }

    // A solid's planes would hide it, so they wait in the legend until they are clicked. Those of a conflict are shown at once.
    private void AddConstraints()
    {
        foreach (
            var wall in story
                .Lines.Concat(story.Cuts)
                .Where(wall =>
                    story.Conflict.Contains(wall)
                    || !((wall.IsBound && wall.Half.Limit.IsZero) || (wall.IsEquation && !wall.IsUpper))
                )
        )
        {
            var name = Phrase.Join(": ", [Algebra.Label(wall.Source.Name), Algebra.Of(wall.Side)]);
            var rank = story.Conflict.ToList().IndexOf(wall);
            var colour =
                rank >= 0 ? new[] { Blue, Purple, Green, Grey }[rank % 4]
                : story.Cuts.Contains(wall) ? Purple
                : Grey;
            if (IsSolid)
            {
                AddArea(name, [Polytope.Section(window, [], wall.Half)], colour, 0.35)
                    .With(("visible", rank >= 0 ? true : "legendonly"));
                continue;
            }

            if (rank >= 0 && !wall.IsEquation)
                AddArea(name, [Polygon.Clip(window, [wall.Half])], colour, 0.15).With(("showlegend", false));
            string[] dashes = ["solid", "dash", "dot", "dashdot", "longdash", "longdashdot"];
            AddLines(
                name,
                [Polygon.Clip(window, wall.Half.Boundary)],
                Stroke(colour, rank >= 0 ? 2.5 : 1.3, dashes[traces.Count % dashes.Length])
            );
        }
    }

    private void AddPath()
    {
        if (story.Path.Count < 2 || story.Scene.Solution is not { } solution)
            return;

        var points = story.Path.Select(stop => stop.Point).ToList();
        var hovers = story
            .Path.Select(stop => Hover(story.Scene, stop.Index, solution.Steps[stop.Index].Tableau))
            .ToList();
        AddLines($"simplex path", [points], Stroke(Red, 3.5 * Heavier))
            .With(
                ("mode", "lines+markers"),
                (
                    "marker",
                    Dots(
                        Red,
                        9 / Heavier,
                        story.Path.Select(stop => stop.IsFeasible ? "circle" : "circle-open").ToList()
                    )
                ),
                ("hoverinfo", "text"),
                ("hovertext", hovers)
            );
        AddPoints($"tableau", [points[^1]], Dots(Red, 17 / Heavier), null)
            .With(("showlegend", false), ("opacity", 0.6));
        sliders.Add(
            SliderOf(
                "Tableau ",
                points.Count - 1,
                [traces.Count - 2, traces.Count - 1],
                story.Path.Select(
                    (stop, k) =>
                        (
                            Text($"{stop.Index + 1}"),
                            Dimensions.ToDictionary(
                                axis => AxisNames[axis],
                                axis =>
                                    (object)
                                        new[]
                                        {
                                            Column([points[..(k + 1)]], axis),
                                            Column(
                                                [
                                                    [points[k]],
                                                ],
                                                axis
                                            ),
                                        }
                            )
                        )
                )
            )
        );
    }

    /// <summary>The slider stops at round values, and at each vertex's own.</summary>
    private void AddLevels(List<ExactPoint> corners)
    {
        var reached = corners.ConvertAll(story.ObjectiveAt);
        if (reached.Count == 0 || reached.Min() == reached.Max())
            return;

        var start = story.Best is { } best ? story.ObjectiveAt(best) : (reached.Min() + reached.Max()) / 2;
        var exact =
            story.Region.Vertices.Count <= MaxVertexLevels ? story.Region.Vertices.Select(story.ObjectiveAt) : [];
        var levels = new Scale(reached.Min(), reached.Max())
            .Ticks(20)
            .Concat(exact)
            .Append(start)
            .Distinct()
            .Order()
            .ToList();
        var name = Algebra.Var(story.Problem.ObjectiveName);
        AddLines($"level of {name}", [Level(start)], Stroke(Green, 2.5 * Heavier, IsSolid ? null : "dash"));
        sliders.Add(
            SliderOf(
                Text($"{name} = "),
                levels.IndexOf(start),
                [traces.Count - 1],
                levels.Select(value =>
                    (
                        Text($"{value}"),
                        Level(value) is var level
                            ? Dimensions.ToDictionary(
                                axis => AxisNames[axis],
                                axis => (object)new[] { Column([level], axis) }
                            )
                            : []
                    )
                )
            )
        );

        // In the plane the whole line is drawn, and in a solid the outline of the slice.
        List<ExactPoint> Level(Fraction value)
        {
            deadline.Check();
            return IsSolid
                ? Closed(story.Region.Section(window, story.Level(value)))
                : Polygon.Clip(window, story.Level(value).Boundary);
        }
    }

    private void AddAnswer()
    {
        if (story.Ray is var (from, direction) && window.Clip(from, direction) is var (start, end))
            AddLines(
                $"unbounded ray",
                [
                    [start, end],
                ],
                Stroke(Purple, 4 * Heavier)
            );
        if (story.OptimalCorners(window) is { Count: > 1 } optimal)
            AddLines($"optimal set", [Closed(optimal)], Stroke(Green, 6 * Heavier));
        if (!IsSolid && Lattice.Points(story, window).Inside is [_, ..] whole)
            AddPoints(
                $"whole-number points",
                whole,
                Dots(Grey, 4),
                whole.Select(point => HoverAt(point, Phrase.Empty, null))
            );
        if (story.Best is { } best)
        {
            Phrase name = story.IsSolved ? $"optimum" : (Phrase)$"best found";
            AddPoints(
                name,
                [best],
                Dots(Green, 22 / Heavier, "circle-open"),
                story.Region.Vertices.Contains(best) ? null : [HoverAt(best, Algebra.Bold(name), null)]
            );
        }
    }

    private void AddVertices()
    {
        var vertices =
            story.Region.Vertices.Count <= MaxVertices
                ? story.Region.Vertices
                : [.. story.Region.Vertices.Where(vertex => vertex == story.Best)];
        var bases = Bases();
        AddPoints(
                $"vertices",
                vertices,
                Dots(Blue, 7 / Heavier),
                vertices.Select(vertex =>
                    HoverAt(
                        vertex,
                        vertex == story.Best && story.IsSolved ? Algebra.Bold($"optimum") : Phrase.Empty,
                        bases.GetValueOrDefault(vertex)
                    )
                )
            )
            .With(("showlegend", false));
    }

    /// <summary>A basis for each vertex, if the problem is small enough to have tableaux. At a degenerate vertex it is the one that the method used last.</summary>
    private Dictionary<ExactPoint, IReadOnlyList<string>> Bases()
    {
        var bases = new Dictionary<ExactPoint, IReadOnlyList<string>>();
        if (story.Region.Vertices.Count == 0 || !TableauSize.IsReadable(story.Problem))
            return bases;

        var visited = (story.Scene.Solution?.Steps ?? [])
            .Select(step => step.Tableau)
            .Where(tableau => tableau.ArtificialRow is null);
        try
        {
            visited =
            [
                .. new VertexList(story.Problem, story.Scene.Options, deadline).Select(vertex => vertex.Tableau),
                .. visited,
            ];
        }
        catch (LimitException) when (!deadline.HasPassed)
        {
            // A very degenerate region has too many bases to walk. Its vertices still show their coordinates and objective.
        }

        foreach (var tableau in visited)
            bases[ExactPoint.Of(tableau.Point)] = tableau.Basis;
        return bases;
    }

    private string HoverAt(ExactPoint point, Phrase title, IReadOnlyList<string>? basis) =>
        Hover(story.Scene, title, story.Problem.ByVariable(point.Coordinates(story.Dimension)), basis);

    private static List<ExactPoint> Closed(List<ExactPoint> corners) =>
        corners.Count > 2 ? [.. corners, corners[0]] : corners;

    /// <summary>One coordinate of some runs of points, with a gap between the runs.</summary>
    private static List<double?> Column(IEnumerable<IReadOnlyList<ExactPoint>> runs, int axis) =>
        [.. runs.SelectMany(run => run.Select(point => (double?)Coordinate(point[axis])).Prepend(null)).Skip(1)];

    private Trace Add(string solidType, Phrase name, List<IReadOnlyList<ExactPoint>> runs)
    {
        Trace trace = IsSolid ? new Trace3D(solidType) : new Trace2D("scatter");
        traces.Add(
            trace.With([
                ("name", Text(name)),
                ("hoverinfo", "skip"),
                .. Dimensions.Select(axis => (AxisNames[axis], (object?)Column(runs, axis))),
            ])
        );
        return trace;
    }

    private Trace AddLines(Phrase name, IEnumerable<IReadOnlyList<ExactPoint>> runs, Line line) =>
        Add("scatter3d", name, [.. runs]).With(("mode", "lines"), ("line", line));

    private Trace AddPoints(
        Phrase name,
        IReadOnlyList<ExactPoint> points,
        Plotly.NET.TraceObjects.Marker marker,
        IEnumerable<string>? hovers
    ) =>
        Add("scatter3d", name, [points])
            .With(
                ("mode", "markers"),
                ("marker", marker),
                ("hoverinfo", hovers is null ? null : "text"),
                ("hovertext", hovers?.ToList())
            );

    /// <summary>Convex polygons, filled. In a solid each is a fan of triangles from its first corner.</summary>
    private Trace AddArea(Phrase name, IEnumerable<IReadOnlyList<ExactPoint>> polygons, string colour, double opacity)
    {
        var (corners, fan) = (new List<ExactPoint>(), new List<(int First, int Next)>());
        foreach (var polygon in polygons.Where(polygon => polygon.Count > 2))
        {
            fan.AddRange(Enumerable.Range(corners.Count + 1, polygon.Count - 2).Select(next => (corners.Count, next)));
            corners.AddRange(polygon);
        }

        var trace = Add("mesh3d", name, [corners]).With(("opacity", opacity), ("showlegend", true));
        return IsSolid
            ? trace.With(
                ("i", fan.ConvertAll(t => t.First)),
                ("j", fan.ConvertAll(t => t.Next)),
                ("k", fan.ConvertAll(t => t.Next + 1)),
                ("color", colour),
                ("flatshading", true)
            )
            : trace.With(("mode", "lines"), ("line", Stroke(colour, 0)), ("fill", "toself"), ("fillcolor", colour));
    }
}
