using Simplex.Rendering.Documents;
using Simplex.Tableaux;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Documents.DecimalAside;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Views;

/// <summary>Puts the reasons for a method's step into words, in the terms of the style that is shown.</summary>
internal sealed class StepSentences(Step step, TableauStyle style)
{
    private readonly Tableau tableau = step.Tableau;
    private readonly SignConvention convention = new(step.Tableau, style);

    private int Column => step.Column.GetValueOrDefault();

    private int Row => step.Row.GetValueOrDefault();

    private Phrase Entering => ColumnName(tableau, Column);

    private Phrase Leaving => Var(tableau.Basis[Row]);

    private Phrase LeastRatio => Unbroken(WithDecimal(step.RatioTest.Min(ratio => ratio.Value)));

    public static Paragraph Why(Step step, TableauStyle style)
    {
        var sentences = new StepSentences(step, style);
        return step.Kind switch
        {
            StepKind.Pivot => new Paragraph(sentences.Pivot()),
            StepKind.DriveOut => new Paragraph(sentences.DriveOut()),
            StepKind.DropRow => new Paragraph(sentences.DropRow()),
            StepKind.Feasible => new Paragraph(sentences.EndOfPhaseOne()),
            StepKind.Optimal => new Paragraph(sentences.Optimal()),
            StepKind.Unbounded => new Paragraph(sentences.Unbounded()),
            StepKind.Infeasible => new Paragraph(sentences.Infeasible()),
            StepKind.ByHand => new HandPivotSentences(step, style).Feedback(),
            _ => sentences.Reached(),
        };
    }

    private Phrase Pivot()
    {
        if (step.Phase == Phase.Dual)
            return DualPivot();
        if (step.TargetRow is { } negativeRow)
            return PreliminaryPivot(negativeRow);

        return PrimalPivot();
    }

    private Phrase PrimalPivot()
    {
        Phrase choice =
            $"{Entering} enters the basis because {EnteringReason()}. "
            + $"{Leaving} leaves because its row has the least ratio, {LeastRatio}{RowTie()}: {WhatReachesZero()}.";
        if (tableau.Rows[Row].RightHandSign == 0)
            return $"{choice} The pivot is degenerate: the basis changes, but the point does not.";

        return choice;
    }

    private Phrase WhatReachesZero()
    {
        var tied = step.RatioTest.Least().ConvertAll(row => tableau.Basis[row]);
        if (tableau.Rows[Row].RightHandSign == 0)
            return $"{Vars(tied)} {IsOrAre(tied.Count)} already 0, and would turn negative if {Entering} rose";
        if (tied.Count > 1)
            return $"as {Entering} rises, {Vars(tied)} reach 0 together";

        return $"as {Entering} rises, {Leaving} is the first to reach 0";
    }

    private Phrase DualPivot() =>
        $"{Leaving} leaves the basis because {DualLeavingReason()}. "
        + $"For each {convention.RaisingSign} entry of its row, divide that column's {convention.EntryName} by it "
        + $"and ignore the signs. {Entering} enters because it has the least ratio, {LeastRatio}{ColumnTie()}.";

    private Phrase PreliminaryPivot(int negativeRow)
    {
        var negative = Var(tableau.Basis[negativeRow]);
        return $"{BasicValue(tableau, negativeRow)} is negative, so this point is not feasible. "
            + $"Its row has a {convention.RaisingSign} entry for {Entering}, "
            + $"so raising {Entering} raises {negative}: {Entering} enters. "
            + $"{Leaving} leaves because its row has the least ratio, {LeastRatio}{RowTie()}.";
    }

    private Phrase EnteringReason() =>
        step.Rule switch
        {
            PivotRule.Dantzig or PivotRule.Lexicographic => DantzigEnteringReason(),
            PivotRule.Bland => BlandEnteringReason(),
            PivotRule.LargestIncrease => $"its pivot improves the objective most",
            PivotRule.SteepestEdge => $"moving along its edge improves the objective most for the distance",
        };

    private Phrase DantzigEnteringReason()
    {
        var entry = Unbroken(convention.ObjectiveEntry(Column));
        return $"it has the {convention.MostImproving} {convention.EntryName} ({entry})";
    }

    private Phrase BlandEnteringReason()
    {
        // The big-M method takes the entries with M first, so it may pass over an earlier improving column.
        var passedOverColumn = LegalMoves.ImprovingWithoutM(tableau).Any(j => j < Column);
        var improvingEntry = $"{convention.ImprovingSign} {convention.EntryName}";
        if (passedOverColumn)
            return $"it is the first variable with a {improvingEntry} that has M in it";

        return $"it is the first variable with a {improvingEntry}";
    }

    private Phrase DualLeavingReason() =>
        step.Rule switch
        {
            PivotRule.Dantzig or PivotRule.Lexicographic =>
                $"it has the most negative value, {tableau.Rows[Row].RightHandSide}",
            PivotRule.Bland => $"it is the first variable that is negative",
            PivotRule.LargestIncrease => $"it is negative and its pivot moves the objective furthest",
            PivotRule.SteepestEdge =>
                $"its value is the most negative when divided by the length of its row of {RevisedViews.Inverse}",
        };

    private string RowTie() => Tie("row", firstInOrder: "topmost");

    private string ColumnTie() => Tie("column", firstInOrder: "leftmost");

    /// <summary>How a tie in the ratio test was broken. Empty where there was none.</summary>
    private string Tie(string rowOrColumn, string firstInOrder)
    {
        if (step.RatioTest.Least().Count == 1)
            return "";

        return step.Rule switch
        {
            PivotRule.Bland => " (a tie, which goes to the first variable)",
            PivotRule.Lexicographic => $" (a tie, which goes to the lexicographically least {rowOrColumn})",
            PivotRule.Dantzig or PivotRule.LargestIncrease or PivotRule.SteepestEdge =>
                $" (a tie, which goes to the {firstInOrder} {rowOrColumn})",
        };
    }

    private Phrase DriveOut() =>
        $"The artificial variable {Leaving} is 0 but still basic, and it must leave before phase II. "
        + $"{Entering} takes its place, and the point does not move.";

    private Phrase DropRow()
    {
        var artificial = tableau.Form.Columns[tableau.BasicColumns[Row]];
        var equation = Label(tableau.Form.Rows[artificial.Source].Name);
        return $"Without its artificial variables, the row of {Leaving} reads 0 = 0: "
            + $"the equation {equation} follows from the others, so the row is dropped.";
    }

    private Phrase EndOfPhaseOne() =>
        $"{Assignment(convention.ObjectiveName, 0)}, so every artificial variable is 0 "
        + $"and {Named(tableau.Point)} is feasible. "
        + $"Phase II drops their columns and goes back to the problem's own objective.";

    private Phrase Optimal()
    {
        if (step.Phase == Phase.Dual)
            return $"No basic variable is negative, so this tableau is optimal: {ValueAndPoint()}.";

        return $"No {convention.EntryName} is {convention.ImprovingSign}, "
            + $"so this tableau is optimal: {ValueAndPoint()}.";
    }

    private Phrase Unbounded() =>
        $"Raising {Entering} improves the objective. It has no {convention.LimitingSign} entry in any constraint, "
        + $"so no basic variable falls and nothing stops it rising: the problem is unbounded.";

    private Phrase Infeasible()
    {
        if (step.Row is { } row)
        {
            return $"{BasicValue(tableau, row)} is negative, and its row has no {convention.RaisingSign} entry, "
                + $"so no variable can raise it. No point is feasible.";
        }

        var positiveRows = Enumerable.Range(0, tableau.Rows.Count).Where(HasPositiveArtificial);
        var values = BasicValues(tableau, positiveRows);
        Phrase contradiction =
            $"The artificial variables must all reach 0, but {values} and no column can lower their sum any further. "
            + $"So no point is feasible.";
        if (step.Column is null)
            return contradiction;

        return $"{contradiction} Nothing limits {Entering}, "
            + $"but that would mean “unbounded” only if the problem were feasible.";
    }

    private bool HasPositiveArtificial(int row) =>
        tableau.BasicColumns[row] >= tableau.Form.Width && tableau.Rows[row].RightHandSign > 0;

    /// <summary>Reads a tableau from which no step is taken.</summary>
    private Paragraph Reached()
    {
        var point = Named(tableau.Point);
        var negativeRows = tableau.NegativeRows.ToList();
        if (negativeRows.Count > 0)
        {
            var values = BasicValues(tableau, negativeRows);
            return new Paragraph(
                $"{values} {IsOrAre(negativeRows.Count)} negative, so {point} lies outside the feasible region.",
                Tone.Warning
            );
        }

        if (!tableau.IsFeasible)
        {
            return new Paragraph(
                $"The artificial variables add up to {tableau.Infeasibility}, so {point} is not feasible."
            );
        }

        return new Paragraph(
            $"With the non-basic variables at 0, this tableau reads {Assignments(tableau.RightHandSide)}: "
                + $"{ValueAndPoint()}. {WhetherOptimal()}"
        );
    }

    private Phrase WhetherOptimal()
    {
        if (tableau.IsOptimal)
            return $"No {convention.EntryName} is {convention.ImprovingSign}, so it is optimal.";
        if (tableau.ObjectiveKind == ObjectiveKind.PhaseOne)
            return $"That point is feasible.";

        return $"That point is feasible, but there is still a column that improves the objective.";
    }

    /// <summary>"z = 140 at (x₁, x₂) = (20, 20)".</summary>
    private Phrase ValueAndPoint()
    {
        var value = Unbroken($"{Var(tableau.Form.Problem.ObjectiveName)} = {WithDecimal(tableau.Objective)}");
        return $"{value} at {Named(tableau.Point)}";
    }
}
