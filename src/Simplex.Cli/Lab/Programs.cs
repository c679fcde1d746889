using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Simplex.Cli.Lab;

/// <summary>Finds and runs other programs, with no shell between.</summary>
internal static class Programs
{
    /// <summary>The full path of a program on the PATH or in one of <paramref name="otherFolders"/>.</summary>
    public static string? Find(string name, params IEnumerable<string> otherFolders) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Concat(otherFolders)
            .Select(folder => Path.Combine(folder.Trim('"'), OperatingSystem.IsWindows() ? name + ".exe" : name))
            .FirstOrDefault(path => Path.IsPathRooted(path) && File.Exists(path));

    /// <summary>Runs a program to its end. One that cannot be started has the status −1.</summary>
    public static (int Status, string Output, string Error) Capture(
        string program,
        IEnumerable<string> arguments,
        string folder
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,

            // English, because we read what dotnet prints; no reused build processes, because they would keep our pipes open.
            Environment =
            {
                ["DOTNET_CLI_UI_LANGUAGE"] = "en",
                ["DOTNET_NOLOGO"] = "1",
                ["MSBUILDDISABLENODEREUSE"] = "1",
                ["PYTHONUTF8"] = "1",
            },
        };
        try
        {
            using var process = Process.Start(start)!;
            var error = process.StandardError.ReadToEndAsync();
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return (process.ExitCode, output, error.GetAwaiter().GetResult());
        }
        catch (Win32Exception fault)
        {
            return (-1, "", fault.Message);
        }
    }
}
