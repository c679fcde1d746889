using System.Text.Json.Nodes;
using Simplex.Formats.Files;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Lab;

/// <summary>
/// The file that tells Jupyter how to start our kernel. It has a name of its own, so the stock .NET kernels are left
/// alone.
/// </summary>
internal static class Kernelspec
{
    /// <summary>The text of the file.</summary>
    /// <param name="hostAssembly">The main assembly of .NET Interactive.</param>
    /// <param name="pinFile">The MSBuild file that pins the kernel's restores to our packages.</param>
    public static string Text(string hostAssembly, string pinFile)
    {
        var spec = new JsonObject
        {
            ["argv"] = CommandLine(hostAssembly),
            ["display_name"] = Notebook.KernelspecTitle,
            ["language"] = "C#",
            ["interrupt_mode"] = "signal",
            ["env"] = EnvironmentVariables(pinFile),
        };
        return NotebookJson.Write(spec);
    }

    /// <summary>
    /// Writes the kernelspec, unless one is there that we did not write. To tell which it is, a copy of the last that
    /// we wrote is kept in <paramref name="home"/>.
    /// </summary>
    public static void Register(string jupyterData, string text, string home, bool replace, TextWriter log)
    {
        var path = Path.Combine(jupyterData, "kernels", Notebook.KernelspecName, "kernel.json");
        var lastWrittenPath = Path.Combine(home, "kernel.json");
        if (WasEdited(path, text, lastWrittenPath))
        {
            if (!replace)
            {
                log.WriteLine($"Kept {path}, which has been edited. To replace it, run simplex lab --replace-kernel.");
                return;
            }

            var backup = UnusedBackupPath(path);
            File.Copy(path, backup);
            log.WriteLine($"The edited kernelspec is kept as {backup}.");
        }

        SafeFile.Write(path, text);
        SafeFile.Write(lastWrittenPath, text);
        log.WriteLine($"Jupyter has the kernel \"{Notebook.KernelspecTitle}\", from {path}.");
    }

    // Without --http-local-only the host opens a port on every network interface. Port 0 is any free one, so kernels
    // that start together do not clash.
    private static JsonArray CommandLine(string hostAssembly) =>
        new(
            Dotnet.Executable,
            hostAssembly,
            "jupyter",
            "--default-kernel",
            "csharp",
            "--http-local-only",
            "--http-port-range",
            "0-0",
            "{connection_file}"
        );

    private static JsonObject EnvironmentVariables(string pinFile) =>
        new()
        {
            ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1",
            ["DOTNET_INTERACTIVE_SKIP_FIRST_TIME_EXPERIENCE"] = "1",
            ["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1",

            // The host's port runs code for any web page that calls it, and we do not use it. No browser can send this
            // host name, so every call is refused.
            ["AllowedHosts"] = "closed.invalid",

            // The host asks for the server garbage collector, which takes a heap for each core. That is too much for a
            // laptop or a shared hub.
            ["DOTNET_gcServer"] = "0",

            // Otherwise the host's web server watches every file under the notebook's folder for a settings file.
            ["DOTNET_hostBuilder__reloadConfigOnChange"] = "false",
            ["DOTNET_HOST_PATH"] = EscapeDollars(Dotnet.Executable),

            // The host restores a #r by running MSBuild, which takes these as properties. An audit would need the
            // network.
            ["CustomAfterMicrosoftCommonTargets"] = EscapeDollars(pinFile),
            ["NuGetAudit"] = "false",
        };

    // Jupyter expands $NAME in a kernelspec's environment.
    private static string EscapeDollars(string value) => value.Replace("$", "$$", StringComparison.Ordinal);

    private static bool WasEdited(string path, string newText, string lastWrittenPath)
    {
        if (!File.Exists(path))
            return false;

        var present = File.ReadAllText(path);
        if (present == newText)
            return false;

        var isAsWeWroteIt = File.Exists(lastWrittenPath) && present == File.ReadAllText(lastWrittenPath);
        return !isAsWeWroteIt;
    }

    private static string UnusedBackupPath(string path)
    {
        for (var number = 1; ; number++)
        {
            var backup = $"{path}.{number}.bak";
            if (!File.Exists(backup))
                return backup;
        }
    }
}
