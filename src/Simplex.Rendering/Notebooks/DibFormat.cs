using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Simplex.Rendering.Notebooks;

/// <summary>
/// The plain-text format of Polyglot Notebooks, in which a header line such as <c>#!markdown</c> starts a cell. It has
/// no ids or outputs. The host's own reader starts a cell only at a bare name, and would read
/// <c>#!simplex --rule bland</c> as more of the Markdown above it.
/// </summary>
internal static class DibFormat
{
    private const string MagicPrefix = "#!";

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
        text = text.Replace("\r\n", "\n", StringComparison.Ordinal);
        var notebook = new Notebook();
        var header = "";
        var bodyStart = 0;
        var isInCodeFence = false;
        foreach (var range in text.AsSpan().Split('\n'))
        {
            var line = text.AsSpan(range);
            if (IsHeader(line, isInCodeFence))
            {
                AddSection(notebook, header, text.AsSpan(bodyStart..range.Start), source);
                header = line.TrimEnd().ToString();
                bodyStart = range.End.Value;
                isInCodeFence = false;
            }
            else if (line.StartsWith("```", StringComparison.Ordinal) && IsMarkdown(MagicName(header)))
            {
                isInCodeFence = !isInCodeFence;
            }
        }

        AddSection(notebook, header, text.AsSpan(bodyStart), source);
        return notebook;
    }

    public static string Write(Notebook notebook)
    {
        var text = new StringBuilder();
        if (notebook.Metadata["polyglot_notebook"] is JsonObject meta)
            AppendSection(text, "#!meta", meta.ToJsonString());

        foreach (var cell in notebook.Cells)
        {
            // VS Code knows no simplex kernel before the first cell has run, so our magics stand inside C# cells.
            if (cell.Kind == CellKind.Code)
                AppendSection(text, "#!csharp", cell.Code);
            else
                AppendSection(text, "#!markdown", cell.Source);
        }

        return text.ToString().TrimEnd('\n') + "\n";
    }

    private static void AppendSection(StringBuilder text, string header, string body) =>
        text.Append(header).Append("\n\n").Append(body).Append("\n\n");

    private static bool IsHeader(ReadOnlySpan<char> line, bool isInCodeFence)
    {
        var name = MagicName(line);
        if (name is null)
            return false;

        // Inside fenced code in Markdown, our magics are examples.
        return Languages.Contains(name) || (!isInCodeFence && IsSimplexMagic(name));
    }

    /// <summary>The word after the #! that starts a line, or null if the line starts otherwise.</summary>
    private static string? MagicName(ReadOnlySpan<char> line)
    {
        if (!line.StartsWith(MagicPrefix, StringComparison.Ordinal))
            return null;

        var rest = line[MagicPrefix.Length..];
        var end = rest.IndexOfAny(' ', '\t');
        return end < 0 ? rest.ToString() : rest[..end].ToString();
    }

    private static bool IsSimplexMagic(string name) =>
        name == "simplex" || name.StartsWith("simplex-", StringComparison.Ordinal);

    private static bool IsMarkdown(string? name) => name is "markdown" or "md";

    /// <summary>Adds what stands under a header. Before the first header, the header is empty.</summary>
    private static void AddSection(Notebook notebook, string header, ReadOnlySpan<char> lines, string source)
    {
        var body = TrimBlankLines(lines);
        var name = MagicName(header);

        // A language with nothing under it only introduces the magic that follows.
        if (body.Length == 0 && (name is null || IsBareLanguage(header, name)))
            return;

        if (name == "meta")
            notebook.Metadata["polyglot_notebook"] = ReadMeta(body, source);
        else if (IsMarkdown(name))
            notebook.Cells.Add(new NotebookCell(CellKind.Markdown, body));
        else if (name is null || IsDefaultLanguage(name, notebook))
            notebook.Cells.Add(new NotebookCell(CellKind.Code, body));
        else
            notebook.Cells.Add(new NotebookCell(CellKind.Code, $"{header}\n{body}".TrimEnd()));

        if (notebook.Cells.Count > NotebookFile.MaxCells)
            throw NotebookFile.TooManyCells(source);
    }

    /// <summary>Removes the blank lines from both ends. The first line that is left keeps its indentation.</summary>
    private static string TrimBlankLines(ReadOnlySpan<char> lines)
    {
        var leadingSpace = lines[..(lines.Length - lines.TrimStart().Length)];
        var firstLineStart = leadingSpace.LastIndexOf('\n') + 1;
        return lines[firstLineStart..].TrimEnd().ToString();
    }

    /// <summary>Whether a header names a language and says no more. Of our magics, only #!simplex counts.</summary>
    private static bool IsBareLanguage(string header, string name)
    {
        var isLanguage = name == "simplex" || !IsSimplexMagic(name);
        return isLanguage && header == MagicPrefix + name;
    }

    private static bool IsDefaultLanguage(string name, Notebook notebook)
    {
        var isCSharp = name is "csharp" or "c#" or "C#";
        return isCSharp && notebook.Language is "csharp" or "C#";
    }

    private static JsonObject ReadMeta(string body, string source)
    {
        JsonNode? meta;
        try
        {
            meta = NotebookJson.Parse(body, source);
        }
        catch (JsonException)
        {
            throw DamagedMeta(source);
        }

        return meta as JsonObject ?? throw DamagedMeta(source);
    }

    private static SimplexException DamagedMeta(string source) =>
        new(
            $"{source}: The #!meta section is not a JSON object. "
                + "Delete that section, or save the notebook again from VS Code."
        );
}
