using Simplex.Cli.Lab;
using Simplex.Cli.Playground;

namespace Simplex.Cli.Site;

/// <summary>What every site has, whatever its course: JupyterLite, the kernel, the playground and licences.</summary>
internal sealed record SiteApplication(string Lite, BrowserFiles Browser)
{
    private const string NodeAdvice = "Install Node.js 20 or later, which includes npm, from nodejs.org";

    /// <summary>The installed tool carries it. In a checkout, it is built from the source.</summary>
    public static SiteApplication Find(TextWriter log)
    {
        var carried = Path.Combine(AppContext.BaseDirectory, "lite");
        if (Directory.Exists(carried))
            return new SiteApplication(carried, BrowserFiles.Find(log));

        var isPacked = Directory.Exists(Path.Combine(AppContext.BaseDirectory, "packages"));
        if (isPacked || BundledFiles.FindCheckout() is not { } checkout)
        {
            throw new SimplexException(
                "This copy of simplex was packed without Node.js, so it lacks JupyterLite and cannot write a site. "
                    + $"{NodeAdvice}, then pack and install the tool again. 'simplex playground' works without it."
            );
        }

        return new SiteApplication(BuildLite(checkout, log), BrowserFiles.Find(log));
    }

    public void CopyTo(string site)
    {
        CopyFolder(Lite, site);
        CopyFolder(Path.Combine(Browser.Folder, "kernel"), Path.Combine(site, "kernel"));
        File.WriteAllText(Path.Combine(site, "playground.html"), PlaygroundPage.Write(Browser));

        var licences = Path.Combine(site, "licences.txt");
        var kernelFiles = Directory.GetFiles(Path.Combine(site, "kernel", "licences")).Order(StringComparer.Ordinal);
        var ofKernel = kernelFiles.Select(path => $"{Path.GetFileName(path)}\n\n{File.ReadAllText(path)}");
        var texts = ofKernel.Append(File.ReadAllText(licences));
        var all = string.Join($"\n\n{new string('-', 80)}\n\n", texts);

        // A plain server names no encoding for a text, so the file has a byte-order mark.
        File.WriteAllText(licences, all, System.Text.Encoding.UTF8);

        // Without this, GitHub Pages drops each file whose name starts with an underscore.
        File.WriteAllText(Path.Combine(site, ".nojekyll"), "");
    }

    private static string BuildLite(string checkout, TextWriter log)
    {
        var noNode = $"Building the site from a checkout needs Node.js. {NodeAdvice}, and run this command again.";
        if (Programs.Find("node") is null)
            throw new SimplexException(noNode);

        log.WriteLine($"Building JupyterLite from {checkout}. The first time, npm fetches its packages.");
        string[] arguments = ["msbuild", BundledFiles.ProjectIn(checkout), "-target:BuildLite", "-verbosity:quiet"];
        Dotnet.Run("build JupyterLite", checkout, arguments);

        // The target builds nothing where Node is too old or has no npm.
        var built = Path.Combine(checkout, "artifacts", "lite");
        return Directory.Exists(built) ? built : throw new SimplexException(noNode);
    }

    // The bytes are written afresh, since a copy would keep permissions that a web server may not be able to read.
    private static void CopyFolder(string from, string to)
    {
        foreach (var file in Folders.Search(from))
            SiteContents.WriteFile(to, file.RelativePath, File.ReadAllBytes(file.Path));
    }
}
