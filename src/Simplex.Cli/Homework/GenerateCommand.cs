using System.CommandLine;
using System.Globalization;
using System.Numerics;
using Simplex.Basics;
using Simplex.Homework.Generating;
using Simplex.Homework.Setting;
using Simplex.Models;

namespace Simplex.Cli.Homework;

/// <summary><c>simplex generate</c>: prints a practice problem.</summary>
internal sealed class GenerateCommand : Command
{
    private readonly Option<string> seedOption = new("--seed")
    {
        HelpName = "N",
        Description = "Any whole number; 1 by default. A seed gives the same problem everywhere, in every release.",
    };

    private readonly Option<string> variablesOption = new("--variables")
    {
        HelpName = "N",
        Description = "How many variables; 2 by default.",
    };

    private readonly Option<string> constraintsOption = new("--constraints")
    {
        HelpName = "N",
        Description = "How many constraints; 2 by default.",
    };

    private readonly Option<string> kindOption = new("--kind")
    {
        HelpName = string.Join('|', OptionCatalog.Words<ProblemKind>()),
        Description = "What the problem is to show; optimal by default.",
    };

    public GenerateCommand()
        : base("generate", "Print a practice problem with small numbers.")
    {
        Add(seedOption);
        Add(variablesOption);
        Add(constraintsOption);
        Add(kindOption);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var kind = OptionCatalog.Read<ProblemKind>(kindOption.Name, parsed.GetValue(kindOption) ?? "optimal");
        var variables = ReadSize(parsed, variablesOption);
        var constraints = ReadSize(parsed, constraintsOption);
        var seed = ReadSeed(parsed.GetValue(seedOption) ?? "1");

        var problem = ProblemGenerator.Write(seed, new GeneratorOptions(kind, variables, constraints));
        parsed.InvocationConfiguration.Output.Write(problem);
        return ExitStatus.Answer;
    }

    private static int ReadSize(ParseResult parsed, Option<string> option) =>
        OptionLine.ReadWholeNumber(option.Name, parsed.GetValue(option) ?? "2", 1, GeneratorOptions.MaxSize);

    private static BigInteger ReadSeed(string text)
    {
        const NumberStyles Style = NumberStyles.AllowLeadingSign;
        var isShortEnough = text.Length <= Limits.Digits;
        if (isShortEnough && BigInteger.TryParse(text, Style, CultureInfo.InvariantCulture, out var seed))
            return seed;

        throw new SimplexException($"--seed does not take '{Excerpt.Of(text)}'. Give a whole number.");
    }
}
