using System.Xml.Linq;
using Simplex.Formats.Files;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Lab;

/// <summary>
/// Makes <c>#r</c> find our packages, which are on no public feed, without changing any NuGet setting. NuGet asks no
/// feed for an exact version that is already unpacked. So the packages are unpacked into its cache, which every front
/// end uses, and into a fallback folder for our own kernel, which clearing the cache does not touch.
/// </summary>
internal static class PackageStore
{
    public static IReadOnlyList<string> Packages { get; } =
    ["Simplex.Core", "Simplex.Rendering", "Simplex.Homework", "Simplex.Cells", "Simplex.Interactive"];

    /// <summary>Returns the path of the MSBuild file that pins our kernel's restores to these packages.</summary>
    public static string Install(string feed, string home, TextWriter log)
    {
        var workFolder = Path.Combine(home, "work");
        Folders.DeleteIfPresent(workFolder);

        // 1. Have NuGet unpack our packages.
        var unpacked = Path.Combine(workFolder, "unpacked");
        var downloads = Packages.Select(id => PackageItem("PackageDownload", "Include", id));
        string[] unpackOptions = ["--source", feed, "--packages", unpacked];
        LongStep.Run($"Unpacking Simplex {Release.Version}", log, () =>
            Restore("unpack the extension", Path.Combine(workFolder, "ours"), downloads, unpackOptions)
        );

        // 2. Copy them to the fallback folder and to NuGet's cache.
        var fallback = Path.Combine(home, "packages");
        var cache = FindNuGetCache(home);
        foreach (var id in Packages)
            CopyPackage(id, unpacked, fallback, cache, log);

        // 3. Fetch what they depend on, so that #r needs no network in VS Code or on the stock kernel.
        var reference = PackageItem("PackageReference", "Include", "Simplex.Interactive");
        LongStep.Run("Fetching the packages that it needs", log, () =>
            Restore("fetch the extension's dependencies", Path.Combine(workFolder, "theirs"), [reference], options: [])
        );
        Directory.Delete(workFolder, recursive: true);

        var pinFile = Path.Combine(home, "pin.targets");
        SafeFile.Write(pinFile, PinProject().ToString());
        return pinFile;
    }

    private static string FindNuGetCache(string workingFolder)
    {
        var printed = Dotnet.Run("find NuGet's cache", workingFolder, ["nuget", "locals", "global-packages", "--list"]);
        return printed.Split("global-packages:")[^1].Trim();
    }

    private static void CopyPackage(string id, string unpacked, string fallback, string cache, TextWriter log)
    {
        var packagePath = Path.Combine(id.ToLowerInvariant(), Release.Version.ToLowerInvariant());
        var source = Path.Combine(unpacked, packagePath);
        var cached = Path.Combine(cache, packagePath);
        var wasCached = Directory.Exists(cached);

        var fallbackChanged = PackageFolder.Mirror(source, Path.Combine(fallback, packagePath));
        var cacheChanged = PackageFolder.Mirror(source, cached);
        if (!fallbackChanged && !cacheChanged)
            return;

        ForgetResolutions();
        if (wasCached)
        {
            log.WriteLine(
                $"NuGet's cache now has this build of {id} {Release.Version}. Restart any kernel that is running."
            );
        }
    }

    // Whatever version a cell asks for, * included, becomes ours. So a stranger's package of the same name is never a
    // candidate.
    private static XElement PinProject()
    {
        var fallbackFolders = new XElement(
            "RestoreAdditionalProjectFallbackFolders",
            "$(RestoreAdditionalProjectFallbackFolders);$(MSBuildThisFileDirectory)packages"
        );
        var versions = Packages.Select(id => PackageItem("PackageReference", "Update", id));
        return new XElement(
            "Project",
            new XElement("PropertyGroup", fallbackFolders),
            new XElement("ItemGroup", versions)
        );
    }

    /// <summary>An MSBuild item for exactly this release of a package.</summary>
    private static XElement PackageItem(string itemType, string operation, string id) =>
        new(itemType, new XAttribute(operation, id), new XAttribute("Version", $"[{Release.Version}]"));

    /// <summary>Writes a project that has only these items into a folder, and restores it.</summary>
    private static void Restore(string purpose, string folder, IEnumerable<XElement> items, string[] options)
    {
        var sdk = new XAttribute("Sdk", "Microsoft.NET.Sdk");
        var properties = new XElement(
            "PropertyGroup",
            new XElement("TargetFramework", "net10.0"),
            new XElement("NuGetAudit", "false")
        );
        var project = new XElement("Project", sdk, properties, new XElement("ItemGroup", items));

        SafeFile.Write(Path.Combine(folder, "restore.csproj"), project.ToString());
        Dotnet.Run(purpose, folder, ["restore", "--verbosity", "quiet", .. options]);
    }

    // The host remembers which files each #r led to, and would go on using an older build's list of dependencies.
    private static void ForgetResolutions()
    {
        var userFolder = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        var resolutions = Path.Combine(userFolder, ".packagemanagement", "nuget", "Cache");
        if (!Directory.Exists(resolutions))
            return;

        foreach (var file in Directory.GetFiles(resolutions, "*.paths"))
        {
            var paths = File.ReadAllText(file);
            if (Packages.Any(id => paths.Contains(id, StringComparison.OrdinalIgnoreCase)))
                File.Delete(file);
        }
    }
}
