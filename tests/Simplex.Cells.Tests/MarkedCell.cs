using Simplex.Cells.Editor;

namespace Simplex.Cells.Tests;

/// <summary>A cell in which | marks the caret.</summary>
internal static class MarkedCell
{
    public static (string Text, CellPosition Caret) Split(string cell)
    {
        var linesToCaret = cell[..cell.IndexOf('|', StringComparison.Ordinal)].Split('\n');
        var caret = new CellPosition(linesToCaret.Length - 1, linesToCaret[^1].Length);
        return (cell.Replace("|", "", StringComparison.Ordinal), caret);
    }
}
