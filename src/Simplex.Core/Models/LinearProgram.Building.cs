namespace Simplex;

public sealed partial class LinearProgram
{
    /// <summary>The problem of maximising an expression, with no constraints yet.</summary>
    /// <example><c>LinearProgram.Maximize(3 * x + 4 * y).SubjectTo(2 * x + 4 * y &lt;= 120, x + y &lt;= 40)</c></example>
    public static LinearProgram Maximize(LinearExpression objective, string? name = null) => Start(Sense.Maximize, objective, name);

    /// <summary>The problem of minimising an expression, with no constraints yet.</summary>
    public static LinearProgram Minimize(LinearExpression objective, string? name = null) => Start(Sense.Minimize, objective, name);

    /// <summary>The problem of optimising c·x subject to Ax ≤ b and x ≥ 0, in variables x1, x2, ….</summary>
    /// <param name="sense">Whether to maximise or minimise.</param>
    /// <param name="c">The objective's coefficients.</param>
    /// <param name="a">The matrix A, row by row.</param>
    /// <param name="b">The right-hand sides.</param>
    /// <param name="relations">A relation for each row, in place of ≤.</param>
    public static LinearProgram FromArrays(Sense sense, IReadOnlyList<Fraction> c, IReadOnlyList<IReadOnlyList<Fraction>> a, IReadOnlyList<Fraction> b, IReadOnlyList<Relation>? relations = null)
    {
        if (b.Count != a.Count)
            throw new SimplexException($"A has {a.Count} rows, but b has {b.Count} entries.");
        if (relations is not null && relations.Count != a.Count)
            throw new SimplexException($"A has {a.Count} rows, but there are {relations.Count} relations.");

        var variables = c.Select((_, j) => new Variable(Naming.Numbered("x", j + 1))).ToList();
        return new(sense, Times(c), a.Select(Row), variables);

        LinearExpression Times(IReadOnlyList<Fraction> row) =>
            new([.. variables.Zip(row, (variable, value) => new Term(variable, value)).Where(term => !term.Coefficient.IsZero)]);

        Constraint Row(IReadOnlyList<Fraction> row, int i) => (relations?[i] ?? Relation.AtMost) switch
        {
            _ when row.Count != c.Count => throw new SimplexException($"Row {i + 1} of A has {row.Count} entries, but c has {c.Count}."),
            Relation.AtMost => Times(row) <= b[i],
            Relation.AtLeast => Times(row) >= b[i],
            Relation.Equal => Times(row) == b[i],
            _ => throw new SimplexException($"Row {i + 1} is a range, which needs two ends. Add it with SubjectTo and Between."),
        };
    }

    /// <summary>This problem with more constraints.</summary>
    public LinearProgram SubjectTo(params IEnumerable<Constraint> constraints)
    {
        Constraint[] added = [.. constraints];
        var used = added.SelectMany(constraint => constraint.Terms).Select(term => term.Variable);
        return With(constraints: [.. Constraints, .. added], variables: Naming.InColumnOrder(Variables.Concat(used).Distinct(), variable => variable.Name));
    }

    private static LinearProgram Start(Sense sense, LinearExpression objective, string? name) =>
        new(sense, objective, [], Naming.InColumnOrder(objective.Terms.Select(term => term.Variable), variable => variable.Name), name);
}
