using System.Text.Json.Nodes;
using Simplex.Cli.Running;
using Simplex.EndToEnd.Tests.Pictures;
using Simplex.Rendering.Notebooks;

namespace Simplex.EndToEnd.Tests.Site;

public sealed class ShippedSiteTests
{
    private const int MaxBytesBeforeFirstTableau = 8_000_000;

    private static readonly string Shipped = Path.Combine(Places.Root, "notebooks");

    [SkippableFact]
    public async Task Every_student_notebook_runs_and_its_magics_give_what_simplex_run_gives()
    {
        using var host = new WebHost();
        var site = await host.Publish(Shipped);
        await using var tab = await SiteTab.Open(site);
        var paths = await tab.Page.EvalOnSelectorAllAsync<string[]>(
            "h3 a",
            "links => links.map(link => new URL(link.href).searchParams.get('path'))"
        );
        Assert.StartsWith("lectures/a-", paths[0]);
        Assert.Contains("homework/lecture-a.ipynb", paths);

        // The notebooks share a page and a kernel, since starting those and the C# compiler would be most of the time.
        await tab.OpenNotebook(site, paths[0]);
        var faults = new List<string>();
        foreach (var path in paths)
        {
            var native = NotebookRunner.Run(Path.Combine(Shipped, path));
            await tab.OpenOnSameKernel(path);
            await tab.RunAll();
            var pairs = (await native).Notebook.Cells.Zip((await tab.Notebook()).Cells);
            faults.AddRange(pairs.Where(Differ).Select(pair => $"{path} {pair.First.Id}: {Shown(pair.Second)}"));
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults.Select(fault => fault[..Math.Min(300, fault.Length)])));
    }

    [SkippableFact]
    public async Task A_lecture_is_typeset_and_playable_as_it_opens_and_solves_a_new_problem_within_8_MB()
    {
        using var host = new WebHost();
        await using var tab = await SiteTab.Open(await host.Publish(Shipped));
        Assert.Empty(await WebTools.Violations(tab.Page));

        await tab.Page.GetByText("Lecture A: the simplex method").ClickAsync();
        await tab.WaitForKernel();
        await tab.Page.Locator(".jp-MarkdownCell mjx-container").First.WaitForAsync();
        var stored = tab.Page.Locator(".jp-OutputArea:has(.sx-bar)").First;
        await stored.GetByText("Forward").First.ClickAsync();
        Assert.Equal(1, await stored.Locator(".sx-step:visible").CountAsync());

        await tab.Page.Locator(".jp-CodeCell .cm-line", new() { HasText = "#!simplex" }).First.ClickAsync();
        await tab.Page.Keyboard.PressAsync("Control+a");
        await tab.Page.Keyboard.InsertTextAsync("#!simplex\nmax z = 7x + y\nx + y <= 1111");
        await tab.RunUntil("7777");
        await tab.Output("7777").Locator(".sx-bar").First.WaitForAsync();
        Assert.InRange(host.BytesSent, 1, MaxBytesBeforeFirstTableau);
    }

    /// <summary>A C# cell must fail or succeed alike, and a magic must also show the same.</summary>
    private static bool Differ((NotebookCell Native, NotebookCell InBrowser) cells)
    {
        if (cells.Native.Source.StartsWith("#!simplex", StringComparison.Ordinal))
            return Shown(cells.Native) != Shown(cells.InBrowser);

        var isSilent = cells.Native.Outputs.Count > 0 && cells.InBrowser.Outputs.Count == 0;
        return isSilent || Failed(cells.Native) != Failed(cells.InBrowser);
    }

    private static bool Failed(NotebookCell cell) => cell.Outputs.Any(item => item.TextAt("output_type") == "error");

    private static string Shown(NotebookCell cell) => string.Concat(cell.Outputs.Select(Shown));

    // A chart's library is sent once to each page, and is no part of what a cell shows.
    private static string Shown(JsonObject output)
    {
        var html = output["data"]?["text/html"].Joined();
        if (html?.Contains("class=\"sx-plotly\"", StringComparison.Ordinal) == true)
            return "";

        return output["data"]?["text/plain"].Joined() + html + output["text"].Joined() + output.TextAt("evalue");
    }
}
