namespace Simplex.Homework.Generating;

/// <summary>What a generated problem is to show. A kind's number is part of the seed, so new ones go last.</summary>
internal enum ProblemKind
{
    /// <summary>One optimal vertex, not degenerate, reached from the origin.</summary>
    Optimal,

    /// <summary>One optimal vertex, with more constraints through it than it needs.</summary>
    Degenerate,
    ManyOptima,
    Unbounded,
    Infeasible,

    /// <summary>One optimal vertex, and an origin that is not feasible.</summary>
    TwoPhase,
}
