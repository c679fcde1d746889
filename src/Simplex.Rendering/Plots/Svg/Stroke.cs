namespace Simplex.Rendering.Plots.Svg;

/// <summary>One straight line of a drawing.</summary>
/// <remarks>
/// Placing labels asks each line hundreds of questions. They are put in plain numbers, which are several times as quick
/// as vectors under the browser's interpreter.
/// </remarks>
internal sealed class Stroke
{
    /// <summary>Lines that are within so many pixels of each other all the way look like one.</summary>
    private const double SameLineTolerance = 0.05;

    private readonly double startX;
    private readonly double startY;
    private readonly double alongX = 1;
    private readonly double alongY;

    public Stroke(Pixel from, Pixel to, Pen pen)
    {
        From = from;
        To = to;
        Pen = pen;
        Weight = pen.Weight;
        startX = from.X;
        startY = from.Y;
        Length = (to - from).Length;
        if (Length > 0)
        {
            alongX = (to.X - startX) / Length;
            alongY = (to.Y - startY) / Length;
        }
    }

    public Pixel From { get; }

    public Pixel To { get; }

    public Pen Pen { get; }

    public double Weight { get; }

    public double Length { get; }

    /// <summary>The distance from a point to the nearest point of the line.</summary>
    public double DistanceTo(double x, double y)
    {
        var along = (x - startX) * alongX + (y - startY) * alongY;
        var across = (y - startY) * alongX - (x - startX) * alongY;
        var beyondEnd = 0.0;
        if (along < 0)
            beyondEnd = along;
        else if (along > Length)
            beyondEnd = along - Length;

        return Math.Sqrt(beyondEnd * beyondEnd + across * across);
    }

    /// <summary>The least distance to any point of a box.</summary>
    public double DistanceTo(OrientedBox box)
    {
        if (box.Crossing(From, To) is not null)
            return 0;

        // Apart, the two are nearest at a corner of the box or at an end of the line.
        var widthX = box.HalfWidth * box.Along.X;
        var widthY = box.HalfWidth * box.Along.Y;
        var heightX = -box.HalfHeight * box.Along.Y;
        var heightY = box.HalfHeight * box.Along.X;
        var least = Math.Min(box.DistanceTo(From), box.DistanceTo(To));
        for (var side = -1; side <= 1; side += 2)
        {
            var x = box.Centre.X + side * widthX;
            var y = box.Centre.Y + side * widthY;
            least = Math.Min(least, DistanceTo(x + heightX, y + heightY));
            least = Math.Min(least, DistanceTo(x - heightX, y - heightY));
        }

        return least;
    }

    /// <summary>Whether it lies on the endless line that passes through a point in a unit direction.</summary>
    public bool LiesOn(Pixel point, Pixel direction)
    {
        var atStart = (startY - point.Y) * direction.X - (startX - point.X) * direction.Y;
        var atEnd = atStart + Length * (alongY * direction.X - alongX * direction.Y);
        return Math.Abs(atStart) < SameLineTolerance && Math.Abs(atEnd) < SameLineTolerance;
    }

    /// <summary>The shares of the way along at which it enters and leaves a box, or null if it misses.</summary>
    public (double Enters, double Leaves)? Through(Room room) =>
        DistanceTo(room.X, room.Y) > room.Radius ? null : room.Box.Crossing(From, To);
}
