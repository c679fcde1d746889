namespace Simplex.Rendering.Plots.Svg;

/// <summary>A box where a label or an arrow might go, and what it costs before anything near it is counted.</summary>
internal readonly record struct LabelPlace(OrientedBox Box, double Cost);

/// <summary>
/// Lists the places that a label or a short arrow may try, for <see cref="LabelPlacer"/> to choose from. Lengths are in
/// pixels.
/// </summary>
internal static class LabelPlaces
{
    /// <summary>An arrow's box starts this far from its foot, to keep clear of the line it stands on.</summary>
    public const double ArrowFootGap = 5;

    // Around a point.
    private const int DirectionCount = 16;
    private const double CostPerPixelAway = 0.3;

    // Along a line. A label may be a little longer than its line.
    private const double MaxOverhang = 8;
    private const double GapBesideLine = 3.5;
    private const double StepAlongLine = 7;
    private const int MaxStepsAlongLine = 40;
    private const double CostOfWrongSide = 1.5;

    /// <summary>A line is upright if its unit direction moves less than this to the left or right.</summary>
    private const double MaxUprightSlant = 0.1;

    private const double MaxLevelTextWidth = 70;

    // For an arrow.
    private const int ArrowSteps = 20;
    private const double ArrowHalfWidth = 7;
    private const double CostPerShareAway = 4;

    private static readonly double[] ExtraDistances = [0, 5, 11, 22, 36];
    private static readonly Pixel[] Directions = [.. Enumerable.Range(0, DirectionCount).Select(NthDirection)];

    /// <summary>
    /// Rings of places around a point. A place costs more the further out it is, and 1 − cos θ more for lying at an
    /// angle θ to the preferred direction. With no preference, that is up and to the right.
    /// </summary>
    public static IEnumerable<LabelPlace> AroundPoint(Pixel point, SvgText text, Pixel prefer, double clearance)
    {
        var preferred = prefer == default ? new Pixel(1, -1).Unit : prefer.Unit;
        foreach (var extraDistance in ExtraDistances)
        {
            foreach (var direction in Directions)
            {
                // The box meets the ring with its nearest corner, or with a side where the direction is near an axis.
                var onRing = point + (clearance + extraDistance) * direction;
                var toCentre = new Pixel(
                    Math.Clamp(2 * direction.X, -1, 1) * text.Width / 2,
                    Math.Clamp(2 * direction.Y, -1, 1) * text.Height / 2
                );
                var box = OrientedBox.Upright(onRing + toCentre, text.Width, text.Height);
                var cost = CostPerPixelAway * extraDistance + 1 - direction.Dot(preferred);
                yield return new LabelPlace(box, cost);
            }
        }
    }

    /// <summary>
    /// Places on both sides of a line, or on the line itself where no side is preferred. A place costs more the further
    /// it is from the middle of the line. There are none if the line is too short for the text.
    /// </summary>
    public static IEnumerable<LabelPlace> AlongLine(
        Pixel from,
        Pixel to,
        SvgText text,
        Pixel preferredSide,
        Func<Pixel, double>? extraCost
    )
    {
        var along = (to - from).Unit;
        var across = along.Perpendicular;
        var box = new OrientedBox(Centre: default, TextDirection(along, text), text.Width / 2, text.Height / 2);
        var spareLength = (to - from).Length - 2 * box.Reach(along);
        if (spareLength < -MaxOverhang || along == default)
            yield break;

        var steps = Math.Clamp((int)(spareLength / StepAlongLine), 1, MaxStepsAlongLine);
        var distanceFromLine = box.Reach(across) + GapBesideLine;
        int[] sides = preferredSide == default ? [0] : [-1, 1];
        for (var k = 0; k <= steps; k++)
        {
            var onLine = from + (box.Reach(along) + spareLength * k / steps) * along;
            var offMiddleCost = Math.Abs((double)k / steps - 0.5);
            foreach (var side in sides)
            {
                var centre = onLine + side * distanceFromLine * across;
                var sideCost = side * across.Dot(preferredSide) < 0 ? CostOfWrongSide : 0;
                var cost = sideCost + offMiddleCost + (extraCost?.Invoke(centre) ?? 0);
                yield return new LabelPlace(box with { Centre = centre }, cost);
            }
        }
    }

    /// <summary>
    /// Places for an arrow whose foot is on a segment. A place costs more the further it is from the preferred share of
    /// the way along.
    /// </summary>
    public static IEnumerable<LabelPlace> ForArrow(Pixel from, Pixel to, Pixel arrow, double preferredShare)
    {
        for (var k = 1; k < ArrowSteps; k++)
        {
            var share = (double)k / ArrowSteps;
            var centre = from.Towards(to, share) + 0.5 * arrow + ArrowFootGap * arrow.Unit;
            var box = new OrientedBox(centre, arrow.Unit, arrow.Length / 2, ArrowHalfWidth);
            yield return new LabelPlace(box, CostPerShareAway * Math.Abs(share - preferredShare));
        }
    }

    // Rounding removes the last digits of a sine, in which processors may differ.
    private static Pixel NthDirection(int k)
    {
        var halfTurns = 2.0 * k / DirectionCount;
        return new Pixel(Math.Round(double.CosPi(halfTurns), 6), Math.Round(double.SinPi(halfTurns), 6));
    }

    /// <summary>The direction in which a text runs beside a line. It is never from right to left.</summary>
    private static Pixel TextDirection(Pixel along, SvgText text)
    {
        // Beside an upright line, short text stays level: on its side, 6 is easily read as 9.
        var isUpright = Math.Abs(along.X) < MaxUprightSlant;
        if (isUpright && text.Width < MaxLevelTextWidth)
            return Pixel.Rightwards;

        return along.X < 0 ? -along : along;
    }
}
