using System.Text.Json.Nodes;

namespace Simplex.Rendering.Notebooks;

internal enum CellKind
{
    Code,
    Markdown,
    Raw,
}

/// <summary>One cell. Its source has \n line ends, and its outputs are kept as nbformat writes them.</summary>
internal sealed record NotebookCell(CellKind Kind, string Source)
{
    /// <summary>The id in the file. A cell without one is given one when it is written.</summary>
    public string? Id { get; init; }

    public JsonObject Metadata { get; init; } = [];

    /// <summary>The images pasted into a Markdown cell.</summary>
    public JsonObject? Attachments { get; init; }

    public IReadOnlyList<JsonObject> Outputs { get; init; } = [];

    public int? ExecutionCount { get; init; }

    /// <summary>
    /// The subkernel chosen in VS Code's language picker, which then leaves the magic out of the source.
    /// </summary>
    public string? KernelName =>
        Metadata.TextAt("polyglot_notebook", "kernelName") ?? Metadata.TextAt("dotnet_interactive", "language");

    /// <summary>The source, starting with its magic even where the language picker stands for it.</summary>
    public string Code
    {
        get
        {
            if (KernelName is null or "csharp")
                return Source;

            var hasMagic = Source.TrimStart().StartsWith("#!", StringComparison.Ordinal);
            return hasMagic ? Source : $"#!{KernelName}\n{Source}";
        }
    }

    public bool HasTag(string tag) => Metadata["tags"] is JsonArray tags && tags.Any(item => item.TextAt() == tag);
}
