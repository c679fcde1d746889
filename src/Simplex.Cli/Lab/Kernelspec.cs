using System.Text.Json.Nodes;
using Simplex.Formats.Files;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Lab;

/// <summary>The file that tells Jupyter how to start our kernel. It has a name of its own, so the stock .NET kernels are left alone.</summary>
internal static class Kernelspec
{
    public static string Text(string host, string pin) =>
        NotebookJson.Write(
            new JsonObject
            {
                // Without --http-local-only the host opens a port on every network interface. Port 0 is any free one, so kernels that start together do not clash.
                ["argv"] = new JsonArray(
                    Dotnet.Executable,
                    host,
                    "jupyter",
                    "--default-kernel",
                    "csharp",
                    "--http-local-only",
                    "--http-port-range",
                    "0-0",
                    "{connection_file}"
                ),
                ["display_name"] = Notebook.KernelspecTitle,
                ["language"] = "C#",
                ["interrupt_mode"] = "signal",
                ["env"] = new JsonObject
                {
                    ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1",
                    ["DOTNET_INTERACTIVE_SKIP_FIRST_TIME_EXPERIENCE"] = "1",
                    ["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1",

                    // That port runs code for any web page that calls it, and we do not use it. No browser can send this host name.
                    ["AllowedHosts"] = "closed.invalid",

                    // The host asks for the server collector, which takes a heap for each core: too much for a laptop or a shared hub.
                    ["DOTNET_gcServer"] = "0",

                    // Otherwise its web server watches every file under the notebook's folder for a settings file.
                    ["DOTNET_hostBuilder__reloadConfigOnChange"] = "false",
                    ["DOTNET_HOST_PATH"] = Literal(Dotnet.Executable),

                    // The host restores a #r by running MSBuild, which takes these as properties. An audit would need the network.
                    ["CustomAfterMicrosoftCommonTargets"] = Literal(pin),
                    ["NuGetAudit"] = "false",
                },
            }
        );

    /// <summary>Writes the kernelspec, unless one is there that we did not write. <paramref name="home"/> keeps a copy of the last that we wrote.</summary>
    public static void Register(string jupyterData, string text, string home, bool replace, TextWriter log)
    {
        var path = Path.Combine(jupyterData, "kernels", Notebook.KernelspecName, "kernel.json");
        var lastWritten = Path.Combine(home, "kernel.json");
        var present = File.Exists(path) ? File.ReadAllText(path) : null;
        if (
            present is not null
            && present != text
            && !(File.Exists(lastWritten) && present == File.ReadAllText(lastWritten))
        )
        {
            if (!replace)
            {
                log.WriteLine($"Kept {path}, which has been edited. To replace it, run simplex lab --replace-kernel.");
                return;
            }

            var copy = Enumerable
                .Range(1, int.MaxValue)
                .Select(n => $"{path}.{n}.bak")
                .First(name => !File.Exists(name));
            File.Copy(path, copy);
            log.WriteLine($"The edited kernelspec is kept as {copy}.");
        }

        SafeFile.Write(path, text);
        SafeFile.Write(lastWritten, text);
        log.WriteLine($"Jupyter has the kernel \"{Notebook.KernelspecTitle}\", from {path}.");
    }

    // Jupyter expands $NAME in a kernelspec's environment.
    private static string Literal(string value) => value.Replace("$", "$$", StringComparison.Ordinal);
}
