using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Simplex.Basics;
using Simplex.Homework.Answers;
using Simplex.Homework.Exercises;
using Simplex.Homework.Setting;
using Simplex.Homework.Views;
using Simplex.Rendering.Notebooks;

namespace Simplex.Homework.Assigning;

/// <summary>
/// Makes a student's notebook. It is built afresh and not copied, so it holds only what is put there: the text of the
/// cells that are handed out, and each question as it is shown. No output, metadata, seed or comment of the master
/// comes with them.
/// </summary>
internal static partial class Handout
{
    private const string HarmlessPunctuation = " ()-.,'";

    private static readonly string[] KeptTags = [NotebookCell.ExpectedFailureTag, NotebookCell.SkipTag];

    public static Notebook For(Master master, Student student, IReadOnlyList<Question> questions, bool isPractice)
    {
        var notebook = new Notebook();
        CopyKernelspec(master.Notebook, notebook);

        var cells = notebook.Cells;
        foreach (var (cellIndex, cell) in master.Notebook.Cells.Index())
        {
            if (Master.IsHandedOut(cell) && Copy(cell) is { Source.Length: > 0 } copy)
                cells.Add(copy);

            foreach (var k in master.ExercisesIn(cellIndex))
            {
                cells.Add(QuestionCell(questions[k]));
                cells.Add(AnswerCell(master, student, questions[k], AnswerCellId(k)));
            }
        }

        // The instructions come just before the cell that loads the extension, and the header just after it.
        var loadIndex = FindOrInsertLoadCell(cells);
        cells.Insert(loadIndex + 1, HeaderCell(master, student, questions, isPractice));
        cells.Insert(loadIndex, new NotebookCell(CellKind.Markdown, Instructions(master, student, isPractice)));
        return notebook;
    }

    /// <summary>The id of an exercise's answer cell, which finds the cell even if its first line is deleted.</summary>
    public static string AnswerCellId(int exerciseIndex) => Naming.Numbered("answer-", exerciseIndex + 1);

    /// <summary>How many of the students' questions for one exercise differ in what the student is shown.</summary>
    public static int CountVersions(IEnumerable<Question> questions) =>
        questions.DistinctBy(question => question.Stamp("", "")).Count();

    /// <summary>Markdown without its HTML comments, in which a lecturer may keep notes.</summary>
    public static string WithoutComments(string markdown) => HtmlComment().Replace(markdown, "").Trim();

    private static void CopyKernelspec(Notebook from, Notebook to)
    {
        var name = from.Metadata.TextAt("kernelspec", "name");
        var displayName = from.Metadata.TextAt("kernelspec", "display_name");
        if (name is null || displayName is null)
            return;

        // VS Code saves every notebook with the stock kernelspec, whichever it had before.
        if (name == ".net-csharp" && VsCodeMetadata.HasSaved(from))
            return;

        if (!KernelNames.IsCSharp(from.Language))
            to.Metadata.Remove(VsCodeMetadata.Key);
        to.Metadata["kernelspec"] = new JsonObject
        {
            ["display_name"] = displayName,
            ["language"] = from.Metadata.TextAt("kernelspec", "language") ?? "C#",
            ["name"] = name,
        };
    }

    private static NotebookCell Copy(NotebookCell cell)
    {
        var source = cell.Kind == CellKind.Code ? cell.Code : WithoutComments(cell.Source);
        var metadata = new JsonObject();
        var tags = new JsonArray([.. KeptTags.Where(cell.HasTag)]);
        if (tags.Count > 0)
            metadata["tags"] = tags;

        return new NotebookCell(cell.Kind, source)
        {
            Attachments = AttachmentsUsedIn(source, cell.Attachments),
            Metadata = metadata,
        };
    }

    public static JsonObject? AttachmentsUsedIn(string source, JsonObject? attachments)
    {
        if (attachments is null)
            return null;

        var used = new JsonObject();
        foreach (var (name, image) in attachments)
        {
            var isUsed =
                source.Contains("attachment:" + name, StringComparison.Ordinal)
                || source.Contains("attachment:" + Uri.EscapeDataString(name), StringComparison.Ordinal);
            if (isUsed)
                used.Add(name, image?.DeepClone());
        }

        return used;
    }

    private static NotebookCell QuestionCell(Question question) =>
        new(CellKind.Markdown, WithoutComments(QuestionMarkdown.Write(question)));

    private static NotebookCell AnswerCell(Master master, Student student, Question question, string id)
    {
        var stamp = question.Stamp(master.Header.Name, student.Id);
        var firstLine = AnswerLine.Write(question, stamp);
        return new NotebookCell(CellKind.Code, $"{firstLine}\n{question.Form}") { Id = id };
    }

    /// <summary>The position of the cell that loads the extension, which must come before any magic.</summary>
    private static int FindOrInsertLoadCell(List<NotebookCell> cells)
    {
        var firstCode = cells.FindIndex(cell => cell.Kind == CellKind.Code);
        if (cells[firstCode].Source.Contains("Simplex.Interactive", StringComparison.OrdinalIgnoreCase))
            return firstCode;

        var hasTitle = cells[0].Kind == CellKind.Markdown && cells[0].Source.StartsWith("# ", StringComparison.Ordinal);
        var position = hasTitle ? 1 : 0;
        cells.Insert(position, new NotebookCell(CellKind.Code, Notebook.LoadLine));
        return position;
    }

    private static NotebookCell HeaderCell(
        Master master,
        Student student,
        IReadOnlyList<Question> questions,
        bool isPractice
    )
    {
        var header = new HomeworkHeader { Name = master.Header.Name, Student = student.Id };
        if (!isPractice)
            return new NotebookCell(CellKind.Code, header.ForGrading(questions).ToCell());

        // A practice header holds the key to the answers, so Jupyter is asked to fold it away.
        var folded = new JsonObject { ["jupyter"] = new JsonObject { ["source_hidden"] = true } };
        return new NotebookCell(CellKind.Code, header.ForPractice(questions).ToCell()) { Metadata = folded };
    }

    private static string Instructions(Master master, Student student, bool isPractice)
    {
        var sentences = new List<string>();
        if (student.Id.Length > 0)
        {
            var name = string.Concat(student.DisplayName.Select(EscapeForMarkdown));
            sentences.Add($"**For {name}.** The numbers in this notebook are your own.");
        }

        var marks = ExerciseViews.MarksAsDecimal(master.Marks);
        sentences.Add($"There are {marks} marks in all. Run the next two cells first.");
        sentences.Add("Type each answer in the cell under its exercise, and leave that cell's first line as it is.");
        if (isPractice)
        {
            sentences.Add("Run an answer to have it marked at once, and try again as often as you like.");
        }
        else
        {
            sentences.Add("Run an answer to see how it is read.");
            sentences.Add("Then save the notebook and hand it in under the same file name.");
        }

        return string.Join(' ', sentences);
    }

    // An HTML entity is plain text to every Markdown renderer. MathJax sees through entities, so a $ is also kept apart
    // in an element of its own.
    private static string EscapeForMarkdown(char character)
    {
        if (character == '$')
            return "<span>&#36;</span>";

        var isPunctuation = char.IsAscii(character) && !char.IsLetterOrDigit(character);
        if (isPunctuation && !HarmlessPunctuation.Contains(character))
            return $"&#{(int)character};";
        return character.ToString();
    }

    [GeneratedRegex("<!--.*?(-->|$)", RegexOptions.Singleline)]
    private static partial Regex HtmlComment();
}
