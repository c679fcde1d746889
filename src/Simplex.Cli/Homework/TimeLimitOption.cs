using System.CommandLine;
using Simplex.Models;

namespace Simplex.Cli.Homework;

/// <summary>The --time-limit of <c>compare</c> and <c>grade</c>, which is read as that of <c>solve</c> is.</summary>
internal static class TimeLimitOption
{
    private const string Name = "--time-limit";

    public static Option<string> Create(string description) =>
        new(Name) { HelpName = "SECONDS", Description = description };

    public static TimeSpan Read(string? text, TimeSpan defaultLimit)
    {
        if (text is null)
            return defaultLimit;

        var solveOption = OptionCatalog.All.First(spec => spec.Name == Name);
        return solveOption.Apply(SolveOptions.Default, text).TimeLimit;
    }
}
