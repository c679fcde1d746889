using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Export;

/// <summary>What the cells of one page or deck show: their text, or their outputs without their code.</summary>
internal sealed partial class CellHtml(IPageLinks links)
{
    // The forms of an output that a page can show, the richest first.
    private static readonly string[] MimeTypes =
    [
        "text/html",
        "text/markdown",
        "text/latex",
        "image/svg+xml",
        "image/png",
        "image/jpeg",
        "image/gif",
        "image/webp",
        "text/plain",
    ];

    public MarkdownHtml Markdown { get; } = new(links);

    public string Write(NotebookCell cell) =>
        cell.Kind switch
        {
            CellKind.Markdown => WriteMarkdown(cell.Source, cell),
            CellKind.Raw => Preformatted("nb-text", cell.Source),
            _ => string.Concat(cell.Outputs.Select(output => WriteOutput(output, cell))),
        };

    private string WriteMarkdown(string text, NotebookCell cell) =>
        $"<div class=\"nb-prose\">{Markdown.Write(text, cell.Attachments)}</div>";

    private string WriteOutput(JsonObject output, NotebookCell cell)
    {
        var outputType = output.TextAt("output_type");
        if (outputType == "error")
            return Preformatted("nb-error", output.TextAt("evalue"));

        if (outputType == "stream")
        {
            var cssClass = output.TextAt("name") == "stderr" ? "nb-error" : "nb-text";
            return Preformatted(cssClass, AsOnTerminal(output["text"].Joined() ?? ""));
        }

        if (output["data"] is not JsonObject data || data.Count == 0)
            return "";

        var html = WriteRichestForm(data, cell);
        return $"<div class=\"nb-output\">{html}</div>\n";
    }

    private string WriteRichestForm(JsonObject data, NotebookCell cell)
    {
        var mimeType = Array.Find(MimeTypes, data.ContainsKey) ?? data.First().Key;
        var content = TextOf(data[mimeType]);
        return mimeType switch
        {
            "text/html" or "image/svg+xml" => content,
            "image/png" or "image/jpeg" or "image/gif" or "image/webp" => Picture(mimeType, content),
            "text/markdown" => WriteMarkdown(content, cell),
            "text/latex" => $"<div class=\"nb-prose\">{Markdown.WriteLatex(content)}</div>",
            _ => Preformatted("nb-text", content),
        };
    }

    /// <summary>A form of an output is stored as a text, as a list of lines, or as any other JSON.</summary>
    private static string TextOf(JsonNode? form)
    {
        if (form is null)
            return "";
        return form.Joined() ?? NotebookJson.Write(form);
    }

    /// <summary>Printed text without colour codes, and with only the last state of a redrawn line.</summary>
    private static string AsOnTerminal(string text)
    {
        var lines = ColourCode().Replace(text, "").Split('\n');
        return string.Join('\n', lines.Select(line => line.TrimEnd('\r').Split('\r')[^1]));
    }

    private static string Picture(string mimeType, string base64) =>
        $"<img alt=\"The cell's picture\" src=\"data:{mimeType};base64,{WebUtility.HtmlEncode(base64)}\">";

    private static string Preformatted(string cssClass, string? text) =>
        $"<pre class=\"{cssClass}\">{WebUtility.HtmlEncode(text)}</pre>\n";

    [GeneratedRegex(@"\e\[[0-9;]*[a-zA-Z]")]
    private static partial Regex ColourCode();
}
