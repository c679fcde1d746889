namespace Simplex.Rendering.Plots.Svg;

/// <summary>
/// A colour for white paper, and the class by which figure.css suits it to the page's theme. The hues are darker forms
/// of Okabe and Ito's, which stay apart for colour-blind readers. Nothing is told by colour alone.
/// </summary>
internal sealed record Ink(string Class, string Colour)
{
    /// <summary>The colour of the page's text.</summary>
    public static Ink Text { get; } = new("", "#1a1a1a");

    public static Ink Grey { get; } = new("k0", "#5c5c5c");

    public static Ink Blue { get; } = new("k1", "#0868ac");

    public static Ink Red { get; } = new("k2", "#bf4600");

    public static Ink Green { get; } = new("k3", "#00785a");

    public static Ink Purple { get; } = new("k4", "#a03f86");

    /// <summary>The SVG attributes, each with a space before it. The colour of text needs none.</summary>
    public string Attributes => Class.Length == 0 ? "" : $" class=\"{Class}\" color=\"{Colour}\"";

    /// <summary>Inks to tell a few like things apart. Red is kept for the path.</summary>
    public static Ink Nth(int position)
    {
        Ink[] cycle = [Blue, Purple, Green, Grey];
        return cycle[position % cycle.Length];
    }
}
