using Simplex.Rendering.Documents;
using Simplex.Rendering.Writers;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views;

/// <summary>Vectors, matrices and long tables.</summary>
internal static class ArrayViews
{
    /// <summary>A longer vector is listed down the page.</summary>
    private const int MaxEntriesAcross = 12;

    private const int MaxRows = 100;

    public static Block Of(ExactVector vector)
    {
        if (vector.Count == 0)
            return new Paragraph($"( )");
        if (vector.Count <= MaxEntriesAcross)
            return Bracketed(Phrase.Empty, [vector], columnNames: vector.Names);

        var rows = vector.Names.Zip(vector, Phrase[] (name, value) => [Var(name), $"{value}"]);
        return Listing("Values", [$"Name", $"Value"], vector.Count, rows);
    }

    public static Block Of(ExactMatrix matrix) =>
        Bracketed(Phrase.Empty, matrix.Rows, matrix.ColumnNames, matrix.RowNames);

    /// <summary>A vector as a matrix of one column.</summary>
    public static Block Column(Phrase name, IEnumerable<Fraction> values, IReadOnlyList<string>? rowNames = null)
    {
        var rows = values.Select(value => new[] { value }).ToList();
        return Bracketed(name, rows, columnNames: null, rowNames);
    }

    /// <summary>"name = [ … ]", with any column names above and any row names at the right.</summary>
    public static Block Bracketed(
        Phrase name,
        IReadOnlyList<IReadOnlyList<Fraction>> rows,
        IReadOnlyList<string>? columnNames = null,
        IReadOnlyList<string>? rowNames = null
    )
    {
        if (rows.Count == 0 || rows[0].Count == 0)
            return new Paragraph(Phrase.Join(" = ", [name, $"[ ]"]));

        List<List<Cell>> lines = [];
        if (columnNames is not null)
        {
            var headings = columnNames.Select(column => new Cell(Var(column), Marks.Header | Marks.Aside));
            AddLine(Cell.Blank, headings, Phrase.Empty);
        }

        for (var i = 0; i < rows.Count; i++)
        {
            var rowName = rowNames is null ? Phrase.Empty : Var(rowNames[i]);
            AddLine(NameCell(name, i, rows.Count), InBrackets(rows[i]), rowName);
        }

        var label = name.IsEmpty ? "Matrix" : PlainWriter.Line(name);
        return new Grid(GridKind.Tableau, lines, label);

        void AddLine(Cell nameCell, IEnumerable<Cell> cells, Phrase rowName)
        {
            List<Cell> line = [];
            if (!name.IsEmpty)
                line.Add(nameCell);
            line.AddRange(cells);
            if (rowNames is not null)
                line.Add(new Cell(rowName, Marks.Aside | Marks.Left));
            lines.Add(line);
        }
    }

    /// <summary>A table of at most a hundred rows, which says how many more there are.</summary>
    public static Block Listing(
        string label,
        IEnumerable<Phrase> headings,
        int count,
        IEnumerable<IEnumerable<Phrase>> rows,
        params int[] leftColumns
    ) => Stack.Of(Grid.Table(label, headings, rows.Take(MaxRows), leftColumns), CutShortNote(MaxRows, count));

    /// <summary>Says that a table shows only its first rows. Null if it shows them all.</summary>
    public static Paragraph? CutShortNote(int maxRows, int count)
    {
        if (count <= maxRows)
            return null;

        return new Paragraph($"The first {maxRows} of {count} are shown.", Tone.Quiet);
    }

    /// <summary>The name stands beside the middle row, or between the two middle rows of an even number.</summary>
    private static Cell NameCell(Phrase name, int row, int rowCount)
    {
        if (row != (rowCount - 1) / 2)
            return Cell.Blank;

        var marks = rowCount % 2 == 0 ? Marks.Lowered : Marks.None;
        return new Cell($"{name} =", marks);
    }

    private static List<Cell> InBrackets(IReadOnlyList<Fraction> row)
    {
        var cells = row.Select(value => new Cell($"{value}")).ToList();
        cells[0] = cells[0].With(Marks.Opens);
        cells[^1] = cells[^1].With(Marks.Closes);
        return cells;
    }
}
