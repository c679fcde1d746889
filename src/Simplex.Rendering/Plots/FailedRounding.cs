using Simplex.Analysis.Geometry;
using Simplex.Integers;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Plots;

/// <summary>
/// The whole points around the relaxation's optimum, where the nearest of them is not an optimum of the integer
/// problem. Lengths are in pixels.
/// </summary>
internal sealed class FailedRounding
{
    private const double MarkSize = 11;

    private static readonly Pen MarkPen = new(Ink.Red.OfAnswer("rounding"), Width: 1.7);

    private readonly PlotGeometry geometry;
    private readonly ExactPoint relaxed;

    private FailedRounding(PlotGeometry geometry, ExactPoint relaxed)
    {
        this.geometry = geometry;
        this.relaxed = relaxed;
        var corners =
            from x in new[] { relaxed.X.Floor(), relaxed.X.Ceiling() }
            from y in new[] { relaxed.Y.Floor(), relaxed.Y.Ceiling() }
            select new ExactPoint(x, y);
        Points = [.. corners.Distinct().Where(point => !IsOptimal(point))];
    }

    /// <summary>Each way of rounding up or down that does not give an optimum.</summary>
    public List<ExactPoint> Points { get; }

    /// <summary>The point that ordinary rounding gives, with halves rounded up.</summary>
    private ExactPoint Nearest => new(Round(relaxed.X), Round(relaxed.Y));

    /// <summary>Null unless both variables are integers, the answer is known, and rounding misses it.</summary>
    public static FailedRounding? Find(PlotGeometry geometry)
    {
        var isSettled = geometry.Outcome is IntegerOptimal or IntegerInfeasible;
        if (!isSettled || geometry.Dimension != 2 || !geometry.Problem.Variables.All(variable => variable.IsInteger))
            return null;
        if (RelaxedOptimum(geometry.Scene) is not { } relaxed)
            return null;

        var rounding = new FailedRounding(geometry, ExactPoint.Of(relaxed));
        return rounding.IsOptimal(rounding.Nearest) ? null : rounding;
    }

    /// <summary>Crosses out the points that are not feasible, and puts a square around the others.</summary>
    public void Draw(Drawing drawing, Viewport viewport)
    {
        foreach (var point in Points.Where(viewport.Window.Contains))
        {
            var centre = viewport.At(point);
            var topLeft = centre - new Pixel(MarkSize / 2, MarkSize / 2);
            var side = Pixel.Text(MarkSize);
            var shape = geometry.Region.Contains(point)
                ? $"h{side}v{side}h-{side}z"
                : $"l{side} {side}m0-{side}l-{side} {side}";
            var room = OrientedBox.Upright(centre, MarkSize, MarkSize);
            drawing.Mark(SvgMarkup.Path(MarkPen.Attributes, $"M{topLeft}{shape}"), room);
        }
    }

    public Phrase Caption()
    {
        Phrase fault = $"is not feasible";
        if (geometry.Region.Contains(Nearest))
            fault = $"has {Algebra.Assignment(geometry.Problem.ObjectiveName, geometry.ObjectiveAt(Nearest))}";

        List<Phrase> keys = [];
        if (!Points.TrueForAll(geometry.Region.Contains))
            keys.Add($"crosses are not feasible");
        if (Points.Exists(geometry.Region.Contains))
            keys.Add($"squares are feasible but not optimal");

        return PlotParts.Answer(
            $"Rounding fails: the relaxation's optimum {geometry.Tuple(relaxed)} rounds to {geometry.Tuple(Nearest)}, "
                + $"which {fault}. Of the whole points around it, {Phrase.List(keys)}."
        );
    }

    private static ExactVector? RelaxedOptimum(Scene scene)
    {
        if (scene.Tree is { Nodes: [var root, _, ..] })
            return root.Point;

        // Cuts start from rounded bounds, and with those the first optimum may not be the relaxation's.
        if (scene.Solution?.Working is not CutWorking { Rounds.Count: > 0 } cuts)
            return null;

        var hasSameBounds = cuts.Prepared.Variables.SequenceEqual(scene.Problem.Variables);
        return hasSameBounds ? cuts.Relaxation[^1].Tableau.Point : null;
    }

    private static Fraction Round(Fraction value) => (value + new Fraction(1, 2)).Floor();

    private bool IsOptimal(ExactPoint point) =>
        geometry.Best is { } best
        && geometry.Region.Contains(point)
        && geometry.ObjectiveAt(point) == geometry.ObjectiveAt(best);
}
