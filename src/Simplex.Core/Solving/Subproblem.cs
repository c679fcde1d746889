using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse;
using Simplex.Tableaux.Forms;
using Simplex.Tableaux.Methods;

namespace Simplex.Solving;

/// <summary>Solves on behalf of another computation, which wants the answer and not the steps.</summary>
internal static class Subproblem
{
    /// <summary>The checked outcome of a problem with no integer variables: optimal, infeasible or unbounded.</summary>
    /// <exception cref="LimitException">A limit was reached first.</exception>
    public static Outcome Solve(LinearProgram problem, Deadline deadline)
    {
        if (TableauSize.IsReadable(problem))
            return TableauEngine.SolveChecked(problem, SolveOptions.Default, deadline).Outcome;

        var outcome = SparseEngine.Solve(problem, deadline).Outcome;
        Verification.RequireProof(problem, outcome);
        return outcome;
    }
}
