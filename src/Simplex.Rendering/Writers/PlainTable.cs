using Simplex.Rendering.Documents;

namespace Simplex.Rendering.Writers;

/// <summary>Writes a grid as plain text, with its columns aligned by spaces.</summary>
internal sealed class PlainTable
{
    private const string Indent = "  ";

    private readonly Grid grid;

    /// <summary>The text of each cell, by row and then by column.</summary>
    private readonly string[][] texts;

    private readonly int[] columnWidths;

    /// <summary>For each column, every mark that any of its cells has.</summary>
    private readonly Marks[] columnMarks;

    private PlainTable(Grid grid, NumberFormat numbers)
    {
        this.grid = grid;
        texts = new string[grid.Rows.Count][];
        columnWidths = new int[grid.Width];
        columnMarks = new Marks[grid.Width];
        foreach (var (i, row) in grid.Rows.Index())
        {
            texts[i] = [.. row.Select(cell => TextOf(cell, numbers))];
            for (var j = 0; j < grid.Width; j++)
            {
                columnWidths[j] = Math.Max(columnWidths[j], texts[i][j].Length);
                columnMarks[j] |= row[j].Marks;
            }
        }
    }

    public static string Write(Grid grid, NumberFormat numbers)
    {
        var lines = new PlainTable(grid, numbers).Lines();
        return string.Join('\n', lines.Select(line => (Indent + line).TrimEnd()));
    }

    private static string TextOf(Cell cell, NumberFormat numbers)
    {
        var text = PlainWriter.Line(cell.Content, numbers);
        if (cell.Has(Marks.Pivot))
            return $"[{text}]";

        return cell.Has(Marks.Faulty) ? $"!{text}!" : text;
    }

    private IEnumerable<string> Lines()
    {
        foreach (var (i, row) in grid.Rows.Index())
        {
            if (row.Any(cell => cell.Has(Marks.RuleAbove)))
                yield return string.Concat(row.Select(RuleAbove));

            yield return string.Concat(row.Select((cell, j) => LayOut(cell, j, texts[i][j])));
        }
    }

    /// <summary>A text padded to the width of its column, with the space, rule or brackets around it.</summary>
    private string LayOut(Cell cell, int column, string text)
    {
        var width = columnWidths[column];
        var isLeftAligned = grid.AlignmentOf(cell, column) == CellAlignment.Left;
        var padded = isLeftAligned ? text.PadRight(width) : text.PadLeft(width);
        return GapBefore(column) + LeftEdge(cell, column) + padded + RightEdge(cell, column);
    }

    /// <summary>The part of a horizontal rule that lies over a cell. It crosses a vertical rule with a +.</summary>
    private string RuleAbove(Cell cell, int column)
    {
        var blank = LayOut(cell, column, text: "");
        if (!cell.Has(Marks.RuleAbove))
            return new string(' ', blank.Length);

        return blank.Replace('|', '+').Replace(' ', '-');
    }

    private string GapBefore(int column)
    {
        if (column == 0 || columnWidths[column] == 0)
            return "";

        var isInEquation = grid.Kind == GridKind.Algebra && !ColumnHas(column, Marks.Aside);
        return isInEquation || HasLeftEdge(column) ? " " : "  ";
    }

    private string LeftEdge(Cell cell, int column)
    {
        if (cell.Has(Marks.Opens))
            return "[ ";
        if (cell.Has(Marks.RuleLeft))
            return "| ";

        return HasLeftEdge(column) ? "  " : "";
    }

    private string RightEdge(Cell cell, int column)
    {
        if (cell.Has(Marks.Closes))
            return " ]";

        return ColumnHas(column, Marks.Closes) ? "  " : "";
    }

    private bool HasLeftEdge(int column) => ColumnHas(column, Marks.RuleLeft | Marks.Opens);

    private bool ColumnHas(int column, Marks anyOf) => (columnMarks[column] & anyOf) != 0;
}
