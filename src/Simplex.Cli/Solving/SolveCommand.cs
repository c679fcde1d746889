using System.CommandLine;
using System.CommandLine.Parsing;
using Simplex.Basics;
using Simplex.Formats.Files;
using Simplex.Models;
using Simplex.Rendering.Views;
using Simplex.Solving;

namespace Simplex.Cli.Solving;

/// <summary>
/// <c>simplex solve</c>. So that it starts quickly, nothing on its path loads Simplex.Homework, the kernel, Roslyn or
/// Plotly, unless a chart is asked for.
/// </summary>
internal sealed class SolveCommand : Command
{
    private readonly Func<Stream> input;

    private readonly Argument<string[]> filesArgument = PathArguments.Several(
        "FILE",
        "Problems in the notation of a cell, or LP or MPS files; - is standard input."
    );

    private readonly Option<string> formatOption = new("--format")
    {
        Description = "How to print the results; text by default.",
        HelpName = "text|json|html|latex|markdown|svg",
    };

    private readonly Option<string> outOption = PathArguments.Option(
        "--out",
        "FILE",
        "Write the results to this file, in place of standard output."
    );

    public SolveCommand(Func<Stream> input)
        : base("solve", "Solve linear programs exactly.")
    {
        this.input = input;
        Add(filesArgument);
        Add(formatOption);
        Add(outOption);
        foreach (var spec in OptionCatalog.All)
            Add(OptionFor(spec));
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var files = parsed.GetRequiredValue(filesArgument);
        var destination = parsed.GetValue(outOption);
        if (destination is not null)
            OutputPaths.RefuseToReplaceInput(destination, files);

        // The results for a file are gathered first, so that the file is written whole or not at all.
        using var gathered = new StringWriter { NewLine = "\n" };
        var output = destination is null ? parsed.InvocationConfiguration.Output : gathered;
        var formatWord = parsed.GetValue(formatOption);
        var format = formatWord is null ? ReportFormat.Text : OptionCatalog.Read<ReportFormat>("--format", formatWord);
        var report = new SolveReport(format, files.Length, output);
        var options = ReadSolveOptions(parsed);

        var printsText = format == ReportFormat.Text && destination is null;
        var worstStatus = ExitStatus.Answer;
        foreach (var file in files)
        {
            var status = Solve(file, options, report, printsText, parsed.InvocationConfiguration.Error);
            worstStatus = Math.Max(worstStatus, status);
        }

        report.Finish();
        if (destination is null || gathered.GetStringBuilder().Length == 0)
            return worstStatus;

        SafeFile.Write(destination, gathered.ToString());
        if (formatWord is null && FormatSuggestedBy(destination) is { } suggested)
        {
            var error = parsed.InvocationConfiguration.Error;
            error.WriteLine($"note: {destination} holds plain text. To match its ending, add --format {suggested}.");
        }

        return worstStatus;
    }

    // Scripts rely on text being the default, so a file's ending only suggests a format.
    private static string? FormatSuggestedBy(string destination) =>
        Path.GetExtension(destination).ToLowerInvariant() switch
        {
            ".json" or ".jsonl" => "json",
            ".html" or ".htm" => "html",
            ".tex" => "latex",
            ".md" or ".markdown" => "markdown",
            ".svg" => "svg",
            _ => null,
        };

    private static Option OptionFor(OptionSpec spec)
    {
        if (spec.IsFlag)
            return new Option<bool>(spec.Name) { Description = spec.Help };

        var description = spec.Help;
        if (spec.Values.Count > 0)
        {
            var choices = string.Join(", ", spec.Values);
            description = $"{description.TrimEnd('.')}: {choices}.";
        }

        return new Option<string[]>(spec.Name) { Description = description, HelpName = "VALUE" };
    }

    private static SolveOptions ReadSolveOptions(ParseResult parsed)
    {
        var options = SolveOptions.Default;
        foreach (var spec in OptionCatalog.All)
        {
            if (parsed.GetResult(spec.Name) is not OptionResult given || given.Implicit)
                continue;

            if (given.Tokens.Count == 0)
            {
                if (!spec.IsFlag)
                    throw new SimplexException($"{spec.Name} needs a value. {spec.Help}");
                options = spec.Apply(options, "true");
            }

            foreach (var token in given.Tokens)
                options = spec.Apply(options, token.Value);
        }

        return options;
    }

    /// <summary>Solves one file and returns its exit status. A fault in one file stops no other.</summary>
    private int Solve(string file, SolveOptions options, SolveReport report, bool printsText, TextWriter log)
    {
        var name = ModelFiles.NameOf(file);
        List<Diagnostic> notesInResult = [];
        try
        {
            // Printed text shares a screen with the log. It has each note in full, so the log only points to warnings.
            var problem = ModelFiles.Read(file, input);
            if (printsText)
                notesInResult.AddRange(ReadingNotes.Shown(problem));
            ModelFiles.Log(file, problem.Notes.Except(notesInResult), log);

            var deadline = new Deadline(options.TimeLimit, progress => log.WriteLine($"{name}: {progress}"));
            var solution = Solver.Solve(problem, options, deadline);
            report.Add(file, solution);
            var warnings = notesInResult.Where(note => note.DoubtsReading || note.Severity != Severity.Note);
            ModelFiles.Log(file, warnings.Select(PointerTo), log);
            if (solution.Outcome is not LimitReached limit)
                return ExitStatus.Answer;

            log.WriteLine(ModelFiles.WithFileName(name, limit.Reason));
            return ExitStatus.Unfinished;
        }
        catch (Exception fault) when (ExitStatus.Of(fault) is { } status)
        {
            ModelFiles.Log(file, notesInResult, log);
            report.AddError(file, fault.Message);
            log.WriteLine(ModelFiles.WithFileName(name, fault.Message));
            return status;
        }
    }

    private static Diagnostic PointerTo(Diagnostic warning) =>
        new(
            warning.Severity,
            warning.Line,
            warning.Column,
            warning.Length,
            warning.DoubtsReading ? "This may not be read as you meant it." : "Check this line.",
            warning.DoubtsReading ? "The warning beside the result says why." : "The warning above says why.",
            warning.Source
        );
}
