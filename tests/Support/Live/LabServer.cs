using System.Globalization;
using Simplex.Cli.Lab;

namespace Simplex.Tests.Support;

/// <summary>
/// Jupyter Server with JupyterLab 4 and Notebook 7, started once and on loopback in the course folder. Debian has
/// neither front end, so they are bundled from their npm packages, in src/Simplex.Lite/testing.
/// </summary>
internal static class LabServer
{
    private static readonly string Project = Path.Combine(Places.Root, "src", "Simplex.Lite");
    private static readonly string Token = Guid.NewGuid().ToString("N");
    private static readonly Lazy<Task<Uri>> Address = new(Start);

    /// <summary>The address of a page, such as lab. A test that calls this must be skippable.</summary>
    public static async Task<string> AddressOf(string page) =>
        new Uri(await Address.Value, $"{page}?token={Token}").AbsoluteUri;

    private static async Task<Uri> Start()
    {
        var node = Programs.Find("node");
        Places.Require(node is not null, "Node is not on the PATH.");
        Places.Require(
            Directory.Exists(Path.Combine(Project, "node_modules", "@jupyter-notebook")),
            "Run npm ci in src/Simplex.Lite for JupyterLab and Notebook 7."
        );
        var installation = await Installation.Get();
        var python = await FindPython(installation);
        Places.Require(python is not null, "No Python has the package jupyterlab_server.");

        var bundling = await Child.Of(node, Path.Combine(Project, "testing", "build.js")).Run();
        bundling.Succeeded();
        ForgetOpenTabsAndSettings(installation);

        var port = JupyterServer.FreePort().ToString(CultureInfo.InvariantCulture);
        string[] arguments =
        [
            "-B",
            Path.Combine(Project, "testing", "server.py"),
            "--no-browser",
            "--allow-root",
            "--ServerApp.ip=127.0.0.1",
            $"--ServerApp.port={port}",
            "--ServerApp.port_retries=0",
        ];
        var start = installation.AsStudent(Child.Of(python, arguments));
        start.Environment["JUPYTER_TOKEN"] = Token;
        var server = JupyterServer.StartInterruptible(start);
        TestRun.AtEnd(() =>
        {
            server.Kill(entireProcessTree: true);
            return server.WaitForExitAsync();
        });

        var address = $"http://127.0.0.1:{port}/";
        await JupyterServer.WaitUntilAnnounced(server, address);
        return new Uri(address);
    }

    // Jupyter's Python need not be the first on the PATH.
    private static async Task<string> FindPython(Installation installation)
    {
        var besideJupyter = Path.Combine(Path.GetDirectoryName(Programs.Find("jupyter-nbconvert")), "python3");
        string[] candidates = [besideJupyter, Programs.Find("python3"), Programs.Find("python")];
        foreach (var python in candidates.Where(File.Exists))
        {
            var import = await installation.AsStudent(Child.Of(python, "-c", "import jupyterlab_server")).Run();
            if (import.Status == 0)
                return python;
        }

        return null;
    }

    // A home folder may be kept from an earlier run.
    private static void ForgetOpenTabsAndSettings(Installation installation)
    {
        var folder = Path.Combine(installation.Home, ".jupyter", "lab");
        if (Directory.Exists(folder))
            Directory.Delete(folder, recursive: true);
    }
}
