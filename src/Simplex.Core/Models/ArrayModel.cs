using Simplex.Basics;

namespace Simplex.Models;

/// <summary>Builds a problem from the arrays c, A and b.</summary>
internal static class ArrayModel
{
    /// <summary>See <see cref="LinearProgram.FromArrays"/>.</summary>
    public static LinearProgram Build(
        Sense sense,
        IReadOnlyList<Fraction> c,
        IReadOnlyList<IReadOnlyList<Fraction>> a,
        IReadOnlyList<Fraction> b,
        IReadOnlyList<Relation>? relations
    )
    {
        if (b.Count != a.Count)
            throw new SimplexException($"A has {a.Count} rows, but b has {b.Count} entries.");
        if (relations is not null && relations.Count != a.Count)
            throw new SimplexException($"A has {a.Count} rows, but there are {relations.Count} relations.");

        var variables = c.Select((_, j) => new Variable(Naming.Numbered("x", j + 1))).ToList();
        var constraints = new List<Constraint>();
        for (var i = 0; i < a.Count; i++)
        {
            if (a[i].Count != c.Count)
                throw new SimplexException($"Row {i + 1} of A has {a[i].Count} entries, but c has {c.Count}.");

            var left = LinearExpression.Combination(variables, a[i]);
            constraints.Add(Row(i, left, relations?[i] ?? Relation.AtMost, b[i]));
        }

        return new LinearProgram(sense, LinearExpression.Combination(variables, c), constraints, variables);
    }

    private static Constraint Row(int i, LinearExpression left, Relation relation, Fraction right) =>
        relation switch
        {
            Relation.AtMost => left <= right,
            Relation.AtLeast => left >= right,
            Relation.Equal => left == right,
            _ => throw new SimplexException(
                $"Row {i + 1} is a range, which needs two ends. Add it with SubjectTo and Between."
            ),
        };
}
