using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Simplex.Basics;
using Simplex.Formats.Notation;
using Simplex.Homework.Answers;
using Simplex.Homework.Comparing;
using Simplex.Homework.Exercises;
using Simplex.Homework.Setting;
using Simplex.Homework.Views;
using Simplex.Interactive.Magic;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Homework;

/// <summary>
/// Makes a student's notebook. It is built afresh and not copied, so it holds only what is put there: the text of the cells that
/// are handed out and each question as it is shown. No output, metadata, seed or comment of the master comes with them.
/// </summary>
internal static partial class Handout
{
    /// <summary>The start of an answer cell's id, which finds the cell even if its first line is deleted.</summary>
    public const string AnswerId = "answer-";

    public static Notebook For(Master master, Student student, IReadOnlyList<Question> questions, bool isPractice)
    {
        var notebook = new Notebook();
        if (
            master.Notebook.Metadata.TextAt("kernelspec", "name") is { } kernel
            && master.Notebook.Metadata.TextAt("kernelspec", "display_name") is { } title
        )
            notebook.Metadata["kernelspec"] = new JsonObject
            {
                ["display_name"] = title,
                ["language"] = master.Notebook.Metadata.TextAt("kernelspec", "language") ?? "C#",
                ["name"] = kernel,
            };

        var cells = notebook.Cells;
        foreach (var (i, cell) in master.Notebook.Cells.Index())
        {
            if (Master.IsHandedOut(cell) && Copy(cell) is { Source.Length: > 0 } copy)
                cells.Add(copy);
            foreach (var k in master.ExercisesIn(i))
            {
                cells.Add(new(CellKind.Markdown, WithoutComments(QuestionMarkdown.Write(questions[k]))));
                cells.Add(
                    new(
                        CellKind.Code,
                        $"{AnswerLine.Write(questions[k], questions[k].Stamp(master.Header.Name, student.Id))}\n{questions[k].Form}"
                    )
                    {
                        Id = Naming.Numbered(AnswerId, k + 1),
                    }
                );
            }
        }

        // The extension is loaded before any magic, under the title if there is one.
        var load = cells.FindIndex(cell => cell.Kind == CellKind.Code);
        if (!cells[load].Source.Contains("Simplex.Interactive", StringComparison.OrdinalIgnoreCase))
            cells.Insert(
                load =
                    cells[0].Source.StartsWith("# ", StringComparison.Ordinal) && cells[0].Kind == CellKind.Markdown
                        ? 1
                        : 0,
                new(CellKind.Code, Notebook.LoadLine)
            );

        var header = new HomeworkHeader { Name = master.Header.Name, Student = student.Id };
        var folded = new JsonObject { ["jupyter"] = new JsonObject { ["source_hidden"] = true } };
        cells.Insert(
            load + 1,
            new(CellKind.Code, (isPractice ? header.ForPractice(questions) : header).ToCell())
            {
                Metadata = isPractice ? folded : [],
            }
        );
        cells.Insert(load, new(CellKind.Markdown, Instructions(student, master, isPractice)));
        return notebook;
    }

    /// <summary>Refuses a master that would hand out a <c>#!simplex</c> cell with the problem of one of its exercises.</summary>
    public static void RefuseGiveaways(Master master)
    {
        var questions = master.Draw(Student.Anyone);
        foreach (
            var (i, cell) in master
                .Notebook.Cells.Index()
                .Where(cell => cell.Item.Kind == CellKind.Code && Master.IsHandedOut(cell.Item))
        )
        {
            foreach (
                var model in MagicCell
                    .All(cell.Code, SimplexKernel.Magic)
                    .Select(use => TryRead(use.Body))
                    .OfType<LinearProgram>()
            )
            {
                if (
                    Array.Find(questions, question =>
                        ModelComparer.Compare(question.Problem, model, new Deadline(Question.TimeLimit))
                            is { Likeness: Equivalence.Same, AreEmpty: false }
                    ) is
                    { } solved
                )
                    throw new SimplexException(
                        $"{master.Source}, cell {i + 1}: This cell solves exercise {solved.Options.Name}, and students would get it. Add the line '# lecturer only' to keep it back."
                    );
            }
        }

        static LinearProgram? TryRead(string text)
        {
            try
            {
                return NotationReader.Read(text, null);
            }
            catch (SimplexException)
            {
                return null;
            }
        }
    }

    private static NotebookCell Copy(NotebookCell cell)
    {
        var source = cell.Kind == CellKind.Code ? cell.Code : WithoutComments(cell.Source);
        var images = cell.Attachments?.Where(image =>
            source.Contains("attachment:" + image.Key, StringComparison.Ordinal)
            || source.Contains("attachment:" + Uri.EscapeDataString(image.Key), StringComparison.Ordinal)
        );
        return new(cell.Kind, source)
        {
            Attachments = images is null
                ? null
                : new JsonObject(images.Select(image => KeyValuePair.Create(image.Key, image.Value?.DeepClone()))),
            Metadata = cell.HasTag("raises-exception")
                ? new JsonObject { ["tags"] = new JsonArray("raises-exception") }
                : [],
        };
    }

    /// <summary>Markdown without its HTML comments, in which a lecturer may keep notes.</summary>
    public static string WithoutComments(string markdown) => HtmlComment().Replace(markdown, "").Trim();

    private static string Instructions(Student student, Master master, bool isPractice) =>
        string.Join(
                ' ',
                (string[])
                    [
                        student.Id.Length == 0
                            ? ""
                            : $"**For {Escaped(student.Title)}.** The numbers in this notebook are your own.",
                        $"There are {ExerciseViews.Points(master.Marks)} marks in all. Run the next two cells first. Type each answer in the cell under its exercise, and leave that cell's first line as it is.",
                        isPractice
                            ? "Run an answer to have it marked at once, and try again as often as you like."
                            : "Run an answer to see how it is read. Then save the notebook and hand it in under the same file name.",
                    ]
            )
            .Trim();

    // An entity is text to every Markdown renderer. MathJax sees through those, so a $ is also kept apart in an element of its own.
    private static string Escaped(string text) =>
        string.Concat(
            text.Select(c =>
                c == '$' ? "<span>&#36;</span>"
                : char.IsAscii(c) && !char.IsLetterOrDigit(c) && !" ()-.,'".Contains(c) ? $"&#{(int)c};"
                : c.ToString()
            )
        );

    [GeneratedRegex("<!--.*?(-->|$)", RegexOptions.Singleline)]
    private static partial Regex HtmlComment();
}
