namespace Simplex.Rendering;

internal static class PlotViews
{
    /// <summary>The picture of a scene; null where the problem has no picture.</summary>
    public static Block? Of(Scene scene) => null;

    /// <summary>The picture for <c>--show plot</c>, or a paragraph saying why there is none.</summary>
    public static Block Requested(Scene scene) => Of(scene) ?? new Paragraph($"The plot needs two variables.", Tone.Quiet);
}
