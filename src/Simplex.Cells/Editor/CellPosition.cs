namespace Simplex.Cells.Editor;

/// <summary>A place in a cell's text, as editors count: from 0, and along a line in UTF-16 code units.</summary>
internal readonly record struct CellPosition(int Line, int Column);

/// <summary>A stretch of one line of a cell. It ends just before <paramref name="End"/>.</summary>
internal readonly record struct CellSpan(CellPosition Start, CellPosition End)
{
    public static CellSpan OnLine(int line, int column, int length) =>
        new(new CellPosition(line, column), new CellPosition(line, column + length));
}
