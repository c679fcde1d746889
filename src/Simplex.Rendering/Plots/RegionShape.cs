using Simplex.Analysis.Geometry;
using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Plots;

/// <summary>
/// Shades a region in the plane, and draws each edge in the colour of its constraint. Lengths are in pixels.
/// </summary>
internal sealed class RegionShape(PlotGeometry geometry, PlaneLayout layout, List<BoundaryLine> lines)
{
    // With cuts or splits the region is paler, and what they leave of it is shaded a second time.
    private const double RegionOpacity = 0.13;
    private const double WholeOpacity = 0.05;
    private const double PieceOpacity = 0.2;

    // A band inside an edge keeps its colour in sight where a path runs along it.
    private const double BandWidth = 4.2;
    private const double BandOpacity = 0.5;

    /// <summary>An outline with more corners than this is drawn in one colour.</summary>
    private const int MaxColouredCorners = 16;

    private const double EdgeWidth = 2;

    // The arrowhead on an edge that runs out of view. Twice the width of the edge is added to its length.
    private const double MinArrowheadLength = 6;
    private const double ArrowheadAdvance = 3;

    /// <summary>The pen of a region that is only a piece of a line.</summary>
    private static readonly Pen SegmentPen = new(Ink.Blue, Width: 7, Opacity: 0.45);

    private readonly Drawing drawing = layout.Drawing;

    /// <summary>Draws the region, and over it any pieces that branch and bound has split it into.</summary>
    public void Draw(List<List<ExactPoint>> pieces)
    {
        if (geometry.Cuts.Count > 0)
            pieces = [geometry.Region.Corners(layout.Window, geometry.Cuts.Select(cut => cut.Half))];
        if (layout.HasArea)
            Shade(pieces);

        var corners = layout.OutlinePixels;
        if (!layout.IsRegionInView)
            DrawOpenOutline();
        else if (corners.Count > MaxColouredCorners)
            drawing.Polyline([.. corners, corners[0]], new Pen(Ink.Blue, EdgeWidth));
        else
            DrawClosedOutline();
    }

    private void Shade(List<List<ExactPoint>> pieces)
    {
        drawing.Area(layout.OutlinePixels, Ink.Blue, pieces.Count > 0 ? WholeOpacity : RegionOpacity);
        foreach (var piece in pieces)
        {
            if (piece.Count > 2)
                drawing.Area(piece.Select(layout.At), Ink.Blue, PieceOpacity);
            else if (piece.Count == 2)
                drawing.Line(layout.At(piece[0]), layout.At(piece[1]), SegmentPen);
        }

        // Among the pieces, a band would look like one more of them.
        if (pieces.Count > 0 || layout.Outline.Count > MaxColouredCorners)
            return;

        foreach (var line in lines)
        {
            if (line.IsDrawn && line.Edge is { } edge)
                drawing.Area(layout.StripAlong(edge.From, -line.Outwards, BandWidth), line.Ink, BandOpacity);
        }
    }

    private void DrawClosedOutline()
    {
        var corners = layout.OutlinePixels;
        var edgeCount = layout.HasArea ? corners.Count : corners.Count - 1;
        for (var k = 0; k < edgeCount; k++)
        {
            var next = corners[(k + 1) % corners.Count];
            drawing.Line(corners[k], next, PenOfEdge(corners[k], next));
        }
    }

    // Where the window cuts the region off there is no edge, and the edges that run out of view end in arrowheads.
    private void DrawOpenOutline()
    {
        var vertices = geometry.Region.Vertices.ToHashSet();
        foreach (var edge in geometry.Edges(layout.Outline, layout.Window))
        {
            var from = layout.At(edge.From);
            var to = layout.At(edge.To);
            var pen = PenOfEdge(from, to);
            drawing.Line(from, to, pen);
            if (!vertices.Contains(edge.From))
                DrawOpenEnd(from, from - to, pen);
            if (!vertices.Contains(edge.To))
                DrawOpenEnd(to, to - from, pen);
        }
    }

    private void DrawOpenEnd(Pixel end, Pixel outwards, Pen pen)
    {
        var tip = end + ArrowheadAdvance * outwards.Unit;
        drawing.Arrowhead(tip, outwards, pen.Ink, MinArrowheadLength + 2 * pen.Width);
    }

    private Pen PenOfEdge(Pixel from, Pixel to)
    {
        var ink = lines.Find(HasThisEdge)?.Ink ?? Ink.Blue;
        return layout.HasArea ? new Pen(ink, EdgeWidth) : SegmentPen with { Ink = ink };

        bool HasThisEdge(BoundaryLine line) => !line.IsCut && (line.Edge == (from, to) || line.Edge == (to, from));
    }
}
