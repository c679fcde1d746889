using Simplex.Basics;
using Simplex.Homework.Exercises;
using Simplex.Rendering.Documents;
using static Simplex.Homework.Exercises.ExercisePhrases;

namespace Simplex.Homework.Answers;

/// <summary>A short answer being marked: its fields, found by label, and the findings so far. A field that cannot be read costs only itself.</summary>
internal sealed class AnswerSheet(string answer)
{
    private const int MaxStrays = 3;

    private readonly List<AnswerField> unused = AnswerField.ReadAll(answer);
    private readonly List<Finding> findings = [];
    private readonly List<Finding> asides = [];
    private readonly List<string> missing = [];
    private bool hasUnreadable;

    /// <summary>A form with a line for each label, under a comment.</summary>
    public static string Form(string hint, IEnumerable<string> labels) =>
        string.Join('\n', labels.Select(label => $"{label} = ").Prepend($"# {hint}"));

    public static string Filled(IEnumerable<(string Label, string Value)> fields) =>
        string.Join('\n', fields.Select(field => $"{field.Label} = {field.Value}"));

    /// <summary>The last field under any of the labels. Letter case counts only where <paramref name="rivals"/> has a label that differs in nothing else.</summary>
    public AnswerField? Take(IReadOnlyList<string> labels, IEnumerable<string>? rivals = null)
    {
        var keys = labels.Select(Key).ToList();
        var others = (rivals ?? []).Select(Key).Where(key => key != keys[0]).ToHashSet();
        var found = unused.FindAll(field =>
            Key(field.Label) is var key && !others.Contains(key) && keys.Contains(key, StringComparer.OrdinalIgnoreCase)
        );
        unused.RemoveAll(found.ToHashSet().Contains);
        if (found.DistinctBy(field => field.Text).Count() > 1)
            Say(null, $"{labels[0]} is given more than once. The last, on line {Integer(found[^1].Line)}, counts.");
        return found.LastOrDefault();
    }

    /// <summary>A field's value; null, with a finding, where it is missing or cannot be read.</summary>
    public T? Read<T>(AnswerField? field, string label, Func<AnswerField, T> read)
        where T : struct
    {
        try
        {
            if (field is not null)
                return read(field);
            missing.Add(label);
        }
        catch (SimplexException fault)
        {
            hasUnreadable = true;
            Say(Slip.Unreadable, $"{fault.Message}");
        }

        return null;
    }

    public void Say(Slip? slip, Phrase text) => findings.Add(new Finding(slip, text));

    /// <summary>Says what is right about a part, which is worth saying only if another part is wrong.</summary>
    public void Aside(Phrase text)
    {
        Say(null, text);
        asides.Add(findings[^1]);
    }

    /// <summary>Compares a number with the right one. Where it is wrong in more than rounding, <paramref name="diagnose"/> says how.</summary>
    public bool Check(
        TypedNumber? typed,
        Fraction right,
        Rounding rounding,
        Phrase what,
        Func<TypedNumber, Finding> diagnose
    )
    {
        if (typed is not { } number)
            return false;
        if (rounding.Accepts(number, right))
            return true;

        findings.Add(
            Rounding.IsRough(number, right)
                ? new(Slip.Rounding, $"{what} is nearly right, but is rounded too roughly. {rounding.Rule}")
                : diagnose(number)
        );
        return false;
    }

    /// <summary>The marking, with what was left out and what was not understood.</summary>
    public Marking Close(Fraction credit, Phrase praise)
    {
        if (credit == 1)
            return new(
                1,
                [new Finding(null, praise), .. findings.Except(asides).Where(finding => finding.Slip is null)]
            );

        if (missing.Count > 0)
            Say(Slip.LeftOut, $"Still to give: {string.Join(", ", missing)}.");
        foreach (var stray in unused.Take(missing.Count > 0 ? MaxStrays : 0))
            Say(
                Slip.Unreadable,
                $"Line {Integer(stray.Line)}: '{Excerpt.Of(stray.Label.Length > 0 ? stray.Label : stray.Text)}' is not one of the things asked for. Write each as in '{missing[0]} = …'."
            );
        return new(credit, findings) { NeedsReview = hasUnreadable || (missing.Count > 0 && unused.Count > 0) };
    }

    private static string Key(string label)
    {
        var words = label.Split([' ', '\t', '\u00A0', '(', ')', '*', '$', '"'], StringSplitOptions.RemoveEmptyEntries);
        return string.Join(
            ' ',
            words.Where(word => words.Length == 1 || word is not ("of" or "the" or "for")).Select(Naming.Canonical)
        );
    }
}
