using System.ComponentModel;
using System.Diagnostics;

namespace Simplex.Cli.Lab;

/// <summary>The user's JupyterLab or Jupyter Notebook.</summary>
internal sealed class Jupyter(string program, params string[] arguments)
{
    private static string UserFolder =>
        Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify);

    /// <summary>Prefers JupyterLab. pip and conda often leave their programs off the PATH, so their folders and Python itself are tried too.</summary>
    public static Jupyter? Find(string workingFolder)
    {
        string[] installers = [".local", "anaconda3", "miniconda3", "miniforge3"];
        var folders = installers
            .Select(name => Path.Combine(UserFolder, name, OperatingSystem.IsWindows() ? "Scripts" : "bin"))
            .ToList();
        if ((Programs.Find("jupyter-lab", folders) ?? Programs.Find("jupyter-notebook", folders)) is { } program)
            return new Jupyter(program);

        string[] pythons = OperatingSystem.IsWindows() ? ["py", "python"] : ["python3", "python"];
        string[] modules = ["jupyterlab", "notebook"];
        var found =
            from python in pythons.Select(name => Programs.Find(name)).OfType<string>()
            from module in modules
            where Programs.Capture(python, ["-c", $"import {module}"], workingFolder).Status == 0
            select new Jupyter(python, "-m", module);
        return found.FirstOrDefault();
    }

    /// <summary>Where Jupyter looks for this user's kernels, by its own rules.</summary>
    public static string UsualDataFolder() =>
        Environment.GetEnvironmentVariable("JUPYTER_DATA_DIR") is { Length: > 0 } chosen ? chosen
        : OperatingSystem.IsMacOS() ? Path.Combine(UserFolder, "Library", "Jupyter")
        : Path.Combine(
            Environment.GetFolderPath(
                OperatingSystem.IsWindows()
                    ? Environment.SpecialFolder.ApplicationData
                    : Environment.SpecialFolder.LocalApplicationData,
                Environment.SpecialFolderOption.DoNotVerify
            ),
            "jupyter"
        );

    public static string HowToGet()
    {
        var command =
            OperatingSystem.IsWindows()
                ? "winget install Python.Python.3.13\n    py -m pip install jupyterlab    (in a new terminal)"
            : OperatingSystem.IsMacOS() ? "brew install jupyterlab"
            : Programs.Find("apt-get") is not null ? "sudo apt-get install jupyter-notebook"
            : Programs.Find("dnf") is not null ? "sudo dnf install jupyterlab"
            : Programs.Find("pacman") is not null ? "sudo pacman -S jupyterlab"
            : "python3 -m pip install --user jupyterlab";
        return $"The kernel is ready, but Jupyter was not found. Install it, and run simplex lab again:\n    {command}\nWithout Jupyter, 'simplex run . --out out' executes the notebooks and writes them as web pages.";
    }

    /// <summary>Where this Jupyter says that it looks for the user's kernels, if it will say.</summary>
    public string? DataFolder(string workingFolder) =>
        Run("jupyter", "jupyter_core", ["--data-dir"], workingFolder) is { } answer && Path.IsPathRooted(answer)
            ? answer
            : null;

    /// <summary>Signs notebooks, since Jupyter strips the style from the saved outputs of one that it does not know. Without it they only look plainer.</summary>
    public void Trust(IReadOnlyList<string> notebooks, string workingFolder)
    {
        if (notebooks.Count > 0)
            Run("jupyter-trust", "nbformat.sign", notebooks, workingFolder);
    }

    /// <summary>Runs Jupyter in this terminal until it ends, and returns its exit status.</summary>
    public int Launch(string course, IEnumerable<string> options)
    {
        // Ctrl+C reaches Jupyter too, which asks before it shuts down; the terminal stays ours until then.
        Console.CancelKeyPress += (_, press) => press.Cancel = true;
        try
        {
            using var process = Process.Start(
                new ProcessStartInfo(program, [.. arguments, .. options]) { WorkingDirectory = course }
            )!;
            process.WaitForExit();
            return process.ExitCode;
        }
        catch (Win32Exception fault)
        {
            throw new SimplexException($"{program} would not start. Install Jupyter again. {fault.Message}");
        }
    }

    /// <summary>Runs another of this Jupyter's commands, as a program beside it or as a module of its Python. Null if that fails.</summary>
    private string? Run(string command, string module, IEnumerable<string> options, string workingFolder)
    {
        // Debian installs some commands only as modules.
        var folder = Path.GetDirectoryName(program)!;
        var beside = Path.Combine(folder, command + Path.GetExtension(program));
        var (status, output, _) =
            arguments.Length == 0 && File.Exists(beside)
                ? Programs.Capture(beside, options, workingFolder)
                : Programs.Capture(
                    arguments.Length > 0 ? program : Path.Combine(folder, "python3"),
                    ["-m", module, .. options],
                    workingFolder
                );
        return status == 0 ? output.Trim() : null;
    }
}
