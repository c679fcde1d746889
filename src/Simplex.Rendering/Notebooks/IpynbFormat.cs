using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Simplex.Rendering.Notebooks;

/// <summary>
/// Jupyter's format, nbformat 4. Ids, metadata, attachments and outputs survive reading and writing.
/// </summary>
internal static class IpynbFormat
{
    public static Notebook Read(string text, string source)
    {
        var root = Parse(text, source) as JsonObject;
        if (root?["cells"] is not JsonArray cellNodes)
        {
            throw new SimplexException(
                $"{source}: This is not a notebook in format 4: it has no list of cells. "
                    + "Open it in Jupyter and save it again."
            );
        }

        if (cellNodes.Count > NotebookFile.MaxCells)
            throw NotebookFile.TooManyCells(source);

        var metadata = CopyOfObject(root, "metadata") ?? [];
        var notebookKernel = VsCodeMetadata.DefaultKernel(metadata);
        var cells = new List<NotebookCell>();
        foreach (var (i, node) in cellNodes.Index())
        {
            var place = string.Create(CultureInfo.InvariantCulture, $"{source}, cell {i + 1}");
            cells.Add(ReadCell(node, place) with { NotebookKernel = notebookKernel });
        }

        if (metadata.Count == 0)
            return new Notebook { Cells = cells };

        return new Notebook { Cells = cells, Metadata = metadata };
    }

    /// <summary>Writes the keys in the order that Jupyter does, so that saving there changes little.</summary>
    public static string Write(Notebook notebook)
    {
        var ids = UniqueIds(notebook.Cells);
        var cells = notebook.Cells.Zip(ids, WriteCell);
        var root = new JsonObject
        {
            ["cells"] = new JsonArray([.. cells]),
            ["metadata"] = notebook.Metadata.DeepClone(),
            ["nbformat"] = 4,
            ["nbformat_minor"] = 5,
        };
        return NotebookJson.Write(root);
    }

    private static JsonNode? Parse(string text, string source)
    {
        try
        {
            return NotebookJson.Parse(text, source);
        }
        catch (JsonException fault)
        {
            var place = source;
            if (fault.LineNumber is { } line)
                place = string.Create(CultureInfo.InvariantCulture, $"{source}, line {line + 1}");

            throw new SimplexException(
                $"{place}: The notebook is cut short or damaged: it is not valid JSON. Save it again from Jupyter."
            );
        }
    }

    private static NotebookCell ReadCell(JsonNode? node, string place)
    {
        var kind = node.TextAt("cell_type") switch
        {
            "code" => CellKind.Code,
            "markdown" => CellKind.Markdown,
            "raw" => CellKind.Raw,
            _ => throw DamagedCell(place, "The cell's type is not code, markdown or raw."),
        };

        // Only an object can have had a cell_type.
        var cell = node!.AsObject();
        var source = cell["source"].Joined();
        if (source is null)
            throw DamagedCell(place, "The cell has no text as its source.");

        return new NotebookCell(kind, source.Replace("\r\n", "\n", StringComparison.Ordinal))
        {
            Id = cell.TextAt("id"),
            Metadata = CopyOfObject(cell, "metadata") ?? [],
            Attachments = CopyOfObject(cell, "attachments"),
            Outputs = cell["outputs"] is JsonArray outputs ? [.. outputs.OfType<JsonObject>()] : [],
            ExecutionCount = ReadExecutionCount(cell),
        };
    }

    private static SimplexException DamagedCell(string place, string fault) =>
        new($"{place}: {fault} Open the notebook in Jupyter and save it again.");

    private static int? ReadExecutionCount(JsonObject cell)
    {
        if (cell["execution_count"] is JsonValue value && value.TryGetValue<int>(out var count))
            return count;

        return null;
    }

    /// <summary>A copy of the object under a key, or null where there is anything else.</summary>
    private static JsonObject? CopyOfObject(JsonObject owner, string key) =>
        owner[key] is JsonObject value ? value.DeepClone().AsObject() : null;

    private static JsonObject WriteCell(NotebookCell cell, string id)
    {
        var written = new JsonObject();
        if (cell.Attachments is not null)
            written["attachments"] = cell.Attachments.DeepClone();
        written["cell_type"] = cell.Kind.ToString().ToLowerInvariant();
        if (cell.Kind == CellKind.Code)
            written["execution_count"] = cell.ExecutionCount;
        written["id"] = id;
        written["metadata"] = cell.Metadata.DeepClone();
        if (cell.Kind == CellKind.Code)
            written["outputs"] = new JsonArray([.. cell.Outputs.Select(output => output.DeepClone())]);
        written["source"] = NotebookJson.Lines(cell.Source);
        return written;
    }

    // nbformat wants every cell to have an id of its own. A missing or repeated one is made from the cell's position,
    // or from the first number after that which is free.
    private static IEnumerable<string> UniqueIds(List<NotebookCell> cells)
    {
        var givenIds = cells.Select(cell => cell.Id).ToHashSet();
        var keptIds = new HashSet<string>();
        var number = 0;
        foreach (var (i, cell) in cells.Index())
        {
            if (!string.IsNullOrEmpty(cell.Id) && keptIds.Add(cell.Id))
            {
                yield return cell.Id;
                continue;
            }

            number = Math.Max(number, i) + 1;
            while (givenIds.Contains(NumberedId(number)))
                number++;

            yield return NumberedId(number);
        }
    }

    private static string NumberedId(int number) => string.Create(CultureInfo.InvariantCulture, $"cell-{number}");
}
