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
    /// <summary>The tag by which Jupyter's tools know a cell that is meant to fail.</summary>
    public const string ExpectedFailureTag = "raises-exception";

    /// <summary>The tag by which Jupyter's tools know a cell that they are not to run.</summary>
    public const string SkipTag = "skip-execution";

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
        Metadata.TextAt(VsCodeMetadata.Key, "kernelName") ?? Metadata.TextAt("dotnet_interactive", "language");

    /// <summary>The default kernel that the cell's notebook names for VS Code.</summary>
    public string? NotebookKernel { get; init; }

    /// <summary>The source, starting with its magic even where the language picker stands for it.</summary>
    public string Code
    {
        get
        {
            var kernel = KernelName ?? (NotebookKernel == KernelNames.Simplex ? NotebookKernel : null);
            if (Kind != CellKind.Code || string.IsNullOrWhiteSpace(kernel))
                return Source;
            return PickedKernel.Code(Source, kernel, NotebookKernel);
        }
    }

    public IEnumerable<string> Tags =>
        Metadata["tags"] is JsonArray tags ? tags.Select(item => item.TextAt()).OfType<string>() : [];

    public bool HasTag(string tag) => Tags.Contains(tag);
}
