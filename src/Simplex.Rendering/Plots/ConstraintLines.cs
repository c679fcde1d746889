using Simplex.Analysis.Geometry;
using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Plots;

/// <summary>Draws the lines of the constraints, bounds and cuts in the plane. Lengths are in pixels.</summary>
internal sealed class ConstraintLines(PlotGeometry geometry, PlaneLayout layout)
{
    /// <summary>With more lines than this in view, the picture is crowded: labels are brief, and arrows few.</summary>
    private const int MaxUncrowdedLines = 10;

    /// <summary>With more constraints than this, all have one colour and are drawn fainter.</summary>
    private const int MaxColouredRows = 10;

    private const double LineWidth = 1.1;
    private const double DarkLineOpacity = 0.8;
    private const double FaintLineOpacity = 0.45;
    private const double ConflictLineWidth = 2;

    // The hatching on the side that a line of a conflict rules out. Its strokes slant at 45°.
    private const double HatchSpacing = 7;
    private const double HatchDepth = 6;
    private const double HatchOpacity = 0.7;

    // A normal stands at the middle of its edge, and a side arrow near each end of its line.
    private const double ArrowWidth = 1.2;
    private const double NormalLength = 26;
    private const double NormalShare = 0.5;
    private const double SideArrowLength = 15;
    private const double FirstSideArrowShare = 0.12;
    private const double SecondSideArrowShare = 0.88;

    private readonly Drawing drawing = layout.Drawing;

    /// <summary>The pen of a cut, and of a split of branch and bound.</summary>
    public static Pen CutPen { get; } = new(Ink.Text, Width: 1.2, Dash: "9 3 1 3");

    /// <summary>The lines that cross the window: those of a conflict first, and then in the model's order.</summary>
    public List<BoundaryLine> InView { get; } = [];

    /// <summary>The constraints whose lines do not cross the window.</summary>
    public List<Constraint> OutOfView { get; } = [];

    public bool IsCrowded => InView.Count(line => line.IsDrawn) > MaxUncrowdedLines;

    private bool IsColoured => geometry.Problem.Constraints.Count <= MaxColouredRows;

    public void Draw()
    {
        var boundaries = geometry.Conflict.Concat(geometry.Lines.Where(NeedsLine)).Concat(geometry.Cuts);
        foreach (var sameHalfPlane in boundaries.GroupBy(boundary => boundary.Half.Primitive()))
            DrawLine([.. sameHalfPlane]);
    }

    /// <summary>By a constraint's name, the attributes that give the name in the model its line's colour.</summary>
    public Dictionary<string, string> RowKeys()
    {
        var keys = new Dictionary<string, string>();
        foreach (var line in InView.Where(line => IsColoured && !line.IsCut))
        {
            var key = $" class=\"sx-key {line.Ink.Class}\" style=\"border-bottom:2px solid {line.Ink.Colour}\"";
            foreach (var name in line.ConstraintNames())
                keys.TryAdd(name, key);
        }

        return keys;
    }

    /// <summary>Draws the inward normal of each inequality, and gives the labels for their tips.</summary>
    public List<PendingLabel> DrawNormals()
    {
        var labels = new List<PendingLabel>();
        foreach (var line in InView.Where(line => !line.First.IsEquation))
        {
            var tip = PlaceArrow(line, EdgeOrWhole(line), NormalLength, NormalShare);
            tip ??= PlaceArrow(line, line.Ends, NormalLength, NormalShare);
            if (tip is null)
                continue;

            var normal = geometry.Tuple(-line.First.Half.Normal);
            labels.Add(new PendingLabel(tip.Value, normal, line.Ink, -line.Outwards));
        }

        return labels;
    }

    /// <summary>Points with small arrows to the side that each line allows, where no shaded region shows it.</summary>
    public void DrawSideArrows()
    {
        foreach (var line in InView.Where(line => !line.First.IsEquation))
        {
            var isSideUnclear = !layout.HasArea && !line.IsAxis && !IsCrowded;
            if (line.IsInConflict || isSideUnclear)
            {
                PlaceArrow(line, EdgeOrWhole(line), SideArrowLength, FirstSideArrowShare);
                PlaceArrow(line, EdgeOrWhole(line), SideArrowLength, SecondSideArrowShare);
            }
        }
    }

    // An equation has two boundaries on one line. One that is in the conflict stands for both, or else the ≤ side.
    private bool NeedsLine(Boundary boundary)
    {
        if (geometry.Conflict.Contains(boundary))
            return false;
        if (!boundary.IsEquation)
            return true;

        return boundary.IsUpper && !geometry.Conflict.Any(other => other.Source == boundary.Source);
    }

    private void DrawLine(List<Boundary> boundaries)
    {
        var first = boundaries[0];
        if (layout.BoundaryLine(first.Half) is not { } ends)
        {
            foreach (var boundary in boundaries)
            {
                if (!boundary.IsBound && !OutOfView.Contains(boundary.Source))
                    OutOfView.Add(boundary.Source);
            }

            return;
        }

        var isInConflict = geometry.Conflict.Contains(first);
        var isCut = geometry.Cuts.Contains(first);
        var pen = isCut ? CutPen : PenFor(first, isInConflict);
        var corners = isCut ? geometry.Region.Section(layout.Window, first.Half) : CornersOn(first.Half);
        (Pixel, Pixel)? edge = corners.Count == 2 ? (layout.At(corners[0]), layout.At(corners[1])) : null;
        var line = new BoundaryLine(boundaries, ends, edge, Outwards(first.Half, ends), pen.Ink)
        {
            IsInConflict = isInConflict,
            IsCut = isCut,
        };
        InView.Add(line);
        if (!line.IsDrawn)
            return;

        drawing.Line(ends.From, ends.To, pen);
        drawing.Claim(ends.From, ends.To, pen);
        if (isInConflict && !first.IsEquation)
            Hatch(line);
    }

    // The ends run from left to right, or upwards, so a quarter turn clockwise points down, or to the right.
    private static Pixel Outwards(HalfSpace half, (Pixel From, Pixel To) ends)
    {
        var turned = (ends.To - ends.From).Unit.Perpendicular;
        var isOutwards = half.Normal.Y.IsZero ? half.Normal.X.IsPositive : half.Normal.Y.IsNegative;
        return isOutwards ? turned : -turned;
    }

    private List<ExactPoint> CornersOn(HalfSpace half) => layout.Outline.FindAll(half.Touches);

    private Pen PenFor(Boundary boundary, bool isInConflict)
    {
        if (isInConflict)
            return new Pen(boundary.IsBound ? Ink.Text : InkOfRow(boundary), ConflictLineWidth);

        var ink = boundary.IsBound || geometry.Region.IsEmpty ? Ink.Grey : InkOfRow(boundary);
        return new Pen(ink, LineWidth, Opacity: IsColoured ? DarkLineOpacity : FaintLineOpacity);
    }

    private Ink InkOfRow(Boundary boundary)
    {
        if (!IsColoured)
            return Ink.Blue;

        var earlierRows = geometry.Problem.Constraints.TakeWhile(row => row.Name != boundary.Source.Name);
        return Ink.Nth(earlierRows.Count());
    }

    // Shading means feasible, and shaded half-planes are darkest where they overlap. So a conflict has no area filled.
    private void Hatch(BoundaryLine line)
    {
        var (from, to) = line.Ends;
        var along = (to - from).Unit;
        var stroke = HatchDepth * (line.Outwards + along);
        var count = (int)(((to - from).Length - HatchDepth) / HatchSpacing);

        var pen = new Pen(line.Ink, Opacity: HatchOpacity);
        for (var k = 0; k <= count; k++)
        {
            var foot = from + k * HatchSpacing * along;
            drawing.Hatch(foot, foot + stroke, pen);
        }
    }

    private (Pixel From, Pixel To) EdgeOrWhole(BoundaryLine line) =>
        layout.HasArea && line.Edge is { } edge ? edge : line.Ends;

    private Pixel? PlaceArrow(BoundaryLine line, (Pixel From, Pixel To) segment, double length, double share)
    {
        var pen = new Pen(line.Ink, ArrowWidth);
        return drawing.PlaceArrow(segment.From, segment.To, -length * line.Outwards, pen, layout.Axes.Frame, share);
    }
}
