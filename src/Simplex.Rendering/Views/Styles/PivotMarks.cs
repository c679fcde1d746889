using Simplex.Rendering.Documents;

namespace Simplex.Rendering.Views.Styles;

/// <summary>The marks of a step's entering column, its leaving row, and the pivot where they cross.</summary>
internal static class PivotMarks
{
    public static Marks OfColumn(Step step, int column) => column == step.Column ? Marks.Entering : Marks.None;

    public static Marks OfRow(Step step, int row) => row == step.Row ? Marks.Leaving : Marks.None;

    public static Marks OfEntry(Step step, int row, int column)
    {
        var marks = OfRow(step, row) | OfColumn(step, column);
        if (row == step.Row && column == step.Column)
            marks |= Marks.Pivot;
        return marks;
    }
}
