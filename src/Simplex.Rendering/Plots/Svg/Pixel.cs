using System.Globalization;

namespace Simplex.Rendering.Plots.Svg;

/// <summary>A place or a direction on a drawing. Y runs downwards.</summary>
internal readonly record struct Pixel(double X, double Y)
{
    public double Length => Math.Sqrt(Dot(this));

    public Pixel Unit => Length > 0 ? 1 / Length * this : default;

    /// <summary>Turned a quarter clockwise, as seen on the page.</summary>
    public Pixel Across => new(-Y, X);

    public static Pixel operator +(Pixel a, Pixel b) => new(a.X + b.X, a.Y + b.Y);

    public static Pixel operator -(Pixel a, Pixel b) => new(a.X - b.X, a.Y - b.Y);

    public static Pixel operator -(Pixel a) => new(-a.X, -a.Y);

    public static Pixel operator *(double factor, Pixel a) => new(factor * a.X, factor * a.Y);

    public static Pixel Mean(IReadOnlyCollection<Pixel> points) =>
        new(points.Average(p => p.X), points.Average(p => p.Y));

    /// <summary>A length as SVG has it, to a tenth of a pixel. Adding 0 turns −0 into 0.</summary>
    public static string Text(double value) => (Math.Round(value, 1) + 0.0).ToString(CultureInfo.InvariantCulture);

    public double Dot(Pixel other) => X * other.X + Y * other.Y;

    public Pixel Towards(Pixel other, double share) => this + share * (other - this);

    public override string ToString() => $"{Text(X)} {Text(Y)}";
}

/// <summary>A rectangle that may be turned: the room that a label or a mark takes. <paramref name="Along"/> is the unit direction of its width.</summary>
internal readonly record struct Patch(Pixel Centre, Pixel Along, double HalfWidth, double HalfHeight)
{
    public static Patch Upright(Pixel centre, double width, double height) =>
        new(centre, new(1, 0), width / 2, height / 2);

    /// <summary>How far the patch reaches from its centre in a unit direction.</summary>
    public double Reach(Pixel direction) =>
        HalfWidth * Math.Abs(Along.Dot(direction)) + HalfHeight * Math.Abs(Along.Across.Dot(direction));

    // Two rectangles are apart just when the direction of one of their sides separates them.
    public bool Overlaps(Patch other) =>
        !(
            Apart(other, Along)
            || Apart(other, Along.Across)
            || Apart(other, other.Along)
            || Apart(other, other.Along.Across)
        );

    public bool IsWithin(Patch upright) =>
        Math.Abs(Centre.X - upright.Centre.X) + Reach(new(1, 0)) <= upright.HalfWidth
        && Math.Abs(Centre.Y - upright.Centre.Y) + Reach(new(0, 1)) <= upright.HalfHeight;

    /// <summary>The shares of the way along a segment at which it enters and leaves the patch; null if it misses.</summary>
    public (double Enters, double Leaves)? Crossing(Pixel from, Pixel to)
    {
        var (enters, leaves) = (0.0, 1.0);
        foreach (var (axis, half) in (ReadOnlySpan<(Pixel, double)>)[(Along, HalfWidth), (Along.Across, HalfHeight)])
        {
            var (start, speed) = ((from - Centre).Dot(axis), (to - from).Dot(axis));
            if (Math.Abs(speed) > 1e-9)
                (enters, leaves) = (
                    Math.Max(enters, -start / speed - half / Math.Abs(speed)),
                    Math.Min(leaves, -start / speed + half / Math.Abs(speed))
                );
            else if (Math.Abs(start) > half)
                return null;
        }

        return enters < leaves ? (enters, leaves) : null;
    }

    private bool Apart(Patch other, Pixel axis) =>
        Math.Abs((other.Centre - Centre).Dot(axis)) >= Reach(axis) + other.Reach(axis);
}
