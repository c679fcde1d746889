using System.Text.Json;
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
    /// <param name="launcher">Our program that runs the host.</param>
    /// <param name="hostAssembly">The main assembly of .NET Interactive.</param>
    /// <param name="pinFile">The MSBuild file that pins the kernel's restores to our packages.</param>
    public static string Text(string launcher, string hostAssembly, string pinFile)
    {
        var spec = new JsonObject
        {
            ["argv"] = CommandLine(launcher, hostAssembly),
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
        SafeFile.Write(Path.ChangeExtension(path, ".js"), NotebookScript());
        if (WasEdited(path, text, lastWrittenPath))
        {
            if (!replace && !NamesMissingProgram(path))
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

    // Our program runs with the host's libraries and runtime settings, and takes the host's arguments.
    private static JsonArray CommandLine(string launcher, string hostAssembly) =>
        new(
            Dotnet.Executable,
            "exec",
            "--depsfile",
            Path.ChangeExtension(hostAssembly, ".deps.json"),
            "--runtimeconfig",
            Path.ChangeExtension(hostAssembly, ".runtimeconfig.json"),
            launcher,
            "jupyter",
            "--default-kernel",
            "csharp",
            "{connection_file}"
        );

    private static JsonObject EnvironmentVariables(string pinFile) =>
        new()
        {
            ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1",
            ["DOTNET_INTERACTIVE_SKIP_FIRST_TIME_EXPERIENCE"] = "1",
            ["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1",

            // The host asks for the server garbage collector, which takes a heap for each core. That is too much for a
            // laptop or a shared hub.
            ["DOTNET_gcServer"] = "0",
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

    // Such a kernelspec is left from an installation that was deleted or moved, and cannot start.
    private static bool NamesMissingProgram(string path)
    {
        try
        {
            var arguments = (JsonNode.Parse(File.ReadAllText(path)) as JsonObject)?["argv"] as JsonArray ?? [];
            var assemblies = arguments.Select(argument => $"{argument}").Where(IsAssemblyPath);
            return !assemblies.All(File.Exists);
        }
        catch (JsonException)
        {
            return false;
        }

        static bool IsAssemblyPath(string text) => Path.IsPathRooted(text) && Path.GetExtension(text) == ".dll";
    }

    private static string NotebookScript()
    {
        using var reader = new StreamReader(typeof(Kernelspec).Assembly.GetManifestResourceStream("kernelspec.js")!);
        return reader.ReadToEnd();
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
