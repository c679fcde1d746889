using System.Text.Json.Nodes;

namespace Simplex.Rendering.Notebooks;

/// <summary>A notebook's cells and metadata, whichever format it was read from.</summary>
internal sealed class Notebook
{
    /// <summary>
    /// The kernelspec that <c>simplex lab</c> registers. VS Code takes a name that starts with .net- as its own.
    /// </summary>
    public const string KernelspecName = ".net-simplex";

    public const string KernelspecTitle = ".NET (C#) with Simplex";

    /// <summary>
    /// The first code cell of a notebook. An exact version is found among the installed packages, and no feed is asked.
    /// </summary>
    public static string LoadLine { get; } = $"#r \"nuget: Simplex.Interactive, {Release.Version}\"";

    public List<NotebookCell> Cells { get; init; } = [];

    /// <summary>By default, what Jupyter and VS Code need to open the notebook on our kernel.</summary>
    public JsonObject Metadata { get; init; } =
        new()
        {
            ["kernelspec"] = new JsonObject
            {
                ["display_name"] = KernelspecTitle,
                ["language"] = "C#",
                ["name"] = KernelspecName,
            },
            ["language_info"] = new JsonObject
            {
                ["file_extension"] = ".cs",
                ["mimetype"] = "text/x-csharp",
                ["name"] = "C#",
                ["pygments_lexer"] = "csharp",
            },
            [VsCodeMetadata.Key] = VsCodeMetadata.ForCSharp(),
        };

    /// <summary>The language of a code cell that names none.</summary>
    public string Language
    {
        get
        {
            // Jupyter leaves VS Code's metadata as it is when another kernel is chosen.
            var ofKernelspec = Metadata.TextAt("kernelspec", "language") ?? "C#";
            var ofVsCode = VsCodeMetadata.DefaultKernel(Metadata);
            if (ofVsCode is null || !KernelNames.IsCSharp(ofKernelspec))
                return ofKernelspec;
            return KernelNames.IsCSharp(ofVsCode) || KernelNames.IsSimplex(ofVsCode) ? "C#" : ofVsCode;
        }
    }

    /// <summary>The names and aliases of the kernels that VS Code has listed.</summary>
    public IEnumerable<string> ListedKernels => VsCodeMetadata.ListedKernels(Metadata);
}
