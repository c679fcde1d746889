using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Simplex.Cli.Charts;
using Simplex.Rendering;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Export;

/// <summary>An executed notebook as one HTML file that needs nothing else.</summary>
internal static class NotebookPage
{
    // The forms of an output that a page can show, the richest first.
    private static readonly string[] MimeTypes =
    [
        "text/html",
        "image/svg+xml",
        "image/png",
        "image/jpeg",
        "text/markdown",
        "text/latex",
        "text/plain",
    ];

    public static string? Title(Notebook notebook) =>
        notebook
            .Cells.Where(cell => cell.Kind == CellKind.Markdown)
            .Select(cell => MarkdownHtml.Heading(cell.Source))
            .FirstOrDefault(heading => heading?.Length > 0);

    public static string Write(Notebook notebook, string title, PageLinks links)
    {
        var body = new StringBuilder(
            $"<nav class=\"nb-links\"><a href=\"{links.Index}\">All notebooks</a> <a href=\"{links.Download}\" download>This notebook as .ipynb</a></nav>\n"
        );
        foreach (var cell in notebook.Cells.Where(cell => !string.IsNullOrWhiteSpace(cell.Source)))
        {
            body.Append(
                    cell.Kind switch
                    {
                        CellKind.Markdown => Prose(cell.Source, cell, links),
                        CellKind.Raw => Preformatted("nb-text", cell.Source),
                        _ =>
                            $"<div class=\"nb-cell\"><pre class=\"nb-source\"><code>{SourceHtml.Write(cell.Code)}</code></pre>\n{string.Concat(cell.Outputs.Select(output => Output(output, cell, links)))}</div>",
                    }
                )
                .Append('\n');
        }

        return Frame(title, ChartPages.Complete(body.ToString()));
    }

    /// <summary>A whole page in the notebooks' style.</summary>
    public static string Frame(string title, string body)
    {
        using var style = new StreamReader(typeof(NotebookPage).Assembly.GetManifestResourceStream("notebook.css")!);
        return Typeset.Page(title, $"<style>\n{style.ReadToEnd()}</style>\n{body}");
    }

    private static string Prose(string markdown, NotebookCell cell, PageLinks links) =>
        $"<div class=\"nb-prose\">{MarkdownHtml.Write(markdown, link => link.IsImage ? links.Image(link.Url!, cell.Attachments) : links.Link(link.Url!))}</div>";

    private static string Output(JsonObject output, NotebookCell cell, PageLinks links) =>
        output.TextAt("output_type") switch
        {
            "error" => Preformatted("nb-error", output.TextAt("evalue")),
            "stream" => Preformatted(
                output.TextAt("name") == "stderr" ? "nb-error" : "nb-text",
                output["text"].Joined()
            ),
            _ => output["data"] is JsonObject { Count: > 0 } data
                ? $"<div class=\"nb-output\">{Richest(data, cell, links)}</div>\n"
                : "",
        };

    private static string Richest(JsonObject data, NotebookCell cell, PageLinks links)
    {
        var type = Array.Find(MimeTypes, data.ContainsKey) ?? data.First().Key;
        var content = data[type].Joined() ?? data[type]?.ToJsonString() ?? "";
        return type switch
        {
            "text/html" or "image/svg+xml" => content,
            "image/png" or "image/jpeg" =>
                $"<img alt=\"The cell's picture\" src=\"data:{type};base64,{WebUtility.HtmlEncode(content)}\">",
            "text/markdown" => Prose(content, cell, links),
            "text/latex" => MathMarkup.Write(content.Trim().Trim('$'), display: true),
            _ => Preformatted("nb-text", content),
        };
    }

    private static string Preformatted(string style, string? text) =>
        $"<pre class=\"{style}\">{WebUtility.HtmlEncode(text)}</pre>\n";
}
