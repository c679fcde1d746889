using System.Xml.Linq;
using Simplex.Formats.Files;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Lab;

/// <summary>
/// Makes <c>#r</c> find our packages, which are on no public feed, without changing any NuGet setting. NuGet asks no feed for an exact
/// version that is already unpacked. So the packages are unpacked into its cache, which every front end uses, and into a
/// fallback folder for our own kernel, which clearing the cache does not touch.
/// </summary>
internal static class PackageStore
{
    private static readonly string[] Packages =
    [
        "Simplex.Core",
        "Simplex.Rendering",
        "Simplex.Homework",
        "Simplex.Cells",
        "Simplex.Interactive",
    ];

    /// <summary>Returns the path of the MSBuild file that pins our kernel's restores to these packages.</summary>
    public static string Install(string feed, string home, TextWriter log)
    {
        log.WriteLine($"Installing Simplex {Release.Version} and the packages that it needs.");
        var (work, fallback) = (Path.Combine(home, "work"), Path.Combine(home, "packages"));
        if (Directory.Exists(work))
            Directory.Delete(work, recursive: true);

        var unpacked = Path.Combine(work, "unpacked");
        Restore(
            "unpack the extension",
            Path.Combine(work, "ours"),
            Packages.Select(id => Item("PackageDownload", "Include", id)),
            feed,
            "--packages",
            unpacked
        );

        var cache = Dotnet
            .Run("find NuGet's cache", home, "nuget", "locals", "global-packages", "--list")
            .Split("global-packages:")[^1]
            .Trim();
        foreach (var id in Packages)
        {
            var package = Path.Combine(id.ToLowerInvariant(), Release.Version.ToLowerInvariant());
            var wasCached = Directory.Exists(Path.Combine(cache, package));
            var changed =
                Mirror(Path.Combine(unpacked, package), Path.Combine(fallback, package))
                | Mirror(Path.Combine(unpacked, package), Path.Combine(cache, package));
            if (changed)
                ForgetResolutions();
            if (changed && wasCached)
                log.WriteLine(
                    $"NuGet's cache now has this build of {id} {Release.Version}. Restart any kernel that is running."
                );
        }

        // Fetched now, so that the first cell needs no network.
        Restore(
            "fetch the extension's dependencies",
            Path.Combine(work, "theirs"),
            [Item("PackageReference", "Include", "Simplex.Interactive")],
            feed: null
        );
        Directory.Delete(work, recursive: true);

        var pin = Path.Combine(home, "pin.targets");
        SafeFile.Write(pin, Pin().ToString());
        return pin;
    }

    // Whatever version a cell asks for, * included, becomes ours; so a stranger's package of the same name is never a candidate.
    private static XElement Pin() =>
        new(
            "Project",
            new XElement(
                "PropertyGroup",
                new XElement(
                    "RestoreAdditionalProjectFallbackFolders",
                    "$(RestoreAdditionalProjectFallbackFolders);$(MSBuildThisFileDirectory)packages"
                )
            ),
            new XElement("ItemGroup", Packages.Select(id => Item("PackageReference", "Update", id)))
        );

    private static XElement Item(string kind, string action, string id) =>
        new(kind, new XAttribute(action, id), new XAttribute("Version", $"[{Release.Version}]"));

    private static void Restore(
        string purpose,
        string folder,
        IEnumerable<XElement> items,
        string? feed,
        params string[] options
    )
    {
        var properties = new XElement(
            "PropertyGroup",
            new XElement("TargetFramework", "net10.0"),
            new XElement("NuGetAudit", false)
        );
        SafeFile.Write(
            Path.Combine(folder, "restore.csproj"),
            new XElement(
                "Project",
                new XAttribute("Sdk", "Microsoft.NET.Sdk"),
                properties,
                new XElement("ItemGroup", items)
            ).ToString()
        );
        Dotnet.Run(
            purpose,
            folder,
            ["restore", "--verbosity", "quiet", .. feed is null ? [] : new[] { "--source", feed }, .. options]
        );
    }

    /// <summary>Makes an unpacked package the same as another, and says whether that changed it.</summary>
    private static bool Mirror(string source, string target)
    {
        if (
            Directory.Exists(target)
            && Contents(source).SequenceEqual(Contents(target))
            && Contents(source)
                .All(file =>
                    File.ReadAllBytes(Path.Combine(source, file))
                        .AsSpan()
                        .SequenceEqual(File.ReadAllBytes(Path.Combine(target, file)))
                )
        )
            return false;

        // Swapped in by renaming, so that NuGet never sees half a package. Windows refuses the first move while a kernel has the files open.
        var (draft, old) = (
            Path.GetFullPath(Path.Combine(target, "..", ".new")),
            Path.GetFullPath(Path.Combine(target, "..", ".old"))
        );
        foreach (var leftover in new[] { draft, old }.Where(Directory.Exists))
            Directory.Delete(leftover, recursive: true);
        foreach (var file in Directory.GetFiles(source, "*", SearchOption.AllDirectories))
            SafeFile.Write(Path.Combine(draft, Path.GetRelativePath(source, file)), File.ReadAllBytes(file));
        try
        {
            if (Directory.Exists(target))
                Directory.Move(target, old);
            Directory.Move(draft, target);
            if (Directory.Exists(old))
                Directory.Delete(old, recursive: true);
            return true;
        }
        catch (Exception fault) when (FileFault.Is(fault))
        {
            throw new SimplexException(
                $"{target} could not be replaced. Shut down the notebooks that are running, and try again. {fault.Message}"
            );
        }
    }

    // The archive and its hashes differ after every pack, even of the same build.
    private static IEnumerable<string> Contents(string package) =>
        Directory
            .GetFiles(package, "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(package, file))
            .Where(file => !file.Contains(".nupkg", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal);

    // The host remembers which files each #r led to, and would go on using an older build's list of dependencies.
    private static void ForgetResolutions()
    {
        var remembered = Path.Combine(
            Environment.GetFolderPath(Environment.SpecialFolder.UserProfile),
            ".packagemanagement",
            "nuget",
            "Cache"
        );
        foreach (var file in Directory.Exists(remembered) ? Directory.GetFiles(remembered, "*.paths") : [])
        {
            if (Packages.Any(id => File.ReadAllText(file).Contains(id, StringComparison.OrdinalIgnoreCase)))
                File.Delete(file);
        }
    }
}
