using Microsoft.Playwright;
using Simplex.EndToEnd.Tests.Pictures;
using static Microsoft.Playwright.Assertions;

namespace Simplex.EndToEnd.Tests.FrontEnds;

/// <summary>
/// JupyterLab 4 and Notebook 7 on the real kernel. Each has one test, because a kernel takes long to start.
/// </summary>
public sealed class JupyterLabTests
{
    private const string TwoPhaseCell =
        "#!simplex --method two-phase\nmin z = 4x + y\n3x + y = 3\n4x + 3y >= 6\nx + 2y <= 4";

    // The places of the cells in the live notebook, after the one that loads the extension.
    private const int Player = 1;
    private const int Practice = 2;
    private const int Chart = 3;
    private const int Solid = 5;

    [SkippableFact]
    public async Task In_JupyterLab_every_widget_works_with_an_untrusted_notebook_open_beside_it()
    {
        await using var lab = await LabWindow.Open("lab");
        var installation = await Installation.Get();
        var untrusted = WriteUntrustedNotebook(installation);
        var live = installation.NewNotebook();
        await lab.Command("application:toggle-left-area");

        // It is opened first, so that its widgets come first in the page.
        await ShowsStillPlots(lab, untrusted);
        await lab.Show(live);
        await lab.Connect();

        await Student.StepThrough(await lab.Run(Student.PlayerCell));
        await Student.SolveByClicking(await lab.Run(Student.PracticeCell));
        await Student.HoverAVertex(await lab.Run(Student.ChartCell));
        await KeepsThePlotBesideTheLastStep(await lab.Run(TwoPhaseCell));
        await Student.TurnTheSolid(await lab.Run(Student.SolidCell));
        await ShowsStillPlots(lab, untrusted);

        await lab.Show(live);
        await FollowsTheTheme(lab, "JupyterLab Dark", isDark: true);
        await FollowsTheTheme(lab, "JupyterLab Light", isDark: false);
        await ASecondViewWorksByItself(lab);
        await TheChartFitsTheNarrowedPanel(lab, live);
        await WorksWhenReopenedAsAWindowedNotebook(lab, live);

        AssertOffline(lab);
        Assert.Empty(lab.Tab.ScriptErrors);
    }

    [SkippableFact]
    public async Task In_Notebook_7_the_widgets_work_and_a_long_answer_is_boxed_only_on_request()
    {
        Browser.Require();
        var installation = await Installation.Get();
        await using var notebook = await LabWindow.Open("notebooks/" + installation.NewNotebook());
        await notebook.Connect();

        await Student.StepThrough(await notebook.Run(Student.PlayerCell));
        await Student.SolveByClicking(await notebook.Run(Student.PracticeCell));
        var answer = await notebook.Run(TwoPhaseCell);
        await Student.HoverAVertex(await notebook.Run(Student.ChartCell));

        // Notebook 7 has marked the cell for its box, and the whole answer is shown all the same.
        await Expect(notebook.Page.Locator(".jp-mod-outputsScrolled .sx-verdict")).ToHaveCountAsync(1);
        Assert.Equal(0, await HiddenHeight(answer));
        await KeepsThePlotBesideTheLastStep(answer);

        await answer.Locator(".jp-OutputArea-promptOverlay").DispatchEventAsync("click");
        Assert.True(await HiddenHeight(answer) > 1000);
        AssertOffline(notebook);
    }

    /// <summary>A notebook with saved outputs that Jupyter has never signed, as one from a course page is.</summary>
    private static string WriteUntrustedNotebook(Installation installation)
    {
        using var scratch = new Scratch();
        var cells = scratch.Write("a.dib", $"{Student.PlayerCell}\n{Student.PracticeCell}\n{Student.ChartCell}");
        Tool.Run("run", cells, "--out", scratch["out"]).Succeeded();
        File.Copy(scratch["out/a.ipynb"], Path.Combine(installation.Course, "untrusted.ipynb"));
        return "untrusted.ipynb";
    }

    private static async Task ShowsStillPlots(LabWindow lab, string notebook)
    {
        var panel = await lab.Show(notebook, withKernel: false);
        for (var cell = 0; cell < 3; cell++)
        {
            var output = await lab.Visit(cell);
            await Expect(output.Locator("figure img")).ToBeVisibleAsync();
            await Expect(output.Locator("figure img")).ToHaveJSPropertyAsync("naturalWidth", 420);
            await Expect(output.Locator(".sx-live")).ToBeHiddenAsync();
        }

        await Expect(panel.Locator(".simplex :is(style, script, button)")).ToHaveCountAsync(0);
        await Expect(panel.Locator(".sx-player .sx-step")).ToHaveCountAsync(3);
        await Expect(panel.Locator(".sx-practice")).ToContainTextAsync("trust the notebook");
    }

    private static async Task KeepsThePlotBesideTheLastStep(ILocator answer)
    {
        await answer.Locator(".sx-step").Last.EvaluateAsync("step => step.scrollIntoView({ block: 'end' })");

        await Expect(answer.Locator(".sx-step").First).Not.ToBeInViewportAsync();
        await Expect(answer.Locator(".sx-live > svg")).ToBeInViewportAsync(new() { Ratio = 0.9f });
    }

    private static async Task FollowsTheTheme(LabWindow lab, string theme, bool isDark)
    {
        var ink = isDark ? "rgb(255, 255, 255)" : "rgba(0, 0, 0, 0.87)";

        // The chart stays in view, since one that scrolls back in catches up anyway. plotly.js gives the opacity apart.
        var chart = await lab.Visit(Chart);
        await lab.SetTheme(theme);
        await Expect(chart.Locator(".xtick text").First).ToHaveCSSAsync("fill", isDark ? ink : "rgb(0, 0, 0)");

        var player = await lab.Visit(Player);
        await Expect(player.Locator(".pivot mark").First).ToHaveCSSAsync("color", ink);
        await Expect(player.Locator(".sx-live > svg")).ToHaveCSSAsync("color", ink);
        Assert.Empty(await WebTools.Violations(lab.Page, within: ".jp-mod-active .simplex"));
    }

    private static async Task ASecondViewWorksByItself(LabWindow lab)
    {
        var original = await lab.Visit(Practice);
        await lab.Command("notebook:create-output-view");
        var view = lab.Page.Locator(".jp-LinkedOutputView");

        await view.GetByRole(AriaRole.Button, new() { Name = "row 2, column x" }).ClickAsync();

        await Expect(view.GetByRole(AriaRole.Status)).ToContainTextAsync("x entered and v left");
        await Expect(original.GetByRole(AriaRole.Status)).ToContainTextAsync("the tableau is optimal");
    }

    private static async Task TheChartFitsTheNarrowedPanel(LabWindow lab, string notebook)
    {
        await lab.Show(notebook);
        var chart = (await lab.Visit(Chart)).Locator(".sx-chart");
        var widthBefore = await chart.EvaluateAsync<int>("chart => chart.clientWidth");

        await lab.Page.EvaluateAsync("() => { jupyterapp.shell.expandLeft(); jupyterapp.shell.expandRight(); }");

        await lab.Page.WaitForFunctionAsync(
            """
            ([chart, before]) => chart.clientWidth < before
              && Math.abs(chart.querySelector('.main-svg').clientWidth - chart.clientWidth) <= 1
            """,
            new object[] { await chart.ElementHandleAsync(), widthBefore }
        );
        await lab.Page.EvaluateAsync("() => { jupyterapp.shell.collapseLeft(); jupyterapp.shell.collapseRight(); }");
    }

    // This mode hides the cells that are out of view. The page is loaded again, so that it has no plotly.js.
    private static async Task WorksWhenReopenedAsAWindowedNotebook(LabWindow lab, string notebook)
    {
        await lab.Show(notebook);
        await lab.Command("docmanager:save");
        await lab.Command("application:close-all");
        await lab.Reload();
        await lab.Page.EvaluateAsync(
            """
            () => {
              const factory = jupyterapp.docRegistry.getWidgetFactory('Notebook');
              factory.notebookConfig = { ...factory.notebookConfig, windowingMode: 'full' };
            }
            """
        );
        await lab.Show(notebook);

        var player = await lab.Visit(Player);
        await Student.StepThrough(player);
        await player.GetByText("Forward").ClickAsync();
        await Student.SolveByClicking(await lab.Visit(Practice));
        await Expect((await lab.Visit(Solid)).Locator(".gl-container canvas")).ToBeVisibleAsync();
        await Expect(player).ToBeHiddenAsync();
        await Student.HoverAVertex(await lab.Visit(Chart));

        await lab.Visit(Player);
        await Expect(player.Locator(".sx-bar")).ToHaveCountAsync(1);
        await Expect(player.GetByRole(AriaRole.Status)).ToHaveTextAsync("Step 1 of 3");
    }

    // The stock host greets its first cell with a script that asks for RequireJS, which no output of ours uses.
    private static void AssertOffline(LabWindow window) =>
        Assert.All(window.Tab.Blocked, address => Assert.Contains("/require.js/", address, StringComparison.Ordinal));

    private static Task<int> HiddenHeight(ILocator output) =>
        output.EvaluateAsync<int>("output => output.scrollHeight - output.clientHeight");
}
