using Simplex.Analysis.Geometry;

namespace Simplex.Rendering.Plots;

/// <summary>
/// Chooses the window of a picture: all of the region's corners, and as much around them as does not dwarf it.
/// </summary>
internal static class PlotWindow
{
    /// <summary>The size of the window around a single point, where nothing else gives a scale.</summary>
    private const int DefaultSize = 4;

    /// <summary>A stretch is rounded to thousandths, which keeps the window's corners short fractions.</summary>
    private const int StretchDenominator = 1000;

    // The window grows to take in a point that is within so many times its own size of it.
    private static readonly Fraction VisitedPointReach = 12;
    private static readonly Fraction OriginReach = 12;
    private static readonly Fraction OriginReachIfBounded = 4;
    private static readonly Fraction ScaleInterceptReach = 3;
    private static readonly Fraction OtherPathReach = 1;
    private static readonly Fraction PracticeInterceptReach = 1;
    private static readonly Fraction InterceptReach = new(2, 5);
    private static readonly Fraction MissedLineReach = new(4, 5);

    // The margins, as shares of the window's size. A side is open if the region runs on through it.
    private static readonly Fraction EmptyRegionMargin = new(1, 3);
    private static readonly Fraction PlaneMargin = new(1, 7);
    private static readonly Fraction SolidMargin = new(1, 20);
    private static readonly Fraction OpenSideMargin = new(1, 3);
    private static readonly Fraction OpenSideMarginWithRay = new(3, 5);

    private static ExactPoint Origin => default;

    public static Box Of(PlotGeometry geometry)
    {
        var region = geometry.Region;
        var boundaries = region.IsEmpty ? geometry.Conflict : geometry.Lines;
        var halfSpaces = boundaries.Select(boundary => boundary.Half).Where(half => !half.Normal.IsZero).ToList();
        var intercepts = halfSpaces.SelectMany(half => Intercepts(half, geometry.Dimension)).ToList();
        var allowedIntercepts = intercepts.Where(point => IsWithinBounds(geometry.Problem, point)).ToList();

        // 1. What must be in view, and the points that are visited unless they are very far away.
        var box = Box.Around(EssentialPoints(geometry, halfSpaces, intercepts), geometry.Dimension);
        box = IncludeNearby(box, geometry.VisitedPoints, VisitedPointReach);

        // 2. What has no size of its own, such as a point, takes its scale from the origin and then from the lines
        // around it.
        var isBounded = region.IsBounded && !region.IsEmpty;
        box = IncludeNearby(box, [Origin], isBounded ? OriginReachIfBounded : OriginReach);
        if (region.AffineDimension < geometry.Dimension || !region.IsBounded)
            box = IncludeNearby(box, allowedIntercepts, ScaleInterceptReach);
        box = WithSizeOnEveryAxis(box);
        if (!isBounded)
            box = WithWholeValues(geometry.Problem, box);

        // 3. What is good to see if it is near: other paths, and in the plane the intercepts and a piece of each line.
        box = IncludeNearby(box, geometry.OtherPathPoints, OtherPathReach);
        if (geometry.Dimension == 2)
        {
            box = IncludeNearby(box, allowedIntercepts, InterceptReachFor(geometry.Scene));
            box = IncludeMissedLines(box, halfSpaces);
        }

        return WithMargins(geometry, box);
    }

    /// <summary>
    /// Widens one side so that a unit is as long across as up, unless that would take more than
    /// <paramref name="maxStretch"/> times the room.
    /// </summary>
    public static Box WithEqualScales(Box box, double widthOverHeight, double maxStretch)
    {
        // On the page, a unit across is this many times as long as a unit up.
        var unitRatio = (double)(box.Size.Y / box.Size.X) * widthOverHeight;
        var stretch = Math.Max(unitRatio, 1 / unitRatio);
        var isAllowed = stretch <= maxStretch;
        if (!isAllowed)
            return box;

        var axis = unitRatio > 1 ? 0 : 1;
        var extraShare = new Fraction((long)Math.Round(StretchDenominator * (stretch - 1)), StretchDenominator);
        return Widened(box, axis, extraShare * box.Size[axis]);
    }

    /// <summary>Short strokes along a line in a window, on the side that its half-plane rules out.</summary>
    public static IEnumerable<(ExactPoint From, ExactPoint To)> Hatching(Box box, HalfSpace half)
    {
        const int Strokes = 40;
        if (Polygon.Chord(box, half) is not { } line)
            yield break;

        // Scaled by the square of the box's size, the normal looks perpendicular whatever the units of the axes.
        var size = box.Size;
        var scaled = new ExactPoint(half.Normal.X * size.X, half.Normal.Y * size.Y);
        var length = Strokes * Fraction.Max(scaled.X.Abs(), scaled.Y.Abs());
        var stroke = 1 / length * new ExactPoint(scaled.X * size.X, scaled.Y * size.Y);
        for (var k = 0; k <= Strokes; k++)
        {
            var foot = line.From + new Fraction(k, Strokes) * (line.To - line.From);
            yield return (foot, foot + stroke);
        }
    }

    private static List<ExactPoint> EssentialPoints(
        PlotGeometry geometry,
        List<HalfSpace> halfSpaces,
        List<ExactPoint> intercepts
    )
    {
        var points = new List<ExactPoint>();
        if (geometry.Region.IsEmpty)
        {
            // A conflict is seen where its lines cross, and for lines that never do, where they cross the axes.
            var crossings = geometry.Dimension == 2 ? Crossings(halfSpaces) : [];
            points.AddRange(crossings.Count > 0 ? crossings : intercepts);
        }
        else
        {
            points.AddRange(geometry.Region.Landmarks());
        }

        if (geometry.Best is { } best)
            points.Add(best);
        if (geometry.Ray is { } ray)
            points.Add(ray.From);

        if (points.Count > 0)
            return points;

        return intercepts.Count > 0 ? intercepts : [Origin];
    }

    private static Fraction InterceptReachFor(Scene scene)
    {
        if (scene.HasNormals)
            return 0;

        return scene.Options.Show.HasFlag(Sections.Practice) ? PracticeInterceptReach : InterceptReach;
    }

    /// <summary>
    /// Takes in the points that are within so many times the box's size of it. On an axis where it has no size, any
    /// distance will do.
    /// </summary>
    private static Box IncludeNearby(Box box, IEnumerable<ExactPoint> points, Fraction reach)
    {
        var outside = points.Where(point => !box.Contains(point)).ToList();
        if (outside.Count == 0)
            return box;

        var limit = box.Grown(reach);
        var axesWithSize = Enumerable.Range(0, box.Dimension).Where(axis => !box.Size[axis].IsZero).ToList();
        return box.Including(outside.Where(IsNearby));

        bool IsNearby(ExactPoint point) =>
            axesWithSize.TrueForAll(axis => limit.Low[axis] <= point[axis] && point[axis] <= limit.High[axis]);
    }

    private static Box IncludeMissedLines(Box box, List<HalfSpace> halfPlanes)
    {
        var missed = halfPlanes.Where(half => Polygon.Chord(box, half) is null);
        return IncludeNearby(box, missed.Select(half => NearestPoint(half, box)), MissedLineReach);
    }

    /// <summary>Where a box is flat, makes it as long as on its longest side.</summary>
    private static Box WithSizeOnEveryAxis(Box box)
    {
        var longest = box.Size.Coordinates(box.Dimension).Max();
        var size = longest.IsZero ? DefaultSize : longest;
        for (var axis = 0; axis < box.Dimension; axis++)
        {
            if (box.Size[axis].IsZero)
                box = Widened(box, axis, size);
        }

        return box;
    }

    /// <summary>Makes a box long enough for some whole values of each integer variable to be seen.</summary>
    private static Box WithWholeValues(LinearProgram problem, Box box)
    {
        for (var axis = 0; axis < box.Dimension; axis++)
        {
            if (problem.Variables[axis].IsInteger && box.Size[axis] < DefaultSize)
                box = Widened(box, axis, DefaultSize - box.Size[axis]);
        }

        return box;
    }

    /// <summary>Adds to a box's size on one axis: half at each end, or all at the high end if it starts at 0.</summary>
    private static Box Widened(Box box, int axis, Fraction extra)
    {
        var below = box.Low[axis].IsZero ? 0 : extra / 2;
        return Extended(box, axis, below, above: extra - below);
    }

    private static Box Extended(Box box, int axis, Fraction below, Fraction above)
    {
        var low = box.Low.With(axis, box.Low[axis] - below);
        var high = box.High.With(axis, box.High[axis] + above);
        return new Box(low, high, box.Dimension);
    }

    // A side gets more room where the region runs on through it, and none where it is an axis that nothing lies beyond.
    private static Box WithMargins(PlotGeometry geometry, Box box)
    {
        var extent = geometry.Region.Extent;
        var closedMargin = ClosedSideMargin(geometry);
        var openMargin = geometry.Ray is null ? OpenSideMargin : OpenSideMarginWithRay;
        for (var axis = 0; axis < box.Dimension; axis++)
        {
            var lowMargin = extent?.Low[axis] < box.Low[axis] ? openMargin : closedMargin;
            var highMargin = extent?.High[axis] > box.High[axis] ? openMargin : closedMargin;
            var isNonNegative = geometry.Problem.Variables[axis].Lower >= 0;
            if (box.Low[axis].IsZero && isNonNegative && !geometry.Region.IsEmpty)
                lowMargin = 0;

            var size = box.Size[axis];
            box = Extended(box, axis, lowMargin * size, highMargin * size);
        }

        return box;
    }

    private static Fraction ClosedSideMargin(PlotGeometry geometry)
    {
        if (geometry.Region.IsEmpty)
            return EmptyRegionMargin;

        return geometry.Dimension == 2 ? PlaneMargin : SolidMargin;
    }

    private static bool IsWithinBounds(LinearProgram problem, ExactPoint point)
    {
        foreach (var (axis, variable) in problem.Variables.Index())
        {
            // A missing bound is null, and a comparison with null is false.
            if (point[axis] < variable.Lower || point[axis] > variable.Upper)
                return false;
        }

        return true;
    }

    /// <summary>The points where the boundary of a half-space crosses the axes.</summary>
    private static IEnumerable<ExactPoint> Intercepts(HalfSpace half, int dimension)
    {
        for (var axis = 0; axis < dimension; axis++)
        {
            if (!half.Normal[axis].IsZero)
                yield return half.Limit / half.Normal[axis] * ExactPoint.Unit(axis);
        }
    }

    /// <summary>
    /// The point of a line that is nearest the middle of a box, as the box's own proportions measure distance.
    /// </summary>
    private static ExactPoint NearestPoint(HalfSpace half, Box box)
    {
        // With each axis scaled by the box's size s, the shortest way to the line a·x = b is along (a₁s₁², a₂s₂²).
        var size = box.Size;
        var middle = box.Low + new Fraction(1, 2) * size;
        var direction = new ExactPoint(half.Normal.X * size.X * size.X, half.Normal.Y * size.Y * size.Y);
        var steps = (half.Limit - half.Normal.Dot(middle)) / half.Normal.Dot(direction);
        return middle + steps * direction;
    }

    /// <summary>The points where two of the lines cross, by Cramer's rule.</summary>
    private static List<ExactPoint> Crossings(List<HalfSpace> halfPlanes)
    {
        var crossings = new List<ExactPoint>();
        foreach (var a in halfPlanes)
        {
            foreach (var b in halfPlanes)
            {
                // Two lines that cross have a positive determinant in exactly one of their two orders.
                var determinant = a.Normal.X * b.Normal.Y - a.Normal.Y * b.Normal.X;
                if (!determinant.IsPositive)
                    continue;

                var x = (a.Limit * b.Normal.Y - b.Limit * a.Normal.Y) / determinant;
                var y = (a.Normal.X * b.Limit - b.Normal.X * a.Limit) / determinant;
                crossings.Add(new ExactPoint(x, y));
            }
        }

        return crossings;
    }
}
