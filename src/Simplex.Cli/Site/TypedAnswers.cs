using Simplex.Basics;
using Simplex.Homework.Answers;
using Simplex.Homework.Pivoting.Reading;
using Simplex.Homework.Setting;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Site;

/// <summary>Tells an answer from the blank form: labels with no values, or the one given tableau.</summary>
internal static class TypedAnswers
{
    public static bool AnyIn(IEnumerable<MagicPart> answers, List<MagicPart> headers) =>
        answers.Any(answer => IsAnswered(answer, headers));

    private static bool IsAnswered(MagicPart answer, List<MagicPart> headers)
    {
        var text = AnswerText.WithoutComments(answer.Body).Trim('\n', ' ');
        var lines = text.Split('\n', StringSplitOptions.TrimEntries);
        if (!answer.Arguments.StartsWith("pivot", StringComparison.Ordinal))
            return lines.Any(line => line.Length > 0 && !line.EndsWith('='));
        if (text.Length == 0)
            return false;

        // The given tableau is one block, with its bars in one column, in which no heading or equation comes twice.
        var barColumns = answer.Body.Split('\n').Select(line => line.IndexOf('|')).Where(column => column >= 0);
        var labels = lines.Where(line => line.Contains('=') || line.EndsWith('b')).Select(line => line.Split('=')[0]);
        if (lines.Contains("") || barColumns.Distinct().Count() > 1 || labels.Distinct().Count() < labels.Count())
            return true;

        return OutlineOf(answer, headers) is { } outline && !IsAtGivenBasis(answer.Body, outline);
    }

    /// <summary>A pivot that is typed over the given tableau keeps its layout, but not its basis.</summary>
    private static bool IsAtGivenBasis(string answer, AnswerOutline outline)
    {
        var work = PivotAnswerReader.Read(answer, outline, new DoubtList());
        if (work.Tableaux is not [var tableau] || work.Conclusion.All(outline.StatusLabel).Count > 0)
            return false;

        var basis = outline.Basis.Select(name => outline.Columns.IndexOf(name)).Where(j => j >= 0).ToList();
        return tableau.HasBasis(basis) && basis.TrueForAll(HasOne);

        bool HasOne(int j) => tableau.Constraints.Exists(row => row.Entries[j]?.Plain.Value == 1);
    }

    /// <summary>The names of an answer's question, or null where the notebook's header does not give them.</summary>
    private static AnswerOutline? OutlineOf(MagicPart answer, List<MagicPart> headers)
    {
        if (headers.Count == 0)
            return null;

        try
        {
            var name = AnswerLine.Read(answer.Arguments).Name ?? "";
            var header = HomeworkHeader.Read(headers[0].Body);
            var exercise = header.PracticeExercises().FirstOrDefault(exercise => exercise.Options.Name == name);
            var question = exercise?.Draw(header, header.Student, Deadline.Standard());
            return question?.Outline ?? header.Outlines.GetValueOrDefault(name);
        }
        catch (Exception fault) when (fault is SimplexException or NewerFormatException)
        {
            return null;
        }
    }
}
