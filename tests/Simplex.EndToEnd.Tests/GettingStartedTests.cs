using Microsoft.Playwright;
using Simplex.Rendering.Notebooks;
using static Microsoft.Playwright.Assertions;

namespace Simplex.EndToEnd.Tests;

public sealed class GettingStartedTests
{
    [SkippableFact]
    public async Task Run_through_real_Jupyter_it_shows_the_highlighted_pivot_and_the_plot_offline()
    {
        Browser.Require();
        var installation = await Installation.Get();

        // Without the committed outputs, whatever the page shows was made by the kernel just now.
        var notebook = NotebookFile.Load(Path.Combine(installation.Course, "getting-started.ipynb"));
        var cleared = new Notebook
        {
            Cells = [.. notebook.Cells.Select(cell => cell with { Outputs = [] })],
            Metadata = notebook.Metadata,
        };
        NotebookFile.Save(cleared, Path.Combine(installation.Course, "cleared.ipynb"));

        string[] arguments =
        [
            "--to",
            "html",
            "--execute",
            "--ExecutePreprocessor.startup_timeout=300",
            "cleared.ipynb",
        ];
        var conversion = await installation.Jupyter("nbconvert", arguments).Run();
        conversion.Succeeded();

        await using var tab = await Browser.Open(Path.Combine(installation.Course, "cleared.html"));
        await ShowsThePivotAndThePlot(tab.Page);
    }

    [SkippableFact]
    public async Task Its_exported_page_shows_them_too_and_asks_for_nothing_outside()
    {
        using var scratch = new Scratch();
        Tool.Run("run", Path.Combine(Places.Root, "notebooks", "getting-started.ipynb"), "--out", scratch.Folder)
            .Succeeded();

        await using var tab = await Browser.Open(scratch["index.html"]);
        await tab.Page.GetByRole(AriaRole.Link, new() { Name = "Getting started" }).ClickAsync();

        await ShowsThePivotAndThePlot(tab.Page);
        Assert.Empty(tab.Blocked);
        Assert.Empty(tab.ScriptErrors);
    }

    [SkippableFact]
    public async Task Its_saved_outputs_keep_their_style_when_it_is_first_opened_in_Jupyter()
    {
        var installation = await Installation.Get();

        // A copy, because Jupyter trusts by content and other tests run the one in the course folder.
        File.Copy(
            Path.Combine(Places.Root, "notebooks", "getting-started.ipynb"),
            Path.Combine(installation.Course, "unopened.ipynb")
        );

        await using var notebook = await LiveNotebook.View("unopened.ipynb");

        await ShowsThePivotAndThePlot(notebook.Page);
    }

    private static async Task ShowsThePivotAndThePlot(IPage page)
    {
        const string ReadStyle = """
            element => {
              const style = getComputedStyle(element);
              return [style.backgroundColor, style.borderTopWidth, style.boxShadow, style.outlineStyle].join();
            }
            """;
        var pivot = page.Locator(".simplex td.pivot mark").First;
        await Expect(pivot).ToBeVisibleAsync();
        await Expect(pivot.Locator("b")).ToHaveTextAsync("2");
        Assert.NotEqual(
            await page.Locator(".simplex td.entering:not(.leaving)").First.EvaluateAsync<string>(ReadStyle),
            await pivot.EvaluateAsync<string>(ReadStyle)
        );

        var plot = page.Locator(".simplex .sx-figure svg").First;
        await Expect(plot).ToBeVisibleAsync();
        await Expect(plot).ToContainTextAsync("planks");
        Assert.True(await plot.BoundingBoxAsync() is { Width: > 250, Height: > 250 });
    }
}
