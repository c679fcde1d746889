using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Simplex.Basics;

namespace Simplex.Cli.Lab;

/// <summary>
/// <c>simplex lab</c>: goes from a computer with the .NET SDK and Jupyter to a live notebook. Each step does nothing
/// where it is already done.
/// </summary>
internal sealed class LabCommand : Command
{
    private readonly Argument<string> folderArgument = new("FOLDER")
    {
        Description = "The course folder. If it is empty or missing, it gets the notebooks.",
        DefaultValueFactory = _ => ".",
        Validators = { CheckFolder },
    };

    private readonly Option<bool> noLaunchOption = new("--no-launch")
    {
        Description = "Only set up; do not start Jupyter.",
    };

    private readonly Option<bool> noBrowserOption = new("--no-browser")
    {
        Description = "Start Jupyter, but do not open a browser.",
    };

    private readonly Option<ushort?> portOption = new("--port")
    {
        Description = "The port for Jupyter's page.",
        CustomParser = ReadPort,
    };

    private readonly Option<bool> allowRootOption = new("--allow-root")
    {
        Description = "Let Jupyter run as root, as in a container.",
    };

    private readonly Option<bool> replaceKernelOption = new("--replace-kernel")
    {
        Description = "Replace a kernelspec that was edited, keeping a copy of it.",
    };

    public LabCommand()
        : base("lab", "Set up the Jupyter kernel and open the notebooks.")
    {
        Add(folderArgument);
        Add(noLaunchOption);
        Add(noBrowserOption);
        Add(portOption);
        Add(allowRootOption);
        Add(replaceKernelOption);
        SetAction(Run);
    }

    private static void CheckFolder(ArgumentResult result)
    {
        if (result.Tokens.Count != 1)
            return;

        var word = result.Tokens[0].Value;
        if (word.Length == 0 || word.StartsWith('-'))
            result.AddError($"'{Excerpt.Of(word)}' is not an option or a folder.");
    }

    private static ushort? ReadPort(ArgumentResult result)
    {
        var word = result.Tokens[0].Value;
        if (ushort.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var port))
            return port;

        result.AddError($"--port does not take '{Excerpt.Of(word)}'. Give a whole number up to 65535, as in 8888.");
        return null;
    }

    private int Run(ParseResult parsed)
    {
        var log = parsed.InvocationConfiguration.Error;
        var course = Path.GetFullPath(parsed.GetRequiredValue(folderArgument));
        var jupyter = SetUp(course, parsed.GetValue(replaceKernelOption), log);
        if (jupyter is null)
            log.WriteLine(Jupyter.HowToInstall());

        var onlySetUp = parsed.GetValue(noLaunchOption);
        if (onlySetUp || jupyter is null)
        {
            parsed.InvocationConfiguration.Output.WriteLine(course);
            return onlySetUp ? ExitStatus.Answer : ExitStatus.Unfinished;
        }

        log.WriteLine("Starting Jupyter. Press Ctrl+C here to end it.");
        var jupyterStatus = jupyter.Launch(course, JupyterOptions(parsed));
        if (jupyterStatus == 0)
            return ExitStatus.Answer;

        // Jupyter's settings may allow root, so this is said only once it has failed.
        var isRoot = Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows();
        if (isRoot && !parsed.GetValue(allowRootOption))
        {
            log.WriteLine(
                "Jupyter refuses to run as root, since every cell could then change the whole system. "
                    + "Run simplex lab as an ordinary user, without sudo, or in a container add --allow-root."
            );
        }

        return ExitStatus.Unfinished;
    }

    private List<string> JupyterOptions(ParseResult parsed)
    {
        var options = new List<string>();
        if (parsed.GetValue(noBrowserOption))
            options.Add("--no-browser");
        if (parsed.GetValue(allowRootOption))
            options.Add("--allow-root");
        if (parsed.GetValue(portOption) is { } port)
            options.Add(string.Create(CultureInfo.InvariantCulture, $"--port={port}"));
        return options;
    }

    /// <summary>Installs the kernel and fills the course folder. Returns the user's Jupyter, if any.</summary>
    private static Jupyter? SetUp(string course, bool replaceKernel, TextWriter log)
    {
        if (File.Exists(course))
            throw new SimplexException($"{course} is a file. Name a folder for the course.");

        var home = Directory.CreateDirectory(HomeFolder()).FullName;
        using var setUpLock = AcquireLock(home);

        // 1. Install the host and our packages.
        var bundled = BundledFiles.Find(log);
        var hostAssembly = HostTool.Install(home, log);
        var pinFile = PackageStore.Install(bundled.Packages, home, log);
        var launcher = KernelFolder.Install(home);

        // 2. Tell Jupyter how to start the kernel.
        var jupyter = Jupyter.Find(home);
        var jupyterData = jupyter?.DataFolder(home) ?? Jupyter.UsualDataFolder();
        Kernelspec.Register(jupyterData, Kernelspec.Text(launcher, hostAssembly, pinFile), home, replaceKernel, log);

        // 3. Hand out the notebooks, and have Jupyter trust those that are as we made them.
        var unchangedFiles = CourseFolder.Fill(course, bundled.Notebooks, log);
        var unchangedNotebooks = unchangedFiles.FindAll(file => file.EndsWith(".ipynb", StringComparison.Ordinal));
        if (jupyter is not null && unchangedNotebooks.Count > 0)
            LongStep.Run("Having Jupyter trust the notebooks", log, () => jupyter.Trust(unchangedNotebooks, home));
        return jupyter;
    }

    /// <summary>Where the host and our packages are kept for this user.</summary>
    private static string HomeFolder()
    {
        var chosen = Environment.GetEnvironmentVariable("SIMPLEX_HOME");
        if (!string.IsNullOrEmpty(chosen))
            return chosen;
        return Path.Combine(Folders.Special(Environment.SpecialFolder.LocalApplicationData), "simplex-notebooks");
    }

    /// <summary>Opens a file that only one process can have open, so that only one sets up at a time.</summary>
    private static FileStream AcquireLock(string home)
    {
        var path = Path.Combine(home, "setup.lock");
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException)
        {
            throw new SimplexException(
                $"Another simplex lab is setting up {home}. Wait for it to finish, and try again."
            );
        }
    }
}
