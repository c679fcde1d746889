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
    Damage = 1 << 10,

    /// <summary>A remark beside the mathematics.</summary>
    Aside = 1 << 11,

    /// <summary>Set half a row lower, as the name of a matrix with an even number of rows is.</summary>
    Lowered = 1 << 12,
}

internal sealed record Cell(Phrase Content, Marks Marks = Marks.None)
{
    public static Cell Blank { get; } = new(Phrase.Empty);

    public bool Has(Marks marks) => (Marks & marks) != 0;

    public Cell With(Marks marks) => this with { Marks = Marks | marks };
}

/// <summary>Rows of cells, all of one length. <paramref name="Label"/> tells a screen reader what it is.</summary>
internal sealed record Grid(GridKind Kind, IReadOnlyList<IReadOnlyList<Cell>> Rows, string Label) : Block
{
    public int Width => Rows.Count == 0 ? 0 : Rows[0].Count;

    /// <summary>A table whose first column, and any others listed, are aligned left.</summary>
    public static Grid Table(
        string label,
        IEnumerable<Phrase> headings,
        IEnumerable<IEnumerable<Phrase>> rows,
        params int[] leftColumns
    ) =>
        new(
            GridKind.Table,
            [Row(headings, Marks.Header), .. rows.Select((row, i) => Row(row, i == 0 ? Marks.RuleAbove : Marks.None))],
            label
        )
        {
            Left = [0, .. leftColumns],
        };

    private IReadOnlyList<int> Left { get; init; } = [];

    /// <summary>−1 for left, 0 for centred and 1 for right.</summary>
    public int Alignment(Cell cell, int column) =>
        cell.Has(Marks.Left) || Left.Contains(column) ? -1
        : cell.Has(Marks.Right) || Kind == GridKind.Algebra ? 1
        : 0;

    private static Cell[] Row(IEnumerable<Phrase> contents, Marks marks) =>
        [.. contents.Select(content => new Cell(content, marks))];
}
