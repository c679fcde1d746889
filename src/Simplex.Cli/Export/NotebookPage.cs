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
    private readonly CellHtml content = new(links);

    /// <summary>A sentence for each thing that <see cref="Write"/> could not show as Jupyter does.</summary>
    public IReadOnlyList<string> Warnings => content.Markdown.Faults;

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
        parts[0] = parts[0].Insert(position, content.Markdown.Contents.Write());
    }

    private string Navigation()
    {
        var indexLink = $"<a href=\"{links.Index}\">All notebooks</a>";
        var downloadLink = $"<a href=\"{links.Download}\" download>This notebook as .ipynb</a>";
        return $"<nav class=\"nb-links\">{indexLink} {downloadLink}</nav>\n";
    }

    private string WriteCell(NotebookCell cell) =>
        cell.Kind == CellKind.Code ? WriteCodeCell(cell) : content.Write(cell);

    private string WriteCodeCell(NotebookCell cell)
    {
        var source = $"<pre class=\"nb-source\"><code>{SourceHtml.Write(cell.Code)}</code></pre>\n";
        var outputs = content.Write(cell);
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

    [GeneratedRegex("""\A<div class="nb-prose"><h1\b.*?</h1>""", RegexOptions.Singleline)]
    private static partial Regex OpeningTitle();
}
