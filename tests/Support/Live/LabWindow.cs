using Microsoft.Playwright;

namespace Simplex.Tests.Support;

/// <summary>JupyterLab or Notebook 7 in Chromium. Its methods act on the notebook that is in front.</summary>
internal sealed class LabWindow : IAsyncDisposable
{
    private const string Panel = "jupyterapp.shell.currentWidget";

    private LabWindow(Tab tab) => Tab = tab;

    public Tab Tab { get; }

    public IPage Page => Tab.Page;

    /// <summary>Opens lab, or notebooks/NAME for Notebook 7. A test that calls this must be skippable.</summary>
    public static async Task<LabWindow> Open(string page)
    {
        Browser.Require();
        var window = new LabWindow(await Browser.Open(await LabServer.AddressOf(page)));
        await window.WaitUntilReady();
        return window;
    }

    /// <summary>Loads JupyterLab again, with no tabs open.</summary>
    public async Task Reload()
    {
        await Page.GotoAsync(await LabServer.AddressOf("lab") + "&reset");
        await WaitUntilReady();
    }

    /// <summary>Executes a command of the menus.</summary>
    public Task Command(string id, object arguments = null) =>
        Page.EvaluateAsync(
            "async ([id, args]) => { await jupyterapp.commands.execute(id, args ?? {}); }",
            new[] { id, arguments }
        );

    /// <summary>Brings a notebook of the course folder to the front, and returns its panel.</summary>
    public async Task<ILocator> Show(string path, bool withKernel = true)
    {
        var id = await Page.EvaluateAsync<string>(
            """
            async ([path, withKernel]) => {
              const kernelPreference = { shouldStart: withKernel, canStart: withKernel };
              const panel = await jupyterapp.commands.execute('docmanager:open', { path, kernelPreference });
              await panel.revealed;
              return panel.id;
            }
            """,
            new object[] { path, withKernel }
        );
        await Page.WaitForFunctionAsync($"id => {Panel}?.id == id", id);
        return Page.Locator($"[id='{id}']");
    }

    /// <summary>Waits for the kernel, and runs the first cell, which loads the extension.</summary>
    public async Task Connect()
    {
        await Page.WaitForFunctionAsync($"() => {Panel}?.sessionContext?.session?.kernel?.status == 'idle'");
        await Page.EvaluateAsync($"() => {Panel}.content.activeCellIndex = 0");
        await RunActiveCell();
    }

    /// <summary>Adds a cell at the end, runs it, and returns its output area. The cell must succeed.</summary>
    public async Task<ILocator> Run(string code)
    {
        await Page.EvaluateAsync(
            $$"""
            source => {
              const { content, model } = {{Panel}};
              model.sharedModel.addCell({ cell_type: 'code', source, metadata: { trusted: true } });
              content.activeCellIndex = content.widgets.length - 1;
            }
            """,
            code
        );
        return await RunActiveCell();
    }

    /// <summary>Scrolls to a cell, which a windowed notebook must do before the cell is in the page.</summary>
    public async Task<ILocator> Visit(int cell)
    {
        await Page.EvaluateAsync(
            $$"""
            async cell => {
              {{Panel}}.content.activeCellIndex = cell;
              await {{Panel}}.content.scrollToItem(cell, 'start');
            }
            """,
            cell
        );
        return await ActiveOutput();
    }

    public async Task SetTheme(string theme)
    {
        await Command("apputils:change-theme", new { theme });
        await Page.WaitForFunctionAsync("theme => document.body.dataset.jpThemeName == theme", theme);
        await Page.Locator("#jupyterlab-splash").WaitForAsync(new() { State = WaitForSelectorState.Detached });
    }

    public async ValueTask DisposeAsync()
    {
        await Page.EvaluateAsync("() => jupyterapp.serviceManager.sessions.shutdownAll()");
        await Tab.DisposeAsync();
    }

    private async Task WaitUntilReady() => await Page.WaitForFunctionAsync("() => 'jupyterapp' in window");

    private async Task<ILocator> RunActiveCell()
    {
        await Command("notebook:run-cell");
        var error = await Page.EvaluateAsync<string>(
            $"() => {Panel}.content.activeCell.model.outputs.toJSON().find(output => output.evalue)?.evalue ?? null"
        );
        Assert.True(error is null, $"The cell failed: {error}");
        return await Visit(await Page.EvaluateAsync<int>($"() => {Panel}.content.activeCellIndex"));
    }

    private async Task<ILocator> ActiveOutput()
    {
        var selector = await Page.EvaluateAsync<string>(
            $$"""
            () => {
              const panel = {{Panel}};
              return `[id='${panel.id}'] [data-windowed-list-index='${panel.content.activeCellIndex}'] .jp-OutputArea`;
            }
            """
        );
        return Page.Locator(selector);
    }
}
