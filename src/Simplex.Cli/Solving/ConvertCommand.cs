using System.CommandLine;
using Simplex.Basics;
using Simplex.Formats.Files;
using Simplex.Formats.Writing;

namespace Simplex.Cli.Solving;

/// <summary><c>simplex convert</c>: writes a model in another format.</summary>
internal static class ConvertCommand
{
    public static Command Create(Func<Stream> input)
    {
        var file = new Argument<string>("FILE") { Description = "The model; - is standard input." };
        var destination = PathArguments.Option(
            "--out",
            "FILE",
            "The file to write, in place of standard output. Its ending (.lp, .mps, .gz) picks the format."
        );
        var to = new Option<string>("--to")
        {
            HelpName = "notation|lp|mps",
            Description = "The format to write; lp is CPLEX LP.",
        };
        var force = new Option<bool>("--force") { Description = "Replace the file if it exists." };
        var command = new Command("convert", "Write a model as textbook notation, CPLEX LP or MPS.")
        {
            file,
            destination,
            to,
            force,
        };
        command.SetAction(parsed =>
        {
            var (path, error) = (parsed.GetValue(destination), parsed.InvocationConfiguration.Error);
            if (File.Exists(path) && !parsed.GetValue(force))
                throw new SimplexException($"{path} exists. Add --force to replace it.");

            var format = parsed.GetValue(to) is { } word ? FormatNamed(word) : ModelWriter.FormatFor(path ?? "");
            var (text, changes) = ModelWriter.Write(
                ModelFiles.Read(parsed.GetRequiredValue(file), input, error),
                format
            );
            foreach (var change in changes)
                error.WriteLine($"note: {change}");
            if (path is null)
                parsed.InvocationConfiguration.Output.WriteLine(text.TrimEnd('\n'));
            else
                SafeFile.Write(path, ModelWriter.Encode(text, path));
            return ExitStatus.Answer;
        });
        return command;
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
