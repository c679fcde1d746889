using Simplex.Rendering.Views;
using Simplex.Rendering.Writers;

namespace Simplex.Rendering;

/// <summary>Writes models, tableaux, steps, solutions and the other values of Simplex.Core.</summary>
public static partial class Typeset
{
    /// <summary>A fragment of HTML that carries its own style and needs no network.</summary>
    public static string ToHtml(this IDisplayable value) => HtmlWriter.Write(ViewCatalog.Of(value));

    /// <summary>Plain text, with tables aligned by spaces.</summary>
    public static string ToText(this IDisplayable value) => PlainWriter.Write(ViewCatalog.Of(value));

    /// <summary>LaTeX for the body of a document. It needs no package.</summary>
    public static string ToLatex(this IDisplayable value) => LatexWriter.Write(ViewCatalog.Of(value));

    /// <summary>Markdown with pipe tables.</summary>
    public static string ToMarkdown(this IDisplayable value) => MarkdownWriter.Write(ViewCatalog.Of(value));

    /// <summary>The same value, shown another way. What is left out stays as the value's own options have it.</summary>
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
        return new Restyled(
            (value as Restyled)?.Value ?? value,
            options with
            {
                Show = show ?? options.Show,
                Style = style ?? options.Style,
                Numbers = numbers ?? options.Numbers,
                Layout = layout ?? options.Layout,
            }
        );
    }

    /// <summary>A whole HTML page around some fragments, light or dark as the reader's system is.</summary>
    internal static string Page(string title, string bodyHtml) =>
        $$"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{{HtmlWriter.Escape(title)}}</title>
            <style>:root{color-scheme:light dark}body{max-width:68em;margin:1.5em auto;padding:0 1em;background:#fff;color:#1a1a1a}@media(prefers-color-scheme:dark){body{background:#16181c;color:#e6e6e6} }</style>
            </head>
            <body>
            <main>
            {{bodyHtml}}
            </main>
            </body>
            </html>

            """.ReplaceLineEndings("\n");
}
