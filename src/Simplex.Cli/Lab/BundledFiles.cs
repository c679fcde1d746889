namespace Simplex.Cli.Lab;

/// <summary>The folders of packages and notebooks that <c>simplex lab</c> hands out.</summary>
internal sealed record BundledFiles(string Packages, string Notebooks)
{
    /// <summary>
    /// The installed tool carries both folders. In a checkout, the packages are packed from the source as it stands.
    /// </summary>
    public static BundledFiles Find(TextWriter log)
    {
        var packages = Path.Combine(AppContext.BaseDirectory, "packages");
        if (Directory.Exists(packages))
            return new BundledFiles(packages, Path.Combine(AppContext.BaseDirectory, "notebooks"));

        if (FindCheckout() is { } checkout)
            return PackFrom(checkout, log);

        throw new SimplexException(
            "This copy of simplex carries no packages. Install it with dotnet tool install, or run it from a checkout."
        );
    }

    /// <summary>The root of the source that this program was built in, if it runs from there.</summary>
    public static string? FindCheckout()
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(ProjectIn(folder.FullName)))
                return folder.FullName;
        }

        return null;
    }

    private static BundledFiles PackFrom(string checkout, TextWriter log)
    {
        string[] arguments =
        [
            "msbuild",
            ProjectIn(checkout),
            "-restore",
            "-target:PackLibraries",
            "-property:Configuration=Release",
            "-verbosity:quiet",
        ];
        LongStep.Run($"Packing the extension from {checkout}", log, () =>
            Dotnet.Run("pack the extension", checkout, arguments)
        );
        return new BundledFiles(Path.Combine(checkout, "artifacts", "packages"), Path.Combine(checkout, "notebooks"));
    }

    public static string ProjectIn(string checkout) =>
        Path.Combine(checkout, "src", "Simplex.Cli", "Simplex.Cli.csproj");
}
