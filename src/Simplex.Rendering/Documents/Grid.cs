namespace Simplex.Rendering.Documents;

internal enum GridKind
{
    /// <summary>Data under a row of headings.</summary>
    Table,

    /// <summary>Aligned equations, with no rules and little space between the cells.</summary>
    Algebra,

    /// <summary>A tableau or a matrix, whose rules and brackets are marked on its cells.</summary>
    Tableau,
}

internal enum CellAlignment
{
    Left,
    Centre,
    Right,
}

/// <summary>What a cell is and how it is set. Each writer shows these in its own way.</summary>
[Flags]
internal enum Marks
{
    None = 0,
    Header = 1,

    /// <summary>Aligned left; cells are otherwise aligned right in algebra and centred elsewhere.</summary>
    Left = 1 << 1,
    Right = 1 << 2,
    RuleLeft = 1 << 3,
    RuleAbove = 1 << 4,

    /// <summary>This cell is the first, or the last, inside a matrix's brackets.</summary>
    Opens = 1 << 5,
    Closes = 1 << 6,

    /// <summary>In the entering column or the leaving row.</summary>
    Entering = 1 << 7,
    Leaving = 1 << 8,
    Pivot = 1 << 9,

    /// <summary>Something is wrong with this entry.</summary>
    Faulty = 1 << 10,

    /// <summary>A remark beside the mathematics.</summary>
    Aside = 1 << 11,

    /// <summary>Set half a row lower, as the name of a matrix with an even number of rows is.</summary>
    Lowered = 1 << 12,
}

internal sealed record Cell(Phrase Content, Marks Marks = Marks.None)
{
    public static Cell Blank { get; } = new(Phrase.Empty);

    /// <summary>Whether the cell has at least one of the marks.</summary>
    public bool Has(Marks marks) => (Marks & marks) != 0;

    public Cell With(Marks marks) => this with { Marks = Marks | marks };
}

/// <summary>Rows of cells, all of one length. <paramref name="Label"/> tells a screen reader what it is.</summary>
internal sealed record Grid(GridKind Kind, IReadOnlyList<IReadOnlyList<Cell>> Rows, string Label) : Block
{
    public int Width => Rows.Count == 0 ? 0 : Rows[0].Count;

    /// <summary>The alignment of a cell that has none of its own.</summary>
    public CellAlignment DefaultAlignment => Kind == GridKind.Algebra ? CellAlignment.Right : CellAlignment.Centre;

    private IReadOnlyList<int> LeftAlignedColumns { get; init; } = [];

    /// <summary>A table whose first column, and any others listed, are aligned left.</summary>
    public static Grid Table(
        string label,
        IEnumerable<Phrase> headings,
        IEnumerable<IEnumerable<Phrase>> rows,
        params int[] leftColumns
    )
    {
        List<Cell[]> cells = [Row(headings, Marks.Header)];
        foreach (var row in rows)
        {
            var isUnderHeadings = cells.Count == 1;
            cells.Add(Row(row, isUnderHeadings ? Marks.RuleAbove : Marks.None));
        }

        return new Grid(GridKind.Table, cells, label) { LeftAlignedColumns = [0, .. leftColumns] };
    }

    public CellAlignment AlignmentOf(Cell cell, int column)
    {
        if (cell.Has(Marks.Left) || LeftAlignedColumns.Contains(column))
            return CellAlignment.Left;

        return cell.Has(Marks.Right) ? CellAlignment.Right : DefaultAlignment;
    }

    private static Cell[] Row(IEnumerable<Phrase> contents, Marks marks) =>
        [.. contents.Select(content => new Cell(content, marks))];
}
