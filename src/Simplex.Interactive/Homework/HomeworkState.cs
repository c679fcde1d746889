using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Formatting;
using Simplex.Basics;
using Simplex.Homework.Answers;
using Simplex.Homework.Exercises;
using Simplex.Homework.Setting;
using Simplex.Interactive.Display;
using Simplex.Interactive.Magic;

namespace Simplex.Interactive.Homework;

/// <summary>What the homework magics of one kernel share: the questions that have been set and the answers given, by name.</summary>
internal sealed class HomeworkState
{
    private readonly Dictionary<string, Question> questions = [];
    private readonly Dictionary<string, string> answers = [];
    private HomeworkHeader header = new();
    private string lastSet = "";
    private string lastAnswered = "";

    /// <summary><c>#!simplex-homework</c>: takes the name and the seed, and in a practice notebook the questions.</summary>
    public void Open(MagicCell cell, KernelInvocationContext context)
    {
        if (MagicWords.Read(cell.Arguments) is not { Lead: "", Options: [] })
            throw new SimplexException(
                $"{HomeworkFormat.HeaderMagic} takes nothing on its own line. Put 'name: week-3' on the line below."
            );

        header = HomeworkHeader.Read(cell.Body);
        foreach (var exercise in header.PracticeExercises())
            questions[exercise.Options.Name ?? ""] = Draw(exercise, context);
    }

    /// <summary><c>#!simplex-exercise</c>: shows the question as a student would get it, with a right answer folded away.</summary>
    public void Set(MagicCell cell, KernelInvocationContext context)
    {
        var question = Read(cell, context);
        lastSet = question.Options.Name ?? "";
        questions[lastSet] = question;
        if (question.Drawn.Text is { Length: > 0 } words)
            context.Show(words, new FormattedValue("text/markdown", words), new FormattedValue("text/plain", words));
        context.Show(question);
    }

    /// <summary><c>#!simplex-answer</c>: marks the answer if its question is here, and otherwise says how it was read. A wrong answer does not fail the cell.</summary>
    public void Answer(MagicCell cell, KernelInvocationContext context)
    {
        var line = AnswerLine.Read(cell.Arguments);
        lastAnswered = line.Name ?? lastSet;
        answers[lastAnswered] = cell.Body;
        context.Show(
            questions.TryGetValue(lastAnswered, out var question)
                ? Mark(question, cell.Body, context)
                : Receipt.Of(line.Kind, cell.Body)
        );
    }

    /// <summary><c>#!simplex-assert</c>: fails unless an answer earns full marks. It holds an exercise, or names one that has been set.</summary>
    public void Assert(MagicCell cell, KernelInvocationContext context)
    {
        var own = AnswerText.Gist(cell.Body).Length > 0 ? Read(cell, context) : null;
        var name = MagicWords.Read(cell.Arguments).Options.LastOrDefault(option => option.Name == "--name").Value
            ?? lastAnswered;
        var question = own
            ?? questions.GetValueOrDefault(name)
            ?? throw new SimplexException(
                $"There is no exercise to check against. Type it under {HomeworkFormat.AssertMagic}, or run its {HomeworkFormat.ExerciseMagic} cell first."
            );

        var feedback = Mark(question, answers.GetValueOrDefault(name, ""), context);
        context.Show(feedback);
        if (!feedback.Marking.IsRight)
            throw new SimplexException(
                $"The answer{(name.Length > 0 ? $" to {Excerpt.Of(name)}" : "")} {(feedback.Marking.IsBlank ? $"is missing: run its {HomeworkFormat.AnswerMagic} cell first" : "is not right")}."
            );
    }

    private static Feedback Mark(Question question, string answer, KernelInvocationContext context)
    {
        using var stop = StopButton.Watch(context.CancellationToken);
        return new(question, question.Mark(answer, new Deadline(Question.TimeLimit, cancellation: stop.Token)));
    }

    private Question Read(MagicCell cell, KernelInvocationContext context) =>
        Draw(new Exercise(ExerciseOptions.Read(cell.Arguments), cell.Body), context);

    private Question Draw(Exercise exercise, KernelInvocationContext context)
    {
        using var stop = StopButton.Watch(context.CancellationToken);
        return exercise.Draw(
            header,
            header.Student,
            new Deadline(SolveOptions.Default.TimeLimit, cancellation: stop.Token)
        );
    }
}
