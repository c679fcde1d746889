using System.Text.Json.Nodes;
using Simplex.Rendering.Notebooks;

namespace Simplex.Browser.Tests.Notebooks;

/// <summary>The committed outputs are those of <c>simplex run</c>, which the end-to-end tests keep true.</summary>
public sealed class ShippedNotebookTests
{
    private static readonly string Folder = Path.Combine(Places.Root, "notebooks");

    public static TheoryData<string> StudentNotebooks =>
        [
            .. Directory
                .GetFiles(Folder, "*.ipynb", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(Folder, path))
                .Where(path => !path.Contains("master") && !path.Contains(".ipynb_checkpoints")),
        ];

    [Theory]
    [MemberData(nameof(StudentNotebooks))]
    public async Task Every_cell_has_the_outputs_of_simplex_run(string name)
    {
        var path = Path.Combine(Folder, name);
        var notebook = TestNotebook.Whole();
        notebook.Folder = Path.GetDirectoryName(path);

        foreach (var cell in NotebookFile.Load(path).Cells.Where(cell => cell.Kind == CellKind.Code))
        {
            var run = await notebook.Try(cell.Code);

            var error = cell.Outputs.FirstOrDefault(output => (string)output["output_type"] == "error");
            Assert.Equal((cell.Code, (string)error?["evalue"]), (cell.Code, run.Error));

            // A handout is committed as the student gets it, before any of it has run.
            if (cell.ExecutionCount is null)
                continue;

            Assert.Equal(string.Concat(cell.Outputs.Select(output => Joined(output["text"]))), run.Printed());
            Assert.Equal(cell.Outputs.SelectMany(FormsOf), run.Of("display", "result").SelectMany(FormsOf));
        }
    }

    private static string Joined(JsonNode lines) => lines is JsonArray array ? string.Concat(array) : (string)lines;

    private static IEnumerable<string> FormsOf(JsonObject output)
    {
        var kind = (string)output["output_type"] == "execute_result" ? "result" : "display";
        var forms = output["data"]?.AsObject() ?? [];
        return forms.Select(form => $"{kind} {form.Key} {Joined(form.Value)}").Order(StringComparer.Ordinal);
    }

    private static IEnumerable<string> FormsOf(string[] message) =>
        message.Skip(1).Chunk(2).Select(form => $"{message[0]} {form[0]} {form[1]}").Order(StringComparer.Ordinal);
}
