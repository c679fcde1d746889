namespace Simplex.Tableaux.Forms;

/// <summary>Where the tableau engine's problems end and the sparse engine's begin.</summary>
internal static class TableauSize
{
    private const int MaxRows = 25;
    private const int MaxEntries = 1000;
    private const int MaxDigits = 10_000;

    /// <summary>Whether a person could read the problem's tableaux.</summary>
    public static bool IsReadable(LinearProgram problem) =>
        problem.Constraints.Count <= MaxRows
        && EqualityForm.RowCount(problem) <= MaxRows
        && EqualityForm.Entries(problem) <= MaxEntries
        && EqualityForm.Digits(problem) <= MaxDigits;
}
