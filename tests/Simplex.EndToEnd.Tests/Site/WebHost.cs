using Simplex.Cli.Lab;
using Simplex.Cli.Site;

namespace Simplex.EndToEnd.Tests.Site;

/// <summary>
/// A plain file server, which compresses nothing and knows no type for WebAssembly, with each site under a sub-path.
/// A test that uses it must be skippable.
/// </summary>
internal sealed class WebHost : IDisposable
{
    private const string SubPath = "dept/linear programming";

    private readonly Scratch scratch = new();
    private readonly SiteServer server;

    public WebHost()
    {
        server = SiteServer.Listen(scratch.Folder, port: 0);
        _ = server.Serve();
    }

    public long BytesSent => server.BytesSent;

    /// <summary>
    /// Has the installed tool write a site, with its checkout deleted and no Node on the PATH. Returns its address.
    /// </summary>
    public async Task<string> Publish(string course, string name = "course")
    {
        Browser.Require();
        Places.Require(Programs.Find("node") is not null, "Node is not on the PATH, so JupyterLite cannot be built.");
        string[] arguments = ["site", course, "--out", scratch[$"{SubPath}/{name}"]];
        var start = Child.Simplex(arguments);
        if (!Installation.IsKept)
        {
            start = (await Installation.Get()).Simplex(arguments);
            start.Environment["PATH"] = Path.GetDirectoryName(Dotnet.Executable);
        }

        (await start.Run()).Succeeded();
        return new Uri($"{server.Address}{SubPath}/{name}/").AbsoluteUri;
    }

    public void Dispose()
    {
        server.Dispose();
        scratch.Dispose();
    }
}
