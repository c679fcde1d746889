using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse;
using Simplex.Tableaux.Forms;
using Simplex.Tableaux.Methods;

namespace Simplex;

/// <summary>
/// Constraints added to a solved problem, and the dual simplex pivots that lead from its last tableau to the new
/// answer.
/// </summary>
public sealed class Reoptimization : IDisplayable
{
    internal Reoptimization(Solution before, IReadOnlyList<Constraint> constraints, Deadline deadline)
    {
        before.RequireOptimal("optimal tableau to add a constraint to");
        Before = before;

        var old = before.Problem;
        var problem = old.With(constraints: [.. old.Constraints, .. constraints.SelectMany(AsInequalities)]);
        Added = [.. problem.Constraints.Skip(old.Constraints.Count)];

        var hasTableau = before.Steps.Count > 0 || TableauSize.IsReadable(old);
        var result = hasTableau ? FromLastTableau(problem, deadline) : FromLastBasis(problem, deadline);
        Verification.RefuseIfFalse(problem, result.Outcome, "The new answer");

        var options = before.Options with
        {
            Method = Method.Dual,
            Basis = [],
            Pivots = [],
            Add = null,
            AddVariable = null,
            Change = null,
            Vary = null,
        };
        var method = hasTableau ? Method.Dual : Method.Sparse;
        Solution = new Solution(problem, options, method, result, verified: result.Outcome is not LimitReached);
    }

    /// <summary>The constraints that were added, with their names. An equation is added as two inequalities.</summary>
    public IReadOnlyList<Constraint> Added { get; }

    /// <summary>
    /// The answer to the problem with the new constraints. Its steps start from the old last tableau with the new rows.
    /// </summary>
    public Solution Solution { get; }

    internal Solution Before { get; }

    /// <summary>An equation has no slack to be basic in its row, so it goes in as two inequalities.</summary>
    private static Constraint[] AsInequalities(Constraint row)
    {
        if (row.Relation != Relation.Equal)
            return [row];

        var secondName = row.Name.Length == 0 ? "" : row.Name + "′";
        var atMost = new Constraint(row.Name, row.Terms, lower: null, row.Upper);
        var atLeast = new Constraint(secondName, row.Terms, row.Lower, upper: null);
        return [atMost, atLeast];
    }

    // A new row whose slack is basic leaves the objective row optimal, which is the start that the dual method needs.
    private MethodResult FromLastTableau(LinearProgram problem, Deadline deadline)
    {
        var start = AddedRows.Extend(Before.OptimalTableau(deadline), problem);
        return new SimplexRun(start, Before.Options.Rule, deadline).Execute(DualMethod.Solve);
    }

    private MethodResult FromLastBasis(LinearProgram problem, Deadline deadline)
    {
        var basis = Before.ModelBasis;
        if (basis is not null)
            basis = basis with { Rows = [.. basis.Rows, .. Added.Select(_ => BasisStatus.Basic)] };

        return SparseEngine.Solve(problem, deadline, basis);
    }
}
