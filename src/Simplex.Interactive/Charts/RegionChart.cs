using Plotly.NET;
using Plotly.NET.LayoutObjects;
using Simplex.Analysis.Geometry;
using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using Simplex.Rendering.Plots.Svg;
using static Simplex.Interactive.Charts.ChartParts;

namespace Simplex.Interactive.Charts;

/// <summary>
/// The feasible region in two or three variables, with sliders for the tableau and for the objective's level.
/// </summary>
internal sealed class RegionChart
{
    /// <summary>With more vertices than this, only the best one is marked.</summary>
    private const int MaxVertices = 400;

    /// <summary>With more vertices than this, the level slider does not stop at each.</summary>
    private const int MaxVertexLevels = 30;

    /// <summary>About how many round values the level slider stops at.</summary>
    private const int RoundLevels = 20;

    private static readonly string[] ConflictColours = [Blue, Purple, Green, Grey];
    private static readonly string[] Dashes = ["solid", "dash", "dot", "dashdot", "longdash", "longdashdot"];

    private readonly PlotGeometry geometry;
    private readonly Deadline deadline;
    private readonly Box window;
    private readonly ChartText text;
    private readonly RegionTraces traces;
    private readonly List<Slider> sliders = [];

    public RegionChart(PlotGeometry geometry, Deadline deadline)
    {
        this.geometry = geometry;
        this.deadline = deadline;
        window = PlotWindow.Of(geometry);
        text = new ChartText(geometry.Scene);
        traces = new RegionTraces(geometry.Dimension, text);
    }

    private Region Region => geometry.Region;

    private bool IsSolid => geometry.Dimension == 3;

    /// <summary>
    /// In a solid, plotly.js draws a line thinner and a marker larger than in the plane. So widths are multiplied by
    /// this, and sizes are divided by it.
    /// </summary>
    private double SolidScale => IsSolid ? 2 : 1;

    /// <summary>Draws the chart. Each trace lies on top of those before it.</summary>
    public (List<Trace> Traces, Plotly.NET.Layout Layout) Build()
    {
        AddConstraints();
        var corners = IsSolid ? AddSolid() : AddPolygon();
        AddOtherPaths();
        AddSimplexPath();
        AddLevels(corners);
        AddAnswer();
        AddVertices();

        var layout = new RegionLayout(geometry.Problem, window, text);
        return (traces.All, IsSolid ? layout.InSolid(sliders) : layout.InPlane(sliders));
    }

    private void AddConstraints()
    {
        var conflict = geometry.Conflict.ToList();
        foreach (var boundary in geometry.Lines.Concat(geometry.Cuts))
        {
            var placeInConflict = conflict.IndexOf(boundary);
            var isInConflict = placeInConflict >= 0;
            if (isInConflict)
                AddConstraint(boundary, ConflictColours[placeInConflict % ConflictColours.Length], isInConflict);
            else if (!IsDrawnAlready(boundary))
                AddConstraint(boundary, geometry.Cuts.Contains(boundary) ? Purple : Grey, isInConflict);
        }
    }

    // A bound of zero lies along an axis, and the two sides of an equation lie on each other.
    private static bool IsDrawnAlready(Boundary boundary)
    {
        var isAxis = boundary.IsBound && boundary.Half.Limit.IsZero;
        var isSecondSideOfEquation = boundary.IsEquation && !boundary.IsUpper;
        return isAxis || isSecondSideOfEquation;
    }

    private void AddConstraint(Boundary boundary, string colour, bool isInConflict)
    {
        var formula = Algebra.Of(boundary.Side).AsTypedIn(geometry.Problem);
        var name = Phrase.Join(": ", [Algebra.Label(boundary.Source.Name), formula]);

        // A solid's planes would hide it, so they wait in the legend until they are clicked. Those of a conflict are
        // shown at once.
        if (IsSolid)
        {
            var plane = Polytope.Section(window, [], boundary.Half);
            object visibility = isInConflict ? true : "legendonly";
            traces.AddArea(name, [plane], colour, opacity: 0.35).With(("visible", visibility));
            return;
        }

        if (isInConflict && !boundary.IsEquation)
            traces
                .AddEdges(name, PlotWindow.Hatching(window, boundary.Half), Stroke(colour, 1))
                .With(("showlegend", false));

        var width = isInConflict ? 2.5 : 1.3;
        var dash = Dashes[traces.All.Count % Dashes.Length];
        traces.AddLine(name, Polygon.Clip(window, boundary.Half.Boundary), Stroke(colour, width, dash));
    }

    /// <summary>Draws a region in the plane, and returns its corners within the window.</summary>
    private List<ExactPoint> AddPolygon()
    {
        Phrase name = $"feasible region";
        var outline = Region.Corners(window);
        var area = traces.AddArea(name, [outline], Blue, opacity: 0.2);
        area.With(("showlegend", outline.Count > 2), ("legendrank", 1));

        // A region that is only a segment has no area, so a thick line stands for it, in the legend too.
        var isSegment = outline.Count == 2;
        var stroke = Stroke(Blue, width: isSegment ? 6 : 2.5);
        var border = Region.IsBounded
            ? traces.AddLine(name, Closed(outline), stroke)
            : traces.AddEdges(name, geometry.Edges(outline, window), stroke);
        border.With(("showlegend", isSegment));
        return outline;
    }

    /// <summary>Draws a region in three dimensions, and returns its corners within the window.</summary>
    private List<ExactPoint> AddSolid()
    {
        // A flat region has the same face from both sides, and it is drawn once.
        var facets = Region.Facets(window);
        var faces = facets.Where(facet => !facet.IsCutOff).DistinctBy(SortedCorners).ToList();
        var area = traces.AddArea($"feasible region", faces.Select(face => face.Corners), Blue, opacity: 0.18);
        area.With(("showlegend", Region.AffineDimension > 1), ("legendrank", 1));

        // An edge along which the window cuts the region off is not the region's own, whichever way it runs.
        var cutEdges = facets.Where(facet => facet.IsCutOff).SelectMany(facet => facet.Edges).ToList();
        var reversedCutEdges = cutEdges.Select(edge => (edge.To, edge.From));
        var ownEdges = faces.SelectMany(face => face.Edges).Except(cutEdges).Except(reversedCutEdges);

        var width = Region.AffineDimension == 1 ? 8 : 3;
        traces.AddEdges($"edges", ownEdges, Stroke(Blue, width)).With(("showlegend", false));
        if (cutEdges.Count > 0)
            traces.AddEdges($"goes on for ever", cutEdges, Stroke(Grey, width: 2, "dot"));

        return [.. facets.SelectMany(facet => facet.Corners).Distinct()];
    }

    private static string SortedCorners(Facet facet) =>
        string.Join(' ', facet.Corners.Select(corner => corner.ToString()).Order(StringComparer.Ordinal));

    private void AddOtherPaths()
    {
        foreach (var (name, points) in geometry.OtherPaths())
        {
            var line = traces.AddLine(Algebra.Label(name), points, Stroke(Purple, 1.6 * SolidScale));
            line.With(("mode", "lines+markers"), ("marker", Dots(Purple, 6 / SolidScale, "diamond")));
        }
    }

    private void AddSimplexPath()
    {
        var path = geometry.Path;
        if (path.Count < 2 || geometry.Scene.Solution is not { } solution)
            return;

        var points = path.Select(stop => stop.Point).ToList();
        var symbols = path.Select(stop => TableauSymbol(stop.IsFeasible)).ToList();
        var hoverTexts = path.Select(stop => text.OfTableau(stop.Index, solution.Steps[stop.Index].Tableau));
        var line = traces.AddLine($"simplex path", points, Stroke(Red, 3.5 * SolidScale));
        line.With(("mode", "lines+markers"), ("marker", Dots(Red, 9 / SolidScale, symbols)));
        line.WithHoverTexts(hoverTexts);

        var currentPoint = traces.AddPoints($"tableau", [points[^1]], Dots(Red, 17 / SolidScale));
        currentPoint.With(("showlegend", false), ("opacity", 0.6));

        // At each step of the slider, the line runs as far as that tableau and the large dot stands on it.
        int[] lineAndDot = [traces.LastIndex - 1, traces.LastIndex];
        var steps = new List<SliderStep>();
        foreach (var (index, stop) in path.Index())
        {
            var label = text.Write($"{stop.Index + 1}");
            var pathSoFar = points[..(index + 1)];
            steps.Add(SliderStepOf(label, traces.MoveTo(pathSoFar, [stop.Point]), lineAndDot));
        }

        sliders.Add(SliderOf("Tableau ", active: steps.Count - 1, steps));
    }

    private void AddLevels(List<ExactPoint> corners)
    {
        var valuesAtCorners = corners.ConvertAll(geometry.ObjectiveAt);
        if (valuesAtCorners.Count == 0)
            return;

        var lowest = valuesAtCorners.Min();
        var highest = valuesAtCorners.Max();
        if (lowest == highest)
            return;

        var start = geometry.Best is { } best ? geometry.ObjectiveAt(best) : (lowest + highest) / 2;
        var levels = SliderLevels(lowest, highest, start);

        var objective = Algebra.Var(geometry.Problem.ObjectiveName);
        var dash = IsSolid ? null : "dash";
        traces.AddLine($"level of {objective}", LevelLine(start), Stroke(Green, 2.5 * SolidScale, dash));

        var steps = new List<SliderStep>();
        foreach (var level in levels)
            steps.Add(SliderStepOf(text.Write($"{level}"), traces.MoveTo(LevelLine(level)), [traces.LastIndex]));
        sliders.Add(SliderOf(text.Write($"{objective} = "), active: levels.IndexOf(start), steps));
    }

    /// <summary>The slider stops at round values, at each vertex's own, and at the one that it starts from.</summary>
    private List<Fraction> SliderLevels(Fraction lowest, Fraction highest, Fraction start)
    {
        var levels = new SortedSet<Fraction>(new Scale(lowest, highest).Ticks(RoundLevels)) { start };
        if (Region.Vertices.Count <= MaxVertexLevels)
            levels.UnionWith(Region.Vertices.Select(geometry.ObjectiveAt));
        return [.. levels];
    }

    /// <summary>Where the objective has a value: in the plane the whole line, in a solid the slice's outline.</summary>
    private List<ExactPoint> LevelLine(Fraction value)
    {
        deadline.Check();
        var level = geometry.Level(value);
        return IsSolid ? Closed(Region.Section(window, level)) : Polygon.Clip(window, level.Boundary);
    }

    private void AddAnswer()
    {
        if (geometry.Ray is { } ray && window.Clip(ray.From, ray.Direction) is { } visibleRay)
            traces.AddEdges($"unbounded ray", [visibleRay], Stroke(Purple, 4 * SolidScale));

        var optimalCorners = geometry.OptimalCorners(window);
        if (optimalCorners.Count > 1)
            traces.AddLine($"optimal set", Closed(optimalCorners), Stroke(Green, 6 * SolidScale));

        if (!IsSolid)
            AddIntegerPoints();
        if (geometry.Best is { } best)
            AddBestPoint(best);
    }

    private void AddIntegerPoints()
    {
        var points = Lattice.Points(geometry, window).Inside;
        if (points.Count == 0)
            return;

        var hoverTexts = points.Select(point => HoverText(point, Phrase.Empty, basis: null));
        traces.AddPoints($"whole-number points", points, Dots(Grey, size: 4)).WithHoverTexts(hoverTexts);
    }

    private void AddBestPoint(ExactPoint best)
    {
        var name = Phrase.Of(geometry.IsSolved ? "optimum" : "best found");
        var ring = traces.AddPoints(name, [best], Dots(Green, 22 / SolidScale, "circle-open"));

        // A vertex has a hover text of its own.
        if (!Region.Vertices.Contains(best))
            ring.WithHoverTexts([HoverText(best, Algebra.Bold(name), basis: null)]);
    }

    private void AddVertices()
    {
        var vertices = Region.Vertices.ToList();
        if (vertices.Count > MaxVertices)
            vertices.RemoveAll(vertex => vertex != geometry.Best);

        var bases = VertexBases.Of(geometry, deadline);
        var hoverTexts = new List<string>();
        foreach (var vertex in vertices)
        {
            var isOptimum = geometry.IsSolved && vertex == geometry.Best;
            var title = isOptimum ? Algebra.Bold($"optimum") : Phrase.Empty;
            hoverTexts.Add(HoverText(vertex, title, bases.GetValueOrDefault(vertex)));
        }

        var dots = traces.AddPoints($"vertices", vertices, Dots(Blue, 7 / SolidScale));
        dots.WithHoverTexts(hoverTexts).With(("showlegend", false));
    }

    private string HoverText(ExactPoint point, Phrase title, IReadOnlyList<string>? basis)
    {
        var values = geometry.Problem.ByVariable(point.Coordinates(geometry.Dimension));
        return text.OfPoint(title, values, basis);
    }

    /// <summary>The corners of a polygon, with the first again at the end to close the outline.</summary>
    private static List<ExactPoint> Closed(List<ExactPoint> corners) =>
        corners.Count > 2 ? [.. corners, corners[0]] : corners;
}
