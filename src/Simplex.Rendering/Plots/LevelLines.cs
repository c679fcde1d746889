using Simplex.Analysis.Geometry;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Plots;

/// <summary>
/// Draws and labels the lines in the plane along which the objective is constant. Lengths are in pixels.
/// </summary>
internal sealed class LevelLines(PlotGeometry geometry, PlaneLayout layout)
{
    // The fainter lines have round values, and keep away from both ends of the objective's range over the region.
    private const int MaxGapsBetweenLevels = 5;
    private const double MinShareOfRange = 0.1;
    private const double MaxShareOfRange = 0.9;

    /// <summary>Any line but the first has no label if the best place for one costs this much.</summary>
    private const double MaxOtherLabelCost = 6;

    private const double GradientLength = 44;
    private const double ImprovementArrowLength = 20;
    private const double ImprovementArrowWidth = 1.3;

    // The shares of the way along the first line at which its arrow and its label stand. The region is between them.
    private const double ImprovementArrowShare = 0.2;
    private const double FirstLabelShare = 0.85;

    private static readonly Pen BestLevelPen = new(Ink.Green.OfAnswer("level"), Width: 1.6, Dash: "7 5");
    private static readonly Pen OtherLevelPen = new(Ink.Green, Dash: "4 5", Opacity: 0.65) { IsGuide = true };
    private static readonly Pen GradientPen = new(Ink.Green, Width: 2.2);

    private readonly Drawing drawing = layout.Drawing;
    private readonly List<LevelLine> lines = [];

    /// <summary>The unit direction of the lines on the page.</summary>
    public Pixel Direction { get; } = layout.LineDirection(geometry.ImprovingDirection);

    private Pixel ImprovingSide => Direction.Perpendicular;

    /// <summary>
    /// Draws the level line through the best point first, and where no path is in the way, fainter ones that lead up to
    /// it.
    /// </summary>
    public void Draw()
    {
        // With no whole-number point in the region, the objective plays no part in the answer.
        var isWanted = geometry.Outcome is { Status: not Status.Infeasible } || geometry.Scene.HasNormals;
        if (!isWanted || geometry.ImprovingDirection.IsZero || layout.Outline.Count == 0)
            return;

        var values = new List<Fraction>();
        if (geometry.Best is { } best)
            values.Add(geometry.ObjectiveAt(best));

        var isBusy = geometry.Path.Count >= 2 || geometry.Problem.HasIntegers || geometry.Scene.OtherPaths.Count > 0;
        if (!isBusy || geometry.Best is null)
            values.AddRange(RoundValuesBestFirst());

        foreach (var value in values)
        {
            if (layout.BoundaryLine(geometry.Level(value)) is not { } ends)
                continue;

            var isBest = geometry.Best is not null && value == values[0];
            var pen = isBest ? BestLevelPen : OtherLevelPen;
            drawing.Line(ends.From, ends.To, pen);
            drawing.Claim(ends.From, ends.To, pen);
            lines.Add(new LevelLine(ends.From, ends.To, value, pen.Ink));
        }
    }

    /// <summary>Says what the lines are, where there is no best point whose sentence does.</summary>
    public Phrase Caption()
    {
        if (lines.Count == 0 || geometry.Best is not null)
            return Phrase.Empty;

        return $"Along each dashed line, {Algebra.Var(geometry.Problem.ObjectiveName)} is constant.";
    }

    /// <summary>Stands a small arrow on the first line, on the side where the objective is better.</summary>
    public void DrawImprovementArrow()
    {
        if (lines.Count == 0)
            return;

        var (from, to, _, ink) = lines[0];
        var arrow = ImprovementArrowLength * ImprovingSide;
        var pen = new Pen(ink, ImprovementArrowWidth);
        drawing.PlaceArrow(from, to, arrow, pen, layout.Axes.Frame, ImprovementArrowShare);
    }

    /// <summary>Stands the objective's gradient on the middle line. Gives its label, or null with no room.</summary>
    public PendingLabel? DrawGradient()
    {
        if (lines.Count == 0)
            return null;

        var (from, to, _, _) = lines[lines.Count / 2];
        var gradient = ExactPoint.Of(geometry.Problem.Costs);
        var direction = layout.NormalDirection(gradient);
        var tip = drawing.PlaceArrow(from, to, GradientLength * direction, GradientPen, layout.Axes.Frame);
        if (tip is null)
            return null;

        return new PendingLabel(tip.Value, $"gradient {geometry.Tuple(gradient)}", Ink.Green, direction);
    }

    /// <summary>Labels the first line wherever there is room.</summary>
    public void LabelFirst()
    {
        if (lines.Count == 0)
            return;

        var line = lines[0];
        var site = SiteOf(line) with { Target = line.From.Towards(line.To, FirstLabelShare) };
        LineSite[] sites = [site, site.InSmallType(), site.InSmallType() with { Side = default }];
        foreach (var attempt in sites)
        {
            if (TryLabel(line, attempt, Drawing.AnyCost))
                return;
        }
    }

    /// <summary>Labels those of the other lines that have a good place for it.</summary>
    public void LabelOthers()
    {
        foreach (var line in lines.Skip(1))
            TryLabel(line, SiteOf(line), MaxOtherLabelCost);
    }

    private IEnumerable<Fraction> RoundValuesBestFirst()
    {
        var atCorners = layout.Outline.ConvertAll(geometry.ObjectiveAt);
        var range = new Scale(atCorners.Min(), atCorners.Max());
        if (range.Low == range.High)
            return [];

        var ticks = range.Ticks(MaxGapsBetweenLevels);
        var inner = ticks.Where(value => range.Share(value) is > MinShareOfRange and < MaxShareOfRange);
        return inner.OrderByDescending(value => geometry.Problem.Direction * value);
    }

    private Phrase EquationOf(LevelLine line) => Algebra.Assignment(geometry.Problem.ObjectiveName, line.Value);

    private LineSite SiteOf(LevelLine line) => new(line.From, line.To, ImprovingSide);

    private bool TryLabel(LevelLine line, LineSite site, double maxCost) =>
        drawing.LabelAlong(site, EquationOf(line), line.Ink, layout.LineLabelArea, maxCost);

    private sealed record LevelLine(Pixel From, Pixel To, Fraction Value, Ink Ink);
}
