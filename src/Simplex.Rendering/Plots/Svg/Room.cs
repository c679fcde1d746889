namespace Simplex.Rendering.Plots.Svg;

/// <summary>A box with its outer measures, by which most of what is not near it is quickly ruled out.</summary>
internal sealed class Room
{
    private readonly double reachX;
    private readonly double reachY;

    public Room(OrientedBox box)
    {
        Box = box;
        X = box.Centre.X;
        Y = box.Centre.Y;
        var cos = Math.Abs(box.Along.X);
        var sin = Math.Abs(box.Along.Y);
        reachX = box.HalfWidth * cos + box.HalfHeight * sin;
        reachY = box.HalfWidth * sin + box.HalfHeight * cos;
        Radius = Math.Sqrt(box.HalfWidth * box.HalfWidth + box.HalfHeight * box.HalfHeight);
    }

    public OrientedBox Box { get; }

    public double X { get; }

    public double Y { get; }

    /// <summary>The distance from its centre to its corners.</summary>
    public double Radius { get; }

    public bool IsWithin(Room upright) =>
        Math.Abs(X - upright.X) + reachX <= upright.reachX && Math.Abs(Y - upright.Y) + reachY <= upright.reachY;

    public bool OverlapsAny(List<Room> others)
    {
        for (var k = 0; k < others.Count; k++)
        {
            var other = others[k];
            var isNear = Math.Abs(other.X - X) < reachX + other.reachX && Math.Abs(other.Y - Y) < reachY + other.reachY;
            if (isNear && Box.Overlaps(other.Box))
                return true;
        }

        return false;
    }
}
