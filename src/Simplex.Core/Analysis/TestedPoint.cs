using Simplex.Models;

namespace Simplex.Analysis;

/// <summary>A point of the user's choosing, put into each constraint and into the objective.</summary>
internal sealed class TestedPoint
{
    private TestedPoint(LinearProgram problem, ExactVector values)
    {
        Values = values;
        Objective = problem.ObjectiveAt(values);
        LeftSides = problem.ByConstraint(problem.Constraints.Select((_, row) => problem.Activity(row, values)));
        BrokenConstraints = [.. problem.Constraints.Where((constraint, row) => !constraint.Allows(LeftSides[row]))];
        OutsideDomain = [.. problem.Variables.Where((variable, column) => !IsInDomain(variable, values[column]))];
    }

    public ExactVector Values { get; }

    public Fraction Objective { get; }

    /// <summary>The value of each constraint's left side.</summary>
    public ExactVector LeftSides { get; }

    public IReadOnlyList<Constraint> BrokenConstraints { get; }

    /// <summary>The variables that are beyond a bound, or are not whole and must be.</summary>
    public IReadOnlyList<Variable> OutsideDomain { get; }

    public bool IsFeasible => BrokenConstraints.Count == 0 && OutsideDomain.Count == 0;

    /// <summary>The points that the options give, in their order.</summary>
    public static List<TestedPoint> All(LinearProgram problem, SolveOptions options)
    {
        if (options.Points.Count > PointText.MaxPoints)
        {
            throw new SimplexException(
                $"{PointText.Option} tests at most {PointText.MaxPoints} points at a time, "
                    + $"and {options.Points.Count} are given."
            );
        }

        return [.. options.Points.Select(text => new TestedPoint(problem, PointText.Read(text, problem)))];
    }

    private static bool IsInDomain(Variable variable, Fraction value)
    {
        var isBeyondBound = value < variable.Lower || value > variable.Upper;
        return !isBeyondBound && (value.IsInteger || !variable.IsInteger);
    }
}
