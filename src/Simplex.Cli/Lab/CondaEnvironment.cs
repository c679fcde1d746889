using System.Diagnostics;

namespace Simplex.Cli.Lab;

/// <summary>
/// What <c>conda activate</c> does for a program of a conda environment. Without it, Python on Windows does not find
/// its own libraries, and a terminal inside Jupyter gets another Python.
/// </summary>
internal static class CondaEnvironment
{
    private static readonly string[] ProgramFolders = OperatingSystem.IsWindows()
        ? ["", @"Library\mingw-w64\bin", @"Library\usr\bin", @"Library\bin", "Scripts", "bin"]
        : ["bin"];

    /// <summary>Gives a program its environment, if it belongs to one that is not the active one.</summary>
    public static void Activate(ProcessStartInfo start)
    {
        start.Environment.TryGetValue("CONDA_PREFIX", out var active);
        if (PrefixOf(start.FileName) is not { } prefix || prefix == active)
            return;

        start.Environment.TryGetValue("PATH", out var searchPath);
        var folders = ProgramFolders.Select(folder => Path.Combine(prefix, folder));
        start.Environment["PATH"] = string.Join(Path.PathSeparator, folders.Append(searchPath))
            .TrimEnd(Path.PathSeparator);
        start.Environment["CONDA_PREFIX"] = prefix;
    }

    // A program is in the environment's own folder or one below it.
    private static string? PrefixOf(string program)
    {
        var folder = Path.GetDirectoryName(program);
        string?[] candidates = [folder, Path.GetDirectoryName(folder)];
        return Array.Find(candidates, prefix =>
            !string.IsNullOrEmpty(prefix) && Directory.Exists(Path.Combine(prefix, "conda-meta"))
        );
    }
}
