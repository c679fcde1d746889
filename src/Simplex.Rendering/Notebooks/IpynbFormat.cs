using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Simplex.Rendering.Notebooks;

/// <summary>Jupyter's format, nbformat 4. Ids, metadata, attachments and outputs survive reading and writing.</summary>
internal static class IpynbFormat
{
    public static Notebook Read(string text, string source)
    {
        JsonNode? root;
        try
        {
            root = NotebookJson.Parse(text, source);
        }
        catch (JsonException fault)
        {
            var place = fault.LineNumber is { } line
                ? string.Create(CultureInfo.InvariantCulture, $", line {line + 1}")
                : "";
            throw new SimplexException(
                $"{source}{place}: The notebook is cut short or damaged: it is not valid JSON. Save it again from Jupyter."
            );
        }

        if (root is not JsonObject notebook || notebook["cells"] is not JsonArray cells)
            throw new SimplexException(
                $"{source}: This is not a notebook in format 4: it has no list of cells. Open it in Jupyter and save it again."
            );
        if (cells.Count > NotebookFile.MaxCells)
            throw NotebookFile.TooManyCells(source);

        List<NotebookCell> read =
        [
            .. cells.Select(
                (cell, i) => ReadCell(cell, string.Create(CultureInfo.InvariantCulture, $"{source}, cell {i + 1}"))
            ),
        ];
        return Take(notebook, "metadata") is { Count: > 0 } metadata
            ? new Notebook { Cells = read, Metadata = metadata }
            : new Notebook { Cells = read };
    }

    /// <summary>Writes the keys in the order that Jupyter does, so that saving there changes little.</summary>
    public static string Write(Notebook notebook)
    {
        var ids = Ids(notebook.Cells);
        return NotebookJson.Write(
            new JsonObject
            {
                ["cells"] = new JsonArray([.. notebook.Cells.Zip(ids, WriteCell)]),
                ["metadata"] = notebook.Metadata.DeepClone(),
                ["nbformat"] = 4,
                ["nbformat_minor"] = 5,
            }
        );
    }

    private static NotebookCell ReadCell(JsonNode? node, string place)
    {
        var kind = node.TextAt("cell_type") switch
        {
            "code" => CellKind.Code,
            "markdown" => CellKind.Markdown,
            "raw" => CellKind.Raw,
            _ => throw new SimplexException(
                $"{place}: The cell's type is not code, markdown or raw. Open the notebook in Jupyter and save it again."
            ),
        };
        var cell = node!.AsObject();
        var source = cell["source"].Joined()
            ?? throw new SimplexException(
                $"{place}: The cell has no text as its source. Open the notebook in Jupyter and save it again."
            );
        return new NotebookCell(kind, source.Replace("\r\n", "\n", StringComparison.Ordinal))
        {
            Id = cell.TextAt("id"),
            Metadata = Take(cell, "metadata") ?? [],
            Attachments = Take(cell, "attachments"),
            Outputs = cell["outputs"] is JsonArray outputs ? [.. outputs.OfType<JsonObject>()] : [],
            ExecutionCount =
                cell["execution_count"] is JsonValue count && count.TryGetValue<int>(out var number) ? number : null,
        };
    }

    private static JsonObject? Take(JsonObject owner, string key) => (owner[key] as JsonObject)?.DeepClone().AsObject();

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

    // nbformat wants every cell to have an id of its own. A missing or repeated one is made from the cell's position.
    private static IEnumerable<string> Ids(List<NotebookCell> cells)
    {
        var given = cells.Select(cell => cell.Id).ToHashSet();
        var used = new HashSet<string>();
        var number = 0;
        for (var i = 0; i < cells.Count; i++)
        {
            var id = cells[i].Id;
            if (string.IsNullOrEmpty(id) || !used.Add(id))
            {
                number = Math.Max(number, i);
                do id = string.Create(CultureInfo.InvariantCulture, $"cell-{++number}");
                while (given.Contains(id));
            }

            yield return id;
        }
    }
}
