using Simplex.Cli.Lab;

namespace Simplex.Cli.Slides;

/// <summary>The parts of reveal.js that go into a deck, from a folder that is laid out as its npm package.</summary>
internal sealed class RevealFiles(string folder)
{
    private const string NodeAdvice = "Install Node.js 20 or later, which includes npm, from nodejs.org";

    public string Licence => Read("LICENSE");

    public string StyleSheet => Read("dist/reveal.css");

    public string Script => Read("dist/reveal.js");

    /// <summary>The speaker's window.</summary>
    public string NotesScript => Read("dist/plugin/notes.js");

    /// <summary>The installed tool carries them. In a checkout, npm fetches them once.</summary>
    public static RevealFiles Find(TextWriter log)
    {
        var carried = Path.Combine(AppContext.BaseDirectory, "reveal");
        if (Directory.Exists(carried))
            return new RevealFiles(carried);

        var isPacked = Directory.Exists(Path.Combine(AppContext.BaseDirectory, "packages"));
        if (isPacked || BundledFiles.FindCheckout() is not { } checkout)
        {
            throw new SimplexException(
                "This copy of simplex was packed without Node.js, so it lacks reveal.js and cannot write slides. "
                    + $"{NodeAdvice}, then pack and install the tool again."
            );
        }

        var project = Path.Combine(checkout, "src", "Simplex.Deck");
        if (!IsFetched(project))
            Fetch(checkout, project, log);
        return new RevealFiles(Path.Combine(project, "node_modules", "reveal.js"));
    }

    // npm writes its own copy of the lock file last. Where there is none, its time is the year 1601.
    private static bool IsFetched(string project)
    {
        var wanted = File.GetLastWriteTimeUtc(Path.Combine(project, "package-lock.json"));
        return File.GetLastWriteTimeUtc(Path.Combine(project, "node_modules", ".package-lock.json")) >= wanted;
    }

    private static void Fetch(string checkout, string project, TextWriter log)
    {
        var noNode =
            "Slides need reveal.js, which a checkout fetches with npm. " + $"{NodeAdvice}, and run this command again.";
        if (Programs.Find("node") is null)
            throw new SimplexException(noNode);

        log.WriteLine($"Fetching reveal.js into {project} with npm.");
        string[] arguments = ["msbuild", BundledFiles.ProjectIn(checkout), "-target:FetchReveal", "-verbosity:quiet"];
        Dotnet.Run("fetch reveal.js", checkout, arguments);

        // The target fetches nothing where Node is too old or has no npm.
        if (!IsFetched(project))
            throw new SimplexException(noNode);
    }

    private string Read(string path) => File.ReadAllText(Path.Combine(folder, path)).ReplaceLineEndings("\n");
}
