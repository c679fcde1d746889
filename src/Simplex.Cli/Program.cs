using System.CommandLine;
using System.Text;
using Simplex.Cli.Homework;
using Simplex.Cli.Lab;
using Simplex.Cli.Running;
using Simplex.Cli.Solving;

namespace Simplex.Cli;

/// <summary>The <c>simplex</c> command.</summary>
internal static class Program
{
    /// <summary>Runs a command line. A command writes to its InvocationConfiguration, and may throw what the user can mend.</summary>
    public static int Run(string[] args, Func<Stream> input, TextWriter output, TextWriter error)
    {
        var root = new RootCommand("Exact linear programming for teaching and learning.")
        {
            SolveCommand.Create(input),
        };

        // Building a command costs time at every start, and `solve` is called once for each file by scripts.
        if (args is not ["solve", ..])
            AddOtherCommands(root, input);

        var parsed = root.Parse(
            args is [] ? ["--help"] : args,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        if (parsed.Errors.Count > 0)
            return RefuseUsage(parsed, error);

        try
        {
            // Without a termination handler, Ctrl+C ends the process at once. Files are written whole or not at all.
            return parsed.Invoke(
                new InvocationConfiguration
                {
                    Output = output,
                    Error = error,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                }
            );
        }
        catch (Exception fault) when (ExitStatus.Of(fault) is { } status)
        {
            error.WriteLine(fault.Message);
            return status;
        }
    }

    private static int Main(string[] args)
    {
        WarmUp.Start(args);
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (OperatingSystem.IsWindows())
            Console.OutputEncoding = utf8;

        var output = new StreamWriter(Console.OpenStandardOutput(), utf8, bufferSize: 1 << 14)
        {
            AutoFlush = true,
            NewLine = "\n",
        };
        var error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true, NewLine = "\n" };
        return Run(args, Console.OpenStandardInput, output, error);
    }

    private static void AddOtherCommands(RootCommand root, Func<Stream> input)
    {
        foreach (
            var command in (IEnumerable<Command>)
                [
                    ConvertCommand.Create(input),
                    RunCommand.Create(),
                    LabCommand.Create(),
                    .. HomeworkCommands.Create(input),
                ]
        )
            root.Add(command);
    }

    private static int RefuseUsage(ParseResult parsed, TextWriter error)
    {
        foreach (var fault in parsed.Errors)
            error.WriteLine(fault.Message);
        var command = parsed.CommandResult.Command;
        error.WriteLine($"See 'simplex {(command is RootCommand ? "" : command.Name + " ")}--help'.");
        return ExitStatus.BadInput;
    }
}
