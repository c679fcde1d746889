using Simplex.Proofs;

namespace Simplex.Sparse.Presolving;

/// <summary>The reduction that a step of presolving made.</summary>
internal enum PresolveStepKind : byte
{
    /// <summary>A variable was given a value, and its column removed.</summary>
    FixedColumn,

    /// <summary>A row that settles its variables was removed. The steps that fix them follow.</summary>
    ForcingRow,

    /// <summary>A row was solved for a variable that can stay basic, and both were removed.</summary>
    ImpliedFreeColumn,

    /// <summary>A row of two entries was solved for one variable, whose bounds passed to the other.</summary>
    Doubleton,
}

/// <summary>What is needed to undo a step of presolving. Each kind of step uses only some of the fields.</summary>
internal struct PresolveStep
{
    /// <summary>As the status of a fixed column, this leaves the choice to the sign of its reduced cost.</summary>
    public const BasisStatus EitherBound = BasisStatus.AtZero;

    public PresolveStepKind Kind;

    // The row and the column that were removed, and the entry where they cross.
    public int Row;
    public int Column;
    public double Pivot;

    /// <summary>For a fixed column, the bound that it is at.</summary>
    public BasisStatus Status;

    /// <summary>For a forcing row, −1 if it is met at its least activity and 1 if at its greatest.</summary>
    public int Side;

    // For a doubleton: the other column, its entry in the row, and which of its bounds the step tightened.
    public int KeptColumn;
    public double KeptEntry;
    public bool TightenedLower;
    public bool TightenedUpper;
}
