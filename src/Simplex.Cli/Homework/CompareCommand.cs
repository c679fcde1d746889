using System.CommandLine;
using Simplex.Basics;
using Simplex.Cli.Solving;
using Simplex.Homework.Comparing;
using Simplex.Homework.Views;
using Simplex.Models;
using Simplex.Rendering.Writers;

namespace Simplex.Cli.Homework;

/// <summary><c>simplex compare</c>: says whether two models are the same problem.</summary>
internal sealed class CompareCommand : Command
{
    private readonly Func<Stream> input;

    private readonly Argument<string> firstArgument = PathArguments.One(
        "A",
        "A model in any format that solve reads; - is standard input."
    );

    private readonly Argument<string> secondArgument = PathArguments.One("B", "The model to compare it with.");

    private readonly Option<string> formatOption = new("--format")
    {
        HelpName = "text|json",
        Description = "How to print the verdict.",
    };

    private readonly Option<string> timeLimitOption = TimeLimitOption.Create(
        "The most seconds to spend; 60 by default."
    );

    public CompareCommand(Func<Stream> input)
        : base("compare", "Say whether two models are the same problem; if not, give a point that shows it.")
    {
        this.input = input;
        Add(firstArgument);
        Add(secondArgument);
        Add(formatOption);
        Add(timeLimitOption);
        SetAction(Run);
    }

    private enum VerdictFormat
    {
        Text,
        Json,
    }

    private int Run(ParseResult parsed)
    {
        var output = parsed.InvocationConfiguration.Output;
        var log = parsed.InvocationConfiguration.Error;
        var firstFile = parsed.GetRequiredValue(firstArgument);
        var secondFile = parsed.GetRequiredValue(secondArgument);
        var format = OptionCatalog.Read<VerdictFormat>("--format", parsed.GetValue(formatOption) ?? "text");
        var timeLimit = TimeLimitOption.Read(parsed.GetValue(timeLimitOption), SolveOptions.Default.TimeLimit);
        if (firstFile == ModelFiles.StandardInput && secondFile == ModelFiles.StandardInput)
            throw new SimplexException("Only one of the two models can come from standard input.");

        var first = ModelFiles.Read(firstFile, input, log);
        var second = ModelFiles.Read(secondFile, input, log);
        var comparison = ModelComparer.Compare(first, second, new Deadline(timeLimit));

        var firstName = ModelFiles.NameOf(firstFile);
        var secondName = ModelFiles.NameOf(secondFile);
        if (format == VerdictFormat.Json)
            output.Write(ComparisonViews.Json(comparison, firstName, secondName));
        else
            output.Write(PlainWriter.Write(ComparisonViews.Of(comparison, firstName, secondName)));
        return comparison.Verdict == Equivalence.Undecided ? ExitStatus.Unfinished : ExitStatus.Answer;
    }
}
