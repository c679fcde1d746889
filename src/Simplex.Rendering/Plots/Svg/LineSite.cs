namespace Simplex.Rendering.Plots.Svg;

/// <summary>Where the label of a line may go.</summary>
/// <param name="From">One end of the stretch of the line that the label's middle must be level with.</param>
/// <param name="To">The other end.</param>
/// <param name="Side">The direction of the better side. With none, the label stands in a gap of the line.</param>
internal sealed record LineSite(Pixel From, Pixel To, Pixel Side)
{
    /// <summary>The label is best level with this point, or without one, with the middle of the stretch.</summary>
    public Pixel? Target { get; init; }

    /// <summary>What it costs to stand on the other side.</summary>
    public double CostOfOtherSide { get; init; } = 1;

    /// <summary>How much further from the line it stands than usual, to make a second row.</summary>
    public double Setback { get; init; }

    public double TextSize { get; init; } = SvgText.LineLabelSize;

    /// <summary>The same site, with the small type that is for where nothing else fits.</summary>
    public LineSite InSmallType() => this with { TextSize = SvgText.SmallLineLabelSize };
}
