using System.Globalization;
using System.Text;
using Simplex.Basics;

namespace Simplex.Models;

/// <summary>An option as it is typed after <c>#!simplex</c> or <c>simplex solve</c>.</summary>
/// <param name="Name">The name, with its dashes.</param>
/// <param name="Help">What it does, in a line.</param>
/// <param name="Values">The words it takes, where they are fixed.</param>
/// <param name="Apply">Sets the option from its text, or throws a <see cref="SimplexException"/>.</param>
/// <param name="IsFlag">Whether it takes no value. Its text is then "true" or "false".</param>
internal sealed record OptionSpec(
    string Name,
    string Help,
    IReadOnlyList<string> Values,
    Func<SolveOptions, string, SolveOptions> Apply,
    bool IsFlag = false
);

/// <summary>The one list of options behind the magic, the command line, completions and help.</summary>
internal static class OptionCatalog
{
    public static IReadOnlyList<OptionSpec> All { get; } =
    [
        Choice<Method>("--method", "How to solve the problem.", (o, v) => o with { Method = v }),
        Choice<PivotRule>("--rule", "How to choose each pivot.", (o, v) => o with { Rule = v }),
        Choice<TableauStyle>("--style", "How to lay out a tableau.", (o, v) => o with { Style = v }),
        Several<TableauLayout>("--layout", "Variations on the style, separated by commas.", (o, v) =>
            o with
            {
                Layout = o.Layout | v,
            }
        ),
        Choice<NumberFormat>("--numbers", "How to write numbers.", (o, v) => o with { Numbers = v }),
        Several<Sections>("--show", "What to show, separated by commas.", (o, v) => o with { Show = o.Show | v }),
        new("--slack", "Names for the slack variables, as in u,v.", [], (o, text) => o with { Slack = Names(text) }),
        new("--basis", "The basic variables to start from or examine, as in x2,s1.", [], (o, text) =>
            o with
            {
                Basis = Names(text),
            }
        ),
        new("--pivot", "Pivots to make by hand, each entering/leaving, as in x1/s2,x2/s1.", [], (o, text) =>
            o with
            {
                Pivots = [.. Names(text).Select(Pivot)],
            }
        ),
        new(
            "--add",
            "A constraint to add to the last tableau and re-optimise, as in \"x1 + x2 <= 4\".",
            [],
            (o, text) => o with { Add = Unquoted(text) }
        ),
        new(
            "--vary",
            "Plot the optimal value against a variable's cost or a constraint's right-hand side, as in x1 or c2.",
            [],
            (o, text) => o with { Vary = Unquoted(text) }
        ),
        new(
            "--relax",
            "Ignore integrality.",
            [],
            (o, text) => o with { Relax = !text.Equals("false", StringComparison.OrdinalIgnoreCase) },
            IsFlag: true
        ),
        new("--time-limit", "The most seconds to spend; 60 by default.", [], (o, text) =>
            o with
            {
                TimeLimit = Seconds(text),
            }
        ),
    ];

    /// <summary>The word for a choice: TwoPhase is two-phase.</summary>
    public static string Word<T>(T value)
        where T : struct, Enum => Hyphenated(value.ToString());

    private static string Hyphenated(string name)
    {
        var word = new StringBuilder();
        foreach (var c in name)
            word.Append(char.IsUpper(c) && word.Length > 0 ? "-" : "").Append(char.ToLowerInvariant(c));
        return word.ToString();
    }

    /// <summary>Reads the word for a choice, in any letter case.</summary>
    public static T Read<T>(string option, string text)
        where T : struct, Enum
    {
        foreach (var value in Enum.GetValues<T>())
        {
            if (Word(value).Equals(text.Trim(), StringComparison.OrdinalIgnoreCase))
                return value;
        }

        throw new SimplexException(
            $"{option} does not take '{Excerpt.Of(text)}'. Choose from {string.Join(", ", Words<T>())}."
        );
    }

    public static string[] Words<T>()
        where T : struct, Enum => WordsOf(Enum.GetNames<T>());

    // Not generic, so that start-up compiles it once and not for each enum.
    private static string[] WordsOf(string[] names) =>
        Array.FindAll(Array.ConvertAll(names, Hyphenated), word => word != "default");

    private static OptionSpec Choice<T>(string name, string help, Func<SolveOptions, T, SolveOptions> set)
        where T : struct, Enum => new(name, help, Words<T>(), (options, text) => set(options, Read<T>(name, text)));

    private static OptionSpec Several<T>(string name, string help, Func<SolveOptions, T, SolveOptions> add)
        where T : struct, Enum =>
        new(name, help, Words<T>(), (options, text) =>
            Items(text).Aggregate(options, (sofar, word) => add(sofar, Read<T>(name, word)))
        );

    private static string[] Items(string text) => text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);

    private static string Unquoted(string text) =>
        text.Trim() is ['"', .. var inside, '"'] && !inside.Contains('"') ? inside : text.Trim();

    private static string[] Names(string text) => [.. Items(text).Select(Naming.Canonical)];

    private static (string, string) Pivot(string text) =>
        text.Split('/', ':') is [{ Length: > 0 } entering, { Length: > 0 } leaving]
            ? (Naming.Canonical(entering), Naming.Canonical(leaving))
            : throw new SimplexException(
                $"--pivot does not take '{Excerpt.Of(text)}'. Name the entering and the leaving variable, as in x1/s2."
            );

    private static TimeSpan Seconds(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds)
        && seconds is > 0 and <= 1e9
            ? TimeSpan.FromSeconds(seconds)
            : throw new SimplexException(
                $"--time-limit does not take '{Excerpt.Of(text)}'. Give a positive number of seconds, as in 60 or 0.5."
            );
}
