using Simplex.Basics;
using Simplex.Homework.Kinds;
using Simplex.Models;

namespace Simplex.Homework.Setting;

internal enum ExerciseKind
{
    Solve,
    Formulate,
    Pivot,
    StandardForm,
    Basis,
    Dual,
    Sensitivity,
}

/// <summary>What a sensitivity exercise can ask for.</summary>
internal enum SensitivityTopic
{
    Prices,
    Rhs,
    Costs,
}

/// <summary>What the words after <c>#!simplex-exercise</c> ask for.</summary>
internal sealed record ExerciseOptions(ExerciseKind Kind)
{
    private static readonly ExerciseKind[] WithTableaux =
    [
        ExerciseKind.Pivot,
        ExerciseKind.Basis,
        ExerciseKind.Sensitivity,
    ];

    /// <summary>An option, its help, the kinds that take it (none for all), and how it is set.</summary>
    public sealed record Spec(
        string Name,
        string Help,
        ExerciseKind[] Kinds,
        Func<ExerciseOptions, string, ExerciseOptions> Apply
    );

    public static IReadOnlyList<Spec> Specs { get; } =
    [
        new("--name", "The exercise's name in answers and in the gradebook; its number by default.", [], (o, text) =>
            o with
            {
                Name = HomeworkFormat.Name(text, "--name"),
            }
        ),
        new("--marks", "What it is worth; 1 by default.", [], (o, text) => o with { Marks = ReadMarks(text) }),
        new("--status", "Draw numbers until the problem is optimal, infeasible or unbounded.", [], (o, text) =>
            o with
            {
                Status = ReadStatus(text),
            }
        ),
        new(
            "--decimals",
            "The places to which a decimal must be right; 2 by default.",
            [ExerciseKind.Solve, .. WithTableaux],
            (o, text) => o with { Decimals = MagicWords.Whole("--decimals", text, 0, 12) }
        ),
        new("--pivots", "Ask for only so many pivots.", [ExerciseKind.Pivot], (o, text) =>
            o with
            {
                Pivots = MagicWords.Whole("--pivots", text, 1, PivotQuestion.MaxPivots),
            }
        ),
        new(
            "--ask",
            "What to ask for, from prices, rhs and costs; all by default.",
            [ExerciseKind.Sensitivity],
            (o, text) => o with { Asks = MagicWords.Choices<SensitivityTopic>("--ask", text) }
        ),
        Shared("--rule", "The rule that every pivot must follow; any legal pivot by default.", [ExerciseKind.Pivot]),
        Shared(
            "--basis",
            "The basis to examine or to start from, as in x2,s1.",
            [ExerciseKind.Pivot, ExerciseKind.Basis]
        ),
        Shared("--slack", "Names for the slack variables, as in u,v.", WithTableaux),
        Shared(
            "--style",
            "How to lay out a tableau: classic, cost-row or matrix.",
            [ExerciseKind.Pivot, ExerciseKind.Sensitivity]
        ),
        Shared("--numbers", "How to write numbers: fraction, mixed or decimal.", []),
    ];

    public string? Name { get; init; }

    public Fraction Marks { get; init; } = 1;

    public Status? Status { get; init; }

    public int Decimals { get; init; } = 2;

    public int? Pivots { get; init; }

    public IReadOnlyList<SensitivityTopic> Asks { get; init; } = Enum.GetValues<SensitivityTopic>();

    /// <summary>The options that mean what they do after <c>#!simplex</c>.</summary>
    public SolveOptions Solve { get; init; } = SolveOptions.Default;

    /// <summary>The rule, if one was set.</summary>
    public PivotRule? Rule => Typed.Any(option => option.Name == "--rule") ? Solve.Rule : null;

    private IReadOnlyList<(string Name, string Value)> Typed { get; init; } = [];

    public static ExerciseOptions Read(string line)
    {
        var words = MagicWords.Read(line);
        var options = words.Options.Aggregate(new ExerciseOptions(ReadKind(words.Lead)), (sofar, option) =>
            sofar.With(option.Name, option.Value)
        );
        return options.Solve.Style is TableauStyle.Dictionary or TableauStyle.CjZj
            ? throw new SimplexException(
                "An exercise takes --style classic, cost-row or matrix, the styles whose tableaux can be typed as they are shown."
            )
            : options;
    }

    public static ExerciseKind ReadKind(string word) =>
        word.Length > 0
            ? OptionCatalog.Read<ExerciseKind>("The kind of exercise", word)
            : throw new SimplexException(
                $"Name the kind of exercise first, as in '{HomeworkFormat.ExerciseMagic} solve'. The kinds are {string.Join(", ", OptionCatalog.Words<ExerciseKind>())}."
            );

    /// <summary>These options with one more, given as it would be typed.</summary>
    public ExerciseOptions With(string name, string value)
    {
        var taken = Specs.Where(spec => spec.Kinds.Length == 0 || spec.Kinds.Contains(Kind)).ToList();
        var spec = taken.Find(spec => spec.Name == name)
            ?? throw new SimplexException(
                $"A {OptionCatalog.Word(Kind)} exercise does not take '{Excerpt.Of(name)}'. It takes {string.Join(", ", taken.Select(spec => spec.Name))}."
            );
        return value.Length == 0
            ? throw new SimplexException($"{name} needs a value. {spec.Help}")
            : spec.Apply(this, value) with
            {
                Typed = [.. Typed, (name, value)],
            };
    }

    /// <summary>The options as they would be typed.</summary>
    public override string ToString() =>
        string.Join(' ', Typed.Select(option => $"{option.Name} {option.Value}").Prepend(OptionCatalog.Word(Kind)));

    private static Spec Shared(string name, string help, ExerciseKind[] kinds) =>
        new(name, help, kinds, (options, text) =>
            options with
            {
                Solve = OptionCatalog.All.First(spec => spec.Name == name).Apply(options.Solve, text),
            }
        );

    private static Fraction ReadMarks(string text) =>
        Fraction.TryParse(text, out var marks) && marks.IsPositive && marks <= 1000 && (marks * 100).IsInteger
            ? marks
            : throw new SimplexException(
                $"--marks does not take '{Excerpt.Of(text)}'. Give a positive number up to 1000, with at most two decimals, as in 3 or 1.5."
            );

    private static Status ReadStatus(string text) =>
        text.ToLowerInvariant() is "optimal" or "infeasible" or "unbounded"
            ? OptionCatalog.Read<Status>("--status", text)
            : throw new SimplexException(
                $"--status does not take '{Excerpt.Of(text)}'. Choose from optimal, infeasible, unbounded."
            );
}
