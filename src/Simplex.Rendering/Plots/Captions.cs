using Simplex.Analysis.Geometry;
using Simplex.Rendering.Documents;

namespace Simplex.Rendering.Plots;

/// <summary>
/// Says in words what a picture of a region shows. It is the key to the picture, and all that a screen reader or a
/// terminal gets.
/// </summary>
internal static class Captions
{
    // Degenerate vertices are looked for only among so many lines, and mentioned only if there are so few of them.
    private const int MaxLinesSearched = 30;
    private const int MaxDegenerateVertices = 3;

    public static Phrase Of(PlotGeometry geometry, PlotAnnotations annotations, Box window)
    {
        Phrase[] sentences =
        [
            Order(geometry),
            geometry.Region.IsEmpty ? PlotParts.Answer(EmptyRegion(geometry)) : Shape(geometry),
            DegenerateVertices(geometry),
            .. KeyToPath(geometry, annotations.IsPathNumbered, window),
            .. KeyToScene(geometry, window),
            PlotParts.Answer(Answer(geometry, annotations.OptimalCorners.Count)),
        ];
        return Phrase.Sentences(sentences);
    }

    private static Phrase Order(PlotGeometry geometry)
    {
        var names = geometry.Problem.VariableNames;
        if (geometry.Dimension != 2 || VariableOrder.IsEvident(names))
            return VariableOrder.Note(geometry.Problem);

        var across = Algebra.Var(names[0]);
        var up = Algebra.Var(names[1]);
        return $"Points are written as {Algebra.Tuple([across, up])}, with {across} across and {up} up.";
    }

    private static Phrase EmptyRegion(PlotGeometry geometry)
    {
        var conflict = geometry.Conflict;
        var names = Phrase.List(conflict.Select(NameOf)).AsTypedIn(geometry.Problem);
        var atOnce = conflict.Count > 1 ? " at once" : "";
        var hasHalfPlane = conflict.Any(boundary => !boundary.IsEquation && !boundary.Half.Normal.IsZero);
        var key = "";
        if (geometry.Dimension == 2 && hasHalfPlane)
            key = " Arrows point to the side that a line allows, and hatching is on the side that it rules out.";

        return $"The feasible region is empty: no point meets {names}{atOnce}.{key}";
    }

    /// <summary>A constraint's name, or the formula of a bound, which has none.</summary>
    private static Phrase NameOf(Boundary boundary) =>
        boundary.IsBound ? Algebra.Unbroken(Algebra.Of(boundary.Source)) : Algebra.Label(boundary.Source.Name);

    private static Phrase Shape(PlotGeometry geometry)
    {
        var region = geometry.Region;
        var vertices = region.Vertices;
        var subject = geometry.Problem.HasIntegers ? "The region of the relaxation" : "The feasible region";
        if (region.AffineDimension == 0)
            return $"{subject} is the single point {geometry.Tuple(vertices[0])}.";
        if (region.AffineDimension == 1)
            return $"{subject} is {PieceOfLine(geometry)}.";

        var flat = region.AffineDimension < geometry.Dimension ? "is flat and " : "";
        var count = vertices.Count == 0 ? Phrase.Of("no vertex") : Algebra.Count(vertices.Count, "vertex", "vertices");
        var unbounded = region.IsBounded ? "" : ", and runs on beyond the picture";
        return $"{subject} {flat}has {count}{unbounded}.";
    }

    private static Phrase PieceOfLine(PlotGeometry geometry)
    {
        var ends = geometry.Region.Vertices;
        if (ends.Count == 2)
            return $"the segment from {geometry.Tuple(ends[0])} to {geometry.Tuple(ends[1])}";
        if (ends.Count == 1)
            return $"a half-line from {geometry.Tuple(ends[0])}";

        return $"a whole line";
    }

    private static Phrase DegenerateVertices(PlotGeometry geometry)
    {
        var region = geometry.Region;
        var isPolygon = region.Dimension == 2 && region.AffineDimension == 2;
        if (!isPolygon || region.HalfSpaces.Count > MaxLinesSearched)
            return Phrase.Empty;

        var degenerate = region.Vertices.Where(vertex => LinesThrough(vertex) > 2).ToList();
        if (degenerate.Count is 0 or > MaxDegenerateVertices)
            return Phrase.Empty;

        var points = Phrase.List(degenerate.Select(geometry.Tuple));
        var verb = degenerate.Count == 1 ? "is" : "are";
        return $"More than two lines meet at {points}, which {verb} degenerate.";

        int LinesThrough(ExactPoint vertex) =>
            region.HalfSpaces.Count(half => !half.Normal.IsZero && half.Touches(vertex));
    }

    private static IEnumerable<Phrase> KeyToPath(PlotGeometry geometry, bool isNumbered, Box window)
    {
        if (geometry.Path.Count < 2)
            yield break;

        var inView = geometry.Path.Where(visit => window.Contains(visit.Point)).ToList();
        if (inView.Count == 0)
        {
            yield return $"The points that the simplex method visits are out of view.";
            yield break;
        }

        var hollow = inView.Exists(visit => !visit.IsFeasible) ? "; hollow ones are not feasible" : "";
        if (!isNumbered)
            yield return $"The path through the dots is that of the simplex method{hollow}.";
        else if (geometry.AreTableauxShown)
            yield return $"Numbers mark the tableaux{hollow}.";
        else
            yield return $"The simplex method visits the numbered points in order{hollow}.";

        if (inView.Count < geometry.Path.Count)
            yield return $"Part of the path is out of view.";
    }

    private static IEnumerable<Phrase> KeyToScene(PlotGeometry geometry, Box window)
    {
        var scene = geometry.Scene;
        if (scene.MarkedPoints.Any(point => !point.IsFeasible))
            yield return $"A hollow point is not feasible.";
        if (scene.MarkedPoints.Any(point => !window.Contains(ExactPoint.Of(point.Point))))
            yield return $"Some points are too far away to show.";

        if (scene.OtherPaths.Count > 0)
        {
            var names = Phrase.List(scene.OtherPaths.Select(path => Algebra.Label(path.Name)));
            yield return $"Diamonds mark the {names}.";
        }

        if (geometry.Cuts.Count > 0)
        {
            var linesAreCuts = scene.Cuts.Count == 1 ? "line is a cut" : "lines are cuts";
            yield return $"The dash-dotted {linesAreCuts}.";
        }

        if (scene.Solution is null && scene.Options.Show == Sections.Practice)
        {
            var levelLine = geometry.Dimension == 2 ? ", with its level line dotted" : "";
            yield return $"The highlighted point follows your pivots{levelLine}.";
        }
    }

    private static Phrase Answer(PlotGeometry geometry, int optimalCornerCount)
    {
        if (geometry.Ray is { } ray)
        {
            var verb = geometry.Problem.Direction > 0 ? "rises" : "falls";
            var start = geometry.Tuple(ray.From);
            var direction = geometry.Tuple(ray.Direction);
            return $"The objective {verb} for ever along the ray from {start} in the direction {direction}.";
        }

        if (geometry.Best is not { } best)
            return Phrase.Empty;

        var value = Algebra.Assignment(geometry.Problem.ObjectiveName, geometry.ObjectiveAt(best));
        var point = VariableOrder.Point(geometry.Problem.ByVariable(best.Coordinates(geometry.Dimension)));
        var where = geometry.Dimension == 2 ? "on the dashed level line" : "where";
        if (!geometry.IsSolved)
            return $"The best point found is {point}, {where} {value}.";
        if (geometry.ImprovingDirection.IsZero)
            return $"Every feasible point has {value}.";
        if (optimalCornerCount > 2)
            return $"The whole marked face is optimal, with {value}.";
        if (optimalCornerCount == 2)
            return $"The whole thick edge is optimal, with {value}.";

        return $"The optimum {point} is ringed, {where} {value}.";
    }
}
