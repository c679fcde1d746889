using static Microsoft.Playwright.Assertions;

namespace Simplex.EndToEnd.Tests.Pictures;

public class LivePageTests
{
    // One test, because a kernel takes long to start.
    [SkippableFact]
    public async Task Every_widget_and_chart_works_offline_in_Jupyter_on_the_stock_kernel()
    {
        await using var notebook = await LiveNotebook.Open();
        var page = notebook.Page;

        await Student.StepThrough(await notebook.Run(Student.PlayerCell));
        await Student.SolveByClicking(await notebook.Run(Student.PracticeCell));
        await Student.HoverAVertex(await notebook.Run(Student.ChartCell));
        await Student.TurnTheSolid(await notebook.Run(Student.SolidCell));
        var restyled = await notebook.Run(
            """
            using Plotly.NET.CSharp;
            LinearProgram.Parse("max a + b + c + d; a + b <= 2; c + d <= 1").Solve().ToChart()
                .WithXAxisStyle<int, int, int>(TitleText: "pivots so far")
            """
        );
        await Expect(restyled.Locator(".xtitle")).ToHaveTextAsync("pivots so far");
        var own = await notebook.Run("Chart.Point<int, int, string>(new[] { 1, 2 }, new[] { 3, 4 })");
        await Expect(own.Locator(".scatterlayer .point")).ToHaveCountAsync(2);

        // Editing the cell that holds plotly.js must not lose it. The notebook is saved with one copy, and opens with
        // its charts.
        await page.EvaluateAsync(
            """
            () => {
              const cell = Jupyter.notebook.get_cell(6);
              cell.set_text(cell.get_text().replace('3, 4', '5, 6'));
              cell.execute();
            }
            """
        );
        Assert.Null(await notebook.Finish(6));
        var plotlyCopies = await page.EvaluateAsync<int>(
            "() => JSON.stringify(Jupyter.notebook.toJSON()).split('application/gzip').length - 1"
        );
        Assert.Equal(1, plotlyCopies);

        // Notebook 6 gives a new cell its id only after signing, and would then distrust its own file.
        await page.EvaluateAsync("() => Jupyter.notebook.get_cells().forEach((cell, k) => cell.id ??= `added-${k}`)");
        await page.EvaluateAsync("() => Jupyter.notebook.save_notebook().then(() => null)");
        await page.ReloadAsync();
        await Expect(page.Locator(".js-plotly-plot")).ToHaveCountAsync(4);
        await page.WaitForFunctionAsync("() => Jupyter.notebook.kernel?.is_connected()");
        Assert.Empty(notebook.Tab.Blocked);
    }
}
