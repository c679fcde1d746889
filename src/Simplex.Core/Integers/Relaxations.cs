using System.Collections.Immutable;
using System.Numerics;
using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse;

namespace Simplex.Integers;

/// <summary>Solves the relaxation of any node with one sparse solver, changing only the bounds that differ from the last node's.</summary>
internal sealed class Relaxations
{
    /// <summary>In doubles, a value this near a whole number counts as one until the exact solve says otherwise.</summary>
    private const double Whole = 1e-6;

    private readonly LinearProgram problem;
    private readonly SparseSolver solver;
    private readonly (Fraction? Lower, Fraction? Upper)[] rootBounds;
    private readonly int[] integers;
    private ImmutableDictionary<int, (Fraction? Lower, Fraction? Upper)> current = ImmutableDictionary<
        int,
        (Fraction?, Fraction?)
    >.Empty;

    /// <param name="problem">The problem.</param>
    /// <param name="rounds">Whether the limits of integer variables, and of rows that hold only those, are first rounded inwards.</param>
    public Relaxations(LinearProgram problem, bool rounds)
    {
        (this.problem, solver) = (problem, new(problem));
        integers = [.. Enumerable.Range(0, problem.Variables.Count).Where(j => problem.Variables[j].IsInteger)];
        rootBounds =
        [
            .. problem
                .Variables.Select(variable => rounds ? Integrality.Rounded(variable) : variable)
                .Select(variable => (variable.Lower, variable.Upper)),
        ];
        for (var j = 0; j < rootBounds.Length; j++)
            solver.SetBounds(j, rootBounds[j].Lower, rootBounds[j].Upper);

        for (var i = 0; rounds && i < problem.Constraints.Count; i++)
        {
            var row = problem.Constraints[i];
            var (lower, upper) = Integrality.Inwards(row.Lower, row.Upper, Integrality.StepOf(row.Terms));
            if (lower > upper)
                HasEmptyRow = true;
            else
                solver.SetBounds(rootBounds.Length + i, lower, upper);
        }
    }

    /// <summary>Whether rounding left some row no value to take.</summary>
    public bool HasEmptyRow { get; }

    public int IntegerCount => integers.Length;

    public static Node Root() => new(null, null, ImmutableDictionary<int, (Fraction?, Fraction?)>.Empty);

    public Node Child(Node parent, BranchCandidate on, bool isUp)
    {
        var (lower, upper) = BoundsAt(parent, on.Column);
        var limit = isUp ? on.Floor + 1 : on.Floor;
        return new(
            parent,
            new(on.Column, limit, isUp),
            parent.Bounds.SetItem(on.Column, isUp ? (limit, upper) : (lower, limit))
        )
        {
            Basis = parent.Basis,
            Promise = parent.Promise,
        };
    }

    public Estimate Estimate(Node node, Deadline deadline)
    {
        MoveTo(node);
        return solver.Estimate(deadline, node.Basis);
    }

    public MethodResult Solve(Node node, Deadline deadline)
    {
        MoveTo(node);
        return solver.Solve(deadline, node.Basis);
    }

    /// <summary>The exact outcome of the node that was last estimated.</summary>
    public MethodResult ProveLast(Deadline deadline) => solver.Prove(deadline);

    public BranchCandidate[] Candidates(ExactVector point) =>
        [
            .. integers
                .Where(j => !point[j].IsInteger)
                .Select(j => new BranchCandidate(j, point[j].Floor(), (double)point[j].FractionalPart())),
        ];

    // Rounding errors could put a value outside its bounds, and a branch there would make no progress.
    public BranchCandidate[] Candidates(Node node, double[] point) =>
        [
            .. integers
                .Where(j => point[j] - Math.Floor(point[j]) is > Whole and < 1 - Whole)
                .Select(j => new BranchCandidate(
                    j,
                    new BigInteger(Math.Floor(point[j])),
                    point[j] - Math.Floor(point[j])
                ))
                .Where(candidate =>
                    BoundsAt(node, candidate.Column) is var (lower, upper)
                    && !(candidate.Floor < lower)
                    && !(candidate.Floor >= upper)
                ),
        ];

    /// <summary>An estimate's objective, turned so that more is better.</summary>
    public double Promise(Estimate estimate) => problem.Direction * estimate.Objective;

    private (Fraction? Lower, Fraction? Upper) BoundsAt(Node node, int column) =>
        node.Bounds.TryGetValue(column, out var bounds) ? bounds : rootBounds[column];

    private void MoveTo(Node node)
    {
        foreach (var j in current.Keys.Where(j => !node.Bounds.ContainsKey(j)))
            solver.SetBounds(j, rootBounds[j].Lower, rootBounds[j].Upper);
        foreach (var (j, (lower, upper)) in node.Bounds)
            solver.SetBounds(j, lower, upper);
        current = node.Bounds;
    }
}
