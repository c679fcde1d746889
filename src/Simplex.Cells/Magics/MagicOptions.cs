using System.Text.RegularExpressions;
using Simplex.Basics;
using Simplex.Models;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cells.Magics;

/// <summary>What the words after <c>#!simplex</c> ask for.</summary>
/// <param name="Solve">The options that the command line also has.</param>
/// <param name="Name">The variable that receives the result, if any.</param>
internal sealed partial record MagicOptions(SolveOptions Solve, string? Name)
{
    private static readonly OptionSpec NameOption = new(
        "--name",
        "The C# variable that receives the result.",
        Values: [],
        Apply: (options, _) => options
    );

    private static readonly (char Opening, char Closing)[] Quotes = [('"', '"'), ('\'', '\''), ('“', '”')];

    public static IReadOnlyList<OptionSpec> Specs { get; } = [.. OptionCatalog.All, NameOption];

    public static IReadOnlyList<OptionHelp> Help { get; } =
    [.. Specs.Select(spec => new OptionHelp(spec.Name, Describe(spec)))];

    public static OptionSpec? Find(string name) => Specs.FirstOrDefault(spec => spec.Name == name);

    /// <summary>What an option does, and the words that it takes.</summary>
    public static string Describe(OptionSpec spec)
    {
        if (spec.Values.Count == 0)
            return spec.Help;

        var values = string.Join(", ", spec.Values);
        return $"{spec.Help.TrimEnd('.')}: {values}.";
    }

    /// <summary>
    /// Reads the magic's line. An option's value runs to the next option, so <c>--show model, steps</c> may have
    /// its space. An option given twice takes its last value, but lists such as <c>--show</c> add up.
    /// </summary>
    public static MagicOptions Read(MagicPart part)
    {
        var options = new MagicOptions(SolveOptions.Default, Name: null);
        var arguments = Comment().Replace(part.Arguments, "");
        foreach (Match option in Option().Matches(arguments))
        {
            var name = option.Groups["name"];
            var value = option.Groups["value"];
            try
            {
                options = options.With(name.Value, Unquoted(value.Value));
            }
            catch (SimplexException fault) when (part.Place is { } place)
            {
                var isValueWrong = Find(name.Value) is not null && value.Length > 0;
                var wrong = isValueWrong ? value : name;
                throw new SimplexException(
                    new Diagnostic(Severity.Error, place.Line, place.Column + wrong.Index, wrong.Length, fault.Message)
                );
            }
        }

        return options;
    }

    private MagicOptions With(string name, string text)
    {
        var spec = Find(name) ?? throw UnknownOption(name);

        // An option with the wrong dash has run into the value before it. Only free text can hold a minus sign.
        var takesFreeText = spec.Values.Count == 0 && !spec.IsFlag && !ReferenceEquals(spec, NameOption);
        if (!takesFreeText && Array.Find(text.Split(' '), NearMatch.LooksLikeOption) is { } stray)
            throw UnknownOption(stray);

        var value = spec.IsFlag ? FlagValue(spec, text) : RequiredValue(spec, text);

        if (ReferenceEquals(spec, NameOption))
            return this with { Name = VariableName(value) };
        return this with { Solve = spec.Apply(Solve, value) };
    }

    // Only a pair of quotes is taken away, because a name may end in a prime.
    private static string Unquoted(string text)
    {
        var isQuoted = text.Length >= 2 && Quotes.Contains((text[0], text[^1]));
        return isQuoted ? text[1..^1] : text;
    }

    private static string FlagValue(OptionSpec flag, string text)
    {
        if (text.Length == 0)
            return "true";
        if (text.ToLowerInvariant() is "true" or "false")
            return text;

        throw new SimplexException(
            $"{flag.Name} takes no value, but '{Excerpt.Of(text)}' follows it. The problem goes on the lines below."
        );
    }

    private static string RequiredValue(OptionSpec spec, string text)
    {
        if (text.Length == 0)
            throw new SimplexException($"{spec.Name} needs a value. {Describe(spec)}");
        return text;
    }

    private static string VariableName(string text)
    {
        if (CSharpIdentifier.IsLegal(text))
            return text;

        throw new SimplexException(
            $"--name does not take '{Excerpt.Of(text)}'. "
                + "Give a name that C# allows for a variable, as in result or lp1."
        );
    }

    private static SimplexException UnknownOption(string word)
    {
        var names = Specs.Select(spec => spec.Name).ToList();
        var advice = NearMatch.Hint(word, names)
            ?? $"The problem goes on the lines below; this line takes {string.Join(", ", names)}.";
        return new SimplexException($"#!simplex does not take '{Excerpt.Of(word)}'. {advice}");
    }

    // A word, perhaps an equals sign, and then as its value all the words before the next that starts with two dashes.
    [GeneratedRegex(@"(?<name>--[^\s=]+|\S+)(\s*=)?(\s*(?<value>(?!--)\S+(\s+(?!--)\S+)*))?")]
    private static partial Regex Option();

    [GeneratedRegex(@"(^|\s)(#|//).*")]
    private static partial Regex Comment();
}
