namespace Simplex.Rendering.Plots.Svg;

/// <summary>
/// Offers a <see cref="PlaceSearch"/> the places that a label or a short arrow may try. The likeliest come first, and
/// the offers stop once none that is left could win. Lengths are in pixels.
/// </summary>
internal static class LabelPlaces
{
    /// <summary>An arrow's box starts this far from its foot, to keep clear of the line it stands on.</summary>
    public const double ArrowFootGap = 5;

    // Around a point.
    private const int DirectionCount = 16;
    private const double CostPerPixelAway = 0.3;

    // Along a line. The gap leaves room for the arrowhead of a path along it.
    private const double GapBesideLine = 4.6;
    private const double StepAlongLine = 6;
    private const double CostPerPixelAlong = 0.012;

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
    public static void AroundPoint(PlaceSearch search, Pixel point, SvgText text, Pixel prefer, double clearance)
    {
        var preferred = prefer == default ? new Pixel(1, -1).Unit : prefer.Unit;
        var nearest = NearestDirection(preferred);
        foreach (var extraDistance in ExtraDistances)
        {
            var ringCost = CostPerPixelAway * extraDistance;
            for (var k = 0; k < DirectionCount && ringCost < search.CostToBeat; k++)
            {
                var (x, y) = Directions[(nearest + Alternating(k) + DirectionCount) % DirectionCount];
                var cost = ringCost + 1 - (x * preferred.X + y * preferred.Y);
                if (cost >= search.CostToBeat)
                    continue;

                // The box meets the ring with its nearest corner, or with a side where the direction is near an axis.
                var radius = clearance + extraDistance;
                var centre = new Pixel(
                    point.X + radius * x + Math.Clamp(2 * x, -1, 1) * text.Width / 2,
                    point.Y + radius * y + Math.Clamp(2 * y, -1, 1) * text.Height / 2
                );
                search.Try(OrientedBox.Upright(centre, text.Width, text.Height), cost);
            }
        }
    }

    /// <summary>
    /// Places on both sides of a line, or on the line itself. A place costs more the further it is from the site's
    /// target.
    /// </summary>
    public static void AlongLine(PlaceSearch search, LineSite site, SvgText text)
    {
        var length = (site.To - site.From).Length;
        var along = (site.To - site.From).Unit;
        if (length == 0)
            return;

        search.BelongTo(site.From, along);
        var across = along.Perpendicular.Dot(site.Side) < 0 ? -along.Perpendicular : along.Perpendicular;
        var box = new OrientedBox(Centre: default, TextDirection(along, text), text.Width / 2, text.Height / 2);
        var isBeside = site.Side != default;
        var gap = isBeside ? GapBesideLine : 0;
        var distance = isBeside ? box.Reach(across) + gap + site.Setback : 0;
        var toCentre = distance * across;

        var start = site.Target is { } target ? Math.Clamp((target - site.From).Dot(along), 0, length) : length / 2;
        var maxAway = Math.Max(start, length - start);
        for (var k = 0; ; k++)
        {
            var step = StepAlongLine * Alternating(k);
            var cost = CostPerPixelAlong * Math.Abs(step);
            if (Math.Abs(step) > maxAway || cost >= search.CostToBeat)
                return;
            if (start + step < 0 || start + step > length)
                continue;

            var onLine = site.From + (start + step) * along;
            search.TryNearestToItsLine(box with { Centre = onLine + toCentre }, cost, distance, gap);

            var otherCost = cost + site.CostOfOtherSide;
            if (isBeside && otherCost < search.CostToBeat)
                search.TryNearestToItsLine(box with { Centre = onLine - toCentre }, otherCost, distance, gap);
        }
    }

    /// <summary>
    /// Places for an arrow whose foot is on a segment. A place costs more the further it is from the preferred share of
    /// the way along.
    /// </summary>
    public static void ForArrow(PlaceSearch search, Pixel from, Pixel to, Pixel arrow, double preferredShare)
    {
        var toCentre = 0.5 * arrow + ArrowFootGap * arrow.Unit;
        var box = new OrientedBox(Centre: default, arrow.Unit, arrow.Length / 2, ArrowHalfWidth);
        var nearest = (int)Math.Round(preferredShare * ArrowSteps);
        for (var k = 0; k < 2 * ArrowSteps; k++)
        {
            var step = nearest + Alternating(k);
            var share = (double)step / ArrowSteps;
            var cost = CostPerShareAway * Math.Abs(share - preferredShare);
            if (step is > 0 and < ArrowSteps && cost < search.CostToBeat)
                search.Try(box with { Centre = from.Towards(to, share) + toCentre }, cost);
        }
    }

    /// <summary>0, 1, −1, 2, −2, … for k = 0, 1, 2, …</summary>
    private static int Alternating(int k) => k % 2 == 1 ? (k + 1) / 2 : -k / 2;

    private static int NearestDirection(Pixel direction)
    {
        var nearest = 0;
        for (var k = 1; k < DirectionCount; k++)
        {
            if (Directions[k].Dot(direction) > Directions[nearest].Dot(direction))
                nearest = k;
        }

        return nearest;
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
