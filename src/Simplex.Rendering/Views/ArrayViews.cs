using Simplex.Rendering.Documents;
using Simplex.Rendering.Writers;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views;

/// <summary>Vectors and matrices.</summary>
internal static class ArrayViews
{
    private const int MaxAcross = 12;
    private const int MaxRows = 100;

    public static Block Named(ExactVector vector) =>
        vector.Count switch
        {
            0 => new Paragraph($"( )"),
            <= MaxAcross => Bracketed(Phrase.Empty, [vector], vector.Names),
            _ => Listing(
                "Values",
                [$"Name", $"Value"],
                vector.Count,
                vector.Names.Zip(vector, (name, value) => (Phrase[])[Var(name), $"{value}"])
            ),
        };

    public static Block Named(ExactMatrix matrix) =>
        Bracketed(Phrase.Empty, matrix.Rows, matrix.ColumnNames, matrix.RowNames);

    public static Block Column(Phrase name, IEnumerable<Fraction> values, IReadOnlyList<string>? rowNames = null) =>
        Bracketed(name, [.. values.Select(value => (Fraction[])[value])], null, rowNames);

    /// <summary>"name = [ … ]", with any column names above and any row names at the right.</summary>
    public static Block Bracketed(
        Phrase name,
        IReadOnlyList<IReadOnlyList<Fraction>> rows,
        IReadOnlyList<string>? columnNames = null,
        IReadOnlyList<string>? rowNames = null
    )
    {
        if (rows is [] or [[], ..])
            return new Paragraph(Phrase.Join(" = ", [name, $"[ ]"]));

        var lines = rows.Select(
            (row, i) =>
                Line(
                    i == (rows.Count - 1) / 2 && !name.IsEmpty ? $"{name} =" : Phrase.Empty,
                    row.Select(
                        (value, j) =>
                            new Cell($"{value}", (j == 0 ? Marks.Opens : 0) | (j == row.Count - 1 ? Marks.Closes : 0))
                    ),
                    rowNames is null ? Phrase.Empty : Var(rowNames[i])
                )
        );
        var header = columnNames?.Select(column => new Cell(Var(column), Marks.Header | Marks.Aside));
        return new Grid(
            GridKind.Tableau,
            header is null ? [.. lines] : [Line(Phrase.Empty, header, Phrase.Empty), .. lines],
            name.IsEmpty ? "Matrix" : PlainWriter.Line(name)
        );

        IReadOnlyList<Cell> Line(Phrase before, IEnumerable<Cell> cells, Phrase after) =>
            [
                .. name.IsEmpty
                    ? []
                    : (Cell[])[new(before, rows.Count % 2 == 0 && !before.IsEmpty ? Marks.Lowered : Marks.None)],
                .. cells,
                .. rowNames is null ? [] : (Cell[])[new(after, Marks.Aside | Marks.Left)],
            ];
    }

    /// <summary>A table of at most a hundred rows, which says how many more there are.</summary>
    public static Block Listing(
        string label,
        IEnumerable<Phrase> headings,
        int count,
        IEnumerable<IEnumerable<Phrase>> rows,
        params int[] leftColumns
    ) =>
        Stack.Of(
            Grid.Table(label, headings, rows.Take(MaxRows), leftColumns),
            count > MaxRows ? new Paragraph($"The first {MaxRows} of {count} are shown.", Tone.Quiet) : null
        );
}
