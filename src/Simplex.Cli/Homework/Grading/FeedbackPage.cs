using System.Text;
using Simplex.Basics;
using Simplex.Cli.Export;
using Simplex.Homework.Answers;
using Simplex.Homework.Exercises;
using Simplex.Homework.Views;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Writers;

namespace Simplex.Cli.Homework.Grading;

/// <summary>What one student gets back: each question with their numbers, their answer, and what a tutor would say of it.</summary>
internal static class FeedbackPage
{
    private const int MaxQuoted = 4000;

    public static string Write(Master master, StudentResult script, bool withSolutions)
    {
        var title = $"{master.Header.Name}: feedback for {script.Student.Title}";
        var page = new StringBuilder($"<div class=\"nb-prose\"><h1>{HtmlWriter.Escape(title)}</h1></div>\n");
        page.Append(
            HtmlWriter.Write(
                Stack.Of([
                    new Paragraph(
                        $"{Algebra.Bold($"{ExerciseViews.Points(script.Total)} of {ExerciseViews.Points(master.Marks)} marks.")}",
                        Tone.Verdict
                    ),
                    .. script
                        .Notes.Where(note => !note.IsPrivate)
                        .Select(note => new Paragraph(
                            Phrase.Of(note.Text),
                            note.NeedsReview ? Tone.Warning : Tone.Quiet
                        )),
                    script.Work.Count == 0
                        ? null
                        : Grid.Table(
                            "Marks",
                            [$"exercise", $"marks", $"out of"],
                            script.Work.Select(part => Row(part.Feedback))
                        ),
                ])
            )
        );

        foreach (var (answer, feedback) in script.Work)
        {
            var question = feedback.Question;
            var marked = Stack.Of(
                ExerciseViews.Statement(question),
                feedback.Marking.IsBlank
                    ? null
                    : Stack.Of(new Heading($"Your answer", IsMinor: true), ExerciseViews.Typed(Numbered(answer))),
                ExerciseViews.Of(feedback),
                withSolutions && !feedback.Marking.IsRight ? ExerciseViews.RightAnswer(question) : null
            );
            var words = MarkdownHtml.Write(Handout.WithoutComments(question.Drawn.Text), link => link.Url!);
            page.Append("\n<div class=\"nb-prose\"><h2>Exercise ")
                .Append(HtmlWriter.Escape(question.Options.Name!))
                .Append("</h2></div>\n");
            page.Append("<div class=\"simplex\">").Append(words).Append(HtmlWriter.Bare(marked)).Append("</div>");
        }

        return NotebookPage.Frame(title, page.ToString());
    }

    private static Phrase[] Row(Feedback feedback) =>
        [
            Phrase.Of(feedback.Question.Options.Name!),
            Phrase.Of(ExerciseViews.Points(feedback.Score)),
            Phrase.Of(ExerciseViews.Points(feedback.Question.Options.Marks)),
        ];

    /// <summary>The answer with the cell's line numbers, to which the feedback refers.</summary>
    private static string Numbered(string answer)
    {
        var lines = answer
            .TrimEnd()
            .Split('\n')
            .Index()
            .SkipWhile(line => string.IsNullOrWhiteSpace(AnswerText.WithoutComment(line.Item)));
        var text = string.Join(
            '\n',
            lines.Take(MaxQuoted).Select(line => $"{Naming.Numbered("", line.Index + 1), 3} │ {line.Item}")
        );
        return text.Length <= MaxQuoted ? text : text[..MaxQuoted] + "…";
    }
}
