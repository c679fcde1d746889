using Plotly.NET;
using Plotly.NET.TraceObjects;
using Simplex.Analysis.Geometry;
using Simplex.Rendering.Documents;
using static Simplex.Interactive.Charts.ChartParts;

namespace Simplex.Interactive.Charts;

/// <summary>
/// Collects the traces of a chart in two or three dimensions. A trace is plotly.js's word for one set of lines, points
/// or areas, with one entry in the legend. Each method adds one and returns it, for further styling.
/// </summary>
internal sealed class RegionTraces(int dimension, ChartText text)
{
    /// <summary>What plotly.js calls the coordinates.</summary>
    private static readonly string[] AxisNames = ["x", "y", "z"];

    public List<Trace> All { get; } = [];

    public int LastIndex => All.Count - 1;

    private bool IsSolid => dimension == 3;

    /// <summary>A line through some points in turn.</summary>
    public Trace AddLine(Phrase name, IReadOnlyList<ExactPoint> points, Line stroke) =>
        AddLines(name, [points], stroke);

    /// <summary>Separate line segments.</summary>
    public Trace AddEdges(Phrase name, IEnumerable<(ExactPoint From, ExactPoint To)> edges, Line stroke)
    {
        var segments = new List<IReadOnlyList<ExactPoint>>();
        foreach (var (from, to) in edges)
            segments.Add([from, to]);
        return AddLines(name, segments, stroke);
    }

    public Trace AddPoints(Phrase name, IReadOnlyList<ExactPoint> points, Marker marker) =>
        Add(typeInSolid: "scatter3d", name, [points]).With(("mode", "markers"), ("marker", marker));

    /// <summary>Convex polygons, filled. One with fewer than three corners has no area, and is left out.</summary>
    public Trace AddArea(Phrase name, IEnumerable<IReadOnlyList<ExactPoint>> polygons, string colour, double opacity)
    {
        var filled = polygons.Where(polygon => polygon.Count > 2).ToList();
        var corners = filled.SelectMany(polygon => polygon).ToList();
        var trace = Add(typeInSolid: "mesh3d", name, [corners]).With(("opacity", opacity), ("showlegend", true));

        if (IsSolid)
            return WithTriangles(trace, filled).With(("color", colour), ("flatshading", true));

        var noOutline = Stroke(colour, width: 0);
        return trace.With(("mode", "lines"), ("line", noOutline), ("fill", "toself"), ("fillcolor", colour));
    }

    /// <summary>The properties that move some traces, each to the points given for it.</summary>
    public Dictionary<string, object> MoveTo(params IReadOnlyList<ExactPoint>[] pointsOfEachTrace)
    {
        var properties = new Dictionary<string, object>();
        for (var axis = 0; axis < dimension; axis++)
            properties[AxisNames[axis]] = Array.ConvertAll(pointsOfEachTrace, points => Coordinates([points], axis));
        return properties;
    }

    private Trace AddLines(Phrase name, List<IReadOnlyList<ExactPoint>> lines, Line stroke) =>
        Add(typeInSolid: "scatter3d", name, lines).With(("mode", "lines"), ("line", stroke));

    private Trace Add(string typeInSolid, Phrase name, List<IReadOnlyList<ExactPoint>> lines)
    {
        Trace trace = IsSolid ? new Trace3D(typeInSolid) : new Trace2D("scatter");
        trace.With(("name", text.Write(name)), ("hoverinfo", "skip"));
        for (var axis = 0; axis < dimension; axis++)
            trace.With((AxisNames[axis], Coordinates(lines, axis)));

        All.Add(trace);
        return trace;
    }

    // A mesh is made of triangles, each given by the indices i, j and k of its corners. A convex polygon is a fan of
    // triangles from its first corner.
    private static Trace WithTriangles(Trace mesh, List<IReadOnlyList<ExactPoint>> polygons)
    {
        List<int> i = [];
        List<int> j = [];
        List<int> k = [];
        var first = 0;
        foreach (var polygon in polygons)
        {
            var last = first + polygon.Count - 1;
            for (var corner = first + 1; corner < last; corner++)
            {
                i.Add(first);
                j.Add(corner);
                k.Add(corner + 1);
            }

            first = last + 1;
        }

        return mesh.With(("i", i), ("j", j), ("k", k));
    }

    /// <summary>One coordinate of every point of some lines. A null between two lines keeps them apart.</summary>
    private static List<double?> Coordinates(List<IReadOnlyList<ExactPoint>> lines, int axis)
    {
        var coordinates = new List<double?>();
        foreach (var (index, line) in lines.Index())
        {
            if (index > 0)
                coordinates.Add(null);
            foreach (var point in line)
                coordinates.Add(Coordinate(point[axis]));
        }

        return coordinates;
    }
}
