namespace Simplex;

/// <summary>How the pivot is chosen.</summary>
public enum PivotRule
{
    /// <summary>
    /// The most negative entry of the objective row. Ties go to the leftmost column and the topmost row.
    /// </summary>
    Dantzig,

    /// <summary>The leftmost improving column; ratio ties go to the leftmost basic variable. It cannot cycle.</summary>
    Bland,

    /// <summary>Dantzig's column; ratio ties go to the lexicographically least row. It cannot cycle.</summary>
    Lexicographic,

    /// <summary>The column whose pivot improves the objective most.</summary>
    LargestIncrease,

    /// <summary>The column that improves the objective most per unit of distance moved.</summary>
    SteepestEdge,
}
