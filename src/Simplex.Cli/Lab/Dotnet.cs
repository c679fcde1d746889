using System.Runtime.InteropServices;

namespace Simplex.Cli.Lab;

/// <summary>The <c>dotnet</c> command of the installation that runs this program.</summary>
internal static class Dotnet
{
    public static string Executable { get; } = FindExecutable();

    /// <summary>
    /// Runs a command and returns what it printed. If it fails, the message starts with "Could not" and
    /// <paramref name="purpose"/>.
    /// </summary>
    public static string Run(string purpose, string workingFolder, IEnumerable<string> arguments)
    {
        var result = Programs.Capture(Executable, arguments, workingFolder);
        if (result.Succeeded)
            return result.Output;

        var printed = $"{result.Output}\n{result.Error}".Trim();
        throw new SimplexException(
            $"Could not {purpose}. This needs the .NET 10 SDK and, the first time, a network connection. "
                + $"dotnet said:\n{printed}"
        );
    }

    private static string FindExecutable()
    {
        // The runtime's folder is <root>/shared/Microsoft.NETCore.App/<version>.
        var root = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..");
        return Path.GetFullPath(Path.Combine(root, Programs.FileNameOf("dotnet")));
    }
}
