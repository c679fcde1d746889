using Simplex.Rendering.Documents;

namespace Simplex.Rendering.Writers;

/// <summary>The classes by which simplex.css styles a cell. Many are abbreviated, since cells are many.</summary>
internal static class CellClasses
{
    private const string AlignedLeft = "l";
    private const string AlignedRight = "r";
    private const string BracketTop = "bt";
    private const string BracketBottom = "bb";

    private static readonly (Marks Mark, string Class)[] ClassesOfMarks =
    [
        (Marks.RuleLeft, "rl"),
        (Marks.RuleAbove, "ra"),
        (Marks.Opens, "bo"),
        (Marks.Closes, "bc"),
        (Marks.Entering, "entering"),
        (Marks.Leaving, "leaving"),
        (Marks.Pivot, "pivot"),
        (Marks.Faulty, "damage"),
        (Marks.Aside, "aside"),
        (Marks.Lowered, "low"),
    ];

    /// <summary>The value of a cell's class attribute, which is empty for most cells.</summary>
    public static string Of(Grid grid, int row, int column)
    {
        var cell = grid.Rows[row][column];
        var alignment = grid.AlignmentOf(cell, column);
        var isUnmarked = cell.Marks is Marks.None or Marks.Header;
        if (isUnmarked && alignment == grid.DefaultAlignment)
            return "";

        var classes = new List<string>();
        foreach (var (mark, name) in ClassesOfMarks)
        {
            if (cell.Has(mark))
                classes.Add(name);
        }

        if (alignment != grid.DefaultAlignment)
            classes.Add(alignment == CellAlignment.Left ? AlignedLeft : AlignedRight);

        // A bracket turns in at its top and its bottom.
        if (HasBracket(grid, row, column))
        {
            if (!HasBracket(grid, row - 1, column))
                classes.Add(BracketTop);
            if (!HasBracket(grid, row + 1, column))
                classes.Add(BracketBottom);
        }

        return string.Join(' ', classes);
    }

    private static bool HasBracket(Grid grid, int row, int column) =>
        row >= 0 && row < grid.Rows.Count && grid.Rows[row][column].Has(Marks.Opens | Marks.Closes);
}
