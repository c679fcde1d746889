namespace Simplex.Homework.Pivoting;

/// <summary>The tableau that a student has got to.</summary>
/// <param name="Exact">Their tableau, with its slips kept and its rounded entries made exact.</param>
/// <param name="Typed">The numbers that they wrote, and will compute with next.</param>
internal sealed record StudentTableau(Tableau Exact, Fraction[][] Typed)
{
    /// <summary>A tableau that is written down exactly.</summary>
    public static StudentTableau Of(Tableau tableau)
    {
        var entries = new Fraction[tableau.Rows.Count + 1][];
        for (var i = 0; i < entries.Length; i++)
        {
            entries[i] = new Fraction[tableau.Width + 1];
            for (var j = 0; j <= tableau.Width; j++)
                entries[i][j] = tableau.EntryAt(i, j);
        }

        return new StudentTableau(tableau, entries);
    }

    /// <summary>A tableau that is written down as these rows, which may be rounded.</summary>
    public static StudentTableau Of(Tableau exact, TypedTableau typed) =>
        new(exact, Array.ConvertAll(typed.Rows, row => Array.ConvertAll(row.Entries, entry => entry.Value)));
}
