using System.Text;
using System.Text.Json.Nodes;

namespace Simplex.Rendering.Notebooks;

/// <summary>
/// The plain-text format of Polyglot Notebooks, in which a header line such as <c>#!markdown</c> starts a cell. It has
/// no ids or outputs.
/// </summary>
internal static class DibFormat
{
    public static Notebook Read(string text, string source) => new DibReader(source).Read(text);

    public static string Write(Notebook notebook)
    {
        var text = new StringBuilder();
        if (notebook.Metadata[VsCodeMetadata.Key] is JsonObject meta)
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
}
