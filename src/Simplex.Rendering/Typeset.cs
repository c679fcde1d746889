using Simplex.Rendering.Plots;
using Simplex.Rendering.Views;
using Simplex.Rendering.Writers;

namespace Simplex.Rendering;

/// <summary>Writes models, tableaux, steps, solutions and the other values of Simplex.Core.</summary>
public static class Typeset
{
    /// <summary>A fragment of HTML that carries its own style and needs no network.</summary>
    public static string ToHtml(this IDisplayable value) => HtmlWriter.Write(ViewCatalog.Of(value));

    /// <summary>Plain text, with tables aligned by spaces.</summary>
    public static string ToText(this IDisplayable value) => PlainWriter.Write(ViewCatalog.Of(value));

    /// <summary>LaTeX for the body of a document. It needs no package.</summary>
    public static string ToLatex(this IDisplayable value) => LatexWriter.Write(ViewCatalog.Of(value));

    /// <summary>Markdown with pipe tables.</summary>
    public static string ToMarkdown(this IDisplayable value) => MarkdownWriter.Write(ViewCatalog.Of(value));

    /// <summary>
    /// The value's picture as a whole SVG document, on white: a problem's region, or a solution's with its path and
    /// optimum.
    /// </summary>
    /// <exception cref="SimplexException">The value has no picture.</exception>
    public static string ToSvg(this IDisplayable value) => MainFigure.Of(value).Svg + "\n";

    /// <summary>
    /// The same value, shown another way. What is left out stays as the value's own options have it.
    /// </summary>
    /// <param name="value">What to show.</param>
    /// <param name="show">The parts to show, of a solution, a basis or a problem.</param>
    /// <param name="style">The layout of tableaux.</param>
    /// <param name="numbers">How numbers are written.</param>
    /// <param name="layout">Variations on the style.</param>
    public static IDisplayable View(
        this IDisplayable value,
        Sections? show = null,
        TableauStyle? style = null,
        NumberFormat? numbers = null,
        TableauLayout? layout = null
    )
    {
        var options = ViewCatalog.OptionsOf(value);
        var changedOptions = options with
        {
            Show = show ?? options.Show,
            Style = style ?? options.Style,
            Numbers = numbers ?? options.Numbers,
            Layout = layout ?? options.Layout,
        };
        var subject = value is Restyled restyled ? restyled.Value : value;
        return new Restyled(subject, changedOptions);
    }

    /// <summary>A whole HTML page around some fragments, light or dark as the reader's system is.</summary>
    internal static string Page(string title, string bodyHtml) => StandalonePage.Write(title, bodyHtml);

    /// <summary>
    /// What a notebook cell shows for a value: outputs in order, each in several formats for the front end to choose
    /// from.
    /// </summary>
    /// <remarks>
    /// Pictures travel inside the HTML. As outputs of their own they could not stand beside the tableaux, and an
    /// untrusted notebook would not show them.
    /// </remarks>
    internal static IReadOnlyList<IReadOnlyList<(string MimeType, string Content)>> Outputs(IDisplayable value)
    {
        var block = ViewCatalog.Of(value);
        var html = ("text/html", HtmlWriter.Write(block));
        var text = ("text/plain", PlainWriter.Write(block));
        return
        [
            [html, text],
        ];
    }
}
