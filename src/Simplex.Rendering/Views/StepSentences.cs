using Simplex.Rendering.Documents;
using Simplex.Tableaux;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views;

/// <summary>Puts a step's reasons into words, in the terms of the style that is shown.</summary>
internal sealed class StepSentences(Step step, TableauStyle style)
{
    private readonly Tableau tableau = step.Tableau;
    private readonly SignConvention voice = new(step.Tableau, style);

    private int Column => step.Column.GetValueOrDefault();

    private int Row => step.Row.GetValueOrDefault();

    private Phrase Entering => Var(tableau.Form.Names[Column]);

    private Phrase Leaving => Var(tableau.Basis[Row]);

    public static Paragraph Why(Step step, TableauStyle style) => new StepSentences(step, style).Why();

    /// <summary>"R₁/4, R₂ − 2R₁", or with arrows in the matrix style.</summary>
    public static Phrase Operations(Step step, TableauStyle style) =>
        Phrase.Join(",\u2002", [Division(step, style), Eliminations(step, style)]);

    /// <summary>Dividing the pivot row; empty where the pivot is 1.</summary>
    public static Phrase Division(Step step, TableauStyle style)
    {
        var row = step.Row.GetValueOrDefault();
        var pivot = step.Tableau.Rows[row][step.Column.GetValueOrDefault()];
        return pivot == 1
            ? Phrase.Empty
            : Assigned(
                row,
                pivot.IsInteger && pivot.IsPositive ? $"{RowName(row)}/{pivot}" : Sum([(1 / pivot, RowName(row))]),
                style
            );
    }

    public static Phrase Eliminations(Step step, TableauStyle style)
    {
        var source = RowName(step.Row.GetValueOrDefault());

        // The cⱼ − zⱼ layout works its last rows out afresh from the costs.
        var operations = step.Eliminations.Where(operation =>
            style != TableauStyle.CjZj || operation.Target < step.Tableau.Rows.Count
        );
        return Phrase.Join(
            ",\u2002",
            operations.Select(operation =>
            {
                var target =
                    style == TableauStyle.CostRow && operation.Target == step.Tableau.Rows.Count
                        ? $"reduced costs"
                        : RowName(operation.Target);
                var result = operation.FactorOfM.IsZero
                    ? Sum([(1, target), (operation.Factor, source)])
                    : $"{target} + ({WithM(operation.Factor, operation.FactorOfM)}){source}";
                return Assigned(operation.Target, result, style);
            })
        );
    }

    private static Phrase Assigned(int row, Phrase value, TableauStyle style) =>
        Whole(style == TableauStyle.Matrix ? $"{RowName(row)} ← {value}" : value);

    private Paragraph Why() =>
        step.Kind switch
        {
            StepKind.Pivot when step.Phase == Phase.Dual => new(
                $"{Leaving} leaves because {DualRowReason()}, and {Entering} enters because it has the least ratio, {LeastRatio()}{Tie("column")}."
            ),
            StepKind.Pivot when step.TargetRow is { } target => new(
                $"{Is(tableau.Basis[target], tableau.Rows[target].RightHandSide)} is negative, so {Entering} enters, whose {voice.Repairing} entry in that row can raise it, and {Leaving} leaves because it has the least quotient, {LeastRatio()}{Tie("row")}."
            ),
            StepKind.Pivot => new(
                Phrase.Sentences(
                    $"{Entering} enters because {ColumnReason()}, and {Leaving} leaves because it has the least ratio, {LeastRatio()}{Tie("row")}.",
                    tableau.Rows[Row].RightHandSign == 0
                        ? $"The pivot is degenerate: the basis changes, but the point does not."
                        : Phrase.Empty
                )
            ),
            StepKind.ByHand => ByHand(),
            StepKind.DriveOut => new(
                $"The artificial variable {Leaving} is 0 but still basic, so {Entering} takes its place, which moves nothing."
            ),
            StepKind.DropRow => new(
                $"Without its artificial variables, the row of {Leaving} reads 0 = 0: the equation {Label(tableau.Form.Rows[tableau.Form.Columns[tableau.BasicColumns[Row]].Source].Name)} follows from the others, so the row is dropped."
            ),
            StepKind.Feasible => new(
                $"{Is(voice.Objective, 0)}, so every artificial variable is 0 and {Named(tableau.Point)} is feasible. Phase II drops them and takes up the real objective."
            ),
            StepKind.Optimal => new(
                $"No {(step.Phase == Phase.Dual ? $"basic variable is negative" : $"{voice.Entry} is {voice.Improving}")}, so this tableau is optimal: {Standing()}."
            ),
            StepKind.Unbounded => new(
                $"{Entering} improves the objective and has no {voice.Limiting} entry in any row, so nothing stops it rising: the problem is unbounded."
            ),
            StepKind.Infeasible => new(Contradiction()),
            _ => Reached(),
        };

    private Phrase ColumnReason() =>
        step.Rule switch
        {
            PivotRule.Bland =>
                $"it is the first variable with a {voice.Improving} {voice.Entry}{(OtherImproving ? " that has M in it" : "")}",
            PivotRule.LargestIncrease => $"its pivot improves the objective most",
            PivotRule.SteepestEdge => $"its edge improves the objective most per unit of length",
            _ => $"it has the {voice.Most} {voice.Entry}, {Whole(voice.Price(Column))}",
        };

    private bool OtherImproving => LegalMoves.AlsoImproving(tableau).Any(j => j < Column);

    private Phrase DualRowReason() =>
        step.Rule switch
        {
            PivotRule.Bland => $"it is the first variable that is negative",
            PivotRule.LargestIncrease => $"it is negative and its pivot moves the objective furthest",
            PivotRule.SteepestEdge => $"it is the most negative for the length of its row of the inverse",
            _ => $"it has the most negative value, {tableau.Rows[Row].RightHandSide}",
        };

    private Phrase LeastRatio() => $"{step.RatioTest.Min(ratio => ratio.Value)}";

    private string Tie(string among) =>
        step.RatioTest.Least().Count == 1
            ? ""
            : step.Rule switch
            {
                PivotRule.Bland => " (a tie, which goes to the first variable)",
                PivotRule.Lexicographic => $" (a tie, which goes to the lexicographically least {among})",
                _ => $" (a tie, which goes to the {(among == "row" ? "topmost row" : "leftmost column")})",
            };

    private Phrase Standing() =>
        $"{Is(tableau.Form.Problem.ObjectiveName, tableau.Objective)} at {Named(tableau.Point)}";

    private Phrase Contradiction()
    {
        if (step.Row is not null)
            return $"{Is(tableau.Basis[Row], tableau.Rows[Row].RightHandSide)} is negative and its row has no {voice.Repairing} entry to raise it, so no point is feasible.";

        var positive = tableau
            .BasicColumns.Index()
            .Where(basic => basic.Item >= tableau.Form.Width && tableau.Rows[basic.Index].RightHandSign > 0);
        var values = Phrase.List(
            positive.Select(basic => Is(tableau.Basis[basic.Index], tableau.Rows[basic.Index].RightHandSide))
        );
        return Phrase.Sentences(
            $"No column can lower the artificial variables any further, yet {values}, so no point is feasible.",
            step.Column is null
                ? Phrase.Empty
                : $"Nothing limits {Entering}, but that would mean “unbounded” only if the problem were feasible."
        );
    }

    private Paragraph ByHand()
    {
        Phrase move = $"{Entering} enters and {Leaving} leaves";
        var next = step.Next ?? tableau;
        var broken = next.NegativeRows.Where(i => tableau.Rows[i].RightHandSign >= 0).ToList();
        var least = step.RatioTest.Least();
        if (broken.Count > 0)
        {
            var damage = Phrase.List(broken.Select(i => Is(next.Basis[i], next.Rows[i].RightHandSide)));
            var cause =
                tableau.Rows[Row].Sign(Column) < 0 || tableau.Rows[Row].RightHandSign < 0 || least.Count == 0
                    ? (Phrase)$"its ratio, {tableau.Rows[Row].Ratio(Column)}, is not one that the ratio test takes"
                    : $"the row of {Leaving} has ratio {tableau.Rows[Row].Ratio(Column)}, but the row of {Var(tableau.Basis[least[0]])} has the smaller {LeastRatio()}";
            return new($"{move}. {Bold($"That is the wrong row:")} {cause}. The pivot makes {damage}.", Tone.Warning);
        }

        if (tableau.NegativeRows.Any())
            return new($"{move}, from a tableau that is not feasible.");
        if (!tableau.ImprovingColumns.Contains(Column) && !LegalMoves.AlsoImproving(tableau).Contains(Column))
        {
            return voice.Price(Column).Parts is [Plain { Text: "0" }]
                ? new($"{move}. The {voice.Entry} is 0, so the objective does not change.")
                : new(
                    $"{move}. {Bold($"That is the wrong column:")} its {voice.Entry}, {Whole(voice.Price(Column))}, is not {voice.Improving}, so raising {Entering} makes the objective worse.",
                    Tone.Warning
                );
        }

        return least.Contains(Row)
            ? new(
                $"{move}. The pivot is legal: the column improves the objective, and the row has the least ratio, {LeastRatio()}."
            )
            : new(
                $"{move}. The ratio test does not take this row, whose entry is not {voice.Limiting}; no harm is done only because {Leaving} is 0.",
                Tone.Warning
            );
    }

    private Paragraph Reached()
    {
        if (tableau.NegativeRows.ToList() is [_, ..] negative)
            return new(
                $"{Phrase.List(negative.Select(i => Is(tableau.Basis[i], tableau.Rows[i].RightHandSide)))} {(negative.Count == 1 ? "is" : "are")} negative, so {Named(tableau.Point)} lies outside the feasible region.",
                Tone.Warning
            );
        if (!tableau.IsFeasible)
            return new(
                $"The artificial variables add up to {tableau.Infeasibility}, so {Named(tableau.Point)} is not feasible."
            );

        var verdict =
            tableau.IsOptimal ? $"No {voice.Entry} is {voice.Improving}, so it is optimal."
            : tableau.ObjectiveKind == ObjectiveKind.Feasibility ? "It is feasible."
            : "It is feasible, and a column can still improve it.";
        return new(
            $"With the non-basic variables at 0, this tableau reads {Assignments(tableau.RightHandSide)}: {Standing()}. {verdict}"
        );
    }
}
