namespace Simplex.Analysis.Geometry;

/// <summary>The points between two corners, in two or three dimensions.</summary>
internal sealed record Box(ExactPoint Low, ExactPoint High, int Dimension)
{
    public ExactPoint Size { get; } = High - Low;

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
    public static Box Around(IReadOnlyList<ExactPoint> points, int dimension) =>
        new Box(points[0], points[0], dimension).Including(points);

    public bool Contains(ExactPoint point)
    {
        for (var axis = 0; axis < Dimension; axis++)
        {
            if (point[axis] < Low[axis] || point[axis] > High[axis])
                return false;
        }

        return true;
    }

    public bool HasOnSide(ExactPoint point)
    {
        for (var axis = 0; axis < Dimension; axis++)
        {
            if (point[axis] == Low[axis] || point[axis] == High[axis])
                return true;
        }

        return false;
    }

    public Box Including(IEnumerable<ExactPoint> points)
    {
        var low = Low;
        var high = High;
        foreach (var point in points)
        {
            for (var axis = 0; axis < Dimension; axis++)
            {
                if (point[axis] < low[axis])
                    low = low.With(axis, point[axis]);
                else if (point[axis] > high[axis])
                    high = high.With(axis, point[axis]);
            }
        }

        return new Box(low, high, Dimension);
    }

    /// <summary>The box with a multiple of its size added on every side.</summary>
    public Box Grown(Fraction share)
    {
        var margin = share * Size;
        return new Box(Low - margin, High + margin, Dimension);
    }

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
