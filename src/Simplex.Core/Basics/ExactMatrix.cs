namespace Simplex;

/// <summary>Exact numbers in named rows and columns.</summary>
public sealed class ExactMatrix : IDisplayable
{
    /// <summary>A matrix with these rows and columns, whose entries are given by position, counting from 0.</summary>
    public ExactMatrix(IEnumerable<string> rowNames, IEnumerable<string> columnNames, Func<int, int, Fraction> entry)
    {
        RowNames = [.. rowNames];
        ColumnNames = [.. columnNames];
        Rows = [.. Enumerable.Range(0, RowNames.Count).Select(Row)];

        ExactVector Row(int i) => new(ColumnNames, ColumnNames.Select((_, j) => entry(i, j)));
    }

    /// <summary>The name of each row.</summary>
    public IReadOnlyList<string> RowNames { get; }

    /// <summary>The name of each column.</summary>
    public IReadOnlyList<string> ColumnNames { get; }

    /// <summary>The rows, from the top.</summary>
    public IReadOnlyList<ExactVector> Rows { get; }

    /// <summary>An entry, counting from 0.</summary>
    public Fraction this[int row, int column] => Rows[row][column];

    /// <summary>The rows with semicolons between them, such as <c>[0 1/3; 1 -1/3]</c>.</summary>
    public override string ToString() => $"[{string.Join("; ", Rows.Select(row => string.Join(' ', row)))}]";
}
