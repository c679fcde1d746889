using System.Globalization;

namespace Simplex.Rendering.Plots.Svg;

/// <summary>A place or a direction on a drawing. Y runs downwards. The default value is no direction at all.</summary>
internal readonly record struct Pixel(double X, double Y)
{
    public static Pixel Rightwards => new(1, 0);

    public static Pixel Downwards => new(0, 1);

    public double Length => Math.Sqrt(Dot(this));

    /// <summary>The same direction with length 1. The zero vector stays zero.</summary>
    public Pixel Unit => Length > 0 ? 1 / Length * this : default;

    /// <summary>Turned a quarter clockwise, as seen on the page.</summary>
    public Pixel Perpendicular => new(-Y, X);

    public static Pixel operator +(Pixel a, Pixel b) => new(a.X + b.X, a.Y + b.Y);

    public static Pixel operator -(Pixel a, Pixel b) => new(a.X - b.X, a.Y - b.Y);

    public static Pixel operator -(Pixel a) => new(-a.X, -a.Y);

    public static Pixel operator *(double factor, Pixel a) => new(factor * a.X, factor * a.Y);

    public static Pixel Mean(List<Pixel> points)
    {
        Pixel sum = default;
        foreach (var point in points)
            sum += point;

        return new Pixel(sum.X / points.Count, sum.Y / points.Count);
    }

    /// <summary>A length as SVG has it, to a tenth of a pixel.</summary>
    public static string Text(double value)
    {
        // A picture has hundreds of lengths, and a whole number is written much more quickly than a double.
        var tenths = Math.Round(10 * value);
        var isSmall = Math.Abs(tenths) < int.MaxValue;
        if (!isSmall)
            return Math.Round(value, 1).ToString(CultureInfo.InvariantCulture);

        var whole = (int)Math.Abs(tenths) / 10;
        var tenth = (int)Math.Abs(tenths) % 10;
        var sign = tenths < 0 ? "-" : "";
        var digits = whole.ToString(CultureInfo.InvariantCulture);
        return tenth == 0 ? sign + digits : sign + digits + "." + (char)('0' + tenth);
    }

    public double Dot(Pixel other) => X * other.X + Y * other.Y;

    /// <summary>The point at a share of the way to another: 0 is this point, and 1 is the other.</summary>
    public Pixel Towards(Pixel other, double share) => this + share * (other - this);

    /// <summary>The two coordinates as an SVG path has them.</summary>
    public override string ToString() => Text(X) + " " + Text(Y);
}
