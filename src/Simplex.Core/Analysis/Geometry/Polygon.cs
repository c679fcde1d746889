using Simplex.Basics;

namespace Simplex.Analysis.Geometry;

/// <summary>Intersects half-planes exactly, in time n log n.</summary>
/// <remarks>
/// Each half-plane is a ceiling y ≤ mx + b, a floor y ≥ mx + b, or a limit on x. The lowest ceiling is concave and the
/// highest
/// floor is convex, so the gap between them is non-negative on one interval of x. A segment or a point needs no special
/// case.
/// </remarks>
internal static class Polygon
{
    /// <summary>
    /// The corners of what the half-planes leave of a box, anticlockwise from the lowest of the leftmost. Two are a
    /// segment, and one a point.
    /// </summary>
    public static List<ExactPoint> Clip(Box box, IEnumerable<HalfSpace> halfPlanes, Deadline? deadline = null)
    {
        var left = box.Low.X;
        var right = box.High.X;
        List<Line> ceilings = [new Line(0, box.High.Y)];

        // A floor is held upside down, as a ceiling on −y, so that one kind of envelope serves for both.
        List<Line> mirroredFloors = [new Line(0, -box.Low.Y)];
        foreach (var (normal, limit) in halfPlanes)
        {
            deadline?.Check();

            // The half-plane is ax + by ≤ limit.
            var (a, b, _) = normal;
            if (b.IsPositive)
                ceilings.Add(new Line(-a / b, limit / b));
            else if (b.IsNegative)
                mirroredFloors.Add(new Line(a / b, -limit / b));
            else if (a.IsPositive)
                right = Fraction.Min(right, limit / a);
            else if (a.IsNegative)
                left = Fraction.Max(left, limit / a);
            else if (limit.IsNegative)
                return [];
        }

        if (left > right)
            return [];

        return CornersBetween(new Envelope(ceilings, deadline), new Envelope(mirroredFloors, deadline), left, right);
    }

    /// <summary>
    /// The ends of a half-plane's boundary within a box, in the order of <see cref="Clip"/> but much more quickly. Null
    /// if it misses the box or only touches a corner.
    /// </summary>
    public static (ExactPoint From, ExactPoint To)? Chord(Box box, HalfSpace half)
    {
        // The line is ax + by = limit.
        var (a, b, _) = half.Normal;
        var (left, bottom, _) = box.Low;
        var (right, top, _) = box.High;
        if (b.IsZero)
        {
            if (a.IsZero)
                return null;

            var x = half.Limit / a;
            var isInside = left <= x && x <= right && bottom < top;
            return isInside ? (new ExactPoint(x, bottom), new ExactPoint(x, top)) : null;
        }

        if (a.IsZero)
        {
            var y = half.Limit / b;
            var isInside = bottom <= y && y <= top && left < right;
            return isInside ? (new ExactPoint(left, y), new ExactPoint(right, y)) : null;
        }

        // A sloping line is in the box where it is both between the sides and between the bottom and the top.
        var onBottom = new ExactPoint((half.Limit - b * bottom) / a, bottom);
        var onTop = new ExactPoint((half.Limit - b * top) / a, top);
        var (from, to) = onBottom.X < onTop.X ? (onBottom, onTop) : (onTop, onBottom);
        if (from.X < left)
            from = new ExactPoint(left, (half.Limit - a * left) / b);
        if (to.X > right)
            to = new ExactPoint(right, (half.Limit - a * right) / b);

        return from.X < to.X ? (from, to) : null;
    }

    private static List<ExactPoint> CornersBetween(
        Envelope ceiling,
        Envelope mirroredFloor,
        Fraction left,
        Fraction right
    )
    {
        // 1. Narrow the interval of x to where the ceiling is not below the floor.
        var bends = ceiling.Bends(left, right).Concat(mirroredFloor.Bends(left, right)).Order();
        List<Fraction> breakpoints = [left, .. bends, right];
        var first = breakpoints.FindIndex(x => !Gap(x).IsNegative);
        if (first < 0)
            return [];

        var last = breakpoints.FindLastIndex(x => !Gap(x).IsNegative);
        if (first > 0)
            left = WhereGapCloses(breakpoints[first], breakpoints[first - 1]);
        if (last < breakpoints.Count - 1)
            right = WhereGapCloses(breakpoints[last], breakpoints[last + 1]);

        // 2. Go right along the floor, and back along the ceiling.
        Fraction[] alongFloor = [left, .. mirroredFloor.Bends(left, right), right];
        Fraction[] alongCeiling = [right, .. ceiling.Bends(left, right).Reverse(), left];
        var lowerCorners = alongFloor.Select(x => new ExactPoint(x, -mirroredFloor.At(x)));
        var upperCorners = alongCeiling.Select(x => new ExactPoint(x, ceiling.At(x)));
        return [.. lowerCorners.Concat(upperCorners).Distinct()];

        Fraction Gap(Fraction x) => ceiling.At(x) + mirroredFloor.At(x);

        // The gap is linear between neighbouring breakpoints.
        Fraction WhereGapCloses(Fraction open, Fraction shut) =>
            open + (shut - open) * Gap(open) / (Gap(open) - Gap(shut));
    }

    private readonly record struct Line(Fraction Slope, Fraction Intercept);

    /// <summary>The least of some lines at each x. From left to right it follows ever smaller slopes.</summary>
    private sealed class Envelope
    {
        private readonly List<Line> pieces = [];

        // pieces[k + 1] takes over at bends[k].
        private readonly List<Fraction> bends = [];

        public Envelope(List<Line> lines, Deadline? deadline)
        {
            // Of parallel lines only the lowest matters.
            var bySlope = lines
                .OrderByDescending(line => line.Slope)
                .ThenBy(line => line.Intercept)
                .DistinctBy(line => line.Slope);
            foreach (var line in bySlope)
            {
                deadline?.Check();

                // A piece that the new line undercuts before that piece begins is never the least.
                while (bends.Count > 0 && Meeting(pieces[^1], line) <= bends[^1])
                {
                    pieces.RemoveAt(pieces.Count - 1);
                    bends.RemoveAt(bends.Count - 1);
                }

                if (pieces.Count > 0)
                    bends.Add(Meeting(pieces[^1], line));
                pieces.Add(line);
            }
        }

        public IEnumerable<Fraction> Bends(Fraction left, Fraction right) => bends.Where(x => left < x && x < right);

        public Fraction At(Fraction x)
        {
            var found = bends.BinarySearch(x);
            var line = pieces[found < 0 ? ~found : found];
            return line.Slope * x + line.Intercept;
        }

        private static Fraction Meeting(Line a, Line b) => (b.Intercept - a.Intercept) / (a.Slope - b.Slope);
    }
}
