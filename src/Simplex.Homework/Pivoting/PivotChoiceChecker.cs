using Simplex.Homework.Exercises;
using Simplex.Rendering.Documents;
using Simplex.Tableaux;
using Simplex.Tableaux.Methods;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Homework.Pivoting;

/// <summary>Judges the choice of a pivot, on a student's own tableau.</summary>
/// <param name="rule">The rule to follow. With none, any legal pivot passes.</param>
/// <param name="firstBasis">The basic columns of the first tableau, which the lexicographic rule refers to.</param>
internal sealed class PivotChoiceChecker(PivotRule? rule, IReadOnlyList<int> firstBasis)
{
    private const string UsualTieBreak = "Ties go to the leftmost column and the topmost row.";

    /// <summary>The rule as the question states it, ties included.</summary>
    public string RuleInWords => rule is null ? "Any legal pivot will do." : InWords(rule.Value);

    /// <summary>The first improving column with no positive entry, if there is one.</summary>
    public static int? UnboundedColumn(Tableau tableau)
    {
        foreach (var j in tableau.ImprovingColumns)
        {
            if (tableau.Rows.All(row => row.Sign(j) <= 0))
                return j;
        }

        return null;
    }

    /// <summary>The pivot that the rule, or else Dantzig's, makes. Null where the work has ended.</summary>
    public (int Row, int Column)? NextPivot(Tableau tableau)
    {
        var candidates = tableau.ImprovingColumns;
        if (candidates.Count == 0)
            return null;

        var ruleToFollow = rule ?? PivotRule.Dantzig;
        var column = PivotRules.Entering(tableau, candidates, tableau.CostRow, ruleToFollow);
        var tiedRows = LeastRatioRows(tableau, column);
        if (tiedRows.Count == 0)
            return null;

        var row = PivotRules.Leaving(tableau, tiedRows, column, ruleToFollow, firstBasis);
        return (row, column);
    }

    /// <summary>The tableaux that follow from one, which never end if the rule cycles.</summary>
    public IEnumerable<Tableau> TableauxAfter(Tableau tableau)
    {
        while (NextPivot(tableau) is { } pivot)
        {
            tableau = tableau.Pivot(pivot.Row, pivot.Column);
            yield return tableau;
        }
    }

    /// <summary>The tableaux that one allowed pivot leads to.</summary>
    public IEnumerable<Tableau> AllowedSuccessors(Tableau tableau)
    {
        foreach (var column in tableau.ImprovingColumns)
        {
            foreach (var row in LeastRatioRows(tableau, column))
            {
                if (Allows(tableau, row, column))
                    yield return tableau.Pivot(row, column);
            }
        }
    }

    public bool Allows(Tableau tableau, int row, int column)
    {
        if (rule is not null)
            return NextPivot(tableau) == (row, column);

        return tableau.CostRow.Sign(column) < 0 && LeastRatioRows(tableau, column).Contains(row);
    }

    /// <summary>What is wrong with a pivot, or null.</summary>
    public Finding? Objection(Tableau tableau, int row, int column)
    {
        if (Allows(tableau, row, column) || IsHarmless(tableau, row, column))
            return null;

        if (!tableau.CostRow[column].IsNegative)
            return new Finding(Slip.WrongColumn, WhyNotThisColumn(tableau, column));

        if (tableau.Rows[row][column].IsNegative || tableau.Rows[row].RightHandSide.IsNegative)
            return new Finding(Slip.NegativeRatio, WhyNotNegativeRatio(tableau, row, column));

        var leastRatioRows = LeastRatioRows(tableau, column);
        if (leastRatioRows.Count > 0 && !leastRatioRows.Contains(row))
            return new Finding(Slip.WrongRatio, WhyNotLargerRatio(tableau, row, leastRatioRows[0], column));

        return new Finding(Slip.AgainstRule, WhatTheRuleDoes(tableau));
    }

    private static string InWords(PivotRule rule) =>
        rule switch
        {
            PivotRule.Dantzig => $"Take the most negative entry of the objective row. {UsualTieBreak}",
            PivotRule.Bland => "Follow Bland's rule: the leftmost negative entry of the objective row, "
                + "and among tied ratios the row whose basic variable is leftmost.",
            PivotRule.Lexicographic => "Take the most negative entry of the objective row (the leftmost, if tied), "
                + "and break a tie of ratios by the lexicographic rule.",
            PivotRule.LargestIncrease => $"Take the column whose pivot improves the objective most. {UsualTieBreak}",
            PivotRule.SteepestEdge => $"Take the column with the steepest edge. {UsualTieBreak}",
        };

    private static List<int> LeastRatioRows(Tableau tableau, int column) => RatioTest.Primal(tableau, column).Least();

    // Going on to a second optimum is sound, and so is mending a tableau that an earlier slip made infeasible.
    private static bool IsHarmless(Tableau tableau, int row, int column)
    {
        var reachesAnotherOptimum =
            tableau.ImprovingColumns.Count == 0
            && tableau.CostRow[column].IsZero
            && LeastRatioRows(tableau, column).Contains(row);
        if (reachesAnotherOptimum)
            return true;

        return !tableau.IsFeasible && tableau.Pivot(row, column).IsFeasible;
    }

    private static Phrase WhyNotThisColumn(Tableau tableau, int column)
    {
        var entering = Var(tableau.Columns[column]);
        if (tableau.ImprovingColumns.Count == 0)
        {
            return $"No entry of the objective row was negative, "
                + $"so the work was finished and {entering} should not have entered.";
        }

        return $"{entering} should not enter: its entry in the objective row is {tableau.CostRow[column]}, "
            + $"and only a negative one improves the objective.";
    }

    private static Phrase WhyNotNegativeRatio(Tableau tableau, int row, int column)
    {
        var entering = Var(tableau.Columns[column]);
        if (RatioTest.Primal(tableau, column).Count == 0)
        {
            return $"The column of {entering} has no positive entry, so nothing limits it. "
                + $"That is a conclusion, and not a place to pivot.";
        }

        var leaving = Var(tableau.Basis[row]);
        var pivotRow = tableau.Rows[row];
        return $"The row of {leaving} has {pivotRow[column]} in that column and {pivotRow.RightHandSide} on the right, "
            + $"so it does not limit {entering}. The ratio test passes over negative numbers.";
    }

    private static Phrase WhyNotLargerRatio(Tableau tableau, int row, int leastRow, int column)
    {
        var leaving = Var(tableau.Basis[row]);
        var limiting = Var(tableau.Basis[leastRow]);
        var ratio = tableau.Rows[row].RightHandSide / tableau.Rows[row][column];
        var leastRatio = tableau.Rows[leastRow].Ratio(column);
        var reminder = leastRatio.IsZero ? " (a ratio of 0 counts)" : "";
        return $"The row of {leaving} has the ratio {ratio}, but that of {limiting} has {leastRatio}, "
            + $"which is less{reminder}. Your pivot drives {limiting} below zero.";
    }

    private Phrase WhatTheRuleDoes(Tableau tableau)
    {
        if (NextPivot(tableau) is not { } pivot)
            return $"That pivot is legal, but the rule takes a column with no positive entry, where the work ends.";

        var entering = Var(tableau.Columns[pivot.Column]);
        var leaving = Var(tableau.Basis[pivot.Row]);
        return $"That pivot is legal, but by the rule {entering} enters and {leaving} leaves.";
    }
}
