using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Solving;

namespace Simplex.Analysis;

/// <summary>One number of a problem, which a <see cref="ValueCurve"/> varies.</summary>
internal abstract class Parameter(LinearProgram problem, string name)
{
    public LinearProgram Problem { get; } = problem;

    /// <summary>The variable or constraint that the number belongs to.</summary>
    public string Name { get; } = name;

    public abstract Fraction Current { get; }

    /// <summary>The values that the number can be given at all.</summary>
    public virtual (Fraction? Low, Fraction? High) Domain => (null, null);

    /// <summary>The problem with the number set to t.</summary>
    public abstract LinearProgram At(Fraction t);

    /// <summary>The slope of the optimal value at a basis, and how far that basis stays optimal.</summary>
    public abstract (Fraction Slope, Allowance Allowance) Measure(Ranging ranging, Deadline deadline);

    /// <summary>How far the number must move before this proof that there is no optimum fails; null where it holds for every value.</summary>
    public abstract Fraction? Escape(LinearProgram varied, Outcome proof);
}

internal sealed class CostParameter(LinearProgram problem, int column)
    : Parameter(problem, problem.VariableNames[column])
{
    public override Fraction Current => Problem.Costs[column];

    public override LinearProgram At(Fraction t) =>
        Problem.With(
            objective: Problem.Combination(
                Problem.Costs.Select((cost, j) => j == column ? t : cost),
                Problem.Objective.Constant
            )
        );

    public override (Fraction, Allowance) Measure(Ranging ranging, Deadline deadline) =>
        (ranging.Optimum.Point[column], ranging.OfCost(column, deadline));

    // The ray improves the objective until c·ray has come down to 0.
    public override Fraction? Escape(LinearProgram varied, Outcome proof) =>
        proof is Unbounded { Ray: var ray } && !ray[column].IsZero ? -varied.Costs.Dot(ray) / ray[column] : null;
}

internal sealed class RightSideParameter : Parameter
{
    private readonly int row;
    private readonly Ends ends;

    public RightSideParameter(LinearProgram problem, int row, Deadline deadline)
        : base(problem, problem.ConstraintNames[row])
    {
        this.row = row;
        ends = Constraint.Relation switch
        {
            Relation.Equal => Ends.Both,
            Relation.AtLeast => Ends.Lower,
            Relation.Range
                when Subproblem.Solve(problem, deadline) is Optimal optimal
                    && problem.Activity(row, optimal.Point) == Constraint.Lower => Ends.Lower,
            _ => Ends.Upper,
        };
    }

    public Constraint Constraint => Problem.Constraints[row];

    public override Fraction Current => (ends == Ends.Lower ? Constraint.Lower : Constraint.Upper).GetValueOrDefault();

    public override (Fraction? Low, Fraction? High) Domain =>
        (ends == Ends.Upper ? Constraint.Lower : null, ends == Ends.Lower ? Constraint.Upper : null);

    public override LinearProgram At(Fraction t) =>
        Problem.With(
            constraints: Problem.Constraints.Select(
                (old, i) =>
                    i == row
                        ? new Constraint(
                            old.Name,
                            old.Terms,
                            ends.HasFlag(Ends.Lower) ? t : old.Lower,
                            ends.HasFlag(Ends.Upper) ? t : old.Upper
                        )
                        : old
            )
        );

    public override (Fraction, Allowance) Measure(Ranging ranging, Deadline deadline)
    {
        var price = ranging.Optimum.Duals[row];
        if (price.IsZero || Moves(Problem.Direction * price))
            return (price, ranging.OfRightSide(row, ends, deadline));

        // The price belongs to the end of the range that stays put, so the moving end is free to go the other way.
        var gap = (ranging.Problem.Constraints[row].Upper - ranging.Problem.Constraints[row].Lower).GetValueOrDefault();
        return (0, ends == Ends.Upper ? new(gap, null) : new(null, gap));
    }

    // The constraints add up to 0 ≤ cap with cap negative, and the cap moves with the right-hand side at the rate of its multiplier.
    public override Fraction? Escape(LinearProgram varied, Outcome proof) =>
        proof is Infeasible { Multipliers: var y }
        && Moves(y[row])
        && Checker.DualBound(varied, new Fraction[varied.Variables.Count], y) is { IsNegative: true } cap
            ? -cap / y[row]
            : null;

    /// <summary>Whether a multiplier of this sign draws on an end that moves.</summary>
    private bool Moves(Fraction multiplier) =>
        !multiplier.IsZero && ends.HasFlag(multiplier.IsPositive ? Ends.Upper : Ends.Lower);
}
