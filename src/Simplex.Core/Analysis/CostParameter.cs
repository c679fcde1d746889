using Simplex.Basics;

namespace Simplex.Analysis;

/// <summary>One variable's coefficient in the objective.</summary>
internal sealed class CostParameter(LinearProgram problem, int column)
    : Parameter(problem, problem.VariableNames[column])
{
    public override Fraction Current => Problem.Costs[column];

    public override LinearProgram At(Fraction t)
    {
        var costs = Problem.Costs.ToArray();
        costs[column] = t;
        return Problem.With(objective: Problem.Combination(costs, Problem.Objective.Constant));
    }

    // While the same point is optimal, each unit on the cost adds the variable's value to the objective.
    public override (Fraction, Allowance) Measure(Ranging ranging, Deadline deadline) =>
        (ranging.Optimum.Point[column], ranging.OfCost(column, deadline));

    // The ray improves the objective until c·ray has come down to 0.
    public override Fraction? DistanceToFailure(LinearProgram varied, Outcome proof)
    {
        if (proof is not Unbounded unbounded || unbounded.Ray[column].IsZero)
            return null;

        return -varied.Costs.Dot(unbounded.Ray) / unbounded.Ray[column];
    }
}
