using Simplex.Basics;
using Simplex.Homework.Answers;
using Simplex.Homework.Generating;
using Simplex.Homework.Setting;
using Simplex.Homework.Views;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Views;
using static Simplex.Homework.Exercises.ExercisePhrases;

namespace Simplex.Homework.Exercises;

/// <summary>An exercise with one student's numbers in it. Each kind knows what to ask, a right answer, and how to mark any other.</summary>
internal abstract class Question(ExerciseInstance drawn) : IHasView
{
    public Block ToBlock(SolveOptions options) =>
        Stack.Of(ExerciseViews.Statement(this), ExerciseViews.RightAnswer(this));

    /// <summary>The characters in one answer.</summary>
    public const int MaxAnswerLength = 20_000;

    /// <summary>How long one answer may take to mark, unless the grader is told otherwise.</summary>
    public static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(5);

    public ExerciseInstance Drawn => drawn;

    public virtual ExerciseOptions Options => drawn.Options;

    public LinearProgram Problem => drawn.Problem;

    /// <summary>Whether the student sees the model. In a word problem it is the answer.</summary>
    public bool ShowsProblem => Options.Kind != ExerciseKind.Formulate;

    /// <summary>A tableau that is given with the problem.</summary>
    public virtual Tableau? Given => null;

    /// <summary>What the student is asked to do.</summary>
    public abstract Phrase Task { get; }

    /// <summary>What the answer cell holds before the student writes in it.</summary>
    public abstract string Form { get; }

    /// <summary>An answer that earns full marks, as it would be typed.</summary>
    public abstract string RightAnswer { get; }

    protected Rounding Rounding => new(Options.Decimals);

    /// <summary>Ties an answer cell to a student and the numbers that they were shown. Nothing that is hidden from them goes into it.</summary>
    public string Stamp(string homework, string student)
    {
        var model = ShowsProblem
            ? Problem
                .Constraints.SelectMany(
                    (row, i) => Problem.DenseRow(i).Select(entry => $"{entry}").Append($"{row.Lower}..{row.Upper}")
                )
                .Concat(
                    Problem.Variables.Select(
                        (variable, j) =>
                            $"{variable.Name} {variable.Lower}..{variable.Upper} {Problem.Direction * Problem.Costs[j]}"
                    )
                )
            : [];
        return $"v{HomeworkFormat.Version}-{SeededRandom.Fingerprint([homework, student, Options.Name ?? "", .. drawn.ShownValues, .. model, .. Options.Solve.Basis])}";
    }

    /// <summary>Reads an answer as text and marks it. Whatever the text is, the result is a marking.</summary>
    public Marking Mark(string answer, Deadline deadline)
    {
        if (answer.AsSpan().Trim().Length > MaxAnswerLength)
            return Marking.Of(
                0,
                Slip.Unreadable,
                $"The answer is longer than the limit of {Integer(MaxAnswerLength)} characters, so it was not read."
            ) with
            {
                NeedsReview = true,
            };
        if (IsBlank(answer))
            return Marking.Blank;

        try
        {
            return Judge(answer, deadline);
        }
        catch (SimplexException fault)
        {
            return Marking.Of(0, Slip.Unreadable, $"The answer could not be read. {fault.Message}") with
            {
                NeedsReview = true,
            };
        }
        catch (LimitException)
        {
            return Marking.Of(
                0,
                null,
                $"The answer could not be checked in the time allowed, so a person has to mark it."
            ) with
            {
                NeedsReview = true,
            };
        }
    }

    /// <summary>Whether an answer adds nothing to the form.</summary>
    public bool IsBlank(string answer) =>
        AnswerText.Gist(answer) is var gist && (gist.Length == 0 || gist == AnswerText.Gist(Form));

    protected abstract Marking Judge(string answer, Deadline deadline);
}

/// <summary>An exercise after its numbers have been drawn.</summary>
/// <param name="Options">Its options.</param>
/// <param name="Text">The lecturer's words, in Markdown.</param>
/// <param name="Model">The problem as text.</param>
/// <param name="Problem">The problem.</param>
/// <param name="ShownValues">The numbers that were put into the words.</param>
internal sealed record ExerciseInstance(
    ExerciseOptions Options,
    string Text,
    string Model,
    LinearProgram Problem,
    IReadOnlyList<string> ShownValues
);

/// <summary>Says why a problem does not suit its kind of exercise. Where the numbers are drawn, they are drawn again.</summary>
internal sealed class UnsuitableException(string message) : Exception(message);
