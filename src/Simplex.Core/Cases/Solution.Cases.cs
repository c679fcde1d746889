namespace Simplex;

public sealed partial class Solution
{
    private Tableau? optimalTableau;

    /// <summary>Whether no other point is optimal. It is decided exactly: a zero reduced cost at a degenerate vertex is not enough.</summary>
    /// <exception cref="SimplexException">There is no optimum, or the problem has integer variables or is too large for a tableau.</exception>
    public bool IsUnique => Deadline.Within(Options, deadline => Simplex.OptimalSet.FaceOf(OptimalTableau(deadline), deadline).IsPoint());

    /// <summary>Every optimal point.</summary>
    /// <exception cref="SimplexException">There is no optimum, or the problem has integer variables or is too large.</exception>
    public OptimalSet OptimalSet() => Deadline.Within(Options, deadline => new OptimalSet(OptimalTableau(deadline), deadline));

    /// <summary>A smallest set of constraints that cannot all hold.</summary>
    /// <exception cref="SimplexException">The constraints, ignoring integrality, can all hold.</exception>
    public Conflict Conflict() =>
        Outcome is Infeasible certificate
            ? Deadline.Within(Options, deadline => new Conflict(Problem, certificate, deadline))
            : throw new SimplexException("Only a problem whose linear constraints are infeasible has a conflict.");

    /// <summary>An optimal tableau without artificial variables: the method's last where that is one.</summary>
    internal Tableau OptimalTableau(Deadline deadline) => optimalTableau ??= Outcome is not Optimal
        ? throw Lacks("optimal tableau")
        : Steps is [.., { Tableau: { IsOptimal: true, ArtificialRow: null } last }] && ReferenceEquals(last.Form.Problem, Problem)
            ? last.WithoutArtificials()
            : QuietSolve.LastTableau(Problem, Options, deadline);
}
