using Simplex.Analysis;
using Simplex.Basics;
using Simplex.Tableaux.Methods;

namespace Simplex;

// These members point forward, to the folder Analysis, so each is one call and nothing in Core uses them.
public sealed partial class Solution
{
    /// <summary>
    /// Whether no other point is optimal. It is decided exactly: a zero reduced cost at a degenerate vertex is not
    /// enough.
    /// </summary>
    /// <exception cref="SimplexException">
    /// There is no optimum, or the problem has integer variables or is too large for a tableau.
    /// </exception>
    public bool IsUnique =>
        Deadline.Within(Options.TimeLimit, deadline => Simplex.OptimalSet.IsOnePoint(this, deadline));

    /// <summary>Every optimal point.</summary>
    /// <exception cref="SimplexException">
    /// There is no optimum, or the problem has integer variables or is too large.
    /// </exception>
    public OptimalSet OptimalSet() =>
        Deadline.Within(Options.TimeLimit, deadline => new OptimalSet(OptimalTableau(deadline), deadline));

    /// <summary>A smallest set of constraints that cannot all hold.</summary>
    /// <exception cref="SimplexException">The constraints, ignoring integrality, can all hold.</exception>
    public Conflict Conflict() => Deadline.Within(Options.TimeLimit, deadline => Simplex.Conflict.Of(this, deadline));

    /// <summary>Shadow prices, reduced costs, and how far each cost and right-hand side may move.</summary>
    /// <exception cref="SimplexException">There is no optimum, or the problem has integer variables.</exception>
    public SensitivityReport Sensitivity() =>
        Deadline.Within(Options.TimeLimit, deadline => SensitivityReport.Of(this, deadline));

    /// <summary>The optimum beside the dual's, with each slack next to the variable that it belongs to.</summary>
    /// <exception cref="SimplexException">There is no optimum, or the problem has integer variables.</exception>
    public ComplementarySlackness ComplementarySlackness() =>
        new(new Duality(Problem), RequireOptimal("dual solution"), Options);

    /// <summary>
    /// Adds constraints to the last tableau and re-optimises with the dual simplex method. This solution is not
    /// changed.
    /// </summary>
    /// <exception cref="SimplexException">
    /// There is no optimum, the problem has integer variables, or a constraint has a variable that the problem lacks.
    /// </exception>
    public Reoptimization AddConstraint(params IEnumerable<Constraint> constraints) =>
        Deadline.Within(Options.TimeLimit, deadline => new Reoptimization(this, [.. constraints], deadline));

    /// <summary>
    /// The same for a constraint as it is typed, such as <c>x1 + x2 &lt;= 4</c>. Semicolons separate several.
    /// </summary>
    /// <exception cref="SimplexException">
    /// The text is refused, there is no optimum, or the problem has integer variables.
    /// </exception>
    public Reoptimization AddConstraint(string text) => AddConstraint(AddedRows.Read(text, Problem));
}
