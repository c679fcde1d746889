namespace Simplex.Tableaux.Forms;

/// <summary>What a column of the equality form is for.</summary>
internal enum ColumnRole
{
    /// <summary>One of the user's variables, or a non-negative stand-in for it.</summary>
    Decision,

    /// <summary>The s that turns a·x ≤ b into a·x + s = b.</summary>
    Slack,

    /// <summary>The s that turns a·x ≥ b into a·x − s = b.</summary>
    Surplus,

    /// <summary>Added to a row with no slack, to be its first basic variable. It must end at 0.</summary>
    Artificial,
}

/// <summary>A non-negative variable of the equality form.</summary>
/// <param name="Name">Its name in tableaux.</param>
/// <param name="Role">What it is for.</param>
/// <param name="Source">
/// For a decision column, the position of the user's variable. For any other, the position of its row.
/// </param>
/// <param name="Sign">
/// For a decision column, ±1: the user's variable is its shift plus the signed sum of its columns.
/// </param>
internal sealed record FormColumn(string Name, ColumnRole Role, int Source, int Sign = 1);
