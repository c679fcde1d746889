namespace Simplex.Homework.Comparing;

/// <summary>Changes of variables that leave a problem what it was.</summary>
internal static class Rewriting
{
    /// <summary>The problem over other variables, with an expression in them put for the variable of each column.</summary>
    public static LinearProgram Substitute(
        LinearProgram problem,
        IReadOnlyList<Variable> variables,
        Func<int, LinearExpression> meaning
    )
    {
        var rows = problem.Constraints.Select(row =>
            Put(row.Left) is var left
                ? new Constraint(row.Name, left.Terms, row.Lower - left.Constant, row.Upper - left.Constant)
                : row
        );
        return new(
            problem.Sense,
            Put(problem.Objective),
            rows,
            variables,
            variables.Any(variable => variable.Name == problem.ObjectiveName) ? null : problem.ObjectiveName
        );

        LinearExpression Put(LinearExpression expression) =>
            LinearExpression.Sum(
                expression.Terms.Select(term => term.Coefficient * meaning(problem.ColumnOf(term.Variable.Name)))
            ) + expression.Constant;
    }

    /// <summary>The problem with each chosen variable standing for its own negative.</summary>
    public static LinearProgram Negate(LinearProgram problem, Func<Variable, bool> chosen)
    {
        Variable[] variables =
        [
            .. problem.Variables.Select(old =>
                chosen(old) ? new Variable(old.Name, -old.Upper, -old.Lower, old.IsInteger) : old
            ),
        ];
        return Substitute(problem, variables, j => chosen(problem.Variables[j]) ? -variables[j] : variables[j]);
    }

    /// <summary>The problem without a continuous variable that an equation defines, such as a slack or a total; null where none does.</summary>
    public static LinearProgram? Eliminate(LinearProgram problem, string name)
    {
        var column = problem.ColumnOf(name);
        var gone = problem.Variables[column];
        var at = Enumerable
            .Range(0, problem.Rows.Count)
            .FirstOrDefault(
                i =>
                    problem.Constraints[i].Relation == Relation.Equal
                    && problem.Rows[i].Any(entry => entry.Column == column),
                -1
            );
        if (at < 0 || gone.IsInteger || gone.Lower > gone.Upper || problem.Variables.Count == 1)
            return null;

        // The equation a·v + rest = b gives v = (b − rest)/a, and v's domain becomes limits on the rest.
        var (equation, coefficients) = (problem.Constraints[at], problem.DenseRow(at));
        var a = coefficients[column];
        coefficients[column] = 0;
        var (rest, b) = (problem.Combination(coefficients), equation.RightHandSide);
        var (lower, upper) = a.IsPositive
            ? (b - a * gone.Upper, b - a * gone.Lower)
            : (b - a * gone.Lower, b - a * gone.Upper);
        var rows = problem
            .Constraints.Select(
                (row, i) =>
                    i != at ? row
                    : gone.IsFree ? null
                    : new Constraint(row.Name, rest.Terms, lower, upper)
            )
            .OfType<Constraint>();
        return Substitute(
            problem.With(constraints: rows),
            [.. problem.Variables.Where(variable => variable.Name != name)],
            j => j == column ? (b - rest) / a : problem.Variables[j]
        );
    }
}
