namespace Simplex.Rendering.Plots.Svg;

/// <summary>A rectangle that may be turned: the room that a label or a mark takes.</summary>
/// <param name="Centre">Its middle.</param>
/// <param name="Along">The unit direction of its width.</param>
/// <param name="HalfWidth">How far it reaches from its centre in that direction.</param>
/// <param name="HalfHeight">How far it reaches at right angles to that.</param>
internal readonly record struct OrientedBox(Pixel Centre, Pixel Along, double HalfWidth, double HalfHeight)
{
    /// <summary>A segment that moves fewer pixels than this towards a side counts as parallel to it.</summary>
    private const double ParallelTolerance = 1e-9;

    public static OrientedBox Upright(Pixel centre, double width, double height) =>
        new(centre, Pixel.Rightwards, width / 2, height / 2);

    /// <summary>The box with a margin at its left and right, and another at its top and bottom.</summary>
    public OrientedBox Grown(double widthMargin, double heightMargin) =>
        new(Centre, Along, HalfWidth + widthMargin, HalfHeight + heightMargin);

    /// <summary>How far the box reaches from its centre in a unit direction.</summary>
    public double Reach(Pixel direction) =>
        HalfWidth * Math.Abs(Along.Dot(direction)) + HalfHeight * Math.Abs(Along.Perpendicular.Dot(direction));

    // By the separating axis theorem, two rectangles are apart exactly when the direction of one of their sides
    // separates them.
    public bool Overlaps(OrientedBox other)
    {
        // Each box's sides are measured along the other's, by the cosine and the sine of the angle between them.
        var cos = Math.Abs(Along.X * other.Along.X + Along.Y * other.Along.Y);
        var sin = Math.Abs(Along.X * other.Along.Y - Along.Y * other.Along.X);
        return !SeparatesFrom(other, cos, sin) && !other.SeparatesFrom(this, cos, sin);
    }

    public bool IsWithin(OrientedBox upright)
    {
        var offset = Centre - upright.Centre;
        return Math.Abs(offset.X) + Reach(Pixel.Rightwards) <= upright.HalfWidth
            && Math.Abs(offset.Y) + Reach(Pixel.Downwards) <= upright.HalfHeight;
    }

    /// <summary>The distance to a point, which is 0 inside the box.</summary>
    public double DistanceTo(Pixel point)
    {
        var x = point.X - Centre.X;
        var y = point.Y - Centre.Y;
        var beyondWidth = Math.Max(Math.Abs(x * Along.X + y * Along.Y) - HalfWidth, 0);
        var beyondHeight = Math.Max(Math.Abs(y * Along.X - x * Along.Y) - HalfHeight, 0);
        return Math.Sqrt(beyondWidth * beyondWidth + beyondHeight * beyondHeight);
    }

    /// <summary>The point of an upright box that is nearest to a given point.</summary>
    public Pixel NearestTo(Pixel point)
    {
        var x = Math.Clamp(point.X, Centre.X - HalfWidth, Centre.X + HalfWidth);
        var y = Math.Clamp(point.Y, Centre.Y - HalfHeight, Centre.Y + HalfHeight);
        return new Pixel(x, y);
    }

    /// <summary>
    /// The shares of the way along a segment at which it enters and leaves the box, or null if it misses.
    /// </summary>
    public (double Enters, double Leaves)? Crossing(Pixel from, Pixel to)
    {
        // The box is where two strips cross. This is the plot's inner loop, and plain numbers are several times as
        // quick as vectors under the browser's interpreter.
        var startX = from.X - Centre.X;
        var startY = from.Y - Centre.Y;
        var speedX = to.X - from.X;
        var speedY = to.Y - from.Y;
        var cos = Along.X;
        var sin = Along.Y;
        var enters = 0.0;
        var leaves = 1.0;
        var meets =
            Narrow(startX * cos + startY * sin, speedX * cos + speedY * sin, HalfWidth, ref enters, ref leaves)
            && Narrow(startY * cos - startX * sin, speedY * cos - speedX * sin, HalfHeight, ref enters, ref leaves);
        return meets ? (enters, leaves) : null;
    }

    /// <summary>Keeps the part of a segment that is in a strip, and says whether any is left.</summary>
    private static bool Narrow(double start, double speed, double halfSize, ref double enters, ref double leaves)
    {
        // Measured across the strip from its middle, the segment is at start + t·speed for 0 ≤ t ≤ 1, so it is in the
        // strip while t is within halfSize/|speed| of −start/speed.
        if (Math.Abs(speed) <= ParallelTolerance)
            return Math.Abs(start) <= halfSize;

        var middle = -start / speed;
        var halfSpan = halfSize / Math.Abs(speed);
        enters = Math.Max(enters, middle - halfSpan);
        leaves = Math.Min(leaves, middle + halfSpan);
        return enters < leaves;
    }

    private bool SeparatesFrom(in OrientedBox other, double cos, double sin)
    {
        var x = other.Centre.X - Centre.X;
        var y = other.Centre.Y - Centre.Y;
        return Math.Abs(x * Along.X + y * Along.Y) >= HalfWidth + other.HalfWidth * cos + other.HalfHeight * sin
            || Math.Abs(y * Along.X - x * Along.Y) >= HalfHeight + other.HalfWidth * sin + other.HalfHeight * cos;
    }
}
