namespace Simplex.Tableaux.Forms;

/// <summary>The rules that take a problem to standard equality form, in the order in which they are applied.</summary>
internal enum ConversionRule
{
    /// <summary>Maximising z is minimising −z.</summary>
    Minimise,

    /// <summary>Each variable is written in terms of non-negative ones.</summary>
    NonNegativeVariables,

    /// <summary>A range becomes a ≥ row and a ≤ row.</summary>
    OneLimitPerRow,

    /// <summary>A row with a negative right-hand side, or one that reads ≥ 0, is multiplied by −1.</summary>
    NonNegativeRight,

    /// <summary>Each ≤ row becomes an equation by adding a slack.</summary>
    Slacks,

    /// <summary>Each ≥ row becomes an equation by subtracting a surplus.</summary>
    Surpluses,
}

/// <summary>One rule on the way to standard equality form, and the problem after it.</summary>
internal sealed record Conversion(ConversionRule Rule, LinearProgram Result);
