using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Microsoft.Playwright;

namespace Simplex.Tests.Support;

/// <summary>
/// A notebook open in Jupyter Notebook's own page in Chromium, on the stock kernel with the packed extension loaded.
/// The server is started once, on loopback. Each notebook starts a kernel, which takes many seconds, so do much in one.
/// </summary>
internal sealed class LiveNotebook : IAsyncDisposable
{
    private static readonly string Token = Guid.NewGuid().ToString("N");
    private static readonly Lazy<Task<Uri>> Server = new(StartServer);

    private LiveNotebook(Tab tab) => Tab = tab;

    public Tab Tab { get; }

    public IPage Page => Tab.Page;

    /// <summary>Opens a new notebook and runs the cell that loads the extension. A test that calls this must be skippable.</summary>
    public static async Task<LiveNotebook> Open()
    {
        Browser.Require();
        var notebook = await View((await Installation.Get()).NewNotebook());
        await notebook.Page.EvaluateAsync("() => Jupyter.notebook.get_cell(0).execute()");
        await notebook.Succeed(0);
        return notebook;
    }

    /// <summary>Opens a notebook of the course folder, and runs nothing.</summary>
    public static async Task<LiveNotebook> View(string name)
    {
        var notebook = new LiveNotebook(
            await Browser.Open(new Uri(await Server.Value, $"notebooks/{name}?token={Token}").AbsoluteUri)
        );
        await notebook.Page.WaitForFunctionAsync(
            "() => window.Jupyter?.notebook?.kernel?.info_reply?.language_info && Jupyter.notebook.kernel.is_connected()"
        );
        return notebook;
    }

    /// <summary>Adds a cell, runs it, and returns its output area. The cell must succeed.</summary>
    public async Task<ILocator> Run(string code) => await Succeed(await Start(code));

    /// <summary>Adds a cell and starts it. Returns its number.</summary>
    public Task<int> Start(string code) =>
        Page.EvaluateAsync<int>(
            "code => { const cell = Jupyter.notebook.insert_cell_at_bottom('code'); cell.set_text(code); cell.execute(); return Jupyter.notebook.ncells() - 1; }",
            code
        );

    /// <summary>Waits for a cell's end, and returns the message that it failed with, or null.</summary>
    public async Task<string> Finish(int cell)
    {
        // The reply and the outputs come on separate channels, and either may be last.
        await Page.WaitForFunctionAsync(
            "i => { const request = Jupyter.notebook.kernel.get_callbacks_for_msg(Jupyter.notebook.get_cell(i).last_msg_id); return request?.shell_done && request.iopub_done; }",
            cell
        );
        return await Page.EvaluateAsync<string>(
            "i => Jupyter.notebook.get_cell(i).output_area.outputs.find(output => output.output_type === 'error')?.evalue ?? null",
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

    private async Task<ILocator> Succeed(int cell)
    {
        var error = await Finish(cell);
        Assert.True(error is null, $"The cell failed: {error}\n{await Output(cell).InnerTextAsync()}");
        return Output(cell);
    }

    // Started by `simplex lab`, as a student starts it.
    private static async Task<Uri> StartServer()
    {
        var installation = await Installation.Get();
        var settings = new JsonObject
        {
            ["NotebookApp"] = new JsonObject
            {
                ["ip"] = "127.0.0.1",
                ["token"] = Token,
                ["allow_root"] = true,
                ["port_retries"] = 0,
            },
        };
        await File.WriteAllTextAsync(
            Path.Combine(
                Directory.CreateDirectory(Path.Combine(installation.Home, ".jupyter")).FullName,
                "jupyter_notebook_config.json"
            ),
            settings.ToJsonString()
        );

        var port = FreePort().ToString(CultureInfo.InvariantCulture);
        var lab = StartInterruptible(installation.Simplex("lab", "--no-browser", "--port", port));
        TestRun.AtEnd(() =>
        {
            lab.Kill(entireProcessTree: true);
            return lab.WaitForExitAsync();
        });

        var (log, ready) = (new ConcurrentQueue<string>(), new TaskCompletionSource());
        lab.ErrorDataReceived += (_, line) =>
        {
            log.Enqueue(line.Data);
            if (line.Data is null)
                ready.TrySetException(new InvalidOperationException($"Jupyter ended:\n{string.Join('\n', log)}"));
            else if (line.Data.Contains($"http://127.0.0.1:{port}/", StringComparison.Ordinal))
                ready.TrySetResult();
        };
        lab.BeginOutputReadLine();
        lab.BeginErrorReadLine();
        await ready.Task.WaitAsync(TimeSpan.FromMinutes(5));
        return new Uri($"http://127.0.0.1:{port}/");
    }

    // A script's background job ignores SIGINT, and so does all that it starts. Stop would then never reach the kernel.
    private static Process StartInterruptible(ProcessStartInfo start)
    {
        const int Interrupt = 2,
            DefaultAction = 0;
        if (!OperatingSystem.IsWindows())
            _ = Signal(Interrupt, DefaultAction);
        return Process.Start(start);
    }

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint Signal(int signal, nint action);

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}
