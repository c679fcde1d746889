using Simplex.Basics;
using Simplex.Homework.Exercises;
using Simplex.Homework.Pivoting;
using Simplex.Homework.Setting;
using Simplex.Homework.Views;
using Simplex.Models;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Views;
using static Simplex.Homework.Exercises.ExercisePhrases;

namespace Simplex.Homework.Answers;

/// <summary>
/// How an answer was read, for a notebook that cannot mark it. It says nothing of whether the answer is right.
/// </summary>
/// <param name="Remarks">What was read, or why it could not be. There are none if nothing was answered.</param>
/// <param name="Model">The model, where the answer is one.</param>
internal sealed record AnswerReadBack(IReadOnlyList<Finding> Remarks, LinearProgram? Model = null) : IHasView
{
    private const int MaxFieldsShown = 100;

    private static AnswerReadBack NotAnswered => new([]);

    public static AnswerReadBack Of(ExerciseKind? kind, string answer)
    {
        try
        {
            return Read(kind, answer);
        }
        catch (SimplexException fault)
        {
            return new AnswerReadBack([Unreadable(fault.Message)]);
        }
    }

    public Block ToBlock(SolveOptions options) => new WithNumbers(options.Numbers, ExerciseViews.Of(this));

    private static AnswerReadBack Read(ExerciseKind? kind, string answer)
    {
        if (AnswerText.WithoutCommentsOrSpaces(answer).Length == 0)
            return NotAnswered;
        if (Question.IsTooLong(answer))
        {
            throw new SimplexException(
                $"The answer is longer than the limit of {Question.MaxAnswerLength} characters."
            );
        }

        return kind switch
        {
            null => new AnswerReadBack([Finding.Remark($"Your answer is recorded.")]),
            ExerciseKind.Formulate or ExerciseKind.StandardForm or ExerciseKind.Dual => ReadModel(answer),
            ExerciseKind.Pivot => ReadTableaux(answer),
            _ => ReadFields(answer),
        };
    }

    private static AnswerReadBack ReadModel(string answer) =>
        new([Finding.Remark($"Your answer is read as this model.")], AnswerText.ReadModel(answer));

    private static AnswerReadBack ReadTableaux(string answer)
    {
        var work = TypedTableauReader.ReadAnyShape(answer);
        if (work.Fault is not null)
            return new AnswerReadBack([Unreadable(work.Fault)]);

        // The form holds one tableau already.
        var count = work.Tableaux.Count;
        if (count <= 1 && work.Conclusion is null)
            return NotAnswered;

        var noun = count == 1 ? "tableau" : "tableaux";
        var conclusion = work.Conclusion is { } status ? $", and the conclusion '{OptionCatalog.Word(status)}'" : "";
        return new AnswerReadBack([Finding.Remark($"Your answer is read as {Integer(count)} {noun}{conclusion}.")]);
    }

    private static AnswerReadBack ReadFields(string answer)
    {
        var fields = AnswerFieldReader.Read(answer).Take(MaxFieldsShown);
        return new AnswerReadBack([.. fields.Select(DescribeField)]);
    }

    private static Finding DescribeField(AnswerField field)
    {
        try
        {
            return Finding.Remark($"{Excerpt.Of(field.Label)} is read as {ValueOf(field)}.");
        }
        catch (SimplexException fault)
        {
            return Unreadable(fault.Message);
        }
    }

    // The question is not at hand, so only the label can say what kind of value a field holds.
    private static Phrase ValueOf(AnswerField field)
    {
        var label = field.Label.ToLowerInvariant();
        if (label.Length == 0)
        {
            throw AnswerText.Error(
                field.Line,
                $"'{Excerpt.Of(field.Text)}' has no name, so it is passed over.",
                "Write each thing as in 'x1 = 3', or put # before a remark.",
                field.Column
            );
        }

        if (label == "feasible")
            return Phrase.Of(field.ReadYesOrNo() ? "yes" : "no");
        if (label is AnswerField.StatusLabel or "outcome")
            return Phrase.Of(OptionCatalog.Word(field.ReadStatus()));
        if (label.Contains("range ", StringComparison.Ordinal))
        {
            var (low, high) = field.ReadRange();
            return $"from {RangeEnd(low, "−∞")} to {RangeEnd(high, "∞")}";
        }

        return Phrase.Of(field.ReadNumber().Value);
    }

    private static Phrase RangeEnd(TypedNumber? end, string infinity) =>
        end is { } number ? Phrase.Of(number.Value) : Phrase.Of(infinity);

    private static Finding Unreadable(string message) => new(Slip.Unreadable, Phrase.Of(message));
}
