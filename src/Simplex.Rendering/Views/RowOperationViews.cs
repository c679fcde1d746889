using Simplex.Rendering.Documents;
using Simplex.Rendering.Views.Styles;
using Simplex.Tableaux;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Views;

/// <summary>The arithmetic of a pivot: dividing the pivot row, and clearing the rest of its column.</summary>
internal static class RowOperationViews
{
    /// <summary>Wider than an ordinary space, to set the operations apart.</summary>
    private const string EnSpace = "\u2002";

    private const string Separator = "," + EnSpace;

    public static Block Of(Step step, SolveOptions options)
    {
        if (options.Style == TableauStyle.Dictionary)
            return new Paragraph(Substitution(step), Tone.Quiet);

        var division = Division(step, options.Style);
        var eliminations = Eliminations(step, options.Style);
        if (!ShowsHalfSteps(options))
            return new Paragraph(InOrder(division, eliminations), Tone.Quiet);

        return Stack.Of(
            new Paragraph(Normalise(division), Tone.Quiet),
            division.IsEmpty ? null : AfterNormalising(step),
            new Paragraph(Eliminate(eliminations), Tone.Quiet)
        );
    }

    /// <summary>Whether the rows are drawn again between the division and the eliminations.</summary>
    public static bool ShowsHalfSteps(SolveOptions options) =>
        options.Style switch
        {
            TableauStyle.CostRow => true,
            TableauStyle.Dictionary => false,
            _ => options.Layout.HasFlag(TableauLayout.SeparateSteps),
        };

    private static Phrase Substitution(Step step)
    {
        var entering = step.Entering ?? "";
        var next = step.Next ?? step.Tableau;
        var value = ConstantFirst(next.Equations()[entering]);
        return $"Solve that row for {Var(entering)} and substitute: {Var(entering)} = {value}.";
    }

    private static Phrase InOrder(Phrase division, Phrase eliminations)
    {
        var operations = Phrase.Join(Separator, [division, eliminations]);
        if (operations.IsEmpty)
            return $"No row needs to change.";

        return $"Row operations, in order:{EnSpace}{operations}";
    }

    private static Phrase Normalise(Phrase division)
    {
        if (division.IsEmpty)
            return $"{Bold($"Normalise:")} the pivot is 1 already.";

        return $"{Bold($"Normalise")} the pivot row:{EnSpace}{division}";
    }

    private static Phrase Eliminate(Phrase eliminations)
    {
        if (eliminations.IsEmpty)
            return $"{Bold($"Eliminate:")} the other rows have 0 in this column already.";

        return $"{Bold($"Eliminate")} in the other rows:{EnSpace}{eliminations}";
    }

    /// <summary>"R₁/4", or "−½R₁" where the pivot is not a positive integer. Empty where the pivot is 1.</summary>
    private static Phrase Division(Step step, TableauStyle style)
    {
        var row = step.Row.GetValueOrDefault();
        var pivot = step.Tableau.Rows[row][step.Column.GetValueOrDefault()];
        if (pivot == 1)
            return Phrase.Empty;
        if (pivot.IsInteger && pivot.IsPositive)
            return NewRow(row, $"{RowName(row)}/{pivot}", style);

        return NewRow(row, Sum([(1 / pivot, RowName(row))]), style);
    }

    /// <summary>"R₂ − 2R₁, R₃ + 4R₁".</summary>
    private static Phrase Eliminations(Step step, TableauStyle style)
    {
        var pivotRow = RowName(step.Row.GetValueOrDefault());
        List<Phrase> operations = [];
        foreach (var operation in step.Eliminations)
        {
            // The cⱼ − zⱼ layout works its last rows out afresh from the costs.
            var isObjectiveRow = operation.Target == step.Tableau.Rows.Count;
            if (isObjectiveRow && style == TableauStyle.CjZj)
                continue;

            if (isObjectiveRow && style == TableauStyle.RowZero)
            {
                operations.Insert(0, OnRowZero(step.Tableau, operation, pivotRow));
                continue;
            }

            var target = RowName(operation.Target);
            if (isObjectiveRow && style == TableauStyle.CostRow)
                target = $"reduced costs";

            operations.Add(NewRow(operation.Target, PlusMultiple(target, operation, pivotRow), style));
        }

        return Phrase.Join(Separator, operations);
    }

    /// <summary>"R₀ + 4R₁". A minimum's row 0 is the negative of Core's row, and so is the multiple added.</summary>
    private static Phrase OnRowZero(Tableau tableau, RowOperation operation, Phrase pivotRow)
    {
        var sign = new SignConvention(tableau, TableauStyle.RowZero).Sign;
        var signed = operation with { Factor = sign * operation.Factor, FactorOfM = sign * operation.FactorOfM };
        return Unbroken(PlusMultiple(Var("R0"), signed, pivotRow));
    }

    /// <summary>"R₂ − 2R₁", or "R₃ + (7 + 6M)R₁" where the factor has M in it.</summary>
    private static Phrase PlusMultiple(Phrase target, RowOperation operation, Phrase pivotRow) =>
        SumWithM([(1, 0, target), (operation.Factor, operation.FactorOfM, pivotRow)]);

    /// <summary>What a row becomes. The matrix style also names the row: "R₁ ← R₁/4".</summary>
    private static Phrase NewRow(int row, Phrase value, TableauStyle style)
    {
        if (style == TableauStyle.Matrix)
            return Unbroken($"{RowName(row)} ← {value}");

        return Unbroken(value);
    }

    /// <summary>The rows halfway through a pivot: the pivot row divided, the others not yet cleared.</summary>
    private static Grid AfterNormalising(Step step)
    {
        var tableau = step.Tableau;
        var columns = Enumerable.Range(0, tableau.Width).ToList();
        var names = columns.Select(j => ColumnName(tableau, j)).Append(Var("b"));
        Cell[] headings = [Cell.Blank, .. names.Select(name => new Cell(name, Marks.Header | Marks.Aside))];

        List<Cell[]> rows = [headings];
        for (var i = 0; i < tableau.Rows.Count; i++)
        {
            var row = tableau.Rows[i];
            if (i == step.Row)
                row = row.DividedByEntry(step.Column.GetValueOrDefault());

            var rowMarks = PivotMarks.OfRow(step, i);
            var entries = columns.Select(j => new Cell($"{row[j]}", rowMarks | PivotMarks.OfColumn(step, j)));
            var rightHandSide = new Cell($"{row.RightHandSide}", rowMarks | Marks.RuleLeft | Marks.Closes);
            rows.Add([StyleLayout.Caption(RowName(i)), .. StyleLayout.AfterBracket(entries), rightHandSide]);
        }

        return new Grid(GridKind.Tableau, rows, "The rows after normalising");
    }
}
