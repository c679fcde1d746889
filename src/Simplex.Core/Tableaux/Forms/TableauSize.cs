using Simplex.Basics;

namespace Simplex.Tableaux.Forms;

/// <summary>Measures a problem's tableau without building it, and says what is too large.</summary>
internal static class TableauSize
{
    // Where the tableau engine's problems end and the sparse engine's begin.
    private const int MaxReadableRows = 25;
    private const int MaxReadableEntries = 1000;
    private const int MaxReadableDigits = 10_000;

    /// <summary>Whether a person could read the problem's tableaux.</summary>
    public static bool IsReadable(LinearProgram problem) =>
        problem.Constraints.Count <= MaxReadableRows
        && RowCount(problem) <= MaxReadableRows
        && Entries(problem) <= MaxReadableEntries
        && Digits(problem) <= MaxReadableDigits;

    /// <summary>Refuses a problem that is too large to be put into a tableau at all.</summary>
    public static void RequireWithinLimits(LinearProgram problem)
    {
        var entries = Entries(problem);
        if (entries > Limits.TableauEntries)
        {
            throw new SimplexException(
                $"A tableau of this problem would have about {entries} entries, "
                    + $"past the limit of {Limits.TableauEntries}. Use --method sparse."
            );
        }

        var digits = Digits(problem);
        if (digits > Limits.TableauDigits)
        {
            throw new SimplexException(
                $"The problem's coefficients have about {digits} digits in all, "
                    + $"past a tableau's limit of {Limits.TableauDigits}. Use --method sparse."
            );
        }
    }

    /// <summary>How many bases may be listed. Each holds a tableau, so a larger problem is allowed fewer.</summary>
    public static long MaxBases(LinearProgram problem) =>
        Math.Min(Limits.Bases, Limits.EnumeratedEntries / Entries(problem));

    /// <summary>About how many entries a tableau has, with a slack for each row.</summary>
    public static long Entries(LinearProgram problem)
    {
        // The objective row and the column of right-hand sides count too.
        var rows = RowCount(problem);
        var columns = problem.Variables.Count + rows;
        return (rows + 1L) * (columns + 1);
    }

    /// <summary>A range takes a row for each of its sides.</summary>
    public static int RowCount(Constraint constraint) => constraint.Relation == Relation.Range ? 2 : 1;

    /// <summary>The constraints' rows, and one for each variable with two bounds.</summary>
    private static int RowCount(LinearProgram problem)
    {
        var boundRows = problem.Variables.Count(variable => variable.Lower is not null && variable.Upper is not null);
        return problem.Constraints.Sum(RowCount) + boundRows;
    }

    /// <summary>
    /// About how many digits the constraints' coefficients have. A pivot's cost grows with the square of their length.
    /// </summary>
    private static long Digits(LinearProgram problem)
    {
        var bits = 0L;
        foreach (var row in problem.Rows)
        {
            foreach (var entry in row)
                bits += entry.Value.Numerator.GetBitLength() + entry.Value.Denominator.GetBitLength();
        }

        // Ten bits are about three digits, since 2¹⁰ ≈ 10³.
        return bits * 3 / 10;
    }
}
