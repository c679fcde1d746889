using System.Runtime.InteropServices;

namespace Simplex.Cli.Lab;

/// <summary>The <c>dotnet</c> command of the installation that runs this program.</summary>
internal static class Dotnet
{
    // The runtime's folder is <root>/shared/Microsoft.NETCore.App/<version>.
    public static string Executable { get; } =
        Path.GetFullPath(
            Path.Combine(
                RuntimeEnvironment.GetRuntimeDirectory(),
                "..",
                "..",
                "..",
                OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"
            )
        );

    /// <summary>Runs a command and returns what it printed. <paramref name="purpose"/> completes "Could not …".</summary>
    public static string Run(string purpose, string folder, params string[] arguments)
    {
        var (status, output, error) = Programs.Capture(Executable, arguments, folder);
        return status == 0
            ? output
            : throw new SimplexException(
                $"Could not {purpose}. This needs the .NET 10 SDK and, the first time, a network connection. dotnet said:\n{$"{output}\n{error}".Trim()}"
            );
    }
}
