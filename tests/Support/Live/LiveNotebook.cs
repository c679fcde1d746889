using Microsoft.Playwright;

namespace Simplex.Tests.Support;

/// <summary>
/// A notebook open in Jupyter Notebook's own page in Chromium, on our kernel.
/// Each notebook starts a kernel, which takes many seconds, so do much in one.
/// </summary>
internal sealed class LiveNotebook : IAsyncDisposable
{
    private LiveNotebook(Tab tab) => Tab = tab;

    public Tab Tab { get; }

    public IPage Page => Tab.Page;

    /// <summary>
    /// Opens a new notebook and runs the cell that loads the extension. A test that calls this must be skippable.
    /// </summary>
    public static async Task<LiveNotebook> Open()
    {
        Browser.Require();
        var installation = await Installation.Get();
        var notebook = await View(installation.NewNotebook());
        await notebook.Page.EvaluateAsync("() => Jupyter.notebook.get_cell(0).execute()");
        await notebook.ExpectSuccess(0);
        return notebook;
    }

    /// <summary>Opens a notebook of the course folder, and runs nothing.</summary>
    public static async Task<LiveNotebook> View(string name)
    {
        var address = await JupyterServer.AddressOf(name);
        var notebook = new LiveNotebook(await Browser.Open(address));
        await notebook.Page.WaitForFunctionAsync(
            """
            () => window.Jupyter?.notebook?.kernel?.info_reply?.language_info
              && Jupyter.notebook.kernel.is_connected()
            """
        );
        return notebook;
    }

    /// <summary>Adds a cell, runs it, and returns its output area. The cell must succeed.</summary>
    public async Task<ILocator> Run(string code) => await ExpectSuccess(await Start(code));

    /// <summary>Adds a cell and starts it. Returns its number.</summary>
    public Task<int> Start(string code) =>
        Page.EvaluateAsync<int>(
            """
            code => {
              const cell = Jupyter.notebook.insert_cell_at_bottom('code');
              cell.set_text(code);
              cell.execute();
              return Jupyter.notebook.ncells() - 1;
            }
            """,
            code
        );

    /// <summary>Waits for a cell's end, and returns the message that it failed with, or null.</summary>
    public async Task<string> Finish(int cell)
    {
        // The reply and the outputs come on separate channels, and either may be last.
        await Page.WaitForFunctionAsync(
            """
            i => {
              const cell = Jupyter.notebook.get_cell(i);
              const request = Jupyter.notebook.kernel.get_callbacks_for_msg(cell.last_msg_id);
              return request?.shell_done && request.iopub_done;
            }
            """,
            cell
        );
        return await Page.EvaluateAsync<string>(
            """
            i => {
              const outputs = Jupyter.notebook.get_cell(i).output_area.outputs;
              return outputs.find(output => output.output_type === 'error')?.evalue ?? null;
            }
            """,
            cell
        );
    }

    public ILocator Output(int cell) => Page.Locator(".code_cell").Nth(cell).Locator(".output_wrapper > .output");

    public async ValueTask DisposeAsync()
    {
        await Page.EvaluateAsync(
            "() => new Promise(done => Jupyter.notebook.session.delete(done, done)).then(() => null)"
        );
        await Tab.DisposeAsync();
    }

    private async Task<ILocator> ExpectSuccess(int cell)
    {
        var error = await Finish(cell);
        var shown = await Output(cell).InnerTextAsync();
        Assert.True(error is null, $"The cell failed: {error}\n{shown}");
        return Output(cell);
    }
}
