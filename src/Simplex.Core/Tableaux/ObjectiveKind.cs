namespace Simplex.Tableaux;

/// <summary>What a tableau's objective row measures.</summary>
internal enum ObjectiveKind
{
    /// <summary>The user's objective. Artificial columns are hidden.</summary>
    Objective,

    /// <summary>Phase I: the sum of the artificial variables.</summary>
    Feasibility,

    /// <summary>The user's objective, worsened by M for each unit of an artificial variable.</summary>
    Penalised,
}
