namespace Simplex;

/// <summary>Which way the objective is pushed.</summary>
public enum Sense
{
    /// <summary>As large as possible.</summary>
    Maximize,

    /// <summary>As small as possible.</summary>
    Minimize,
}
