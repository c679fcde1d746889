namespace Simplex.Analysis.Geometry;

/// <summary>One side of a constraint, or one bound of a variable.</summary>
/// <param name="Half">The points that it allows.</param>
/// <param name="Source">The constraint. A bound is written as one with no name.</param>
/// <param name="IsUpper">Whether this is the ≤ side.</param>
internal sealed record Boundary(HalfSpace Half, Constraint Source, bool IsUpper)
{
    public bool IsBound => Source.Name.Length == 0;

    public bool IsEquation => Source.Relation == Relation.Equal;

    /// <summary>This side alone, as a constraint.</summary>
    public Constraint Side
    {
        get
        {
            if (Source.Relation != Relation.Range)
                return Source;
            if (IsUpper)
                return new Constraint(Source.Name, Source.Terms, lower: null, Source.Upper);

            return new Constraint(Source.Name, Source.Terms, Source.Lower, upper: null);
        }
    }

    /// <summary>
    /// The boundaries of a problem in at most three variables: its constraints in order, and then its bounds.
    /// </summary>
    public static List<Boundary> Of(LinearProgram problem)
    {
        var lowerBounds = problem
            .Variables.Where(variable => variable.Lower is not null)
            .Select(variable => new Constraint("", variable.Terms, variable.Lower, upper: null));
        var upperBounds = problem
            .Variables.Where(variable => variable.Upper is not null)
            .Select(variable => new Constraint("", variable.Terms, lower: null, variable.Upper));
        Constraint[] rows = [.. problem.Constraints, .. lowerBounds, .. upperBounds];
        return [.. rows.SelectMany(row => Of(problem, row))];
    }

    /// <summary>The ≤ side of a constraint and then its ≥ side, where it has them.</summary>
    public static IEnumerable<Boundary> Of(LinearProgram problem, Constraint row)
    {
        ExactPoint normal = default;
        foreach (var term in row.Terms)
            normal = normal.With(problem.ColumnOf(term.Variable.Name), term.Coefficient);

        if (row.Upper is { } upper)
            yield return new Boundary(new HalfSpace(normal, upper), row, IsUpper: true);
        if (row.Lower is { } lower)
            yield return new Boundary(new HalfSpace(-normal, -lower), row, IsUpper: false);
    }
}
