using System.Globalization;
using System.Text;
using Simplex.Basics;

namespace Simplex.Models;

/// <summary>The one list of options behind the magic, the command line, completions and help.</summary>
internal static class OptionCatalog
{
    /// <summary>About thirty years: no limit in practice, and well within what a TimeSpan holds.</summary>
    private const double MaxSeconds = 1e9;

    public static IReadOnlyList<OptionSpec> All { get; } =
    [
        Choice<Method>("--method", help: "How to solve the problem.", set: (options, method) =>
            options with
            {
                Method = method,
            }
        ),
        Choice<PivotRule>("--rule", help: "How to choose each pivot.", set: (options, rule) =>
            options with
            {
                Rule = rule,
            }
        ),
        Choice<TableauStyle>("--style", help: "How to lay out a tableau.", set: (options, style) =>
            options with
            {
                Style = style,
            }
        ),
        Several<TableauLayout>(
            "--layout",
            help: "Variations on the style, separated by commas.",
            set: (options, layout) => options with { Layout = options.Layout | layout }
        ),
        Choice<NumberFormat>("--numbers", help: "How to write numbers.", set: (options, numbers) =>
            options with
            {
                Numbers = numbers,
            }
        ),
        Several<Sections>("--show", help: "What to show, separated by commas.", set: (options, section) =>
            options with
            {
                Show = options.Show | section,
            }
        ),
        Text("--slack", help: "Names for the slack variables, as in u,v.", set: (options, text) =>
            options with
            {
                Slack = Names(text),
            }
        ),
        Text("--basis", help: "The basic variables to start from or examine, as in x2,s1.", set: (options, text) =>
            options with
            {
                Basis = Names(text),
            }
        ),
        Text(
            "--pivot",
            help: "Pivots to make by hand, each entering/leaving, as in x1/s2,x2/s1.",
            set: (options, text) => options with { Pivots = [.. Names(text).Select(Pivot)] }
        ),
        Text(
            PointText.Option,
            help: "Points to test against the constraints, as in (30, 40) or (30, 40) (50, 0).",
            set: (options, text) => options with { Points = [.. options.Points, .. PointText.Split(Unquoted(text))] }
        ),
        Text(
            "--add",
            help: "A constraint to add to the last tableau and re-optimise, as in \"x1 + x2 <= 4\".",
            set: (options, text) => options with { Add = Unquoted(text) }
        ),
        Text(
            "--add-variable",
            help: "A new variable to price at the optimum, as in \"x3: z = 5, c1 = 2, c2 = 1\".",
            set: (options, text) => options with { AddVariable = Unquoted(text) }
        ),
        Text(
            "--change",
            help: "Right-hand sides or costs to change together, by the 100% rule, as in \"c1 = 130, c2 - 10\".",
            set: (options, text) => options with { Change = Unquoted(text) }
        ),
        Text(
            "--vary",
            help: "Plot the optimal value against a variable's cost or a constraint's right-hand side, "
                + "as in x1 or c2.",
            set: (options, text) => options with { Vary = Unquoted(text) }
        ),
        Flag("--relax", help: "Ignore integrality.", set: (options, isSet) => options with { Relax = isSet }),
        Text("--time-limit", help: "The most seconds to spend; 60 by default.", set: (options, text) =>
            options with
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
        {
            if (char.IsUpper(c) && word.Length > 0)
                word.Append('-');
            word.Append(char.ToLowerInvariant(c));
        }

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

        var advice = NearMatch.Hint(text, Words<T>()) ?? $"Choose from {string.Join(", ", Words<T>())}.";
        throw new SimplexException($"{option} does not take '{Excerpt.Of(text)}'. {advice}");
    }

    public static string[] Words<T>()
        where T : struct, Enum => WordsOf(Enum.GetNames<T>());

    // Not generic, so that start-up compiles it once and not for each enum.
    private static string[] WordsOf(string[] names) =>
        Array.FindAll(Array.ConvertAll(names, Hyphenated), word => word != "default");

    /// <summary>An option that takes one word of an enum.</summary>
    private static OptionSpec Choice<T>(string name, string help, Func<SolveOptions, T, SolveOptions> set)
        where T : struct, Enum => new(name, help, Words<T>(), (options, text) => set(options, Read<T>(name, text)));

    /// <summary>An option that takes a list of such words, and sets each in turn.</summary>
    private static OptionSpec Several<T>(string name, string help, Func<SolveOptions, T, SolveOptions> set)
        where T : struct, Enum
    {
        return new OptionSpec(name, help, Words<T>(), SetEach);

        SolveOptions SetEach(SolveOptions options, string text)
        {
            foreach (var word in Items(text))
                options = set(options, Read<T>(name, word));

            return options;
        }
    }

    private static OptionSpec Text(string name, string help, Func<SolveOptions, string, SolveOptions> set) =>
        new(name, help, Values: [], set);

    private static OptionSpec Flag(string name, string help, Func<SolveOptions, bool, SolveOptions> set)
    {
        return new OptionSpec(name, help, Values: [], Set, IsFlag: true);

        SolveOptions Set(SolveOptions options, string text) =>
            set(options, !text.Equals("false", StringComparison.OrdinalIgnoreCase));
    }

    private static string[] Items(string text) => text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);

    private static string Unquoted(string text)
    {
        var trimmed = text.Trim();
        if (trimmed is ['"', .. var inside, '"'] && !inside.Contains('"'))
            return inside;

        return trimmed;
    }

    private static string[] Names(string text) => [.. Items(text).Select(Naming.Canonical)];

    private static (string Entering, string Leaving) Pivot(string text)
    {
        var names = text.Split('/', ':');
        if (names.Length == 2 && names[0].Length > 0 && names[1].Length > 0)
            return (Naming.Canonical(names[0]), Naming.Canonical(names[1]));

        throw new SimplexException(
            $"--pivot does not take '{Excerpt.Of(text)}'. Name the entering and the leaving variable, as in x1/s2."
        );
    }

    private static TimeSpan Seconds(string text)
    {
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds);
        if (isNumber && seconds > 0)
            return TimeSpan.FromSeconds(Math.Min(seconds, MaxSeconds));

        throw new SimplexException(
            $"--time-limit does not take '{Excerpt.Of(text)}'. Give a positive number of seconds, as in 60 or 0.5."
        );
    }
}
