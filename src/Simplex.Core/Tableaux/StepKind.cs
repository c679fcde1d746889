namespace Simplex.Tableaux;

/// <summary>What a step does with its tableau, or finds in it.</summary>
internal enum StepKind
{
    /// <summary>A pivot chosen by the rule.</summary>
    Pivot,

    /// <summary>A pivot chosen by the user.</summary>
    ByHand,

    /// <summary>A pivot that removes an artificial variable left basic at zero.</summary>
    DriveOut,

    /// <summary>The row reads 0 = 0: its equation follows from the others.</summary>
    DropRow,

    /// <summary>Phase I has reached zero.</summary>
    Feasible,

    /// <summary>The tableau is feasible, and no column improves.</summary>
    Optimal,

    /// <summary>The column improves, and no row limits it.</summary>
    Unbounded,

    /// <summary>The row, or else the objective row of the artificial variables, is a contradiction.</summary>
    Infeasible,

    /// <summary>The tableau where pivots by hand, or a limit, left off.</summary>
    Reached,
}
