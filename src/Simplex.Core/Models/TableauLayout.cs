namespace Simplex;

/// <summary>Variations on a <see cref="TableauStyle"/>.</summary>
[Flags]
public enum TableauLayout
{
    /// <summary>The style as it stands.</summary>
    Default = 0,

    /// <summary>Leave out the objective's own column.</summary>
    NoObjectiveColumn = 1,

    /// <summary>Call the non-basic variables Group I and the basic ones Group II.</summary>
    Groups = 2,

    /// <summary>Show dividing the pivot row and clearing the other rows as separate steps.</summary>
    SeparateSteps = 4,

    /// <summary>Show one step at a time, with controls that move the tableau and the plot together.</summary>
    Player = 8,

    /// <summary>In practice, the student types the rows that each pivot gives, and each entry is checked.</summary>
    TypedRows = 16,
}
