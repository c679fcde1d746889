using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views;

/// <summary>
/// A sum laid out so that its terms line up with those of other rows. Each variable has two cells, one for its sign
/// and one for its term, and both are blank where its coefficient is 0.
/// </summary>
internal static class TermCells
{
    /// <summary>With more variables, rows that line up would make a wide table that is mostly empty.</summary>
    public const int MaxVariables = 10;

    /// <summary>A whole sum. Its first term has no plus sign, and a sum with no terms reads 0.</summary>
    public static List<Cell> OfSum(IReadOnlyList<Fraction> coefficients, IReadOnlyList<string> names) =>
        OfSumWithM([.. coefficients.Select(coefficient => (coefficient, Fraction.Zero))], names);

    /// <summary>The same, where a coefficient may have M in it.</summary>
    public static List<Cell> OfSumWithM(
        IReadOnlyList<(Fraction Plain, Fraction OfM)> coefficients,
        IReadOnlyList<string> names
    )
    {
        List<Cell> cells = [];
        var hasStarted = false;
        foreach (var (j, (plain, ofM)) in coefficients.Index())
        {
            var (coefficient, of) = AsOneTerm((plain, ofM, Var(names[j])));
            if (hasStarted || coefficient.IsZero)
            {
                cells.AddRange(OfLaterTerm(coefficient, of));
            }
            else
            {
                cells.AddRange(OfFirstTerm(coefficient, of));
                hasStarted = true;
            }
        }

        if (!hasStarted && cells.Count > 0)
            cells[^1] = new Cell($"0");
        return cells;
    }

    /// <summary>A term that follows others. An empty <paramref name="variable"/> makes it a constant.</summary>
    public static Cell[] OfLaterTerm(Fraction coefficient, Phrase variable)
    {
        if (coefficient.IsZero)
            return [Cell.Blank, Cell.Blank];

        var sign = coefficient.IsNegative ? "−" : "+";
        return [new Cell(Phrase.Of(sign)), new Cell(Multiple(coefficient, variable))];
    }

    private static Cell[] OfFirstTerm(Fraction coefficient, Phrase variable)
    {
        var term = Multiple(coefficient, variable);
        var signed = coefficient.IsNegative ? $"−{term}" : term;
        return [Cell.Blank, new Cell(signed)];
    }
}
