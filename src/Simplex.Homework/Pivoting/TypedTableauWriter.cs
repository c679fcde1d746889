using System.Text;

namespace Simplex.Homework.Pivoting;

/// <summary>Writes a tableau as it is typed: a heading line, and then right-aligned columns of numbers.</summary>
internal static class TypedTableauWriter
{
    private const int MinColumnWidth = 4;
    private const int ColumnGap = 2;

    public static string Write(Tableau tableau)
    {
        string[] heading = [.. tableau.Columns, "b"];
        List<string[]> lines = [heading];
        foreach (var row in StudentTableau.Of(tableau).Typed)
            lines.Add(Array.ConvertAll(row, entry => entry.ToString()));

        var widths = new int[heading.Length];
        for (var j = 0; j < widths.Length; j++)
        {
            var longest = lines.Max(cells => cells[j].Length);
            widths[j] = Math.Max(MinColumnWidth, ColumnGap + longest);
        }

        return string.Join('\n', lines.Select(cells => WriteLine(cells, widths)));
    }

    private static string WriteLine(string[] cells, int[] widths)
    {
        var line = new StringBuilder();
        for (var j = 0; j < cells.Length; j++)
        {
            var isRightHandSide = j == cells.Length - 1;
            if (isRightHandSide)
                line.Append(" |");
            line.Append(cells[j].PadLeft(widths[j]));
        }

        return line.ToString();
    }
}
