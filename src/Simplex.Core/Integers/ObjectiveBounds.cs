namespace Simplex.Integers;

/// <summary>Says what the optimum of a relaxation allows the objective to be at the integer points inside it.</summary>
/// <remarks>
/// No such point is better than that optimum. If the objective has only integer variables, it also moves in steps, so
/// the bound can be rounded: where the objective is whole, a maximum of 41¼ allows only 41.
/// An exact bound is in the problem's own sense. An estimated one is a double, times the problem's direction, so that
/// more is always better.
/// </remarks>
internal sealed class ObjectiveBounds(LinearProgram problem)
{
    /// <summary>An estimate must beat the incumbent by this share of its size, or it may be rounding error.</summary>
    private const double ImprovementTolerance = 1e-9;

    /// <summary>An estimate this share of a step short of the next step counts as reaching it.</summary>
    private const double StepTolerance = 1e-6;

    private readonly Fraction? objectiveStep = Integrality.StepOf(problem.Objective.Terms);

    /// <summary>The best value that the objective can take at an integer point, given a bound on it.</summary>
    public Fraction BestAttainable(Fraction bound)
    {
        if (objectiveStep is not { } step)
            return bound;

        // Counting steps in the direction of improvement rounds a maximum's bound down and a minimum's up.
        var constant = problem.Objective.Constant;
        var wholeSteps = (problem.Direction * (bound - constant) / step).Floor();
        return constant + problem.Direction * step * wholeSteps;
    }

    /// <summary>The same as <see cref="BestAttainable"/>, for an estimate.</summary>
    public double RoundDown(double estimatedBound)
    {
        var step = (double)objectiveStep.GetValueOrDefault();
        var constant = problem.Direction * (double)problem.Objective.Constant;
        if (step > 0)
            return constant + step * Math.Floor((estimatedBound - constant) / step + StepTolerance);

        return estimatedBound;
    }

    /// <summary>Whether a node with this bound could hold a better integer point than the incumbent.</summary>
    public bool CanBeat(Fraction bound, IntegerPoint? incumbent)
    {
        if (incumbent is null)
            return true;

        var improvement = problem.Direction * (BestAttainable(bound) - incumbent.Value);
        return improvement.IsPositive;
    }

    /// <summary>
    /// The same as <see cref="CanBeat"/>, for an estimate. A wrong no costs an exact solve, and a wrong yes a needless
    /// branch. Neither changes the answer.
    /// </summary>
    public bool SeemsToBeat(double estimatedBound, IntegerPoint? incumbent)
    {
        if (incumbent is null)
            return true;

        var improvement = RoundDown(estimatedBound) - problem.Direction * (double)incumbent.Value;
        return improvement > ImprovementTolerance * (1 + Math.Abs(estimatedBound));
    }
}
