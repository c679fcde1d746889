using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Simplex.Cli.Charts;
using Simplex.Cli.Export.Formulas;
using Simplex.Rendering;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Export;

/// <summary>An executed notebook as one HTML file that needs nothing else.</summary>
internal sealed partial class NotebookPage(Notebook notebook, PageLinks links)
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

    private readonly MarkdownHtml markdown = new(links);

    /// <summary>A sentence for each thing that <see cref="Write"/> could not show as Jupyter does.</summary>
    public IReadOnlyList<string> Warnings => markdown.Faults;

    /// <summary>The notebook's first heading, if it has one.</summary>
    public static string? Title(Notebook notebook) =>
        notebook
            .Cells.Where(cell => cell.Kind == CellKind.Markdown)
            .Select(cell => MarkdownHtml.Heading(cell.Source))
            .FirstOrDefault(heading => !string.IsNullOrEmpty(heading));

    /// <summary>Loads what the page will need on another thread, while the notebook runs.</summary>
    public static void Prepare(Notebook notebook)
    {
        var texts = notebook.Cells.Where(cell => cell.Kind == CellKind.Markdown);
        var hasFormulas = texts.Any(cell => new HiddenFormulas(cell.Source).HasFormulas);
        var sample = hasFormulas ? @"# A *sample* $x_1 \le \frac{1}{2}$" : "# A *sample*";
        Task.Run(() => new MarkdownHtml().Write(sample));
    }

    /// <summary>A whole page in the notebooks' style.</summary>
    public static string Frame(string title, string body) =>
        Typeset.Page(title, $"<style>\n{PageResources.Text("notebook.css")}</style>\n{body}");

    /// <summary>Writes the page. Call this once.</summary>
    public string Write(string title)
    {
        var cells = notebook.Cells.FindAll(cell => !string.IsNullOrWhiteSpace(cell.Source));
        var parts = cells.ConvertAll(WriteCell);
        InsertContents(parts);
        return Frame(title, ChartPages.Complete(Navigation() + string.Join('\n', parts)));
    }

    /// <summary>The contents go under the title, where the page opens with one.</summary>
    private void InsertContents(List<string> parts)
    {
        if (parts.Count == 0)
            return;

        var position = OpeningTitle().Match(parts[0]).Length;
        parts[0] = parts[0].Insert(position, markdown.Contents.Write());
    }

    private string Navigation()
    {
        var indexLink = $"<a href=\"{links.Index}\">All notebooks</a>";
        var downloadLink = $"<a href=\"{links.Download}\" download>This notebook as .ipynb</a>";
        return $"<nav class=\"nb-links\">{indexLink} {downloadLink}</nav>\n";
    }

    private string WriteCell(NotebookCell cell) =>
        cell.Kind switch
        {
            CellKind.Markdown => WriteMarkdown(cell.Source, cell),
            CellKind.Raw => Preformatted("nb-text", cell.Source),
            _ => WriteCodeCell(cell),
        };

    private string WriteCodeCell(NotebookCell cell)
    {
        var source = $"<pre class=\"nb-source\"><code>{SourceHtml.Write(cell.Code)}</code></pre>\n";
        var outputs = string.Concat(cell.Outputs.Select(output => WriteOutput(output, cell)));
        if (IsFolded(cell, "source_hidden"))
            source = Folded("Code", source);
        if (IsFolded(cell, "outputs_hidden") && outputs.Length > 0)
            outputs = Folded("Output", outputs);
        return $"<div class=\"nb-cell\">{source}{outputs}</div>";
    }

    private static bool IsFolded(NotebookCell cell, string key) =>
        cell.Metadata["jupyter"] is JsonObject view && JsonNode.DeepEquals(view[key], true);

    private static string Folded(string summary, string html) =>
        $"<details class=\"nb-folded\"><summary>{summary}</summary>{html}</details>\n";

    private string WriteMarkdown(string text, NotebookCell cell) =>
        $"<div class=\"nb-prose\">{markdown.Write(text, cell.Attachments)}</div>";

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
            "text/latex" => $"<div class=\"nb-prose\">{markdown.WriteLatex(content)}</div>",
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

    [GeneratedRegex("""\A<div class="nb-prose"><h1\b.*?</h1>""", RegexOptions.Singleline)]
    private static partial Regex OpeningTitle();

    [GeneratedRegex(@"\e\[[0-9;]*[a-zA-Z]")]
    private static partial Regex ColourCode();
}
