using System.Collections.Immutable;
using System.Numerics;
using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse;

namespace Simplex.Integers;

/// <summary>
/// Solves the relaxation of any node, which is its subproblem without integrality. One sparse solver serves the whole
/// tree, since nodes differ only in their bounds.
/// </summary>
internal sealed class RelaxationSolver
{
    /// <summary>
    /// In doubles, a value this near a whole number counts as one until the exact solve says otherwise.
    /// </summary>
    private const double IntegralityTolerance = 1e-6;

    private readonly LinearProgram problem;
    private readonly SparseSolver solver;
    private readonly NodeBounds[] rootBounds;
    private readonly int[] integerColumns;

    // The bounds in the solver that differ from the root's.
    private ImmutableDictionary<int, NodeBounds> changedBounds = ImmutableDictionary<int, NodeBounds>.Empty;

    /// <param name="problem">The problem.</param>
    /// <param name="roundsLimits">
    /// Whether the limits of integer variables, and of rows that hold only those, are first rounded inwards.
    /// </param>
    public RelaxationSolver(LinearProgram problem, bool roundsLimits)
    {
        this.problem = problem;
        solver = new SparseSolver(problem);
        integerColumns = [.. Enumerable.Range(0, problem.Variables.Count).Where(j => problem.Variables[j].IsInteger)];

        var variables = roundsLimits ? problem.Variables.Select(Integrality.WithRoundedBounds) : problem.Variables;
        rootBounds = [.. variables.Select(variable => new NodeBounds(variable.Lower, variable.Upper))];
        for (var j = 0; j < rootBounds.Length; j++)
            SetBounds(j, rootBounds[j]);

        if (roundsLimits)
            RoundRowLimits();
    }

    /// <summary>Whether rounding left some row no value to take, as in 2x − 2y = 1.</summary>
    public bool HasEmptyRow { get; private set; }

    public int IntegerCount => integerColumns.Length;

    /// <summary>
    /// The child with x ≥ ⌊v⌋ + 1 or with x ≤ ⌊v⌋, where v is the candidate's value. Until it is solved, it has its
    /// parent's bound and basis.
    /// </summary>
    public Node Child(Node parent, BranchCandidate candidate, bool isUp)
    {
        var column = candidate.Column;
        var limit = isUp ? candidate.Floor + 1 : candidate.Floor;
        var bounds = BoundsAt(parent, column);
        var tightened = isUp ? new NodeBounds(limit, bounds.Upper) : new NodeBounds(bounds.Lower, limit);

        var branch = new Branch(column, limit, isUp);
        var childBounds = parent.ChangedBounds.SetItem(column, tightened);
        return new Node(parent, branch, childBounds) { Basis = parent.Basis, EstimatedBound = parent.EstimatedBound };
    }

    /// <summary>Solves a node's relaxation in doubles, which is quick but proves nothing.</summary>
    public Estimate Estimate(Node node, Deadline deadline)
    {
        MoveTo(node);
        return solver.Estimate(deadline, node.Basis);
    }

    /// <summary>Solves a node's relaxation exactly.</summary>
    public MethodResult Solve(Node node, Deadline deadline)
    {
        MoveTo(node);
        return solver.Solve(deadline, node.Basis);
    }

    /// <summary>The exact outcome of the node that was last estimated.</summary>
    public MethodResult ProveLast(Deadline deadline) => solver.Prove(deadline);

    /// <summary>An estimate's objective, times the problem's direction so that more is better.</summary>
    public double BoundOf(Estimate estimate) => problem.Direction * estimate.Objective;

    /// <summary>The integer variables that are not whole at an exact point.</summary>
    public BranchCandidate[] Candidates(ExactVector point)
    {
        var fractional = integerColumns.Where(j => !point[j].IsInteger);
        return [.. fractional.Select(j => new BranchCandidate(j, point[j].Floor(), (double)point[j].FractionalPart()))];
    }

    /// <summary>The integer variables that are clearly not whole at a node's estimated point.</summary>
    public BranchCandidate[] Candidates(Node node, double[] point)
    {
        var candidates = new List<BranchCandidate>();
        foreach (var j in integerColumns)
        {
            var fractionalPart = point[j] - Math.Floor(point[j]);
            var isFractional = fractionalPart > IntegralityTolerance && fractionalPart < 1 - IntegralityTolerance;
            if (!isFractional)
                continue;

            // Rounding errors could put a value outside its bounds, and a branch there would make no progress.
            Fraction floor = new BigInteger(Math.Floor(point[j]));
            var bounds = BoundsAt(node, j);
            var isOutsideBounds = floor < bounds.Lower || floor >= bounds.Upper;
            if (!isOutsideBounds)
                candidates.Add(new BranchCandidate(j, floor, fractionalPart));
        }

        return [.. candidates];
    }

    private void RoundRowLimits()
    {
        foreach (var (i, row) in problem.Constraints.Index())
        {
            // The solver numbers the rows after the variables.
            var (lower, upper) = Integrality.RoundInwards(row.Lower, row.Upper, Integrality.StepOf(row.Terms));
            if (lower > upper)
                HasEmptyRow = true;
            else
                solver.SetBounds(problem.Variables.Count + i, lower, upper);
        }
    }

    private NodeBounds BoundsAt(Node node, int column) =>
        node.ChangedBounds.TryGetValue(column, out var bounds) ? bounds : rootBounds[column];

    /// <summary>Gives the solver a node's bounds in place of the last node's.</summary>
    private void MoveTo(Node node)
    {
        foreach (var column in changedBounds.Keys)
        {
            if (!node.ChangedBounds.ContainsKey(column))
                SetBounds(column, rootBounds[column]);
        }

        foreach (var (column, bounds) in node.ChangedBounds)
            SetBounds(column, bounds);

        changedBounds = node.ChangedBounds;
    }

    private void SetBounds(int column, NodeBounds bounds) => solver.SetBounds(column, bounds.Lower, bounds.Upper);
}
