using Simplex.Homework.Answers;

namespace Simplex.Homework.Pivoting;

/// <summary>A row of a student's tableau, in the problem's column order, and its line in the cell.</summary>
internal sealed record TypedRow(int Line, TypedNumber[] Entries);

/// <summary>A tableau of an answer, with its objective row last and its right-hand side last in each row.</summary>
internal sealed record TypedTableau(TypedRow[] Rows)
{
    public int FirstLine => Rows.Min(row => row.Line);

    public TypedNumber this[int row, int column] => Rows[row].Entries[column];

    /// <summary>These rows, with any that is right but out of place moved to its place in a tableau.</summary>
    public TypedTableau InOrderOf(Tableau tableau, Rounding rounding)
    {
        var rows = Rows.ToArray();
        var constraintCount = tableau.Rows.Count;
        for (var i = 0; i < constraintCount; i++)
        {
            if (Fits(rows[i], i))
                continue;

            for (var k = 0; k < constraintCount; k++)
            {
                if (Fits(rows[k], i) && !Fits(rows[k], k))
                {
                    (rows[i], rows[k]) = (rows[k], rows[i]);
                    break;
                }
            }
        }

        return new TypedTableau(rows);

        bool Fits(TypedRow row, int place) => !WrongColumns(row, tableau, place, rounding).Any();
    }

    /// <summary>The entries in which this differs from a tableau, whatever the order of its constraint rows.</summary>
    public List<(int Row, int Column)> DifferencesFrom(Tableau tableau, Rounding rounding)
    {
        var differences = new List<(int Row, int Column)>();
        foreach (var (i, row) in InOrderOf(tableau, rounding).Rows.Index())
        {
            foreach (var j in WrongColumns(row, tableau, i, rounding))
                differences.Add((i, j));
        }

        return differences;
    }

    public bool Matches(Tableau tableau, Rounding rounding) => DifferencesFrom(tableau, rounding).Count == 0;

    /// <summary>A tableau with these numbers, and the columns and the basis of another.</summary>
    public Tableau WithBasisOf(Tableau tableau) => tableau.WithEntries((i, j) => this[i, j].Value);

    private static IEnumerable<int> WrongColumns(TypedRow row, Tableau tableau, int i, Rounding rounding)
    {
        for (var j = 0; j < row.Entries.Length; j++)
        {
            if (!rounding.Accepts(row.Entries[j], tableau.EntryAt(i, j)))
                yield return j;
        }
    }
}
