using System.Globalization;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Plots;

/// <summary>
/// The attributes by which a page can hide parts of a plot, so that the path grows step by step and the answer comes
/// last. docs/pictures.md lists them.
/// </summary>
internal static class PlotParts
{
    /// <summary>
    /// For the coordinates of an optimal vertex. Hiding them would single the vertex out, so they are only to lose
    /// their bold type.
    /// </summary>
    public static Ink BestVertexInk { get; } = Ink.Text with { Data = SvgMarkup.Attribute("data-best-vertex", "") };

    /// <summary>The ink for what appears with the tableau at an index of the run.</summary>
    public static Ink OfStep(this Ink ink, int index) =>
        ink with
        {
            Data = SvgMarkup.Attribute("data-step", index.ToString(CultureInfo.InvariantCulture)),
        };

    /// <summary>The ink for a named part of the answer.</summary>
    public static Ink OfAnswer(this Ink ink, string part) => ink with { Data = AnswerAttribute(part) };

    /// <summary>A sentence of a caption that gives the answer.</summary>
    public static Phrase Answer(Phrase sentence) =>
        sentence.IsEmpty ? sentence : new Tagged(sentence, AnswerAttribute("caption"));

    private static string AnswerAttribute(string part) => SvgMarkup.Attribute("data-answer", part);
}
