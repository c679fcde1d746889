using System.CommandLine;
using System.Globalization;
using System.Numerics;
using Simplex.Basics;
using Simplex.Homework.Generating;
using Simplex.Homework.Setting;
using Simplex.Models;

namespace Simplex.Cli.Homework;

/// <summary><c>simplex generate</c>.</summary>
internal static class GenerateCommand
{
    public static Command Create()
    {
        var seed = new Option<string>("--seed")
        {
            HelpName = "N",
            Description = "Any whole number; 1 by default. A seed gives the same problem everywhere, in every release.",
        };
        var variables = new Option<string>("--variables")
        {
            HelpName = "N",
            Description = "How many variables; 2 by default.",
        };
        var constraints = new Option<string>("--constraints")
        {
            HelpName = "N",
            Description = "How many constraints; 2 by default.",
        };
        var kind = new Option<string>("--kind")
        {
            HelpName = string.Join('|', OptionCatalog.Words<ProblemKind>()),
            Description = "What the problem is to show; optimal by default.",
        };
        var command = new Command("generate", "Print a practice problem with small numbers.")
        {
            seed,
            variables,
            constraints,
            kind,
        };
        command.SetAction(parsed =>
        {
            var recipe = new GeneratorOptions(
                OptionCatalog.Read<ProblemKind>(kind.Name, parsed.GetValue(kind) ?? "optimal"),
                Size(variables),
                Size(constraints)
            );
            parsed.InvocationConfiguration.Output.Write(
                ProblemGenerator.Write(Seed(parsed.GetValue(seed) ?? "1"), recipe)
            );
            return ExitStatus.Answer;

            int Size(Option<string> option) =>
                MagicWords.Whole(option.Name, parsed.GetValue(option) ?? "2", 1, GeneratorOptions.MaxSize);
        });
        return command;
    }

    private static BigInteger Seed(string text) =>
        text.Length <= Limits.Digits
        && BigInteger.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var seed)
            ? seed
            : throw new SimplexException($"--seed does not take '{Excerpt.Of(text)}'. Give a whole number.");
}
