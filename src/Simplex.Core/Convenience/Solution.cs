using Simplex.Analysis;
using Simplex.Basics;
using Simplex.Sparse;
using Simplex.Tableaux.Forms;
using Simplex.Tableaux.Methods;

namespace Simplex;

public sealed partial class Solution
{
    private Tableau? optimalTableau;

    /// <summary>Whether no other point is optimal. It is decided exactly: a zero reduced cost at a degenerate vertex is not enough.</summary>
    /// <exception cref="SimplexException">There is no optimum, or the problem has integer variables or is too large for a tableau.</exception>
    public bool IsUnique =>
        Deadline.Within(Options.TimeLimit, deadline =>
            Simplex.OptimalSet.FaceOf(OptimalTableau(deadline), deadline).IsPoint()
        );

    /// <summary>Every optimal point.</summary>
    /// <exception cref="SimplexException">There is no optimum, or the problem has integer variables or is too large.</exception>
    public OptimalSet OptimalSet() =>
        Deadline.Within(Options.TimeLimit, deadline => new OptimalSet(OptimalTableau(deadline), deadline));

    /// <summary>A smallest set of constraints that cannot all hold.</summary>
    /// <exception cref="SimplexException">The constraints, ignoring integrality, can all hold.</exception>
    public Conflict Conflict() =>
        Outcome is Infeasible certificate
            ? Deadline.Within(Options.TimeLimit, deadline => new Conflict(Problem, certificate, deadline))
            : throw new SimplexException("Only a problem whose linear constraints are infeasible has a conflict.");

    /// <summary>An optimal tableau without artificial variables: the method's last where that is one.</summary>
    internal Tableau OptimalTableau(Deadline deadline) =>
        optimalTableau ??=
            Outcome is not Optimal ? throw Lacks("optimal tableau")
            : Steps is [.., { Tableau: { IsOptimal: true, ArtificialRow: null } last }]
            && ReferenceEquals(last.Form.Problem, Problem)
                ? last.WithoutArtificials()
            : TableauEngine.LastTableau(Problem, Options, deadline);

    private SensitivityReport? sensitivity;

    /// <summary>Shadow prices, reduced costs, and how far each cost and right-hand side may move.</summary>
    /// <exception cref="SimplexException">There is no optimum, or the problem has integer variables.</exception>
    public SensitivityReport Sensitivity() => Deadline.Within(Options.TimeLimit, Sensitivity);

    /// <summary>The optimum beside the dual's, with each slack next to the variable that it belongs to.</summary>
    /// <exception cref="SimplexException">There is no optimum, or the problem has integer variables.</exception>
    public ComplementarySlackness ComplementarySlackness() =>
        new(new Duality(Problem), Outcome as Optimal ?? throw Lacks("dual solution"), Options);

    /// <summary>Adds constraints to the last tableau and re-optimises with the dual simplex method. This solution is not changed.</summary>
    /// <exception cref="SimplexException">There is no optimum, the problem has integer variables, or a constraint has a variable that the problem lacks.</exception>
    public Reoptimization AddConstraint(params IEnumerable<Constraint> constraints) =>
        Outcome is Optimal
            ? Deadline.Within(Options.TimeLimit, deadline => new Reoptimization(this, [.. constraints], deadline))
            : throw Lacks("optimal tableau to add a constraint to");

    /// <summary>The same for a constraint as it is typed, such as <c>x1 + x2 &lt;= 4</c>. Semicolons separate several.</summary>
    /// <exception cref="SimplexException">The text is refused, there is no optimum, or the problem has integer variables.</exception>
    public Reoptimization AddConstraint(string text) => AddConstraint(AddedRows.Read(text, Problem));

    // The method's own basis comes first, so that the report agrees with the last tableau. Where that is not an optimal
    // basis of the model, as when big-M ends with an artificial variable basic at 0, the sparse engine goes on from it.
    internal SensitivityReport Sensitivity(Deadline deadline)
    {
        if (Outcome is not Optimal)
            throw Lacks("sensitivity report");
        if (sensitivity is not null)
            return sensitivity;

        var basis = ModelBasis ?? (TableauSize.IsReadable(Problem) ? OptimalTableau(deadline).ToModelBasis() : null);
        var ranging = Ranging.At(Problem, basis, deadline)
            ?? Ranging.Of(Problem, SparseEngine.Solve(Problem, deadline, basis), deadline);
        return sensitivity = ranging.Optimum.FindFault(Problem) is { } fault
            ? throw new SimplexException(
                $"The sensitivity report failed its check, so it is not shown. {fault} This is a fault in Simplex Notebooks."
            )
            : new SensitivityReport(ranging, Options);
    }
}
