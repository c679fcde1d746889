namespace Simplex.Rendering.Plots.Svg;

/// <summary>What is on a drawing already, as far as it is in the way of a label.</summary>
internal sealed class Obstacles
{
    /// <summary>The text and the marks, on which no label may lie.</summary>
    public List<Room> Occupied { get; } = [];

    /// <summary>Room that a label takes only if there is none better.</summary>
    public List<Room> Avoided { get; } = [];

    /// <summary>The marked points, which a label might be taken to name.</summary>
    public List<Pixel> Points { get; } = [];

    /// <summary>The lines that a label may lie on, at a cost.</summary>
    public List<Stroke> Strokes { get; } = [];

    /// <summary>
    /// The lines that a label might be taken to name: those of constraints, the axes and the level lines.
    /// </summary>
    public List<Stroke> NamedLines { get; } = [];
}
