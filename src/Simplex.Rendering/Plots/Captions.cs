using Simplex.Analysis.Geometry;
using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Plots;

/// <summary>Says in words what a picture of a region shows. It is the key to the picture, and all that a screen reader or a terminal gets.</summary>
internal static class Captions
{
    public static Phrase Of(PlotGeometry story, PlotAnnotations landmarks, Box window) =>
        Phrase.Sentences(
            Shape(story),
            Degenerate(story),
            Path(story, landmarks, window),
            story.Scene.Spots.Any(spot => !spot.IsFeasible) ? $"A hollow point is not feasible." : Phrase.Empty,
            story.Scene.Spots.Any(spot => !window.Contains(ExactPoint.Of(spot.Point)))
                ? $"Some points are too far away to show."
                : Phrase.Empty,
            story.Scene.Trails.Count == 0
                ? Phrase.Empty
                : $"Diamonds mark the {Phrase.List(story.Scene.Trails.Select(trail => Label(trail.Name)))}.",
            story.Cuts.Count == 0
                ? Phrase.Empty
                : $"The dash-dotted {(story.Scene.Cuts.Count == 1 ? "line is a cut" : "lines are cuts")}.",
            story.Scene is { Solution: null, Options.Show: Sections.Practice }
                ? $"The highlighted point follows your pivots{(story.Dimension == 2 ? ", with its level line dotted" : "")}."
                : Phrase.Empty,
            Answer(story, landmarks.Optimal)
        );

    public static Phrase Shape(PlotGeometry story)
    {
        var region = story.Region;
        if (region.IsEmpty)
        {
            var parts = Phrase.List(
                story.Conflict.Select(wall => wall.IsBound ? Whole(Algebra.Of(wall.Source)) : Label(wall.Source.Name))
            );
            return $"The feasible region is empty: no point meets {parts}{(story.Conflict.Count > 1 ? " at once" : "")}.{(story.Dimension == 2 && story.Conflict.Any(wall => !wall.IsEquation && !wall.Half.Normal.IsZero) ? " Shading and arrows show the side that each allows." : "")}";
        }

        var subject = story.Problem.HasIntegers ? "The region of the relaxation" : "The feasible region";
        var corners = region.Vertices.Count == 0 ? $"no vertex" : Count(region.Vertices.Count, "vertex", "vertices");
        return (region.Freedom, region.Vertices.Count) switch
        {
            (0, _) => $"{subject} is the single point {story.Tuple(region.Vertices[0])}.",
            (1, 2) =>
                $"{subject} is the segment from {story.Tuple(region.Vertices[0])} to {story.Tuple(region.Vertices[1])}.",
            (1, 1) => $"{subject} is a half-line from {story.Tuple(region.Vertices[0])}.",
            (1, _) => $"{subject} is a whole line.",
            _ => (Phrase)
                $"{subject} {(region.Freedom < story.Dimension ? "is flat and " : "")}has {corners}{(region.IsBounded ? "" : ", and runs on beyond the picture")}.",
        };
    }

    private static Phrase Degenerate(PlotGeometry story)
    {
        if (story.Region is not { Dimension: 2, Freedom: 2, HalfSpaces.Count: <= 30 } region)
            return Phrase.Empty;

        var crowded = region
            .Vertices.Where(vertex => region.HalfSpaces.Count(half => !half.Normal.IsZero && half.Touches(vertex)) > 2)
            .ToList();
        return crowded.Count is 0 or > 3
            ? Phrase.Empty
            : $"More than two lines meet at {Phrase.List(crowded.Select(story.Tuple))}, which {(crowded.Count == 1 ? "is" : "are")} degenerate.";
    }

    private static Phrase Path(PlotGeometry story, PlotAnnotations landmarks, Box window) =>
        story.Path.Count < 2
            ? Phrase.Empty
            : Phrase.Sentences(
                landmarks.IsNumbered
                    ? $"Numbers mark the tableaux{(story.Path.Any(stop => !stop.IsFeasible && window.Contains(stop.Point)) ? "; hollow ones are not feasible" : "")}."
                    : (Phrase)$"The arrows follow the pivots.",
                story.Path.All(stop => window.Contains(stop.Point)) ? Phrase.Empty : $"Part of the path is out of view."
            );

    private static Phrase Answer(PlotGeometry story, List<ExactPoint> optimal)
    {
        var name = story.Problem.ObjectiveName;
        if (story.Ray is var (from, direction))
            return $"The objective {(story.Problem.Direction > 0 ? "rises" : "falls")} for ever along the ray from {story.Tuple(from)} in the direction {story.Tuple(direction)}.";
        if (story.Best is not { } best)
            return Phrase.Empty;

        var value = Is(name, story.ObjectiveAt(best));
        var level = story.Dimension == 2 ? $"on the dashed level line {value}" : (Phrase)$"where {value}";
        return !story.IsSolved ? $"The best point found is {story.Tuple(best)}, {level}."
            : story.Gain.IsZero ? $"Every feasible point has {value}."
            : optimal.Count > 2 ? $"The whole marked face is optimal, with {value}."
            : optimal.Count == 2 ? $"The whole thick edge is optimal, with {value}."
            : (Phrase)$"The optimum {story.Tuple(best)} is ringed, {level}.";
    }
}
