using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Simplex.Basics;
using Simplex.Models;

namespace Simplex.Interactive.Magic;

/// <summary>What the words after <c>#!simplex</c> ask for.</summary>
/// <param name="Solve">The options that the command line also has.</param>
/// <param name="Name">The variable that receives the result, if any.</param>
internal sealed partial record MagicOptions(SolveOptions Solve, string? Name)
{
    private static readonly OptionSpec NameOption = new(
        "--name",
        "The C# variable that receives the result.",
        [],
        (options, _) => options
    );

    public static IReadOnlyList<OptionSpec> Specs { get; } = [.. OptionCatalog.All, NameOption];

    public static OptionSpec? Find(string name) => Specs.FirstOrDefault(spec => spec.Name == name);

    /// <summary>Reads the magic's line. An option's value runs to the next option, so <c>--show model, steps</c> may have its space.</summary>
    public static MagicOptions Read(MagicCell cell)
    {
        var read = new MagicOptions(SolveOptions.Default, null);
        foreach (Match option in Option().Matches(Comment().Replace(cell.Arguments, "")))
        {
            var (name, value) = (option.Groups["name"], option.Groups["value"]);
            var spec = Find(name.Value);
            try
            {
                read = read.With(spec ?? throw Unknown(name.Value), Unquoted(value.Value));
            }
            catch (SimplexException fault) when (cell.Place is var (line, column))
            {
                var blamed = spec is not null && value.Length > 0 ? value : name;
                throw new SimplexException(
                    new Diagnostic(Severity.Error, line, column + blamed.Index, blamed.Length, fault.Message)
                );
            }
        }

        return read;
    }

    private MagicOptions With(OptionSpec spec, string text) =>
        ReferenceEquals(spec, NameOption)
            ? this with
            {
                Name = Identifier(Value(spec, text)),
            }
            : this with
            {
                Solve = spec.Apply(Solve, Value(spec, text)),
            };

    // Only a pair is taken away, because a name may end in a prime.
    private static string Unquoted(string text) =>
        text is ['"', .., '"'] or ['\'', .., '\''] or ['“', .., '”'] ? text[1..^1] : text;

    private static string Value(OptionSpec spec, string text) =>
        (spec.IsFlag, text.ToLowerInvariant()) switch
        {
            (true, "") => "true",
            (true, not ("true" or "false")) => throw new SimplexException(
                $"{spec.Name} takes no value, but '{Excerpt.Of(text)}' follows it. The problem goes on the lines below."
            ),
            (false, "") => throw new SimplexException($"{spec.Name} needs a value. {HelpGuide.Describe(spec)}"),
            _ => text,
        };

    private static SimplexException Unknown(string word) =>
        new(
            $"#!simplex does not take '{Excerpt.Of(word)}'. The problem goes on the lines below; this line takes {string.Join(", ", Specs.Select(spec => spec.Name))}."
        );

    private static string Identifier(string text) =>
        SyntaxFacts.IsValidIdentifier(text) && SyntaxFacts.GetKeywordKind(text) == SyntaxKind.None
            ? text
            : throw new SimplexException(
                $"--name does not take '{Excerpt.Of(text)}'. Give a name that C# allows for a variable, as in result or lp1."
            );

    [GeneratedRegex(@"(?<name>\S+)(\s+(?<value>(?!--)\S+(\s+(?!--)\S+)*))?")]
    private static partial Regex Option();

    [GeneratedRegex(@"(^|\s)(#|//).*")]
    private static partial Regex Comment();
}
