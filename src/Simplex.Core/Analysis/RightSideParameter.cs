using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Solving;

namespace Simplex.Analysis;

/// <summary>
/// One constraint's right-hand side. Of a range it is the lower end if that binds, and otherwise the upper.
/// </summary>
internal sealed class RightSideParameter : Parameter
{
    private readonly int row;
    private readonly RowEnds moving;

    public RightSideParameter(LinearProgram problem, int row, Deadline deadline)
        : base(problem, problem.ConstraintNames[row])
    {
        this.row = row;
        moving = Constraint.Relation switch
        {
            Relation.Equal => RowEnds.Both,
            Relation.AtLeast => RowEnds.Lower,
            Relation.Range when LowerEndBinds(deadline) => RowEnds.Lower,
            _ => RowEnds.Upper,
        };
    }

    public Constraint Constraint => Problem.Constraints[row];

    public override Fraction Current =>
        (moving == RowEnds.Lower ? Constraint.Lower : Constraint.Upper).GetValueOrDefault();

    // One end of a range cannot pass the other.
    public override (Fraction? Low, Fraction? High) Domain =>
        moving switch
        {
            RowEnds.Upper => (Constraint.Lower, null),
            RowEnds.Lower => (null, Constraint.Upper),
            _ => (null, null),
        };

    public override LinearProgram At(Fraction t)
    {
        var lower = moving.HasFlag(RowEnds.Lower) ? t : Constraint.Lower;
        var upper = moving.HasFlag(RowEnds.Upper) ? t : Constraint.Upper;
        var constraints = Problem.Constraints.ToArray();
        constraints[row] = new Constraint(Constraint.Name, Constraint.Terms, lower, upper);
        return Problem.With(constraints: constraints);
    }

    public override (Fraction, Allowance) Measure(Ranging ranging, Deadline deadline)
    {
        var price = ranging.Optimum.Duals[row];
        if (price.IsZero || UsesMovingEnd(Problem.Direction * price))
            return (price, ranging.OfRightSide(row, moving, deadline));

        // The price belongs to the end of the range that stays put, so the moving end is free to go the other way.
        var range = ranging.Problem.Constraints[row];
        var width = (range.Upper - range.Lower).GetValueOrDefault();
        if (moving == RowEnds.Upper)
            return (0, new Allowance(Decrease: width, Increase: null));

        return (0, new Allowance(Decrease: null, Increase: width));
    }

    // The constraints add up to 0 ≤ bound with the bound negative, and the bound moves with the right-hand side at the
    // rate of its multiplier.
    public override Fraction? DistanceToFailure(LinearProgram varied, Outcome proof)
    {
        if (proof is not Infeasible infeasible || !UsesMovingEnd(infeasible.Multipliers[row]))
            return null;

        var bound = Checker.DualBound(varied, new Fraction[varied.Variables.Count], infeasible.Multipliers);
        return bound < 0 ? -bound / infeasible.Multipliers[row] : null;
    }

    private bool LowerEndBinds(Deadline deadline) =>
        Subproblem.Solve(Problem, deadline) is Optimal optimal
        && Problem.Activity(row, optimal.Point) == Constraint.Lower;

    /// <summary>A positive multiplier uses the upper end of its row, and a negative one the lower.</summary>
    private bool UsesMovingEnd(Fraction multiplier) =>
        !multiplier.IsZero && moving.HasFlag(multiplier.IsPositive ? RowEnds.Upper : RowEnds.Lower);
}
