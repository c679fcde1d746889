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
    public Constraint Side =>
        Source.Relation == Relation.Range
            ? new(Source.Name, Source.Terms, IsUpper ? null : Source.Lower, IsUpper ? Source.Upper : null)
            : Source;

    /// <summary>The walls of a problem in at most three variables: its constraints in order, and then its bounds.</summary>
    public static List<Boundary> Of(LinearProgram problem) =>
        [
            .. problem.Constraints.SelectMany(row => Of(problem, row)),
            .. problem
                .Variables.Where(variable => variable.Lower is not null)
                .SelectMany(variable => Of(problem, new Constraint("", variable.Terms, variable.Lower, null))),
            .. problem
                .Variables.Where(variable => variable.Upper is not null)
                .SelectMany(variable => Of(problem, new Constraint("", variable.Terms, null, variable.Upper))),
        ];

    public static IEnumerable<Boundary> Of(LinearProgram problem, Constraint row)
    {
        var normal = row.Terms.Aggregate(default(ExactPoint), (sum, term) =>
            sum.With(problem.ColumnOf(term.Variable.Name), term.Coefficient)
        );
        if (row.Upper is { } upper)
            yield return new(new(normal, upper), row, true);
        if (row.Lower is { } lower)
            yield return new(new(-normal, -lower), row, false);
    }
}
