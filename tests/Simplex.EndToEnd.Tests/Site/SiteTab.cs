using Microsoft.Playwright;
using Simplex.Rendering.Notebooks;

namespace Simplex.EndToEnd.Tests.Site;

/// <summary>A student's browser on a site. No script may fail in it, and no other host may be asked.</summary>
internal sealed class SiteTab(Tab tab) : IAsyncDisposable
{
    private const string Panel = "window.jupyterapp?.shell.currentWidget";

    public IPage Page => tab.Page;

    public ILocator Notices => Page.Locator(".simplex-notice:visible");

    public static async Task<SiteTab> Open(string address) => new(await Browser.Open(address));

    /// <summary>The cell of the visible notebook whose source has this text.</summary>
    public ILocator Cell(string text) =>
        Page.Locator(".jp-CodeCell:visible")
            .Filter(new() { Has = Page.Locator(".cm-content", new() { HasText = text }) });

    public async Task OpenNotebook(string site, string path)
    {
        await Page.GotoAsync($"{site}lab/index.html?path={Uri.EscapeDataString(path)}");
        await WaitForKernel();
    }

    /// <summary>Opens another notebook in the same page, on the kernel that is running.</summary>
    public async Task OpenOnSameKernel(string path)
    {
        await Page.EvaluateAsync(
            $$"""
            async path => {
              const kernel = { id: {{Panel}}.sessionContext.session.kernel.id };
              await jupyterapp.commands.execute("docmanager:open", { path, kernel });
            }
            """,
            path
        );
        await Page.WaitForFunctionAsync($"path => {Panel}.context.path === path", path);
        await WaitForKernel();
    }

    public async Task Reload()
    {
        await Page.ReloadAsync();
        await WaitForKernel();
    }

    public Task WaitForKernel() =>
        Page.WaitForFunctionAsync($"{Panel}?.sessionContext?.session?.kernel?.status === 'idle'");

    public Task Press(string button) =>
        Page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    /// <summary>Presses a button that asks for a file, and gives it one.</summary>
    public async Task Upload(string button, string file)
    {
        var chooser = await Page.RunAndWaitForFileChooserAsync(() => Press(button));
        await chooser.SetFilesAsync(file);
    }

    /// <summary>Types over all of a cell but its first line.</summary>
    public async Task TypeUnder(string firstLine, string text)
    {
        await Cell(firstLine).Locator(".cm-line").First.ClickAsync();
        foreach (var key in new[] { "Control+Home", "End", "Control+Shift+End" })
            await Page.Keyboard.PressAsync(key);
        await Page.Keyboard.InsertTextAsync($"\n{text}");
    }

    /// <summary>Runs the cell that was last typed in, and waits until its output has some words.</summary>
    public async Task RunUntil(string words)
    {
        await Page.Keyboard.PressAsync("Control+Enter");
        await Output(words).WaitForAsync();
    }

    public ILocator Output(string words) =>
        Page.Locator(".jp-mod-active .jp-OutputArea:visible", new() { HasText = words });

    /// <summary>Clears the stored outputs, and runs each cell in turn whether or not one fails.</summary>
    public Task RunAll() =>
        Page.EvaluateAsync(
            $$"""
            async () => {
              await jupyterapp.commands.execute("notebook:clear-all-cell-outputs");
              const notebook = {{Panel}}.content;
              for (const [index, cell] of [...notebook.model.cells].entries()) {
                if (cell.type !== "code") continue;
                notebook.activeCellIndex = index;
                await jupyterapp.commands.execute("notebook:run-cell");
              }
            }
            """
        );

    public async Task<Notebook> Notebook() =>
        NotebookFile.Read(await Page.EvaluateAsync<string>($"{Panel}.model.toString()"), "the page");

    public async Task<string> Sources() => string.Join('\n', (await Notebook()).Cells.Select(cell => cell.Source));

    public Task WaitUntilSaved() => Page.WaitForFunctionAsync($"!{Panel}.model.dirty");

    public async ValueTask DisposeAsync()
    {
        await tab.DisposeAsync();
        Assert.Empty(tab.ScriptErrors);
        Assert.Empty(tab.Blocked);
    }
}
