using Simplex.Cli.Running;
using Simplex.Rendering.Notebooks;

namespace Simplex.EndToEnd.Tests;

public sealed class CommittedNotebookTests
{
    private const string RefreshCommand = "dotnet run --project src/Simplex.Cli -c Release -- run notebooks --in-place";

    private static readonly string Folder = Path.Combine(Places.Root, "notebooks");

    public static TheoryData<string> Notebooks => [.. Paths];

    private static string[] Paths =>
        [
            .. NotebookFinder
                .Find([Folder], outputFolder: null)
                .Where(found => !NotebookFile.IsDib(found.Path))
                .Select(found => Path.GetRelativePath(Folder, found.Path)),
        ];

    [Theory]
    [MemberData(nameof(Notebooks))]
    public async Task The_committed_outputs_equal_a_fresh_run(string path)
    {
        var committed = NotebookFile.Load(Path.Combine(Folder, path));

        var fresh = await NotebookRunner.Run(Path.Combine(Folder, path));

        Assert.Empty(fresh.Failures);
        var firstCodeCell = committed.Cells.First(cell => cell.Kind == CellKind.Code);
        Assert.Equal(Notebook.LoadLine, firstCodeCell.Source.Split('\n')[0]);

        var stale = committed
            .Cells.Zip(fresh.Notebook.Cells)
            .Where(pair => OutputsAsJson(pair.First) != OutputsAsJson(pair.Second))
            .Select(pair => pair.First.Id)
            .ToList();
        Assert.True(
            stale.Count == 0,
            $"{path} has stale outputs in {string.Join(", ", stale)}. Refresh them with: {RefreshCommand}"
        );
    }

    [SkippableFact]
    public async Task Every_notebook_runs_through_real_Jupyter_from_the_installed_tool_and_says_the_same()
    {
        var installation = await Installation.Get();

        var executed = await installation.Execute(Paths);

        var different = new List<string>();
        foreach (var (path, notebook) in Paths.Zip(executed))
        {
            var committed = NotebookFile.Load(Path.Combine(Folder, path));
            foreach (var (stored, fresh) in committed.Cells.Zip(notebook.Cells))
            {
                var isMagic = stored.Source.StartsWith("#!simplex", StringComparison.Ordinal);
                if (isMagic && OutputsAsText(stored) != OutputsAsText(fresh))
                    different.Add($"{path} {stored.Id}");
            }
        }

        Assert.True(
            different.Count == 0,
            $"Jupyter's outputs differ from the committed ones in {string.Join(", ", different)}. "
                + $"If those are stale, refresh them with: {RefreshCommand}"
        );
        Assert.Contains(Paths.Zip(executed), notebook =>
            notebook.First.StartsWith("lectures", StringComparison.Ordinal) && notebook.Second.Cells.Exists(HasChart)
        );
    }

    private static string OutputsAsJson(NotebookCell cell) =>
        string.Concat(cell.Outputs.Select(output => output.ToJsonString()));

    private static string OutputsAsText(NotebookCell cell) =>
        string.Concat(cell.Outputs.Select(output => output["data"]?["text/plain"].Joined() ?? output.TextAt("evalue")));

    private static bool HasChart(NotebookCell cell) =>
        cell.Source.Contains("chart", StringComparison.OrdinalIgnoreCase)
        && OutputsAsJson(cell).Contains("plotly", StringComparison.OrdinalIgnoreCase);
}
