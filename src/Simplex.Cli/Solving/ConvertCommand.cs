using System.CommandLine;
using Simplex.Basics;
using Simplex.Formats.Files;
using Simplex.Formats.Writing;

namespace Simplex.Cli.Solving;

/// <summary><c>simplex convert</c>: writes a model in another format.</summary>
internal sealed class ConvertCommand : Command
{
    private readonly Func<Stream> input;

    private readonly Argument<string> fileArgument = new("FILE") { Description = "The model; - is standard input." };

    private readonly Option<string> outOption = PathArguments.Option(
        "--out",
        "FILE",
        "The file to write, in place of standard output. Its ending (.lp, .mps, .gz) picks the format."
    );

    private readonly Option<string> toOption = new("--to")
    {
        HelpName = "notation|lp|mps",
        Description = "The format to write; lp is CPLEX LP.",
    };

    private readonly Option<bool> forceOption = new("--force") { Description = "Replace the file if it exists." };

    public ConvertCommand(Func<Stream> input)
        : base("convert", "Write a model as textbook notation, CPLEX LP or MPS.")
    {
        this.input = input;
        Add(fileArgument);
        Add(outOption);
        Add(toOption);
        Add(forceOption);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var log = parsed.InvocationConfiguration.Error;
        var destination = parsed.GetValue(outOption);
        if (File.Exists(destination) && !parsed.GetValue(forceOption))
            throw new SimplexException($"{destination} exists. Add --force to replace it.");

        var formatName = parsed.GetValue(toOption);
        var format = formatName is null ? ModelWriter.FormatFor(destination ?? "") : FormatNamed(formatName);
        var problem = ModelFiles.Read(parsed.GetRequiredValue(fileArgument), input, log);
        var (text, changes) = ModelWriter.Write(problem, format);
        foreach (var change in changes)
            log.WriteLine($"note: {change}");

        if (destination is null)
            parsed.InvocationConfiguration.Output.WriteLine(text.TrimEnd('\n'));
        else
            SafeFile.Write(destination, ModelWriter.Encode(text, destination));
        return ExitStatus.Answer;
    }

    private static ModelFormat FormatNamed(string word) =>
        word.ToLowerInvariant() switch
        {
            "notation" => ModelFormat.Notation,
            "lp" => ModelFormat.CplexLp,
            "mps" => ModelFormat.Mps,
            _ => throw new SimplexException($"--to does not take '{Excerpt.Of(word)}'. Choose from notation, lp, mps."),
        };
}
