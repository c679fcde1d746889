using System.CommandLine;
using Simplex.Basics;
using Simplex.Cli.Solving;
using Simplex.Homework.Comparing;
using Simplex.Homework.Views;
using Simplex.Models;
using Simplex.Rendering.Writers;

namespace Simplex.Cli.Homework;

/// <summary><c>simplex compare</c>.</summary>
internal static class CompareCommand
{
    private enum Output
    {
        Text,
        Json,
    }

    public static Command Create(Func<Stream> input)
    {
        var first = HomeworkCommands.PathArgument("A", "A model in any format that solve reads; - is standard input.");
        var second = HomeworkCommands.PathArgument("B", "The model to compare it with.");
        var format = new Option<string>("--format")
        {
            HelpName = "text|json",
            Description = "How to print the verdict.",
        };
        var limit = new Option<string>("--time-limit")
        {
            HelpName = "SECONDS",
            Description = "The most seconds to spend; 60 by default.",
        };
        var command = new Command(
            "compare",
            "Say whether two models are the same problem; if not, give a point that shows it."
        )
        {
            first,
            second,
            format,
            limit,
        };
        command.SetAction(parsed =>
        {
            var (a, b, error) = (
                parsed.GetRequiredValue(first),
                parsed.GetRequiredValue(second),
                parsed.InvocationConfiguration.Error
            );
            var (output, time) = (
                OptionCatalog.Read<Output>("--format", parsed.GetValue(format) ?? "text"),
                HomeworkCommands.Seconds(parsed.GetValue(limit), SolveOptions.Default.TimeLimit)
            );
            if (a == "-" && b == "-")
                throw new SimplexException("Only one of the two models can come from standard input.");

            var comparison = ModelComparer.Compare(
                ModelFiles.Read(a, input, error),
                ModelFiles.Read(b, input, error),
                new Deadline(time)
            );
            (a, b) = (ModelFiles.NameOf(a), ModelFiles.NameOf(b));
            parsed.InvocationConfiguration.Output.Write(
                output == Output.Json
                    ? ComparisonViews.Json(comparison, a, b)
                    : PlainWriter.Write(ComparisonViews.Of(comparison, a, b))
            );
            return comparison.Likeness == Equivalence.Undecided ? ExitStatus.Unfinished : ExitStatus.Answer;
        });
        return command;
    }
}
