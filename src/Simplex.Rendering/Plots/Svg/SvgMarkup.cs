using System.Globalization;

namespace Simplex.Rendering.Plots.Svg;

/// <summary>The point of a text that stays in place if the reader's font is not as wide as estimated.</summary>
internal enum TextAnchor
{
    Start,
    Middle,
    End,
}

/// <summary>
/// Writes single SVG elements and attributes. An attribute comes with a space before it, and a <c>style</c> is any
/// number of attributes.
/// </summary>
internal static class SvgMarkup
{
    /// <summary>How far the baseline lies below the middle of a line of text, in ems.</summary>
    private const double BaselineDrop = 0.3;

    /// <summary>An attribute whose value is already escaped.</summary>
    public static string Attribute(string name, string value) => " " + name + "=\"" + value + "\"";

    public static string Attribute(string name, double pixels) => Attribute(name, Pixel.Text(pixels));

    public static string Opacity(double opacity) =>
        Attribute("opacity", opacity.ToString(CultureInfo.InvariantCulture));

    public static string Path(string style, string commands) => $"<path{style} d=\"{commands}\"/>";

    public static string Polygon(string style, IReadOnlyList<Pixel> corners)
    {
        var points = new string[corners.Count];
        for (var k = 0; k < points.Length; k++)
            points[k] = corners[k].ToString();

        return Path(style, "M" + string.Join(' ', points) + "z");
    }

    public static string Circle(string style, Pixel centre, double radius)
    {
        var shape = Attribute("cx", centre.X) + Attribute("cy", centre.Y) + Attribute("r", radius);
        return $"<circle{style}{shape}/>";
    }

    /// <summary>An upright box whose left and right ends are half circles.</summary>
    public static string RoundedBox(string style, OrientedBox box)
    {
        var corner = Attribute("x", box.Centre.X - box.HalfWidth) + Attribute("y", box.Centre.Y - box.HalfHeight);
        var size = Attribute("width", 2 * box.HalfWidth) + Attribute("height", 2 * box.HalfHeight);
        var rounding = Attribute("rx", box.HalfHeight);
        return $"<rect{style}{corner}{size}{rounding}/>";
    }

    /// <summary>A text that fills a box, and is turned as the box is.</summary>
    public static string Text(string style, SvgText text, OrientedBox box, TextAnchor anchor = TextAnchor.Middle)
    {
        var toAnchor = anchor switch
        {
            TextAnchor.Start => -text.Width / 2,
            TextAnchor.Middle => 0,
            TextAnchor.End => text.Width / 2,
        };
        var toBaseline = BaselineDrop * text.Size;
        var origin = box.Centre + toAnchor * box.Along + toBaseline * box.Along.Perpendicular;

        var attributes = style + Placement(origin, box.Along);
        if (text.Size != SvgText.NormalSize)
            attributes += Attribute("font-size", text.Size);
        if (anchor != TextAnchor.Middle)
            attributes += Attribute("text-anchor", anchor == TextAnchor.End ? "end" : "start");

        return $"<text{attributes}>{text.Markup}</text>";
    }

    private static string Placement(Pixel origin, Pixel direction)
    {
        if (direction.Y == 0)
            return Attribute("x", origin.X) + Attribute("y", origin.Y);

        var degrees = double.RadiansToDegrees(Math.Atan2(direction.Y, direction.X));
        return Attribute("transform", $"translate({origin}) rotate({Pixel.Text(degrees)})");
    }
}
