namespace Simplex.Formats.Mps;

/// <summary>A set of the six fields of a line of fixed MPS. Field k, counted from 0, is bit k.</summary>
[Flags]
internal enum MpsFields
{
    None = 0,

    /// <summary>The type of a row or of a bound.</summary>
    Type = 1 << 0,

    /// <summary>The row in ROWS, the column in COLUMNS, and the set in RHS, RANGES and BOUNDS.</summary>
    FirstName = 1 << 1,

    /// <summary>The column in BOUNDS, and a row elsewhere.</summary>
    SecondName = 1 << 2,
    FirstNumber = 1 << 3,

    /// <summary>A second row, which goes with the second number.</summary>
    ThirdName = 1 << 4,
    SecondNumber = 1 << 5,

    /// <summary>Stands in place of any fields for a line that does not keep to the fixed columns.</summary>
    Misaligned = 1 << 6,
}
