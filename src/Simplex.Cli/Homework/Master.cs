using System.Globalization;
using System.Text.RegularExpressions;
using Simplex.Basics;
using Simplex.Homework.Exercises;
using Simplex.Homework.Setting;
using Simplex.Interactive.Magic;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Homework;

/// <summary>A lecturer's notebook, read as text. Both the students' notebooks and their marks come from it alone.</summary>
internal sealed partial class Master
{
    public const int MaxExercises = 100;

    private static readonly string[] HomeworkMagics =
    [
        HomeworkFormat.HeaderMagic,
        HomeworkFormat.ExerciseMagic,
        HomeworkFormat.AnswerMagic,
        HomeworkFormat.AssertMagic,
    ];

    private readonly List<(Exercise Exercise, int Cell)> exercises = [];

    public Master(Notebook notebook, string source)
    {
        (Notebook, Source) = (notebook, source);

        // The header is read first, since it says whether the rest is in a format that we know.
        var headers = notebook
            .Cells.Index()
            .Where(cell => cell.Item.Kind == CellKind.Code)
            .SelectMany(cell =>
                MagicCell.All(cell.Item.Code, HomeworkFormat.HeaderMagic).Select(use => (cell.Index, use))
            )
            .Take(2)
            .ToList();
        Header = headers is [var (at, first), ..] ? InCell(at, () => HomeworkHeader.Read(first.Body)) : new();
        if (headers.Count > 1)
            throw new SimplexException(
                $"{source}, cell {headers[1].Index + 1}: This is a second {HomeworkFormat.HeaderMagic} cell. Keep one."
            );

        foreach (var (i, cell) in notebook.Cells.Index())
            exercises.AddRange(InCell(i, () => Read(cell)).Select(exercise => (exercise, i)));
        if (exercises.Count == 0)
            throw new SimplexException(
                $"{source}: This is not a master: it has no {HomeworkFormat.ExerciseMagic} cell."
            );
        if (
            exercises
                .GroupBy(entry => entry.Exercise.Options.Name, StringComparer.OrdinalIgnoreCase)
                .FirstOrDefault(group => group.Count() > 1) is
            { } twins
        )
            throw new SimplexException(
                $"{source}, cell {twins.Last().Cell + 1}: Two exercises are both named {twins.Key}. Give each its own --name."
            );
    }

    public Notebook Notebook { get; }

    public string Source { get; }

    public HomeworkHeader Header { get; }

    public IReadOnlyList<ExerciseOptions> Exercises => field ??= [.. exercises.Select(entry => entry.Exercise.Options)];

    public Fraction Marks => Exercises.Select(options => options.Marks).Total();

    public static Master Load(string path) => new(NotebookFile.Load(path), path);

    /// <summary>Whether a cell is for students to see: it has none of the homework magics, and is not marked as the lecturer's.</summary>
    public static bool IsHandedOut(NotebookCell cell) =>
        !cell.HasTag("lecturer-only")
        && !cell.HasTag("solution")
        && !LecturerOnly().IsMatch(cell.Source)
        && (
            cell.Kind != CellKind.Code
            || !OurMagic().Matches(cell.Code).Any(magic => HomeworkMagics.Contains(magic.Groups["name"].Value))
        );

    /// <summary>The positions among <see cref="Exercises"/> of those in a cell.</summary>
    public IEnumerable<int> ExercisesIn(int cell) =>
        Enumerable.Range(0, exercises.Count).Where(k => exercises[k].Cell == cell);

    /// <summary>One student's questions.</summary>
    public Question[] Draw(Student student) =>
        [
            .. exercises.Select(entry =>
                InCell(entry.Cell, () => entry.Exercise.Draw(Header, student.Id, Deadline.Standard()))
            ),
        ];

    private List<Exercise> Read(NotebookCell cell)
    {
        // An exercise that is not recognised would be handed out as it stands, model and all.
        foreach (
            var magic in OurMagic()
                .Matches(cell.Kind == CellKind.Code ? cell.Code : cell.Source.TrimStart().Split('\n')[0])
                .Take(MaxExercises)
        )
        {
            var name = magic.Groups["name"].Value;
            if (cell.Kind != CellKind.Code || magic.Value != name)
                throw new SimplexException($"{Excerpt.Of(name)} must start its line, in a code cell.");
            if (!HomeworkMagics.Contains(name) && name != "#!simplex-help")
                throw new SimplexException(
                    $"There is no magic {Excerpt.Of(name)}. An exercise starts with {HomeworkFormat.ExerciseMagic}."
                );
        }

        var read = new List<Exercise>();
        foreach (var use in cell.Kind == CellKind.Code ? MagicCell.All(cell.Code, HomeworkFormat.ExerciseMagic) : [])
        {
            var (options, number) = (ExerciseOptions.Read(use.Arguments), exercises.Count + read.Count + 1);
            if (number > MaxExercises)
                throw new SimplexException($"The master has more than the limit of {MaxExercises} exercises.");
            read.Add(
                new Exercise(
                    options.Name is null
                        ? options.With("--name", number.ToString(CultureInfo.InvariantCulture))
                        : options,
                    use.Body
                )
            );
        }

        return read;
    }

    private T InCell<T>(int cell, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception fault) when (fault is SimplexException or NewerFormatException)
        {
            throw new SimplexException($"{Source}, cell {cell + 1}: {fault.Message}");
        }
    }

    [GeneratedRegex(
        @"^[ \t]*(?<name>#!simplex[-_]\S*)",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OurMagic();

    [GeneratedRegex(
        @"^[ \t]*(#|//|<!--)[ \t]*lecturer[ -]only\b",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex LecturerOnly();
}
