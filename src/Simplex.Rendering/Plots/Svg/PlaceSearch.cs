namespace Simplex.Rendering.Plots.Svg;

/// <summary>
/// Keeps the cheapest of the places that one label tries. A label never lies on other text or on a mark. It may lie on
/// a line, at a cost. Lengths are in pixels.
/// </summary>
/// <param name="obstacles">What is on the drawing.</param>
/// <param name="within">The upright box that the label must not leave.</param>
/// <param name="maxCost">A place must cost less than this.</param>
internal sealed class PlaceSearch(Obstacles obstacles, OrientedBox within, double maxCost)
{
    private const double CostOfAvoidedBox = 3;

    // Lying on a line costs weight × (CostOfCrossing + length covered / PixelsPerUnitCost), where the weight of the
    // line's pen is brought within these limits.
    private const double CostOfCrossing = 5;
    private const double PixelsPerUnitCost = 12;
    private const double MinLineWeight = 0.6;
    private const double MaxLineWeight = 2.5;

    // A line that passes within so many pixels of a label counts as crossing it.
    private const double WidthMargin = 2;
    private const double HeightMargin = 0.5;

    /// <summary>From the label of a line, any other line is at least this much further away than its own.</summary>
    private const double RivalMargin = 0.5;

    // Another line costs something until it is this far from the label's middle.
    private const double ClearOfRival = 26;
    private const double CostPerPixelNearRival = 0.12;

    // What it costs for the label of a point to be nearer to another, or within so many pixels of being so.
    private const double CostOfNearerPoint = 9;
    private const double CostOfNearPoint = 3.5;
    private const double NearPointMargin = 6;

    /// <summary>A later place must be cheaper by this much, which settles ties alike on every processor.</summary>
    private const double TieMargin = 1e-6;

    private readonly Room area = new(within);
    private List<Stroke> strokes = obstacles.Strokes;

    /// <summary>The lines that the label must not be taken to name.</summary>
    private List<Stroke> rivals = [];

    /// <summary>The point that the label names, if it names one.</summary>
    private Pixel? ownPoint;
    private double markRadius;

    /// <summary>The cheapest place so far. Of two that cost the same, it is the earlier.</summary>
    public OrientedBox? Best { get; private set; }

    /// <summary>A place whose own cost is this or more need not be tried.</summary>
    public double CostToBeat { get; private set; } = maxCost;

    /// <summary>Makes this the label of a point, whose own marks reach no further than a radius.</summary>
    public void BelongTo(Pixel point, double radius)
    {
        ownPoint = point;
        markRadius = radius;
    }

    /// <summary>Makes this the label of the line through a point in a unit direction.</summary>
    public void BelongTo(Pixel point, Pixel direction)
    {
        strokes = obstacles.Strokes.FindAll(stroke => !stroke.LiesOn(point, direction));
        rivals = obstacles.NamedLines.FindAll(line => !line.LiesOn(point, direction));
    }

    /// <summary>Tries a place that has a cost of its own, before anything near it is counted.</summary>
    public void Try(OrientedBox box, double cost)
    {
        if (cost >= CostToBeat)
            return;

        var room = new Room(box);
        if (!room.IsWithin(area) || room.OverlapsAny(obstacles.Occupied))
            return;
        if (room.OverlapsAny(obstacles.Avoided))
            cost += CostOfAvoidedBox;

        var label = new Room(box.Grown(WidthMargin, HeightMargin));
        for (var k = 0; k < strokes.Count && cost < CostToBeat; k++)
        {
            if (strokes[k].Through(label) is { } crossing)
                cost += CostOfLine(strokes[k], crossing.Leaves - crossing.Enters);
        }

        if (cost < CostToBeat && ownPoint is { } point)
            cost += IsCutOffFrom(box, point) ? Drawing.AnyCost : CostOfOtherPoints(box, point);
        if (cost < CostToBeat)
        {
            Best = box;
            CostToBeat = cost - TieMargin;
        }
    }

    /// <summary>
    /// Tries a place for a line's label, unless another line is as near to its middle as its own is, or a line that is
    /// no guide comes within the gap of any part of it.
    /// </summary>
    /// <param name="box">The place.</param>
    /// <param name="cost">Its own cost.</param>
    /// <param name="distance">How far its middle is from its own line.</param>
    /// <param name="gap">The space that is left beside a line.</param>
    public void TryNearestToItsLine(OrientedBox box, double cost, double distance, double gap)
    {
        if (cost >= CostToBeat)
            return;

        var room = new Room(box);
        for (var k = 0; k < rivals.Count; k++)
        {
            var rival = rivals[k];
            var rivalDistance = rival.DistanceTo(room.X, room.Y);
            if (rivalDistance < distance + RivalMargin)
                return;

            var mayBeNear = !rival.Pen.IsGuide && rivalDistance < room.Radius + gap + RivalMargin;
            if (mayBeNear && rival.DistanceTo(box) < gap + RivalMargin)
                return;
            if (rivalDistance < ClearOfRival)
                cost += CostPerPixelNearRival * (ClearOfRival - rivalDistance);
        }

        Try(box, cost);
    }

    /// <summary>Whether text or a mark stands between a label and its point.</summary>
    private bool IsCutOffFrom(OrientedBox box, Pixel point)
    {
        var nearest = box.NearestTo(point);
        var toLabel = nearest - point;
        if (toLabel.Length < markRadius + NearPointMargin)
            return false;

        var start = point + markRadius * toLabel.Unit;
        return obstacles.Occupied.Exists(room =>
            room.Box.DistanceTo(point) > 0 && room.Box.Crossing(start, nearest) is not null
        );
    }

    private double CostOfOtherPoints(OrientedBox box, Pixel point)
    {
        var distance = box.DistanceTo(point);
        var cost = 0.0;
        for (var k = 0; k < obstacles.Points.Count; k++)
        {
            var other = obstacles.Points[k];
            var lead = box.DistanceTo(other) - distance;
            if (lead < -RivalMargin)
                return CostOfNearerPoint;
            if (lead < NearPointMargin && other != point)
                cost = CostOfNearPoint;
        }

        return cost;
    }

    private static double CostOfLine(Stroke stroke, double shareCovered)
    {
        var weight = Math.Clamp(stroke.Weight, MinLineWeight, MaxLineWeight);
        return weight * (CostOfCrossing + shareCovered * stroke.Length / PixelsPerUnitCost);
    }
}
