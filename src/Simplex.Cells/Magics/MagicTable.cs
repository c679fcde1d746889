using Simplex.Homework.Setting;
using Simplex.Models;

namespace Simplex.Cells.Magics;

/// <summary>Every magic, with its description, its options and its action.</summary>
internal static class MagicTable
{
    public static MagicSpec Solve { get; } =
        new(
            SolveMagic.Name,
            "Solve the linear program typed below, exactly and step by step.",
            MagicOptions.Help,
            (state, part, host) => SolveMagic.Run(part, state.Results, host)
        );

    public static MagicSpec Help { get; } =
        new(HelpGuide.Name, "Show a short guide to #!simplex.", Options: [], (_, part, host) =>
            HelpGuide.Show(part.Arguments, host)
        );

    public static IReadOnlyList<MagicSpec> Homework { get; } =
    [
        new(HomeworkFormat.HeaderMagic, "Say which homework this notebook is.", Options: [], (state, part, host) =>
            state.Homework.ReadHeader(part, host)
        ),
        new(
            HomeworkFormat.ExerciseMagic,
            $"Set an exercise: {ExerciseKinds()}.",
            OptionsOfExercise(),
            (state, part, host) => state.Homework.SetExercise(part, host)
        ),
        new(
            HomeworkFormat.AnswerMagic,
            "Answer an exercise.",
            [
                new("--name", "The exercise that this answers; the one run last by default."),
                new("--stamp", "Written by simplex assign. Leave it as it is."),
            ],
            (state, part, host) => state.Homework.TakeAnswer(part, host)
        ),
        new(
            HomeworkFormat.AssertMagic,
            "Fail this cell unless an answer is right, for nbgrader.",
            OptionsOfExercise(),
            (state, part, host) => state.Homework.AssertRight(part, host)
        ),
    ];

    public static IReadOnlyList<MagicSpec> All { get; } = [Solve, Help, .. Homework];

    public static MagicSpec? Find(string name) => All.FirstOrDefault(magic => magic.Name == name);

    public static bool IsHomework(string? name) => Homework.Any(magic => magic.Name == name);

    private static string ExerciseKinds() => string.Join(", ", OptionCatalog.Words<ExerciseKind>());

    private static List<OptionHelp> OptionsOfExercise() =>
        [.. ExerciseOptions.Specs.Select(spec => new OptionHelp(spec.Name, spec.Help))];
}
