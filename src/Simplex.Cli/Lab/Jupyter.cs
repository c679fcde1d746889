using System.ComponentModel;
using System.Diagnostics;

namespace Simplex.Cli.Lab;

/// <summary>The user's JupyterLab or Jupyter Notebook.</summary>
/// <param name="program">Jupyter's own program, or else the Python that has it as a module.</param>
/// <param name="module">The module to run, or null where the program is Jupyter's own.</param>
internal sealed class Jupyter(string program, string? module = null)
{
    private static readonly string[] CondaNames = ["anaconda3", "miniconda3", "miniforge3"];

    private static readonly string[] Modules = ["jupyterlab", "notebook"];

    private static string UserFolder => Folders.Special(Environment.SpecialFolder.UserProfile);

    /// <summary>
    /// Finds Jupyter, and prefers JupyterLab. pip and conda often leave their programs off the PATH, so their folders
    /// and Python itself are tried too.
    /// </summary>
    public static Jupyter? Find(string workingFolder)
    {
        var programsFolder = OperatingSystem.IsWindows() ? "Scripts" : "bin";
        var folders = InstallFolders().Select(folder => Path.Combine(folder, programsFolder)).ToList();
        var program = Programs.Find("jupyter-lab", folders) ?? Programs.Find("jupyter-notebook", folders);
        return program is null ? FindAsModule(workingFolder) : new Jupyter(program);
    }

    /// <summary>Where Jupyter looks for this user's kernels, by its own rules.</summary>
    public static string UsualDataFolder()
    {
        var chosen = Environment.GetEnvironmentVariable("JUPYTER_DATA_DIR");
        if (!string.IsNullOrEmpty(chosen))
            return chosen;
        if (OperatingSystem.IsMacOS())
            return Path.Combine(UserFolder, "Library", "Jupyter");
        if (OperatingSystem.IsWindows())
            return Path.Combine(Folders.Special(Environment.SpecialFolder.ApplicationData), "jupyter");
        return Path.Combine(Folders.Special(Environment.SpecialFolder.LocalApplicationData), "jupyter");
    }

    public static string HowToInstall() =>
        "The kernel is ready, but Jupyter was not found. Install it, and run simplex lab again:\n"
        + $"    {InstallCommand()}\n"
        + "Without Jupyter, 'simplex run . --out out' executes the notebooks and writes them as web pages.";

    /// <summary>Where this Jupyter says that it looks for the user's kernels, if it will say.</summary>
    public string? DataFolder(string workingFolder)
    {
        var result = RunTool("jupyter", "jupyter_core", ["--data-dir"], workingFolder);
        var folder = result.Output.Trim();
        return result.Succeeded && Path.IsPathRooted(folder) ? folder : null;
    }

    /// <summary>
    /// Signs notebooks, since Jupyter strips the style from the saved outputs of one that it does not know. If this
    /// fails, they only look plainer.
    /// </summary>
    public void Trust(IReadOnlyList<string> notebooks, string workingFolder) =>
        RunTool("jupyter-trust", "nbformat.sign", notebooks, workingFolder);

    /// <summary>Runs Jupyter in this terminal until it ends, and returns its exit status.</summary>
    public int Launch(string course, IEnumerable<string> options)
    {
        // Ctrl+C reaches Jupyter too, which asks before it shuts down. This program keeps the terminal until then.
        Console.CancelKeyPress += (_, press) => press.Cancel = true;

        var arguments = module is null ? options : ["-m", module, .. options];
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = course };
        CondaEnvironment.Activate(start);
        try
        {
            using var process = Process.Start(start)!;
            process.WaitForExit();
            return process.ExitCode;
        }
        catch (Win32Exception fault)
        {
            throw new SimplexException($"{program} would not start. Install Jupyter again. {fault.Message}");
        }
    }

    /// <summary>Where pip and conda install: for this user first, and then for all.</summary>
    private static IEnumerable<string> InstallFolders()
    {
        string[] parents = OperatingSystem.IsWindows()
            ?
            [
                UserFolder,
                Folders.Special(Environment.SpecialFolder.LocalApplicationData),
                Folders.Special(Environment.SpecialFolder.CommonApplicationData),
            ]
            : [UserFolder, "/opt"];
        var condaFolders = parents.SelectMany(parent => CondaNames.Select(name => Path.Combine(parent, name)));
        return condaFolders.Prepend(Path.Combine(UserFolder, ".local"));
    }

    private static Jupyter? FindAsModule(string workingFolder)
    {
        string[] pythonNames = OperatingSystem.IsWindows() ? ["py", "python"] : ["python3", "python"];
        foreach (var name in pythonNames)
        {
            var python = Programs.Find(name);
            if (python is null)
                continue;

            foreach (var module in Modules)
            {
                if (Programs.Capture(python, ["-c", $"import {module}"], workingFolder).Succeeded)
                    return new Jupyter(python, module);
            }
        }

        return null;
    }

    private static string InstallCommand()
    {
        if (OperatingSystem.IsWindows())
            return "winget install Python.Python.3.13\n    py -m pip install jupyterlab    (in a new terminal)";
        if (OperatingSystem.IsMacOS())
            return "brew install jupyterlab";
        if (Programs.Find("apt-get") is not null)
            return "sudo apt-get install jupyter-notebook";
        if (Programs.Find("dnf") is not null)
            return "sudo dnf install jupyterlab";
        if (Programs.Find("pacman") is not null)
            return "sudo pacman -S jupyterlab";
        return "python3 -m pip install --user jupyterlab";
    }

    /// <summary>Runs another of this Jupyter's tools, as a program beside it or as a module of its Python.</summary>
    private ProgramResult RunTool(string toolName, string toolModule, IEnumerable<string> options, string workingFolder)
    {
        string[] moduleArguments = ["-m", toolModule, .. options];
        if (module is not null)
            return Programs.Capture(program, moduleArguments, workingFolder);

        var folder = Path.GetDirectoryName(program)!;
        var toolProgram = Path.Combine(folder, toolName + Path.GetExtension(program));
        if (File.Exists(toolProgram))
            return Programs.Capture(toolProgram, options, workingFolder);

        // Debian installs some tools only as modules.
        return Programs.Capture(Path.Combine(folder, "python3"), moduleArguments, workingFolder);
    }
}
