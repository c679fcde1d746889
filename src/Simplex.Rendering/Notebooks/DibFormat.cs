using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Simplex.Rendering.Notebooks;

/// <summary>
/// The plain-text format of Polyglot Notebooks, in which a line such as <c>#!markdown</c> starts a cell. It has no ids or outputs.
/// The host's own reader starts a cell only at a bare name, and would read <c>#!simplex --rule bland</c> as more of the Markdown above it.
/// </summary>
internal static class DibFormat
{
    private static readonly string[] Languages =
    [
        "meta",
        "markdown",
        "md",
        "csharp",
        "c#",
        "C#",
        "fsharp",
        "f#",
        "F#",
        "pwsh",
        "powershell",
        "html",
        "javascript",
        "js",
        "sql",
        "kql",
        "mermaid",
        "http",
        "value",
    ];

    public static Notebook Read(string text, string source)
    {
        var notebook = new Notebook();
        text = text.Replace("\r\n", "\n", StringComparison.Ordinal);
        var (header, start, fenced) = ("", 0, false);
        foreach (var range in text.AsSpan().Split('\n'))
        {
            // Inside fenced code in Markdown, our magics are examples.
            var line = text.AsSpan(range);
            if (NameIn(line) is { } name && (Languages.Contains(name) || (!fenced && IsOurs(name))))
            {
                Add(notebook, header, text.AsSpan(start..range.Start), source);
                (header, start, fenced) = (line.TrimEnd().ToString(), range.End.Value, false);
            }
            else if (line.StartsWith("```", StringComparison.Ordinal) && NameIn(header) is "markdown" or "md")
            {
                fenced = !fenced;
            }
        }

        Add(notebook, header, text.AsSpan(start), source);
        return notebook;
    }

    public static string Write(Notebook notebook)
    {
        var text = new StringBuilder();
        if (notebook.Metadata["polyglot_notebook"] is JsonObject meta)
            text.Append("#!meta\n\n").Append(meta.ToJsonString()).Append("\n\n");
        foreach (var cell in notebook.Cells)
        {
            // VS Code knows no simplex kernel before the first cell has run, so our magics stand inside C# cells.
            text.Append(cell.Kind == CellKind.Code ? "#!csharp\n\n" + cell.Code : "#!markdown\n\n" + cell.Source)
                .Append("\n\n");
        }

        return text.ToString().TrimEnd('\n') + "\n";
    }

    private static string? NameIn(ReadOnlySpan<char> line) =>
        line is ['#', '!', .. var rest]
            ? (rest.IndexOfAny(' ', '\t') is >= 0 and var end ? rest[..end] : rest).ToString()
            : null;

    private static bool IsOurs(string name) =>
        name == "simplex" || name.StartsWith("simplex-", StringComparison.Ordinal);

    private static void Add(Notebook notebook, string header, ReadOnlySpan<char> lines, string source)
    {
        // Blank lines go from both ends; the first line keeps its indentation.
        var body = lines[(lines[..^lines.TrimStart().Length].LastIndexOf('\n') + 1)..].TrimEnd().ToString();
        var name = NameIn(header);

        // A language with nothing under it only introduces the magic that follows.
        if (body.Length == 0 && (name is null || (header == "#!" + name && (name == "simplex" || !IsOurs(name)))))
            return;

        if (name == "meta")
            notebook.Metadata["polyglot_notebook"] = Meta(body, source);
        else if (name is "markdown" or "md")
            notebook.Cells.Add(new NotebookCell(CellKind.Markdown, body));
        else
            notebook.Cells.Add(
                new NotebookCell(
                    CellKind.Code,
                    name is null || IsDefault(name, notebook) ? body : $"{header}\n{body}".TrimEnd()
                )
            );
        if (notebook.Cells.Count > NotebookFile.MaxCells)
            throw NotebookFile.TooManyCells(source);
    }

    private static bool IsDefault(string name, Notebook notebook) =>
        name is "csharp" or "c#" or "C#" && notebook.Language is "csharp" or "C#";

    private static JsonObject Meta(string body, string source)
    {
        try
        {
            return NotebookJson.Parse(body, source) as JsonObject ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw new SimplexException(
                $"{source}: The #!meta section is not a JSON object. Delete that section, or save the notebook again from VS Code."
            );
        }
    }
}
