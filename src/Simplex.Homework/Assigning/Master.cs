using System.Globalization;
using System.Text.RegularExpressions;
using Simplex.Basics;
using Simplex.Homework.Exercises;
using Simplex.Homework.Setting;
using Simplex.Rendering.Notebooks;

namespace Simplex.Homework.Assigning;

/// <summary>
/// A lecturer's notebook, read as text. Both the students' notebooks and their marks come from it alone.
/// </summary>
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

    private readonly List<(Exercise Exercise, int CellIndex)> exercises = [];

    public Master(Notebook notebook, string source)
    {
        Notebook = new Notebook { Cells = notebook.Cells.ConvertAll(Respelt), Metadata = notebook.Metadata };
        Source = source;

        // The header is read first, since it says whether the rest is in a format that we know.
        Header = ReadHeader();
        foreach (var (cellIndex, cell) in Notebook.Cells.Index())
        {
            var inThisCell = InCell(cellIndex, () => ReadExercises(cell));
            exercises.AddRange(inThisCell.Select(exercise => (exercise, cellIndex)));
        }

        if (exercises.Count == 0)
        {
            throw new SimplexException(
                $"{source}: This is not a master: it has no {HomeworkFormat.ExerciseMagic} cell."
            );
        }

        RefuseRepeatedNames();
        Exercises = exercises.ConvertAll(entry => entry.Exercise.Options);
    }

    public Notebook Notebook { get; }

    /// <summary>What messages call the master, which is usually its path.</summary>
    public string Source { get; }

    public HomeworkHeader Header { get; }

    public IReadOnlyList<ExerciseOptions> Exercises { get; }

    public Fraction Marks => Exercises.Select(options => options.Marks).Total();

    public static Master Load(string path) => new(NotebookFile.Load(path), path);

    /// <summary>
    /// Whether a cell is for students to see: it is not marked as the lecturer's, and has no homework magic.
    /// </summary>
    public static bool IsHandedOut(NotebookCell cell)
    {
        if (IsLecturerOnly(cell))
            return false;
        if (cell.Kind != CellKind.Code)
            return true;

        var magics = SimplexMagic().Matches(cell.Code).Select(magic => magic.Groups["name"].Value);
        return !magics.Any(name => HomeworkMagics.Contains(name));
    }

    public static bool IsLecturerOnly(NotebookCell cell) =>
        cell.Tags.Any(tag => NameText.Fold(tag) is "lectureronly" or "solution")
        || LecturerOnlyLine().IsMatch(cell.Source)
        || (cell.Kind != CellKind.Code && LecturerOnlyOpening().IsMatch(cell.Source));

    /// <summary>The positions among <see cref="Exercises"/> of those in a cell.</summary>
    public IEnumerable<int> ExercisesIn(int cellIndex) =>
        Enumerable.Range(0, exercises.Count).Where(k => exercises[k].CellIndex == cellIndex);

    /// <summary>One student's questions, in the order of <see cref="Exercises"/>.</summary>
    public Question[] Draw(Student student)
    {
        var questions = new Question[exercises.Count];
        for (var k = 0; k < questions.Length; k++)
        {
            var (exercise, cellIndex) = exercises[k];
            questions[k] = InCell(cellIndex, () => exercise.Draw(Header, student.Id, Deadline.Standard()));
        }

        return questions;
    }

    /// <summary>An error that names one of the master's cells. Messages count the cells from 1.</summary>
    public SimplexException ErrorInCell(int cellIndex, string message) =>
        new($"{Source}, cell {cellIndex + 1}: {message}");

    private static NotebookCell Respelt(NotebookCell cell) =>
        cell.Kind == CellKind.Code ? cell with { Source = MagicSpelling.Mend(cell.Source) } : cell;

    private HomeworkHeader ReadHeader()
    {
        HomeworkHeader? header = null;
        foreach (var (cellIndex, cell) in Notebook.Cells.Index())
        {
            if (cell.Kind != CellKind.Code)
                continue;

            foreach (var use in MagicPart.AllIn(cell.Code, HomeworkFormat.HeaderMagic))
            {
                if (header is not null)
                    throw ErrorInCell(cellIndex, $"This is a second {HomeworkFormat.HeaderMagic} cell. Keep one.");

                header = InCell(cellIndex, () => HomeworkHeader.Read(use.Body));
            }
        }

        return header ?? new HomeworkHeader();
    }

    private List<Exercise> ReadExercises(NotebookCell cell)
    {
        RefuseMistypedMagics(cell);
        if (cell.Kind != CellKind.Code)
            return [];

        var found = new List<Exercise>();
        foreach (var use in MagicPart.AllIn(cell.Code, HomeworkFormat.ExerciseMagic))
        {
            var options = ExerciseOptions.Read(use.Arguments);
            var number = exercises.Count + found.Count + 1;
            if (number > MaxExercises)
                throw new SimplexException($"The master has more than the limit of {MaxExercises} exercises.");

            if (options.Name is null)
                options = options.With("--name", number.ToString(CultureInfo.InvariantCulture));
            found.Add(new Exercise(options, use.Body));
        }

        return found;
    }

    // An exercise that is not recognised would be handed out as it stands, model and all.
    private static void RefuseMistypedMagics(NotebookCell cell)
    {
        var isCode = cell.Kind == CellKind.Code;
        var searched = isCode ? cell.Code : FirstLineAsMagic(cell.Source);
        foreach (var magic in SimplexMagic().Matches(searched).Take(MaxExercises))
        {
            var name = magic.Groups["name"].Value;
            var isIndented = magic.Value != name;
            var meant = MagicSpelling.Mend(name);
            var isComment = meant == name && char.IsLetter(name[1]);
            if (isComment)
                continue;
            if (!isCode || isIndented || meant != name)
                throw new SimplexException($"{Excerpt.Of(meant)} must start its line, in a code cell.");

            if (!HomeworkMagics.Contains(name) && name != MagicSpelling.HelpMagic)
            {
                throw new SimplexException(
                    $"There is no magic {Excerpt.Of(name)}. An exercise starts with {HomeworkFormat.ExerciseMagic}."
                );
            }
        }
    }

    // A heading such as "# Simplex-homework" is no magic.
    private static string FirstLineAsMagic(string text)
    {
        var line = text.TrimStart().Split('\n')[0];
        return line.TrimStart('#').StartsWith(' ') ? "" : MagicSpelling.Mend(line);
    }

    private void RefuseRepeatedNames()
    {
        var byName = exercises.GroupBy(entry => entry.Exercise.Options.Name, StringComparer.OrdinalIgnoreCase);
        var repeated = byName.FirstOrDefault(group => group.Count() > 1);
        if (repeated is null)
            return;

        var message = $"Two exercises are both named {repeated.Key}. Give each its own --name.";
        throw ErrorInCell(repeated.Last().CellIndex, message);
    }

    /// <summary>Does some work on a cell, and adds the cell's number to any message for the lecturer.</summary>
    private T InCell<T>(int cellIndex, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception fault) when (fault is SimplexException or NewerFormatException)
        {
            throw ErrorInCell(cellIndex, fault.Message);
        }
    }

    // Anything that looks like one of our magics other than #!simplex itself, however it is indented or spelt.
    [GeneratedRegex(
        @"^[ \t]*(?<name>(!?[#%]{1,2}!?|#![ \t]+)simplex[-_]\S*)",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex SimplexMagic();

    [GeneratedRegex(
        @"^[ \t]*(#+|//|<!--)[ \t]*lecturer[ _-]?only\b",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex LecturerOnlyLine();

    // The first words of a text, under any markup. "Teachers only work mornings" starts a problem, and is no mark.
    [GeneratedRegex(
        """
            \A(?>(<[^<>]*>|\P{L})*) (for[ ](the[ ])?)?
            (lecturer[ _-]?only(?!\p{L}) | (lecturer|instructor|teacher|staff)s?[ _-]?only(?![ ]*[\p{L}0-9]))
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex LecturerOnlyOpening();
}
