using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Markdig.Syntax.Inlines;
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

    /// <summary>The notebook's first heading, if it has one.</summary>
    public static string? Title(Notebook notebook) =>
        notebook
            .Cells.Where(cell => cell.Kind == CellKind.Markdown)
            .Select(cell => MarkdownHtml.Heading(cell.Source))
            .FirstOrDefault(heading => !string.IsNullOrEmpty(heading));

    public static string Write(Notebook notebook, string title, PageLinks links)
    {
        var body = new StringBuilder(Navigation(links));
        foreach (var cell in notebook.Cells.Where(cell => !string.IsNullOrWhiteSpace(cell.Source)))
            body.Append(WriteCell(cell, links)).Append('\n');
        return Frame(title, ChartPages.Complete(body.ToString()));
    }

    /// <summary>A whole page in the notebooks' style.</summary>
    public static string Frame(string title, string body)
    {
        using var reader = new StreamReader(typeof(NotebookPage).Assembly.GetManifestResourceStream("notebook.css")!);
        var styleSheet = reader.ReadToEnd();
        return Typeset.Page(title, $"<style>\n{styleSheet}</style>\n{body}");
    }

    private static string Navigation(PageLinks links)
    {
        var indexLink = $"<a href=\"{links.Index}\">All notebooks</a>";
        var downloadLink = $"<a href=\"{links.Download}\" download>This notebook as .ipynb</a>";
        return $"<nav class=\"nb-links\">{indexLink} {downloadLink}</nav>\n";
    }

    private static string WriteCell(NotebookCell cell, PageLinks links) =>
        cell.Kind switch
        {
            CellKind.Markdown => WriteMarkdown(cell.Source, cell, links),
            CellKind.Raw => Preformatted("nb-text", cell.Source),
            _ => WriteCodeCell(cell, links),
        };

    private static string WriteCodeCell(NotebookCell cell, PageLinks links)
    {
        var source = SourceHtml.Write(cell.Code);
        var outputs = string.Concat(cell.Outputs.Select(output => WriteOutput(output, cell, links)));
        return $"<div class=\"nb-cell\"><pre class=\"nb-source\"><code>{source}</code></pre>\n{outputs}</div>";
    }

    private static string WriteMarkdown(string markdown, NotebookCell cell, PageLinks links)
    {
        var html = MarkdownHtml.Write(markdown, AddressOf);
        return $"<div class=\"nb-prose\">{html}</div>";

        string AddressOf(LinkInline link) =>
            link.IsImage ? links.Image(link.Url!, cell.Attachments) : links.Link(link.Url!);
    }

    private static string WriteOutput(JsonObject output, NotebookCell cell, PageLinks links)
    {
        var outputType = output.TextAt("output_type");
        if (outputType == "error")
            return Preformatted("nb-error", output.TextAt("evalue"));

        if (outputType == "stream")
        {
            var cssClass = output.TextAt("name") == "stderr" ? "nb-error" : "nb-text";
            return Preformatted(cssClass, output["text"].Joined());
        }

        if (output["data"] is not JsonObject data || data.Count == 0)
            return "";

        var html = WriteRichestForm(data, cell, links);
        return $"<div class=\"nb-output\">{html}</div>\n";
    }

    private static string WriteRichestForm(JsonObject data, NotebookCell cell, PageLinks links)
    {
        var mimeType = Array.Find(MimeTypes, data.ContainsKey) ?? data.First().Key;
        var content = TextOf(data[mimeType]);
        return mimeType switch
        {
            "text/html" or "image/svg+xml" => content,
            "image/png" or "image/jpeg" => Picture(mimeType, content),
            "text/markdown" => WriteMarkdown(content, cell, links),
            "text/latex" => MathMarkup.Write(content.Trim().Trim('$'), display: true),
            _ => Preformatted("nb-text", content),
        };
    }

    /// <summary>A form of an output is stored as a text, as a list of lines, or as any other JSON.</summary>
    private static string TextOf(JsonNode? form)
    {
        if (form is null)
            return "";
        return form.Joined() ?? form.ToJsonString();
    }

    private static string Picture(string mimeType, string base64) =>
        $"<img alt=\"The cell's picture\" src=\"data:{mimeType};base64,{WebUtility.HtmlEncode(base64)}\">";

    private static string Preformatted(string cssClass, string? text) =>
        $"<pre class=\"{cssClass}\">{WebUtility.HtmlEncode(text)}</pre>\n";
}
