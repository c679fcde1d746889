using Simplex.Sparse;

namespace Simplex;

/// <summary>Solves on behalf of another computation, which wants the answer and not the steps. A limit is thrown, not returned.</summary>
internal static class QuietSolve
{
    /// <summary>Optimal, infeasible or unbounded, for a problem with no integer variables.</summary>
    public static Outcome Outcome(LinearProgram problem, Deadline deadline) =>
        Finished(Solver.FitsTableau(problem) ? TableauEngine.Solve(problem, Quick(SolveOptions.Default), deadline).Solved : SparseEngine.Solve(problem, deadline)).Outcome;

    /// <summary>The last tableau of the two-phase method, with the slack names and style of the options.</summary>
    public static Tableau LastTableau(LinearProgram problem, SolveOptions options, Deadline deadline) =>
        ((TableauWorking)Finished(TableauEngine.Solve(problem, Quick(options), deadline).Solved).Working!).Steps[^1].Tableau;

    // Dantzig's rule would walk all of a Klee–Minty cube.
    private static SolveOptions Quick(SolveOptions options) => options with { Method = Method.TwoPhase, Rule = PivotRule.SteepestEdge, Basis = [], Pivots = [] };

    private static Solved Finished(Solved solved) => solved.Outcome is LimitReached limit ? throw new LimitException(limit.Reason) : solved;
}
