using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Simplex.Cli.Lab;

namespace Simplex.Tests.Support;

/// <summary>Jupyter's server, started once and on loopback by <c>simplex lab</c>, as a student starts it.</summary>
internal static class JupyterServer
{
    private static readonly string Token = Guid.NewGuid().ToString("N");
    private static readonly Lazy<Task<Uri>> Address = new(Start);

    /// <summary>The address of a notebook in the course folder.</summary>
    public static async Task<string> AddressOf(string notebookName)
    {
        var server = await Address.Value;
        return new Uri(server, $"notebooks/{notebookName}?token={Token}").AbsoluteUri;
    }

    private static async Task<Uri> Start()
    {
        var installation = await Installation.Get();
        await RequireNotebook6(installation);
        await WriteSettings(installation.Home);

        var port = FreePort().ToString(CultureInfo.InvariantCulture);
        var lab = StartInterruptible(installation.Simplex("lab", "--no-browser", "--port", port));
        TestRun.AtEnd(() =>
        {
            lab.Kill(entireProcessTree: true);
            return lab.WaitForExitAsync();
        });

        var address = $"http://127.0.0.1:{port}/";
        await WaitUntilAnnounced(lab, address);
        return new Uri(address);
    }

    // The tests drive Notebook 6's own page. Notebook 7 has the same command and another page.
    private static async Task RequireNotebook6(Installation installation)
    {
        Places.Require(Programs.Find("jupyter-notebook") is not null, "Jupyter Notebook 6 is not on the PATH.");
        var version = (await installation.Jupyter("notebook", "--version").Run()).Output.Trim();
        Places.Require(
            version.StartsWith("6.", StringComparison.Ordinal),
            $"This test needs Jupyter Notebook 6, and the one on the PATH gives its version as '{version}'."
        );
        Places.Require(
            Programs.Find("jupyter-lab") is null,
            "This test needs Jupyter Notebook 6, and simplex lab would start the JupyterLab on the PATH."
        );
    }

    private static async Task WriteSettings(string home)
    {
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
        var folder = Directory.CreateDirectory(Path.Combine(home, ".jupyter")).FullName;
        await File.WriteAllTextAsync(Path.Combine(folder, "jupyter_notebook_config.json"), settings.ToJsonString());
    }

    /// <summary>Jupyter prints its address on standard error when it is ready.</summary>
    public static async Task WaitUntilAnnounced(Process lab, string address)
    {
        var log = new ConcurrentQueue<string>();
        var ready = new TaskCompletionSource();
        lab.ErrorDataReceived += (_, line) =>
        {
            log.Enqueue(line.Data);
            if (line.Data is null)
                ready.TrySetException(new InvalidOperationException($"Jupyter ended:\n{string.Join('\n', log)}"));
            else if (line.Data.Contains(address, StringComparison.Ordinal))
                ready.TrySetResult();
        };
        lab.BeginOutputReadLine();
        lab.BeginErrorReadLine();
        await ready.Task.WaitAsync(TimeSpan.FromMinutes(5));
    }

    // A script's background job ignores SIGINT, and so does all that it starts. Stop would then never reach the kernel.
    public static Process StartInterruptible(ProcessStartInfo start)
    {
        const int Interrupt = 2;
        const int DefaultAction = 0;
        if (!OperatingSystem.IsWindows())
            _ = Signal(Interrupt, DefaultAction);
        return Process.Start(start);
    }

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint Signal(int signal, nint action);

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}
