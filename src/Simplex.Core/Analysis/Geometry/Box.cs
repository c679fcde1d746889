namespace Simplex.Analysis.Geometry;

/// <summary>The points between two corners, in two or three dimensions.</summary>
internal sealed record Box(ExactPoint Low, ExactPoint High, int Dimension)
{
    public ExactPoint Size => High - Low;

    public IEnumerable<HalfSpace> Sides
    {
        get
        {
            for (var axis = 0; axis < Dimension; axis++)
            {
                yield return new HalfSpace(ExactPoint.Unit(axis), High[axis]);
                yield return new HalfSpace(-ExactPoint.Unit(axis), -Low[axis]);
            }
        }
    }

    /// <summary>The least box that holds some points. There must be one.</summary>
    public static Box Around(IReadOnlyCollection<ExactPoint> points, int dimension)
    {
        var low = new ExactPoint(points.Min(p => p.X), points.Min(p => p.Y), points.Min(p => p.Z));
        var high = new ExactPoint(points.Max(p => p.X), points.Max(p => p.Y), points.Max(p => p.Z));
        return new Box(low, high, dimension);
    }

    public bool Contains(ExactPoint point) =>
        Enumerable.Range(0, Dimension).All(axis => Low[axis] <= point[axis] && point[axis] <= High[axis]);

    public bool HasOnSide(ExactPoint point) =>
        Enumerable.Range(0, Dimension).Any(axis => Low[axis] == point[axis] || point[axis] == High[axis]);

    public Box Including(IEnumerable<ExactPoint> points) => Around([Low, High, .. points], Dimension);

    /// <summary>The box with a multiple of its size added on every side.</summary>
    public Box Grown(Fraction share) => new(Low - share * Size, High + share * Size, Dimension);

    /// <summary>
    /// The part of the segment from + t·direction, 0 ≤ t ≤ length, that is in the box. With no length it is a ray.
    /// </summary>
    public (ExactPoint From, ExactPoint To)? Clip(ExactPoint from, ExactPoint direction, Fraction? length = null)
    {
        // Each side allows the t with t·speed ≤ room. This is a ratio test in both directions.
        var first = Fraction.Zero;
        var last = length;
        foreach (var side in Sides)
        {
            var room = side.Limit - side.Normal.Dot(from);
            var speed = side.Normal.Dot(direction);
            if (speed.IsPositive)
                last = Fraction.Min(last ?? room / speed, room / speed);
            else if (speed.IsNegative)
                first = Fraction.Max(first, room / speed);
            else if (room.IsNegative)
                return null;
        }

        if (last is not { } end || first > end)
            return null;

        return (from + first * direction, from + end * direction);
    }
}
