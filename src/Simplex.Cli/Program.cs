using System.CommandLine;
using System.Text;
using Simplex.Cli.Homework;
using Simplex.Cli.Lab;
using Simplex.Cli.Playground;
using Simplex.Cli.Running;
using Simplex.Cli.Site;
using Simplex.Cli.Solving;

namespace Simplex.Cli;

/// <summary>The <c>simplex</c> command.</summary>
internal static class Program
{
    private const int OutputBufferSize = 16 * 1024;

    /// <summary>
    /// Runs a command line, and returns its exit status. A command writes to its InvocationConfiguration, and may
    /// throw for a fault that the user can put right.
    /// </summary>
    public static int Run(string[] args, Func<Stream> input, TextWriter output, TextWriter error)
    {
        var root = new RootCommand("Exact linear programming for teaching and learning.") { new SolveCommand(input) };

        // Building a command costs time at every start, and scripts call `solve` once for each file.
        if (!IsSolve(args))
            AddOtherCommands(root, input);

        if (args.Length == 0)
            args = ["--help"];
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
            return ReportBadUsage(parsed, error);

        var configuration = new InvocationConfiguration
        {
            Output = output,
            Error = error,
            EnableDefaultExceptionHandler = false,

            // Without a termination handler, Ctrl+C ends the process at once. Files are written whole or not at all.
            ProcessTerminationTimeout = null,
        };
        try
        {
            return parsed.Invoke(configuration);
        }
        catch (Exception fault) when (ExitStatus.Of(fault) is { } status)
        {
            error.WriteLine(fault.Message);
            return status;
        }
    }

    private static int Main(string[] args)
    {
        if (IsSolve(args))
            WarmUp.Start();

        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (OperatingSystem.IsWindows())
            Console.OutputEncoding = utf8;

        var output = new StreamWriter(Console.OpenStandardOutput(), utf8, OutputBufferSize)
        {
            AutoFlush = true,
            NewLine = "\n",
        };
        var error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true, NewLine = "\n" };
        return Run(args, ConsoleInput.Open, output, error);
    }

    private static bool IsSolve(string[] args) => args.Length > 0 && args[0] == "solve";

    private static void AddOtherCommands(RootCommand root, Func<Stream> input)
    {
        root.Add(new ConvertCommand(input));
        root.Add(new RunCommand());
        root.Add(new LabCommand());
        root.Add(new SiteCommand());
        root.Add(new PlaygroundCommand());
        root.Add(new CompareCommand(input));
        root.Add(new GenerateCommand());
        root.Add(new AssignCommand());
        root.Add(new GradeCommand());
    }

    private static int ReportBadUsage(ParseResult parsed, TextWriter error)
    {
        var command = parsed.CommandResult.Command;
        var messages = parsed.Errors.Select(fault => fault.Message);
        if (command is RootCommand && parsed.UnmatchedTokens is [var word, ..] && !word.StartsWith('-'))
            messages = [CommandHints.For(word, command)];
        else if (CommandHints.ForOptions(parsed).ToList() is [_, ..] hints)
            messages = hints;
        foreach (var message in messages)
            error.WriteLine(message);

        var commandLine = command is RootCommand ? "simplex" : $"simplex {command.Name}";
        error.WriteLine($"See '{commandLine} --help'.");
        return ExitStatus.BadInput;
    }
}
