namespace Simplex;

/// <summary>The part of a method that a step belongs to.</summary>
public enum Phase
{
    /// <summary>A method that needs no search for a feasible start.</summary>
    Main,

    /// <summary>Phase I, which minimises the sum of the artificial variables.</summary>
    One,

    /// <summary>Optimising, after phase I or preliminary pivots.</summary>
    Two,

    /// <summary>Pivots that remove negative right-hand sides.</summary>
    Preliminary,

    /// <summary>The dual simplex method.</summary>
    Dual,
}
