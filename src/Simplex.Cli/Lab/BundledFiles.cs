namespace Simplex.Cli.Lab;

/// <summary>The folders of packages and notebooks that <c>simplex lab</c> hands out.</summary>
internal sealed record BundledFiles(string Packages, string Notebooks)
{
    /// <summary>The installed tool carries both. In a checkout, the packages are packed from the source as it now stands.</summary>
    public static BundledFiles Find(TextWriter log)
    {
        var carried = new BundledFiles(
            Path.Combine(AppContext.BaseDirectory, "packages"),
            Path.Combine(AppContext.BaseDirectory, "notebooks")
        );
        if (Directory.Exists(carried.Packages))
            return carried;

        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            var project = Path.Combine(folder.FullName, "src", "Simplex.Cli", "Simplex.Cli.csproj");
            if (!File.Exists(project))
                continue;

            log.WriteLine($"Packing the extension from {folder.FullName}.");
            Dotnet.Run(
                "pack the extension",
                folder.FullName,
                "msbuild",
                project,
                "-restore",
                "-target:PackLibraries",
                "-property:Configuration=Release",
                "-verbosity:quiet"
            );
            return new BundledFiles(
                Path.Combine(folder.FullName, "artifacts", "packages"),
                Path.Combine(folder.FullName, "notebooks")
            );
        }

        throw new SimplexException(
            "This copy of simplex carries no packages. Install it with dotnet tool install, or run it from a checkout."
        );
    }
}
