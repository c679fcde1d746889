namespace Simplex.Tests.Support;

/// <summary>
/// Seeded small problems. Zeros and repeats are common, so many are degenerate, redundant, infeasible or unbounded.
/// </summary>
internal static class RandomProblems
{
    public static LinearProgram Create(int seed, int? variables = null, int maxRows = 5)
    {
        var random = new Random(seed);
        var variableCount = variables ?? random.Next(1, 5);
        var columns = Enumerable.Range(1, variableCount).Select(j => RandomVariable(random, $"x{j}")).ToList();

        // Most problems are built around a point, so that most are feasible.
        var hasFeasiblePoint = random.Next(4) != 0;
        var feasiblePoint = hasFeasiblePoint ? RandomPoint(random, columns) : null;

        var rowCount = random.Next(1, maxRows + 1);
        var rows = new List<Constraint>();
        while (rows.Count < rowCount)
        {
            var repeatsRow = rows.Count > 0 && random.Next(8) == 0;
            if (repeatsRow)
                rows.Add(Doubled(rows[random.Next(rows.Count)]));
            else
                rows.Add(RandomConstraint(random, columns, feasiblePoint));
        }

        var sense = random.Next(2) == 0 ? Sense.Maximize : Sense.Minimize;
        var objective = RandomExpression(random, columns);
        var constant = random.Next(4) == 0 ? random.Next(-5, 6) : 0;
        return new LinearProgram(sense, objective + constant, rows, columns);
    }

    /// <summary>A point with each variable at one of its bounds, or near zero if it is free.</summary>
    private static ExactVector RandomPoint(Random random, List<Variable> columns)
    {
        var values = new List<Fraction>();
        foreach (var variable in columns)
        {
            var bound = variable.Lower ?? variable.Upper;
            values.Add(bound ?? random.Next(-2, 3));
        }

        return new ExactVector(columns.Select(variable => variable.Name), values);
    }

    private static Constraint Doubled(Constraint row) => new("", (2 * row.Left).Terms, 2 * row.Lower, 2 * row.Upper);

    /// <summary>A constraint that the point satisfies, if there is a point.</summary>
    private static Constraint RandomConstraint(Random random, List<Variable> columns, ExactVector feasiblePoint)
    {
        var left = RandomExpression(random, columns);
        var value = feasiblePoint is null ? random.Next(-4, 9) : left.ValueAt(feasiblePoint);
        var slack = Math.Max(0, random.Next(-2, 8));
        return random.Next(10) switch
        {
            < 5 => left <= value + slack,
            < 8 => left >= value - slack,
            8 => left == value,
            _ => left.Between(value - random.Next(3), value + slack),
        };
    }

    private static LinearExpression RandomExpression(Random random, List<Variable> columns) =>
        LinearExpression.Sum(columns.Select(variable => RandomCoefficient(random) * variable));

    private static Fraction RandomCoefficient(Random random)
    {
        var numerator = random.Next(5) == 0 ? 0 : random.Next(-3, 6);
        var denominator = random.Next(8) == 0 ? 2 : 1;
        return new Fraction(numerator, denominator);
    }

    private static Variable RandomVariable(Random random, string name) =>
        random.Next(14) switch
        {
            0 => Variable.Free(name),
            1 => new Variable(name, lower: null, 0),
            2 => new Variable(name, random.Next(-4, 3), upper: null),
            3 => new Variable(name, random.Next(-3, 2), random.Next(1, 6)),
            4 => new Variable(name, lower: null, random.Next(-2, 5)),
            _ => new Variable(name),
        };
}
