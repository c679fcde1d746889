using Simplex.Basics;

namespace Simplex.Analysis.Geometry;

/// <summary>Intersects half-planes exactly, in time n log n.</summary>
/// <remarks>
/// Each half-plane is a ceiling y ≤ mx + b, a floor y ≥ mx + b, or a limit on x. The lowest ceiling is concave and the highest
/// floor is convex, so the gap between them is non-negative on one interval of x. A segment or a point needs no special case.
/// </remarks>
internal static class Polygon
{
    /// <summary>The corners of what the half-planes leave of a box, anticlockwise from the lowest of the leftmost. Two are a segment, and one a point.</summary>
    public static List<ExactPoint> Clip(Box box, IEnumerable<HalfSpace> halfPlanes, Deadline? deadline = null)
    {
        var (left, right) = (box.Low.X, box.High.X);
        List<Line> ceilings = [new(0, box.High.Y)],
            mirroredFloors = [new(0, -box.Low.Y)];
        foreach (var ((a, b, _), limit) in halfPlanes)
        {
            deadline?.Check();
            if (!b.IsZero)
                (b.IsPositive ? ceilings : mirroredFloors).Add(new(-a / b.Abs(), limit / b.Abs()));
            else if (a.IsPositive)
                right = Fraction.Min(right, limit / a);
            else if (a.IsNegative)
                left = Fraction.Max(left, limit / a);
            else if (limit.IsNegative)
                return [];
        }

        if (left > right)
            return [];

        var (ceiling, floor) = (new Envelope(ceilings, deadline), new Envelope(mirroredFloors, deadline));
        List<Fraction> stops = [left, .. ceiling.Bends(left, right).Concat(floor.Bends(left, right)).Order(), right];
        var first = stops.FindIndex(x => !Gap(x).IsNegative);
        if (first < 0)
            return [];

        var last = stops.FindLastIndex(x => !Gap(x).IsNegative);
        (left, right) = (
            first == 0 ? left : Closing(stops[first], stops[first - 1]),
            last == stops.Count - 1 ? right : Closing(stops[last], stops[last + 1])
        );
        Fraction[] below = [left, .. floor.Bends(left, right), right],
            above = [right, .. ceiling.Bends(left, right).Reverse(), left];
        return
        [
            .. below
                .Select(x => new ExactPoint(x, -floor.At(x)))
                .Concat(above.Select(x => new ExactPoint(x, ceiling.At(x))))
                .Distinct(),
        ];

        Fraction Gap(Fraction x) => ceiling.At(x) + floor.At(x);

        // The gap is linear between neighbouring stops.
        Fraction Closing(Fraction open, Fraction shut) => open + (shut - open) * Gap(open) / (Gap(open) - Gap(shut));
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
            foreach (
                var line in lines
                    .OrderByDescending(line => line.Slope)
                    .ThenBy(line => line.Intercept)
                    .DistinctBy(line => line.Slope)
            )
            {
                deadline?.Check();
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
