using System.Text.Json;
using System.Text.Json.Nodes;

namespace Simplex.Rendering.Notebooks;

/// <summary>
/// Cuts a .dib file into cells. The host's own reader starts a cell only at the bare name of a kernel, and would read
/// <c>#!simplex --rule bland</c> as more of the Markdown above it. Here such a line starts a cell too, except inside a
/// code cell that VS Code wrote.
/// </summary>
internal sealed class DibReader(string source)
{
    private const string MagicPrefix = "#!";
    private const string Meta = "meta";

    private readonly Notebook notebook = new();
    private readonly HashSet<string> listedKernels = [];
    private readonly List<string> lines = [];

    /// <summary>The line that started the current section. Before the first one, it is empty.</summary>
    private string header = "";
    private bool hasMeta;
    private bool hasCode;
    private bool isInCodeFence;

    public Notebook Read(string text)
    {
        text = text.Replace("\r\n", "\n", StringComparison.Ordinal);
        foreach (var range in text.AsSpan().Split('\n'))
            ReadLine(text[range]);

        EndSection(nextName: null);
        return notebook;
    }

    private void ReadLine(string line)
    {
        var name = MagicName(line);

        // The section of metadata ends at any magic, which may be that of a kernel that it lists.
        if (name is not null && MagicName(header) == Meta)
            EndSection(name);

        if (name is not null && StartsSection(line, name))
        {
            EndSection(name);
            header = line.TrimEnd();
            return;
        }

        lines.Add(line);
        hasCode = hasCode || !PickedKernel.HasNoCode(line);
        if (line.StartsWith("```", StringComparison.Ordinal) && KernelNames.IsMarkdown(MagicName(header)))
            isInCodeFence = !isInCodeFence;
    }

    private bool StartsSection(string line, string name)
    {
        var isBare = line.TrimEnd() == MagicPrefix + name;
        if (name == Meta || KernelNames.Stock.Contains(name))
            return true;
        if (!KernelNames.IsSimplex(name))
            return isBare && listedKernels.Contains(name);

        // Inside fenced code in Markdown, our magics are examples.
        if (KernelNames.IsMarkdown(MagicName(header)))
            return !isInCodeFence;
        if (!HasPickedKernel)
            return true;

        // A comment such as "lecturer only" must stay with the magic under it. So must #!time.
        var isUnderComment = !hasCode && lines.Count > 0 && !string.IsNullOrWhiteSpace(lines[^1]);
        var isWrittenByVsCode = hasMeta && lines is ["", ..];
        return !isUnderComment && (isBare || !isWrittenByVsCode);
    }

    /// <summary>Whether the current section's header, if there is one, names a kernel and says no more.</summary>
    private bool HasPickedKernel => header.Length == 0 || header == MagicPrefix + MagicName(header);

    private void EndSection(string? nextName)
    {
        var body = string.Join('\n', lines.SkipWhile(string.IsNullOrWhiteSpace)).TrimEnd();
        var name = MagicName(header);

        // A kernel with nothing under it only introduces the magic that follows. Some of our magics need no body.
        var standsAlone = name is not (null or KernelNames.Simplex) && KernelNames.IsSimplex(name) && name != nextName;
        if (body.Length > 0 || !HasPickedKernel || standsAlone)
            AddSection(name, body);

        header = "";
        lines.Clear();
        hasCode = false;
        isInCodeFence = false;
    }

    private void AddSection(string? name, string body)
    {
        if (name == Meta)
            ReadMeta(body);
        else if (KernelNames.IsMarkdown(name))
            notebook.Cells.Add(new NotebookCell(CellKind.Markdown, body));
        else
            notebook.Cells.Add(new NotebookCell(CellKind.Code, CodeOf(name, body)));

        if (notebook.Cells.Count > NotebookFile.MaxCells)
            throw NotebookFile.TooManyCells(source);
    }

    private string CodeOf(string? name, string body)
    {
        if (name is null || (KernelNames.IsCSharp(name) && KernelNames.IsCSharp(notebook.Language)))
            return body;
        if (!HasPickedKernel || body.Length == 0 || !KernelNames.IsSimplex(name))
            return $"{header}\n{body}".TrimEnd();

        return PickedKernel.Code(body, name, VsCodeMetadata.DefaultKernel(notebook.Metadata));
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

    private void ReadMeta(string body)
    {
        JsonNode? meta;
        try
        {
            meta = NotebookJson.Parse(body, source);
        }
        catch (JsonException)
        {
            throw DamagedMeta();
        }

        notebook.Metadata[VsCodeMetadata.Key] = meta as JsonObject ?? throw DamagedMeta();
        listedKernels.UnionWith(notebook.ListedKernels);
        hasMeta = true;
    }

    private SimplexException DamagedMeta() =>
        new(
            $"{source}: The #!meta section is not a JSON object. "
                + "Delete that section, or save the notebook again from VS Code."
        );
}
