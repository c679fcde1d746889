namespace Simplex.Tableaux.Forms;

/// <summary>Which rows are multiplied by −1, so that each has a unit column to start from.</summary>
internal enum RowArrangement
{
    /// <summary>Every right-hand side is made non-negative. A ≥ or = row then takes an artificial variable.</summary>
    NonNegativeRight,

    /// <summary>Every row is made ≤, an equation as two of them. Right-hand sides may be negative.</summary>
    AllAtMost,
}
