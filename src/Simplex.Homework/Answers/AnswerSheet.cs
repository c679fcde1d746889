using Simplex.Basics;
using Simplex.Homework.Exercises;
using Simplex.Rendering.Documents;
using static Simplex.Homework.Exercises.ExercisePhrases;

namespace Simplex.Homework.Answers;

/// <summary>
/// A short answer being marked: its fields, found by label, and the findings so far. A field that cannot be read
/// loses only its own share of the marks.
/// </summary>
internal sealed class AnswerSheet(string answer, Rounding rounding)
{
    private const int MaxUnusedFieldsReported = 3;

    private static readonly char[] LabelPunctuation = [' ', '\t', '\u00A0', '(', ')', '*', '$', '"'];

    private readonly List<AnswerField> unusedFields = AnswerFieldReader.Read(answer);
    private readonly List<Finding> findings = [];
    private readonly List<Finding> confirmations = [];
    private readonly List<string> missingLabels = [];
    private bool hasUnreadableField;

    /// <summary>A form with a line for each label, under a comment.</summary>
    public static string BlankForm(string hint, IEnumerable<string> labels) =>
        string.Join('\n', labels.Select(label => $"{label} = ").Prepend($"# {hint}"));

    public static string FilledForm(IEnumerable<(string Label, string Value)> fields) =>
        string.Join('\n', fields.Select(field => $"{field.Label} = {field.Value}"));

    /// <summary>Takes the fields under any of the labels off the sheet, and returns the last of them.</summary>
    /// <param name="labels">The label on the form, and then others that mean the same.</param>
    /// <param name="formLabels">
    /// All the labels on the form. Letter case counts only where one of them differs in nothing else.
    /// </param>
    public AnswerField? Take(IReadOnlyList<string> labels, IEnumerable<string>? formLabels = null)
    {
        var wantedKeys = labels.Select(KeyOf).ToList();
        var otherKeys = (formLabels ?? []).Select(KeyOf).Where(key => key != wantedKeys[0]).ToHashSet();

        var found = unusedFields.FindAll(IsWanted);
        unusedFields.RemoveAll(found.ToHashSet().Contains);
        if (found.DistinctBy(field => field.Text).Count() > 1)
        {
            var line = Integer(found[^1].Line);
            findings.Add(Finding.Remark($"{labels[0]} is given more than once. The last, on line {line}, counts."));
        }

        return found.LastOrDefault();

        bool IsWanted(AnswerField field)
        {
            var key = KeyOf(field.Label);
            return !otherKeys.Contains(key) && wantedKeys.Contains(key, StringComparer.OrdinalIgnoreCase);
        }
    }

    /// <summary>A field's value; null, with a finding, where it is missing or cannot be read.</summary>
    public T? Read<T>(AnswerField? field, string label, Func<AnswerField, T> read)
        where T : struct
    {
        if (field is null)
        {
            missingLabels.Add(label);
            return null;
        }

        try
        {
            return read(field);
        }
        catch (SimplexException fault)
        {
            hasUnreadableField = true;
            Report(Slip.Unreadable, Phrase.Of(fault.Message));
            return null;
        }
    }

    public TypedNumber? ReadNumber(AnswerField? field, string label) => Read(field, label, given => given.ReadNumber());

    public void Report(Finding finding) => findings.Add(finding);

    public void Report(Slip slip, Phrase text) => Report(new Finding(slip, text));

    /// <summary>Says what is right about a part, which is worth saying only if another part is wrong.</summary>
    public void Confirm(Phrase text)
    {
        var confirmation = Finding.Remark(text);
        findings.Add(confirmation);
        confirmations.Add(confirmation);
    }

    /// <summary>Whether a number is right. If it is given and wrong, that is reported.</summary>
    /// <param name="typed">The number given, if any.</param>
    /// <param name="expected">The right number.</param>
    /// <param name="subject">What the number is, as the start of a sentence.</param>
    /// <param name="diagnose">Says how a number is wrong, where it is wrong in more than its rounding.</param>
    public bool Check(TypedNumber? typed, Fraction expected, Phrase subject, Func<TypedNumber, Finding> diagnose)
    {
        if (typed is not { } number)
            return false;
        if (rounding.Accepts(number, expected))
            return true;

        if (Rounding.IsRough(number, expected))
            Report(Slip.Rounding, $"{subject} is nearly right, but is rounded too roughly. {rounding.Rule}");
        else
            Report(diagnose(number));

        return false;
    }

    /// <summary>The marking, with what was left out and what was not understood.</summary>
    /// <param name="credit">The share of the marks earned.</param>
    /// <param name="praise">What to say first if that is all of them.</param>
    public Marking Finish(Fraction credit, Phrase praise)
    {
        if (credit == 1)
        {
            var remarks = findings.Except(confirmations).Where(finding => finding.Slip is null);
            return new Marking(1, [Finding.Remark(praise), .. remarks]);
        }

        if (missingLabels.Count > 0)
            ReportMissingFields();

        var mayBeMislabelled = missingLabels.Count > 0 && unusedFields.Count > 0;
        return new Marking(credit, findings) { NeedsReview = hasUnreadableField || mayBeMislabelled };
    }

    private void ReportMissingFields()
    {
        var missing = string.Join(", ", missingLabels);
        Report(Slip.LeftOut, $"Still to give: {missing}.");

        foreach (var field in unusedFields.Take(MaxUnusedFieldsReported))
        {
            var quoted = Excerpt.Of(field.Label.Length > 0 ? field.Label : field.Text);
            Report(
                Slip.Unreadable,
                $"Line {Integer(field.Line)}: '{quoted}' is not one of the things asked for. "
                    + $"Write each as in '{missingLabels[0]} = …'."
            );
        }
    }

    /// <summary>A label without its punctuation and small words, so that "price of c_1" matches "price c1".</summary>
    private static string KeyOf(string label)
    {
        var words = label.Split(LabelPunctuation, StringSplitOptions.RemoveEmptyEntries);
        var significant = words.Where(word => words.Length == 1 || word is not ("of" or "the" or "for"));
        return string.Join(' ', significant.Select(Naming.Canonical));
    }
}
