using System.CommandLine;
using System.Globalization;
using Simplex.Basics;

namespace Simplex.Cli.Lab;

/// <summary><c>simplex lab</c>: from a machine with the .NET SDK and Jupyter to a live notebook. Each step does nothing where it is already done.</summary>
internal static class LabCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("FOLDER")
        {
            Description = "The course folder. If it is empty or missing, it gets the notebooks.",
            DefaultValueFactory = _ => ".",
        };
        var noLaunch = new Option<bool>("--no-launch") { Description = "Only set up; do not start Jupyter." };
        var noBrowser = new Option<bool>("--no-browser") { Description = "Start Jupyter, but do not open a browser." };
        var port = new Option<ushort?>("--port") { Description = "The port for Jupyter's page." };
        var replace = new Option<bool>("--replace-kernel")
        {
            Description = "Replace a kernelspec that was edited, keeping a copy of it.",
        };
        folder.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: "" or ['-', ..] } token])
                result.AddError($"'{Excerpt.Of(token.Value)}' is not an option or a folder.");
        });

        var command = new Command("lab", "Set up the Jupyter kernel and open the notebooks.")
        {
            folder,
            noLaunch,
            noBrowser,
            port,
            replace,
        };
        command.SetAction(parsed =>
        {
            var log = parsed.InvocationConfiguration.Error;
            var course = Path.GetFullPath(parsed.GetRequiredValue(folder));
            var jupyter = SetUp(course, parsed.GetValue(replace), log);
            if (jupyter is null)
                log.WriteLine(Jupyter.HowToGet());
            if (parsed.GetValue(noLaunch) || jupyter is null)
            {
                parsed.InvocationConfiguration.Output.WriteLine(course);
                return parsed.GetValue(noLaunch) ? ExitStatus.Answer : ExitStatus.Unfinished;
            }

            log.WriteLine("Starting Jupyter. Press Ctrl+C here to end it.");
            string?[] options =
            [
                parsed.GetValue(noBrowser) ? "--no-browser" : null,
                parsed.GetValue(port) is { } number
                    ? string.Create(CultureInfo.InvariantCulture, $"--port={number}")
                    : null,
            ];
            return jupyter.Launch(course, options.OfType<string>()) == 0 ? ExitStatus.Answer : ExitStatus.Unfinished;
        });
        return command;
    }

    private static Jupyter? SetUp(string course, bool replaceKernel, TextWriter log)
    {
        if (File.Exists(course))
            throw new SimplexException($"{course} is a file. Name a folder for the course.");

        var home = Directory.CreateDirectory(Home()).FullName;
        using var turn = TakeTurn(home);
        var supplies = BundledFiles.Find(log);
        var host = HostTool.Install(home, log);
        var pin = PackageStore.Install(supplies.Packages, home, log);
        var jupyter = Jupyter.Find(home);
        Kernelspec.Register(
            jupyter?.DataFolder(home) ?? Jupyter.UsualDataFolder(),
            Kernelspec.Text(host, pin),
            home,
            replaceKernel,
            log
        );
        var ours = CourseFolder.Fill(course, supplies.Notebooks, log);
        jupyter?.Trust(ours.FindAll(file => file.EndsWith(".ipynb", StringComparison.Ordinal)), home);
        return jupyter;
    }

    /// <summary>Where the host and our packages are kept for this user.</summary>
    private static string Home() =>
        Environment.GetEnvironmentVariable("SIMPLEX_HOME") is { Length: > 0 } chosen
            ? chosen
            : Path.Combine(
                Environment.GetFolderPath(
                    Environment.SpecialFolder.LocalApplicationData,
                    Environment.SpecialFolderOption.DoNotVerify
                ),
                "simplex-notebooks"
            );

    private static FileStream TakeTurn(string home)
    {
        try
        {
            return new FileStream(
                Path.Combine(home, "setup.lock"),
                FileMode.OpenOrCreate,
                FileAccess.Write,
                FileShare.None
            );
        }
        catch (IOException)
        {
            throw new SimplexException(
                $"Another simplex lab is setting up {home}. Wait for it to finish, and try again."
            );
        }
    }
}
