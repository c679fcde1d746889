using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Lab;

/// <summary>The pinned dotnet-interactive, in a folder of our own so that a version the user has installed stays as it is.</summary>
internal static class HostTool
{
    /// <summary>Returns the path of the host's main assembly.</summary>
    public static string Install(string home, TextWriter log)
    {
        var folder = Path.Combine(home, "host-" + Release.HostVersion);
        var finished = Path.Combine(folder, "installed");
        if (File.Exists(finished) && Assembly(folder) is { } present)
            return present;

        // What is there without the mark was interrupted.
        if (Directory.Exists(folder))
            Directory.Delete(folder, recursive: true);
        log.WriteLine($"Installing .NET Interactive {Release.HostVersion} in {folder}.");
        Dotnet.Run(
            "install .NET Interactive",
            home,
            "tool",
            "install",
            "Microsoft.dotnet-interactive",
            "--version",
            Release.HostVersion,
            "--tool-path",
            folder
        );
        File.WriteAllText(finished, "");
        return Assembly(folder)
            ?? throw new SimplexException(
                $".NET Interactive was installed, but is not in {folder}. Delete that folder and try again."
            );
    }

    private static string? Assembly(string folder) =>
        Directory
            .EnumerateFiles(folder, "Microsoft.DotNet.Interactive.App.dll", SearchOption.AllDirectories)
            .FirstOrDefault();
}
