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

    private static Ink[] Cycle { get; } =
    [Blue, Purple, new("k5", "#826a00"), new("k6", "#5f3dc4"), new("k7", "#00727f"), new("k8", "#7d4b32")];

    /// <summary>Data attributes for what is drawn in this ink, each with a space before it.</summary>
    public string Data { get; init; } = "";

    /// <summary>The SVG attributes, each with a space before it. The colour of text needs none.</summary>
    public string Attributes => Class.Length == 0 ? Data : $" class=\"{Class}\" color=\"{Colour}\"{Data}";

    /// <summary>Inks to tell constraints apart. Red is kept for the path, and green for the objective.</summary>
    public static Ink Nth(int position) => Cycle[position % Cycle.Length];
}
