using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;
using Simplex.Cli.Running;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Tests.Lectures;

/// <summary>A teaching notebook with the outputs of a fresh run. Its cells are found by their ids.</summary>
internal sealed partial record Lecture(string Name, IReadOnlyList<NotebookCell> Cells)
{
    public const string A = "lectures/a-simplex-method.ipynb";
    public const string B = "lectures/b-linear-programming.ipynb";
    public const string C = "lectures/c-vertices-and-pivots.ipynb";
    public const string TwoPhase = "topics/two-phase.ipynb";
    public const string Sensitivity = "topics/sensitivity.ipynb";

    // The tests of this project run one at a time, so each notebook is run once for them all.
    private static readonly Dictionary<string, Lecture> Finished = [];

    public static string Folder { get; } = Path.Combine(Places.Root, "notebooks");

    public static Notebook Load(string name) => NotebookFile.Load(Path.Combine(Folder, name));

    public static async Task<Lecture> Run(string name)
    {
        if (!Finished.ContainsKey(name))
            Finished[name] = await RunFile(Path.Combine(Folder, name));

        return Finished[name];
    }

    public static async Task<Lecture> RunFile(string path)
    {
        var run = await NotebookRunner.Run(path);
        Assert.Empty(run.Failures);
        return new Lecture(Path.GetFileName(path), run.Notebook.Cells);
    }

    /// <summary>The plain form of a cell's outputs, and the labels on their pictures, with single spaces.</summary>
    public static string ShownBy(NotebookCell cell) =>
        Spaces().Replace(string.Join(' ', cell.Outputs.Select(Text)), " ");

    public static string SlideType(NotebookCell cell) => cell.Metadata.TextAt("slideshow", "slide_type");

    public NotebookCell Cell(string id) => Assert.Single(Cells, cell => cell.Id == id);

    /// <summary>The problem under a cell's magic.</summary>
    public LinearProgram ProblemOf(string id) => LinearProgram.Parse(Cell(id).Source.Split('\n', 2)[1]);

    public void Shows(string id, params string[] figures) => AssertHas(id, ShownBy(Cell(id)), figures);

    /// <summary>A Markdown cell has these words.</summary>
    public void Says(string id, params string[] words) => AssertHas(id, Cell(id).Source, words);

    private static void AssertHas(string id, string text, string[] parts) =>
        Assert.All(parts, part =>
            Assert.True(text.Contains(part, StringComparison.Ordinal), $"The cell {id} lacks '{part}':\n{text}")
        );

    private static string Text(JsonObject output)
    {
        var html = new HtmlParser().ParseDocument(output["data"]?["text/html"].Joined() ?? "");
        var labels = html.QuerySelectorAll("svg").Select(picture => picture.TextContent);
        var plain = output["data"]?["text/plain"].Joined() ?? output["text"].Joined();
        return string.Join(' ', labels.Prepend(plain));
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
