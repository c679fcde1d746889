using System.Text.RegularExpressions;
using Simplex.Homework.Answers;
using Simplex.Homework.Assigning;
using Simplex.Homework.Exercises;
using Simplex.Homework.Setting;
using Simplex.Rendering.Notebooks;

namespace Simplex.Homework.Grading;

/// <summary>One answer cell.</summary>
/// <param name="ExerciseName">The exercise that it names.</param>
/// <param name="Stamp">What ties it to a student's numbers, if its first line still has that.</param>
/// <param name="Text">The answer, whose line numbers are the cell's.</param>
internal sealed record SubmittedAnswer(string ExerciseName, string? Stamp, string Text);

/// <summary>Text outside the answer cells that was not handed out, and may be an answer.</summary>
/// <param name="ExerciseName">The exercise that it stands under, if any.</param>
/// <param name="Text">The text, without any magic's line.</param>
internal sealed record AddedText(string? ExerciseName, string Text);

/// <summary>
/// A file that was handed in, read as text. Nothing in it is executed, and only its header and its answers are kept.
/// </summary>
/// <param name="Path">Its path inside the folder of submissions, with / between folders.</param>
internal sealed partial record Submission(string Path)
{
    public const int MaxBytes = 32 * 1024 * 1024;

    private const int MaxAnswers = 500;
    private const int MaxAnswersPerCell = 20;
    private const int MaxRemarks = 5;

    // A cell that is cut to this length is still too long to be read as an answer.
    private const int MaxCellLength = 5 * Question.MaxAnswerLength;

    public HomeworkHeader? Header { get; private init; }

    public IReadOnlyList<SubmittedAnswer> Answers { get; private init; } = [];

    public IReadOnlyList<AddedText> Added { get; private init; } = [];

    /// <summary>The text of each question's own cell, by the exercise's name. A student may have typed in it.</summary>
    public IReadOnlyDictionary<string, string> QuestionCells { get; private init; } = new Dictionary<string, string>();

    /// <summary>What was wrong with single cells.</summary>
    public IReadOnlyList<string> Remarks { get; private init; } = [];

    /// <summary>Why nothing in it can be marked.</summary>
    public string? Fault { get; private init; }

    /// <summary>The id of the student that its header says it was made for, if that could be an id.</summary>
    public string? ClaimedId
    {
        get
        {
            var id = NameText.Tidy(Header?.Student ?? "");
            return id.Length is > 0 and <= Roster.MaxFieldLength ? id : null;
        }
    }

    private static Submission Read(Notebook notebook, string path, Master master)
    {
        HomeworkHeader? header = null;
        var answers = new List<SubmittedAnswer>();
        var remarks = new List<string>();
        var otherCells = new OtherCells(master);

        // Cells of every kind are read, since one that was turned into Markdown by accident still holds its answer.
        foreach (var (cellIndex, cell) in notebook.Cells.Index())
        {
            var code = CodeOf(cell);
            try
            {
                header ??= HeaderIn(code);
                var inCell = AnswersIn(code, ExerciseNamedById(cell, master));
                answers.AddRange(inCell);
                otherCells.Read(code, inCell);
            }
            catch (NewerFormatException newer)
            {
                return new Submission(path) { Fault = $"{path}: {newer.Message}" };
            }
            catch (SimplexException fault)
            {
                remarks.Add($"Cell {cellIndex + 1} was passed over. {fault.Message}");
                otherCells.Read(code, answers: []);
            }

            if (answers.Count + remarks.Count > MaxAnswers)
            {
                var tooMany = $"{path}: The notebook has more than the limit of {MaxAnswers} answer cells.";
                return new Submission(path) { Header = header, Fault = tooMany };
            }
        }

        var submission = new Submission(path) { Header = header, Remarks = [.. remarks.Take(MaxRemarks)] };
        if (WhyNotMarkable(header, answers, otherCells.Added, master) is { } reason)
            return submission with { Fault = $"{path}: {reason}" };
        return submission with { Answers = answers, Added = otherCells.Added, QuestionCells = otherCells.Questions };
    }

    private static string? WhyNotMarkable(
        HomeworkHeader? header,
        List<SubmittedAnswer> answers,
        List<AddedText> added,
        Master master
    )
    {
        var answersAnExercise = answers.Exists(answer => HasExercise(master, answer.ExerciseName));
        if (header is not null && header.Name != master.Header.Name && !answersAnExercise)
            return $"This notebook is for the homework {header.Name}, not {master.Header.Name}.";
        if (answers.Count == 0 && added.TrueForAll(text => text.ExerciseName is null))
            return $"The notebook has no {HomeworkFormat.AnswerMagic} cell.";
        return null;
    }

    private static bool HasExercise(Master master, string name) =>
        master.Exercises.Any(exercise => exercise.Name == name);

    private static string CodeOf(NotebookCell cell)
    {
        // Of the kernels that VS Code may give a cell, only those of homework say anything about an answer.
        var isHomework = cell.KernelName?.StartsWith(KernelNames.Simplex + "-", StringComparison.Ordinal) ?? false;
        var code = isHomework ? cell.Code : cell.Source;
        if (code.Length > MaxCellLength)
            code = code[..MaxCellLength];
        code = IndentBeforeMagic().Replace(code, "");
        return cell.Kind == CellKind.Code ? MagicSpelling.Mend(code) : code;
    }

    private static HomeworkHeader? HeaderIn(string code)
    {
        var use = MagicPart.AllIn(code, HomeworkFormat.HeaderMagic).FirstOrDefault();
        return use is null ? null : HomeworkHeader.Read(use.Body);
    }

    /// <summary>The name of the exercise whose answer cell was given this cell's id, if there is one.</summary>
    private static string? ExerciseNamedById(NotebookCell cell, Master master)
    {
        for (var k = 0; k < master.Exercises.Count; k++)
        {
            if (cell.Id == Handout.AnswerCellId(k))
                return master.Exercises[k].Name;
        }

        return null;
    }

    private static List<SubmittedAnswer> AnswersIn(string code, string? nameFromId)
    {
        var uses = MagicPart.AllIn(code, HomeworkFormat.AnswerMagic).Take(MaxAnswersPerCell).ToList();
        if (uses.Count == 0 && nameFromId is not null)
            return [new SubmittedAnswer(nameFromId, Stamp: null, code)];
        return uses.ConvertAll(use => ReadAnswer(use, nameFromId));
    }

    private static SubmittedAnswer ReadAnswer(MagicPart use, string? nameFromId)
    {
        AnswerLine line;
        try
        {
            line = AnswerLine.Read(use.Arguments);
        }
        catch (SimplexException) when (nameFromId is not null)
        {
            return new SubmittedAnswer(nameFromId, Stamp: null, use.Body);
        }

        var name = line.Name ?? nameFromId;
        if (name is null)
            throw new SimplexException("Its first line does not say which exercise it answers.");
        return new SubmittedAnswer(name, line.Stamp, use.Body);
    }

    [GeneratedRegex(@"^[ \t]+(?=#!)", RegexOptions.Multiline)]
    private static partial Regex IndentBeforeMagic();
}
