namespace Simplex.Rendering.Plots.Svg;

/// <summary>How a line is drawn. <paramref name="Dash"/> is an SVG dash array, such as "6 4".</summary>
internal sealed record Pen(Ink Ink, double Width = 1, string? Dash = null, double Opacity = 1)
{
    /// <summary>Text can be read over a line that is fainter than this, such as one of the grid.</summary>
    private const double FaintOpacity = 0.2;

    /// <summary>A guide, such as one of several level lines, may run through the label of another line.</summary>
    public bool IsGuide { get; init; }

    /// <summary>How much such a line is in the way of a label. It is 0 for a faint line.</summary>
    public double Weight => Opacity < FaintOpacity ? 0 : Width * Opacity;

    /// <summary>The SVG attributes, each with a space before it. Those with their default value are left out.</summary>
    public string Attributes
    {
        get
        {
            var attributes = Ink.Attributes + " stroke=\"currentColor\" fill=\"none\"";
            if (Width != 1)
                attributes += SvgMarkup.Attribute("stroke-width", Width);
            if (Dash is not null)
                attributes += SvgMarkup.Attribute("stroke-dasharray", Dash);
            if (Opacity != 1)
                attributes += SvgMarkup.Opacity(Opacity);

            return attributes;
        }
    }
}
