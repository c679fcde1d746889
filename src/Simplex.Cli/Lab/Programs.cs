using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Simplex.Cli.Lab;

/// <summary>How a program ended, and what it printed.</summary>
internal sealed record ProgramResult(bool Succeeded, string Output, string Error);

/// <summary>Finds and runs other programs, with no shell between.</summary>
internal static class Programs
{
    public static string FileNameOf(string program) => OperatingSystem.IsWindows() ? program + ".exe" : program;

    /// <summary>The full path of a program on the PATH or in one of <paramref name="otherFolders"/>.</summary>
    public static string? Find(string name, params IEnumerable<string> otherFolders)
    {
        var searchPath = Environment.GetEnvironmentVariable("PATH") ?? "";
        var pathFolders = searchPath.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        foreach (var folder in pathFolders.Concat(otherFolders))
        {
            var path = Path.Combine(folder.Trim('"'), FileNameOf(name));
            if (Path.IsPathRooted(path) && File.Exists(path))
                return path;
        }

        return null;
    }

    /// <summary>Runs a program to its end. One that cannot be started counts as having failed.</summary>
    public static ProgramResult Capture(string program, IEnumerable<string> arguments, string workingFolder)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = workingFolder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };

        CondaEnvironment.Activate(start);

        // We read what these programs print, so it must be plain, in English and in UTF-8.
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        start.Environment["DOTNET_NOLOGO"] = "1";
        start.Environment["PYTHONUTF8"] = "1";

        // A build process that stayed behind to be reused would keep our pipes open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";

        try
        {
            // The two pipes are read at the same time, since a program waits when either of them is full.
            using var process = Process.Start(start)!;
            var readingError = process.StandardError.ReadToEndAsync();
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            var error = readingError.GetAwaiter().GetResult();
            return new ProgramResult(Succeeded: process.ExitCode == 0, output, error);
        }
        catch (Win32Exception fault)
        {
            return new ProgramResult(Succeeded: false, Output: "", Error: fault.Message);
        }
    }
}
