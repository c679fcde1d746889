using System.Text.RegularExpressions;
using Simplex.Basics;
using Simplex.Homework.Answers;
using Simplex.Homework.Exercises;
using Simplex.Homework.Setting;
using Simplex.Interactive.Magic;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Homework.Grading;

/// <summary>One answer cell: the exercise that it names, its stamp, and its text, whose line numbers are the cell's.</summary>
internal sealed record Answer(string Name, string? Stamp, string Text);

/// <summary>A file that was handed in, read as text. Nothing in it is executed, and nothing but its header and its answers is kept.</summary>
/// <param name="Path">Its path inside the folder of submissions, with / between folders.</param>
internal sealed partial record Submission(string Path)
{
    public const int MaxBytes = 32 * 1024 * 1024;

    private const int MaxAnswers = 500;
    private const int MaxPerCell = 20;
    private const int MaxCellLength = 5 * Question.MaxAnswerLength;

    public HomeworkHeader? Header { get; private init; }

    public IReadOnlyList<Answer> Answers { get; private init; } = [];

    /// <summary>What was wrong with single cells.</summary>
    public IReadOnlyList<string> Remarks { get; private init; } = [];

    /// <summary>Why nothing in it can be marked.</summary>
    public string? Fault { get; private init; }

    public static Submission Load(string file, string path, Master master)
    {
        try
        {
            // A pipe or a device has no length, and opening one could wait for ever. A link could lead to another student's work.
            return new FileInfo(file) switch
            {
                { LinkTarget: not null } => throw new SimplexException(
                    $"{path}: This is a link, and links are not followed."
                ),
                { Length: 0 } => throw new SimplexException($"{path}: The file is empty."),
                _ => Read(NotebookFile.Load(file, MaxBytes, path), path, master),
            };
        }
        catch (Exception fault) when (ExitStatus.Of(fault) is not null)
        {
            return new(path) { Fault = fault.Message };
        }
    }

    private static Submission Read(Notebook notebook, string path, Master master)
    {
        var (answers, remarks) = (new List<Answer>(), new List<string>());
        HomeworkHeader? header = null;
        foreach (var (i, cell) in notebook.Cells.Index())
        {
            // A cell that was turned into Markdown by accident still holds its answer. One that is cut here is still too long to be read.
            var code = Indent().Replace(cell.Code.Length > MaxCellLength ? cell.Code[..MaxCellLength] : cell.Code, "");
            try
            {
                header ??= MagicCell
                    .All(code, HomeworkFormat.HeaderMagic)
                    .Select(use => HomeworkHeader.Read(use.Body))
                    .FirstOrDefault();
                answers.AddRange(AnswersIn(code, cell.Id, master));
            }
            catch (NewerFormatException newer)
            {
                return new(path) { Fault = $"{path}: {newer.Message}" };
            }
            catch (SimplexException fault)
            {
                remarks.Add($"Cell {i + 1} was passed over. {fault.Message}");
            }

            if (answers.Count + remarks.Count > MaxAnswers)
                return new(path)
                {
                    Header = header,
                    Fault = $"{path}: The notebook has more than the limit of {MaxAnswers} answer cells.",
                };
        }

        var refusal =
            header is not null
            && header.Name != master.Header.Name
            && !answers.Exists(answer => master.Exercises.Any(exercise => exercise.Name == answer.Name))
                ? $"{path}: This notebook is for the homework {header.Name}, not {master.Header.Name}."
            : answers.Count == 0 ? $"{path}: The notebook has no {HomeworkFormat.AnswerMagic} cell."
            : null;
        return new(path)
        {
            Header = header,
            Answers = refusal is null ? answers : [],
            Remarks = [.. remarks.Take(5)],
            Fault = refusal,
        };
    }

    private static List<Answer> AnswersIn(string code, string? id, Master master)
    {
        var byId = master
            .Exercises.Where((_, k) => id == Naming.Numbered(Handout.AnswerId, k + 1))
            .FirstOrDefault()
            ?.Name;
        var uses = MagicCell.All(code, HomeworkFormat.AnswerMagic).Take(MaxPerCell).ToList();
        return uses.Count == 0 && byId is not null ? [new(byId, null, code)] : uses.ConvertAll(Read);

        Answer Read(MagicCell use)
        {
            try
            {
                var line = AnswerLine.Read(use.Arguments);
                return new(
                    line.Name
                        ?? byId
                        ?? throw new SimplexException("Its first line does not say which exercise it answers."),
                    line.Stamp,
                    use.Body
                );
            }
            catch (SimplexException) when (byId is not null)
            {
                return new(byId, null, use.Body);
            }
        }
    }

    [GeneratedRegex(@"^[ \t]+(?=#!)", RegexOptions.Multiline)]
    private static partial Regex Indent();
}
