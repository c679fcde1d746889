namespace Simplex;

/// <summary>A corner of the feasible region.</summary>
public sealed class Vertex
{
    internal Vertex(Tableau tableau)
    {
        Tableau = tableau;
        Point = tableau.Point;
        Objective = tableau.Objective;

        var problem = tableau.Form.Problem;
        Fraction[] leftSides = [.. problem.Constraints.Select((_, i) => problem.Activity(i, Point))];
        Binding = [.. problem.Constraints.Where((row, i) => IsAtLimit(leftSides[i], row.Lower, row.Upper))];
        AtBounds = [.. problem.Variables.Where((variable, j) => IsAtLimit(Point[j], variable.Lower, variable.Upper))];
    }

    /// <summary>The value of each variable.</summary>
    public ExactVector Point { get; }

    /// <summary>The objective there.</summary>
    public Fraction Objective { get; }

    /// <summary>The constraints that hold with equality there.</summary>
    public IReadOnlyList<Constraint> Binding { get; }

    /// <summary>Whether more constraints and bounds meet there than there are variables.</summary>
    public bool IsDegenerate => Binding.Count + AtBounds.Count > Point.Count;

    /// <summary>The variables that are at one of their bounds there.</summary>
    internal IReadOnlyList<Variable> AtBounds { get; }

    /// <summary>A tableau whose basic solution is this vertex. A degenerate vertex may have several.</summary>
    internal Tableau Tableau { get; }

    private static bool IsAtLimit(Fraction value, Fraction? lower, Fraction? upper) => value == lower || value == upper;
}
