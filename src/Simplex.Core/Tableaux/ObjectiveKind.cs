namespace Simplex.Tableaux;

/// <summary>What a tableau's objective row maximises. Here w is the sum of the artificial variables.</summary>
internal enum ObjectiveKind
{
    /// <summary>The user's objective z. Artificial columns are hidden.</summary>
    Original,

    /// <summary>Phase I of the two-phase method: −w.</summary>
    PhaseOne,

    /// <summary>The big-M method: z − M·w, where M is larger than any number that it is compared with.</summary>
    BigM,
}
