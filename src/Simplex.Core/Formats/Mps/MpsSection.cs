namespace Simplex.Formats.Mps;

/// <summary>The sections of an MPS file, in their usual order. Those from Rows to Bounds hold tables of data.</summary>
internal enum MpsSection
{
    /// <summary>What comes before the first header.</summary>
    None,
    Name,
    ObjectiveSense,
    ObjectiveName,
    Rows,
    Columns,
    RightHandSides,
    Ranges,
    Bounds,

    /// <summary>A section for something that a linear program cannot hold.</summary>
    Unsupported,
    End,
}
