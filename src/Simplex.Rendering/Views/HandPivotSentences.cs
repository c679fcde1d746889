using Simplex.Rendering.Documents;
using Simplex.Tableaux;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Documents.DecimalAside;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Views;

/// <summary>Tells a student whether a pivot chosen by hand is legal, and what goes wrong if it is not.</summary>
internal sealed class HandPivotSentences(Step step, TableauStyle style)
{
    private readonly Tableau tableau = step.Tableau;
    private readonly Tableau next = step.Next ?? step.Tableau;
    private readonly SignConvention convention = new(step.Tableau, style);
    private readonly IReadOnlyList<Ratio> ratios = step.RatioTest;
    private readonly int row = step.Row.GetValueOrDefault();
    private readonly int column = step.Column.GetValueOrDefault();

    private Phrase Entering => ColumnName(tableau, column);

    private Phrase Leaving => Var(tableau.Basis[row]);

    private Phrase Move => $"{Entering} enters and {Leaving} leaves";

    private Phrase LeastRatio => Unbroken(WithDecimal(ratios.Min(ratio => ratio.Value)));

    public Paragraph Feedback()
    {
        var newlyNegativeRows = next.NegativeRows.Where(i => tableau.Rows[i].RightHandSign >= 0).ToList();
        if (newlyNegativeRows.Count > 0)
            return WrongRow(newlyNegativeRows);
        if (tableau.NegativeRows.Any())
            return new Paragraph($"{Move}. The tableau before this pivot was not feasible.");

        var improves =
            tableau.ImprovingColumns.Contains(column) || LegalMoves.ImprovingWithoutM(tableau).Contains(column);
        if (!improves)
            return convention.IsObjectiveEntryZero(column) ? NoChange() : WrongColumn();

        return ratios.Least().Contains(row) ? Legal() : HarmlessWrongRow();
    }

    private Paragraph WrongRow(List<int> newlyNegativeRows)
    {
        var values = BasicValues(next, newlyNegativeRows);
        return new Paragraph(
            $"{Move}. {Bold($"That is the wrong row:")} {WhyRowIsWrong()}. The pivot makes {values}.",
            Tone.Warning
        );
    }

    private Phrase WhyRowIsWrong()
    {
        var chosen = tableau.Rows[row];
        var ratio = WithDecimal(chosen.Ratio(column));
        var leastRows = ratios.Least();
        if (chosen.Sign(column) < 0 || chosen.RightHandSign < 0 || leastRows.Count == 0)
            return $"the ratio test takes only a {convention.LimitingSign} entry whose row's value is not negative, "
                + $"so its ratio, {ratio}, does not count";

        var correct = Var(tableau.Basis[leastRows[0]]);
        return $"the row of {Leaving} has ratio {ratio}, but the row of {correct} has the smaller ratio {LeastRatio}";
    }

    private Paragraph NoChange() => new($"{Move}. The {convention.EntryName} is 0, so the objective does not change.");

    private Paragraph WrongColumn()
    {
        var entry = Unbroken(convention.ObjectiveEntry(column));
        return new Paragraph(
            $"{Move}. {Bold($"That is the wrong column:")} its {convention.EntryName}, {entry}, "
                + $"is not {convention.ImprovingSign}, so raising {Entering} makes the objective worse.",
            Tone.Warning
        );
    }

    private Paragraph Legal() =>
        new(
            $"{Move}. The pivot is legal: the column improves the objective, "
                + $"and the row has the least ratio, {LeastRatio}."
        );

    private Paragraph HarmlessWrongRow() =>
        new(
            $"{Move}. The ratio test would skip this row, because its entry is not {convention.LimitingSign}. "
                + $"It does no harm this time, but only because {Leaving} is 0.",
            Tone.Warning
        );
}
