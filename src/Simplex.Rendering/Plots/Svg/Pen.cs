namespace Simplex.Rendering.Plots.Svg;

/// <summary>
/// A colour for white paper, and the class by which figure.css suits it to the page's theme. The hues are darker forms of
/// Okabe and Ito's, which stay apart for colour-blind readers. Nothing is told by colour alone.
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

    /// <summary>Inks to tell a few like things apart. Red is kept for the path.</summary>
    public static Ink Nth(int position) => new[] { Blue, Purple, Green, Grey }[position % 4];

    public string Attributes => Class.Length == 0 ? "" : $" class=\"{Class}\" color=\"{Colour}\"";
}

/// <summary>How a line is drawn. <paramref name="Dash"/> is an SVG dash array, such as "6 4".</summary>
internal sealed record Pen(Ink Ink, double Width = 1, string? Dash = null, double Opacity = 1)
{
    /// <summary>How much a label should mind lying on such a line.</summary>
    public double Weight => Opacity < 0.2 ? 0 : Width * Opacity;

    public string Attributes =>
        FormattableString.Invariant(
            $"{Ink.Attributes} stroke=\"currentColor\" fill=\"none\"{(Width == 1 ? "" : $" stroke-width=\"{Pixel.Text(Width)}\"")}{(Dash is null ? "" : $" stroke-dasharray=\"{Dash}\"")}{(Opacity == 1 ? "" : FormattableString.Invariant($" opacity=\"{Opacity}\""))}"
        );
}
