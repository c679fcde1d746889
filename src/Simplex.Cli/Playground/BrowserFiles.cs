using Simplex.Cli.Lab;

namespace Simplex.Cli.Playground;

/// <summary>The folder that holds the engine as WebAssembly, the page's own files and the licences.</summary>
internal sealed record BrowserFiles(string Folder)
{
    /// <summary>The runtime and the lean engine, each file gzipped.</summary>
    public IEnumerable<string> Engine => FilesIn("kernel/runtime").Concat(FilesIn("kernel/lean"));

    public IEnumerable<string> Licences => FilesIn("licences");

    /// <summary>The installed tool carries the folder. In a checkout, it is built from the source.</summary>
    public static BrowserFiles Find(TextWriter log)
    {
        var carried = Path.Combine(AppContext.BaseDirectory, "browser");
        if (Directory.Exists(carried))
            return new BrowserFiles(carried);

        if (BundledFiles.FindCheckout() is not { } checkout)
        {
            throw new SimplexException(
                "This copy of simplex carries no playground. "
                    + "Install it with dotnet tool install, or run it from a checkout."
            );
        }

        log.WriteLine(
            $"Building the engine for the browser from {checkout}. "
                + "That takes a minute or two the first time, and after a change to the source."
        );
        string[] arguments =
        [
            "msbuild",
            BundledFiles.ProjectIn(checkout),
            "-target:BuildBrowserFiles",
            "-verbosity:quiet",
        ];
        Dotnet.Run("build the engine for the browser", checkout, arguments);
        return new BrowserFiles(Path.Combine(checkout, "artifacts", "browser"));
    }

    public string PageFile(string name) => File.ReadAllText(Path.Combine(Folder, "page", name));

    private IEnumerable<string> FilesIn(string subfolder) =>
        Directory.GetFiles(Path.Combine(Folder, subfolder)).Order(StringComparer.Ordinal);
}
