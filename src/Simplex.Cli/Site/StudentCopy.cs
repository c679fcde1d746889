using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Simplex.Homework.Assigning;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Site;

/// <summary>A notebook without what its lecturer keeps back, as in a handout, but with its outputs.</summary>
internal static partial class StudentCopy
{
    private static readonly string[] KeptCellMetadata = ["tags", "jupyter", "slideshow", "editable", "deletable"];

    /// <summary>The cells that are left out are numbered from 1.</summary>
    public static Notebook Of(Notebook notebook, out List<int> cellsLeftOut)
    {
        cellsLeftOut = [];
        var copy = new Notebook();
        var hasLostCode = false;
        foreach (var (index, cell) in notebook.Cells.Index())
        {
            if (Master.IsLecturerOnly(cell))
            {
                cellsLeftOut.Add(index + 1);
                hasLostCode |= cell.Kind == CellKind.Code;
                continue;
            }

            copy.Cells.Add(Copy(cell));
        }

        // An output may show what a cell that is kept back had worked out, and cells can be run in any order.
        if (hasLostCode)
            return new Notebook { Cells = copy.Cells.ConvertAll(WithoutOutputs) };

        return copy;
    }

    private static NotebookCell WithoutOutputs(NotebookCell cell) => cell with { Outputs = [], ExecutionCount = null };

    private static NotebookCell Copy(NotebookCell cell)
    {
        var metadata = new JsonObject();
        foreach (var key in KeptCellMetadata.Where(cell.Metadata.ContainsKey))
            metadata[key] = cell.Metadata[key]?.DeepClone();

        var source = cell.Kind == CellKind.Code ? cell.Code : CodeOrComment().Replace(cell.Source, "${code}");
        var attachments = Handout.AttachmentsUsedIn(source, cell.Attachments);
        return cell with { Source = source, Metadata = metadata, Attachments = attachments };
    }

    // A lecturer may keep notes in HTML comments. One inside code is an example, and stays.
    [GeneratedRegex(@"(?<code>```.*?```|`[^`\n]*`)|<!--.*?(-->|\z)", RegexOptions.Singleline)]
    private static partial Regex CodeOrComment();
}
