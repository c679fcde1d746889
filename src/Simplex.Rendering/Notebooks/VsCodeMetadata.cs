using System.Text.Json.Nodes;

namespace Simplex.Rendering.Notebooks;

/// <summary>What VS Code's Polyglot Notebooks reads from a notebook's metadata, and leaves there.</summary>
internal static class VsCodeMetadata
{
    public const string Key = "polyglot_notebook";

    /// <summary>
    /// Names C# as the default kernel. Without this VS Code would take "simplex" from the name of our kernelspec, and
    /// that kernel does not exist until the first cell has run.
    /// </summary>
    public static JsonObject ForCSharp() =>
        new()
        {
            ["kernelInfo"] = new JsonObject
            {
                ["defaultKernelName"] = KernelNames.CSharp,
                ["items"] = new JsonArray(
                    new JsonObject { ["aliases"] = new JsonArray(), ["name"] = KernelNames.CSharp }
                ),
            },
        };

    public static string? DefaultKernel(JsonObject metadata) => metadata.TextAt(Key, "kernelInfo", "defaultKernelName");

    /// <summary>The names and aliases of the kernels that a notebook has met.</summary>
    public static IEnumerable<string> ListedKernels(JsonObject metadata)
    {
        var kernelInfo = (metadata[Key] as JsonObject)?["kernelInfo"] as JsonObject;
        foreach (var item in (kernelInfo?["items"] as JsonArray ?? []).OfType<JsonObject>())
        {
            JsonNode?[] names = [item["name"], .. item["aliases"] as JsonArray ?? []];
            foreach (var name in names.Select(node => node.TextAt()).OfType<string>())
                yield return name;
        }
    }

    /// <summary>Whether VS Code saved the notebook, in which case its kernelspec is nobody's choice.</summary>
    public static bool HasSaved(Notebook notebook) =>
        notebook.Metadata.TextAt("language_info", "name") == "polyglot-notebook"
        || notebook.Cells.Exists(cell => cell.KernelName is not null);

    /// <summary>The notebook with C# as its default kernel, where VS Code would take simplex and fail.</summary>
    public static Notebook Mended(Notebook notebook)
    {
        var defaultKernel = DefaultKernel(notebook.Metadata);
        var isOurs = notebook.Metadata.TextAt("kernelspec", "name") == Notebook.KernelspecName;
        var wouldTakeSimplex = defaultKernel is null ? isOurs : defaultKernel == KernelNames.Simplex;
        if (!wouldTakeSimplex)
            return notebook;

        var metadata = notebook.Metadata.DeepClone().AsObject();
        if (defaultKernel is null)
            metadata[Key] = ForCSharp();
        else
            metadata[Key]!["kernelInfo"]!["defaultKernelName"] = KernelNames.CSharp;
        return new Notebook { Cells = notebook.Cells.ConvertAll(MendedCell), Metadata = metadata };
    }

    /// <summary>A cell keeps the kernel simplex only where that stands for a magic line.</summary>
    private static NotebookCell MendedCell(NotebookCell cell)
    {
        var needsSimplex = cell.Code != cell.Source;
        var hasSimplex = cell.KernelName == KernelNames.Simplex;
        var isOtherKernel = cell.KernelName is not null && !hasSimplex;
        if (isOtherKernel || needsSimplex == hasSimplex)
            return cell with { NotebookKernel = null };

        var metadata = cell.Metadata.DeepClone().AsObject();
        metadata[Key] = new JsonObject { ["kernelName"] = needsSimplex ? KernelNames.Simplex : KernelNames.CSharp };
        return cell with { Metadata = metadata, NotebookKernel = null };
    }
}
