using System.CommandLine;
using System.CommandLine.Parsing;
using Simplex.Basics;
using Simplex.Formats.Files;
using Simplex.Models;
using Simplex.Solving;

namespace Simplex.Cli.Solving;

/// <summary><c>simplex solve</c>. Nothing on its path loads the kernel, Roslyn or Plotly, unless a chart is asked for.</summary>
internal static class SolveCommand
{
    public static Command Create(Func<Stream> input)
    {
        var files = PathArguments.Several(
            "FILE",
            "Problems in the notation of a cell, or LP or MPS files; - is standard input."
        );
        var format = new Option<string>("--format")
        {
            Description = "How to print the results.",
            HelpName = "text|json|html|latex|markdown|svg",
        };
        var destination = PathArguments.Option(
            "--out",
            "FILE",
            "Write the results to this file, in place of standard output."
        );
        var command = new Command("solve", "Solve linear programs exactly.") { files, format, destination };
        foreach (var spec in OptionCatalog.All)
            command.Add(OptionFor(spec));

        command.SetAction(parsed =>
        {
            var (paths, path) = (parsed.GetRequiredValue(files), parsed.GetValue(destination));
            if (path is not null)
                ModelFiles.RefuseToReplace(path, paths);

            using var kept = new StringWriter { NewLine = "\n" };
            var report = new Report(
                OptionCatalog.Read<Format>("--format", parsed.GetValue(format) ?? "text"),
                paths.Length,
                path is null ? parsed.InvocationConfiguration.Output : kept
            );
            var (options, status) = (Options(parsed), ExitStatus.Answer);
            foreach (var file in paths)
                status = Math.Max(status, Solve(file, options, input, report, parsed.InvocationConfiguration.Error));

            report.Finish();
            if (path is not null && kept.GetStringBuilder().Length > 0)
                SafeFile.Write(path, kept.ToString());
            return status;
        });
        return command;
    }

    private static Option OptionFor(OptionSpec spec) =>
        spec.IsFlag
            ? new Option<bool>(spec.Name) { Description = spec.Help }
            : new Option<string[]>(spec.Name)
            {
                Description =
                    spec.Values.Count == 0 ? spec.Help : $"{spec.Help.TrimEnd('.')}: {string.Join(", ", spec.Values)}.",
                HelpName = "VALUE",
            };

    private static SolveOptions Options(ParseResult parsed)
    {
        var options = SolveOptions.Default;
        foreach (var spec in OptionCatalog.All)
        {
            if (parsed.GetResult(spec.Name) is not OptionResult { Implicit: false } given)
                continue;

            if (given.Tokens.Count == 0)
                options = spec.IsFlag
                    ? spec.Apply(options, "true")
                    : throw new SimplexException($"{spec.Name} needs a value. {spec.Help}");
            foreach (var token in given.Tokens)
                options = spec.Apply(options, token.Value);
        }

        return options;
    }

    private static int Solve(string file, SolveOptions options, Func<Stream> input, Report report, TextWriter error)
    {
        var name = ModelFiles.NameOf(file);
        try
        {
            var problem = ModelFiles.Read(file, input, error);
            var solution = Solver.Solve(
                problem,
                options,
                new Deadline(options.TimeLimit, line => error.WriteLine($"{name}: {line}"))
            );
            report.Add(file, solution);
            return solution.Outcome is LimitReached limit
                ? Complain(limit.Reason, ExitStatus.Unfinished)
                : ExitStatus.Answer;
        }
        catch (Exception fault) when (ExitStatus.Of(fault) is { } status)
        {
            report.AddError(file, fault.Message);
            return Complain(fault.Message, status);
        }

        int Complain(string message, int status)
        {
            error.WriteLine(ModelFiles.Naming(name, message));
            return status;
        }
    }
}
