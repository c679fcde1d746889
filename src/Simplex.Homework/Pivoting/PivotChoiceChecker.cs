using Simplex.Homework.Exercises;
using Simplex.Rendering.Documents;
using Simplex.Tableaux;
using Simplex.Tableaux.Methods;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Homework.Pivoting;

/// <summary>Judges the choice of a pivot, on a student's own tableau. With no rule, any legal pivot passes.</summary>
internal sealed class PivotChoiceChecker(PivotRule? rule, IReadOnlyList<int> firstBasis)
{
    /// <summary>The rule in a sentence, ties included.</summary>
    public string Statement =>
        rule switch
        {
            null => "Any legal pivot will do.",
            PivotRule.Bland =>
                "Follow Bland's rule: the leftmost negative entry of the objective row, and among tied ratios the row whose basic variable is leftmost.",
            PivotRule.Lexicographic =>
                "Take the most negative entry of the objective row (the leftmost, if tied), and break a tie of ratios by the lexicographic rule.",
            PivotRule.LargestIncrease =>
                "Take the column whose pivot improves the objective most. Ties go to the leftmost column and the topmost row.",
            PivotRule.SteepestEdge =>
                "Take the column with the steepest edge. Ties go to the leftmost column and the topmost row.",
            _ =>
                "Take the most negative entry of the objective row. Ties go to the leftmost column and the topmost row.",
        };

    /// <summary>An improving column with no positive entry, if there is one.</summary>
    public static int? Unlimited(Tableau tableau) =>
        tableau
            .ImprovingColumns.Where(j => tableau.Rows.All(row => row.Sign(j) <= 0))
            .Select(j => (int?)j)
            .FirstOrDefault();

    /// <summary>The pivot that the rule, or else Dantzig's, makes. Null where the work has ended.</summary>
    public (int Row, int Column)? Choice(Tableau tableau)
    {
        if (tableau.ImprovingColumns is not [_, ..] candidates)
            return null;

        var column = PivotRules.Entering(tableau, candidates, tableau.CostRow, rule.GetValueOrDefault());
        return RatioTest.Primal(tableau, column).Least() is [_, ..] tied
            ? (PivotRules.Leaving(tableau, tied, column, rule.GetValueOrDefault(), firstBasis), column)
            : null;
    }

    /// <summary>The tableaux that follow from one, which is endless if the rule cycles.</summary>
    public IEnumerable<Tableau> After(Tableau tableau)
    {
        while (Choice(tableau) is var (row, column))
            yield return tableau = tableau.Pivot(row, column);
    }

    public bool Allows(Tableau tableau, int row, int column) =>
        rule is null
            ? tableau.CostRow.Sign(column) < 0 && RatioTest.Primal(tableau, column).Least().Contains(row)
            : Choice(tableau) == (row, column);

    /// <summary>What is wrong with a pivot, or null.</summary>
    public Finding? Objection(Tableau tableau, int row, int column)
    {
        var (name, price, entry, limit) = (
            tableau.Columns[column],
            tableau.CostRow[column],
            tableau.Rows[row][column],
            tableau.Rows[row].RightHandSide
        );
        var (ratios, isOptimal) = (RatioTest.Primal(tableau, column), tableau.ImprovingColumns.Count == 0);

        // Going on to a second optimum is sound, and so is mending a tableau that an earlier slip made infeasible.
        if (
            Allows(tableau, row, column)
            || (isOptimal && price.IsZero && ratios.Least().Contains(row))
            || (!tableau.IsFeasible && tableau.Pivot(row, column).IsFeasible)
        )
            return null;

        if (!price.IsNegative)
        {
            return new(
                Slip.WrongColumn,
                isOptimal
                    ? $"No entry of the objective row was negative, so the work was finished and {Var(name)} should not have entered."
                    : (Phrase)(
                        $"{Var(name)} should not enter: its entry in the objective row is {price}, and only a negative one improves the objective."
                    )
            );
        }

        if (entry.IsNegative || limit.IsNegative)
        {
            return new(
                Slip.NegativeRatio,
                ratios.Count == 0
                    ? $"The column of {Var(name)} has no positive entry, so nothing limits it. That is a conclusion, and not a place to pivot."
                    : (Phrase)(
                        $"The row of {Var(tableau.Basis[row])} has {entry} in that column and {limit} on the right, so it does not limit {Var(name)}. The ratio test passes over negative numbers."
                    )
            );
        }

        if (ratios.Least() is [var best, ..] least && !least.Contains(row))
        {
            var ratio = tableau.Rows[best].Ratio(column);
            return new(
                Slip.WrongRatio,
                $"The row of {Var(tableau.Basis[row])} has the ratio {limit / entry}, but that of {Var(tableau.Basis[best])} has {ratio}, which is less{(ratio.IsZero ? " (a ratio of 0 counts)" : "")}. Your pivot drives {Var(tableau.Basis[best])} below zero."
            );
        }

        return Choice(tableau) is var (ruledRow, ruledColumn)
            ? new(
                Slip.AgainstRule,
                $"That pivot is legal, but by the rule {Var(tableau.Columns[ruledColumn])} enters and {Var(tableau.Basis[ruledRow])} leaves."
            )
            : new(
                Slip.AgainstRule,
                $"That pivot is legal, but the rule takes a column with no positive entry, where the work ends."
            );
    }
}
