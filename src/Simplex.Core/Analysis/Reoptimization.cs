using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse;
using Simplex.Tableaux.Forms;
using Simplex.Tableaux.Methods;

namespace Simplex;

/// <summary>Constraints added to a solved problem, and the dual simplex pivots that lead from its last tableau to the new answer.</summary>
public sealed class Reoptimization : IDisplayable
{
    internal Reoptimization(Solution before, IReadOnlyList<Constraint> constraints, Deadline deadline)
    {
        Before = before;

        // An equation has no slack to be basic in its row, so it goes in as two inequalities.
        var old = before.Problem;
        var problem = old.With(
            constraints:
            [
                .. old.Constraints,
                .. constraints.SelectMany(row => row.Relation == Relation.Equal ? Halves(row) : [row]),
            ]
        );
        Added = [.. problem.Constraints.Skip(old.Constraints.Count)];

        var options = before.Options with { Method = Method.Dual, Basis = [], Pivots = [], Add = null, Vary = null };
        var hasTableau = before.Steps.Count > 0 || TableauSize.IsReadable(old);
        var solved = hasTableau
            ? new SimplexRun(AddedRows.Extend(before.OptimalTableau(deadline), problem), options.Rule, deadline).Finish(
                TableauMethods.Dual
            )
            : SparseEngine.Solve(
                problem,
                deadline,
                before.ModelBasis is { } basis
                    ? basis with
                    {
                        Rows = [.. basis.Rows, .. Added.Select(_ => BasisStatus.Basic)],
                    }
                    : null
            );
        if (solved.Outcome is not LimitReached && solved.Outcome.FindFault(problem) is { } fault)
            throw new SimplexException(
                $"The new answer failed its check, so it is not shown. {fault} This is a fault in Simplex Notebooks."
            );

        Solution = new Solution(
            problem,
            options,
            hasTableau ? Method.Dual : Method.Sparse,
            solved,
            solved.Outcome is not LimitReached
        );
    }

    /// <summary>The constraints that were added, with their names. An equation is added as two inequalities.</summary>
    public IReadOnlyList<Constraint> Added { get; }

    /// <summary>The answer to the problem with the new constraints. Its steps start from the old last tableau with the new rows.</summary>
    public Solution Solution { get; }

    internal Solution Before { get; }

    private static Constraint[] Halves(Constraint row) =>
        [
            new(row.Name, row.Terms, null, row.Upper),
            new(row.Name.Length == 0 ? "" : row.Name + "′", row.Terms, row.Lower, null),
        ];
}
