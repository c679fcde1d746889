using Simplex.Basics;
using Simplex.Formats.Notation;
using Simplex.Homework.Exercises;
using Simplex.Homework.Pivoting;
using Simplex.Homework.Setting;
using Simplex.Homework.Views;
using Simplex.Models;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Views;
using static Simplex.Homework.Exercises.ExercisePhrases;

namespace Simplex.Homework.Answers;

/// <summary>How an answer was read, for a notebook that cannot mark it. It says nothing of whether the answer is right.</summary>
/// <param name="Remarks">What was read, or why it could not be.</param>
/// <param name="Model">The model, where the answer is one.</param>
internal sealed record Receipt(IReadOnlyList<Finding> Remarks, LinearProgram? Model = null) : IHasView
{
    public Block ToBlock(SolveOptions options) => new WithNumbers(options.Numbers, ExerciseViews.Of(this));

    public static Receipt Of(ExerciseKind? kind, string answer)
    {
        try
        {
            return AnswerText.Gist(answer).Length == 0 ? new([])
                : answer.AsSpan().Trim().Length > Question.MaxAnswerLength
                    ? throw new SimplexException(
                        $"The answer is longer than the limit of {Question.MaxAnswerLength} characters."
                    )
                : kind switch
                {
                    null => new([new(null, $"Your answer is recorded.")]),
                    ExerciseKind.Formulate or ExerciseKind.StandardForm or ExerciseKind.Dual => new(
                        [new(null, $"Your answer is read as this model.")],
                        NotationReader.Read(answer, null)
                    ),
                    ExerciseKind.Pivot => new(Tableaux(TypedTableaux.Read(answer))),
                    _ => new([.. AnswerField.ReadAll(answer).Take(100).Select(Echo)]),
                };
        }
        catch (SimplexException fault)
        {
            return new([new(Slip.Unreadable, $"{fault.Message}")]);
        }
    }

    private static Finding[] Tableaux(TypedTableaux work) =>
        work.Fault is not null ? [new(Slip.Unreadable, $"{work.Fault}")]
        : work.All.Count <= 1 && work.Conclusion is null ? []
        :
        [
            new(
                null,
                $"Your answer is read as {Integer(work.All.Count)} {(work.All.Count == 1 ? "tableau" : "tableaux")}{(work.Conclusion is { } status ? $", and the conclusion '{OptionCatalog.Word(status)}'" : "")}."
            ),
        ];

    private static Finding Echo(AnswerField field)
    {
        try
        {
            Phrase value = field.Label.ToLowerInvariant() switch
            {
                "" => throw AnswerText.Error(
                    field.Line,
                    $"'{Excerpt.Of(field.Text)}' has no name, so it is passed over.",
                    "Write each thing as in 'x1 = 3', or put # before a remark.",
                    field.Column
                ),
                "feasible" => $"{(field.YesOrNo() ? "yes" : "no")}",
                AnswerField.StatusLabel or "outcome" => $"{OptionCatalog.Word(field.Status())}",
                var label when label.Contains("range ", StringComparison.Ordinal) && field.Range() is var (low, high) =>
                    $"from {End(low, "−∞")} to {End(high, "∞")}",
                _ => $"{field.Number().Value}",
            };
            return new(null, $"{Excerpt.Of(field.Label)} is read as {value}.");
        }
        catch (SimplexException fault)
        {
            return new(Slip.Unreadable, $"{fault.Message}");
        }

        static Phrase End(TypedNumber? end, string infinity) =>
            end is { } number ? $"{number.Value}" : (Phrase)($"{infinity}");
    }
}
