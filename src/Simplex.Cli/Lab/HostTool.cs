using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Lab;

/// <summary>
/// The pinned version of dotnet-interactive. It has a folder of its own, so that a version that the user has installed
/// stays as it is.
/// </summary>
internal static class HostTool
{
    private const string Package = "Microsoft.dotnet-interactive";
    private const string MainAssembly = "Microsoft.DotNet.Interactive.App.dll";

    /// <summary>Installs the host unless it is there already, and returns the path of its main assembly.</summary>
    public static string Install(string home, TextWriter log)
    {
        var folder = Path.Combine(home, "host-" + Release.HostVersion);
        var completionMarker = Path.Combine(folder, "installed");
        if (File.Exists(completionMarker) && FindMainAssembly(folder) is { } present)
            return present;

        // A folder without the marker is left from an installation that was interrupted.
        Folders.DeleteIfPresent(folder);
        string[] arguments = ["tool", "install", Package, "--version", Release.HostVersion, "--tool-path", folder];
        var title = $"Downloading .NET Interactive {Release.HostVersion} to {folder}";
        LongStep.Run(title, log, () => Dotnet.Run("install .NET Interactive", home, arguments));
        File.WriteAllText(completionMarker, "");

        if (FindMainAssembly(folder) is { } installed)
            return installed;
        throw new SimplexException(
            $".NET Interactive was installed, but is not in {folder}. Delete that folder and try again."
        );
    }

    private static string? FindMainAssembly(string folder) =>
        Directory.EnumerateFiles(folder, MainAssembly, SearchOption.AllDirectories).FirstOrDefault();
}
