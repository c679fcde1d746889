namespace Simplex.Tests.Support;

/// <summary>Seeded small problems. Zeros and repeats are common, so many are degenerate, redundant, infeasible or unbounded.</summary>
internal static class RandomProblems
{
    public static LinearProgram Create(int seed, int? variables = null, int mostRows = 5)
    {
        var random = new Random(seed);
        var columns = Enumerable
            .Range(1, variables ?? random.Next(1, 5))
            .Select(j => RandomVariable(random, $"x{j}"))
            .ToList();

        // Most problems are built around a point, so that most are feasible.
        var inside =
            random.Next(4) == 0
                ? null
                : new ExactVector(
                    columns.Select(v => v.Name),
                    columns.Select(v => v.Lower ?? v.Upper ?? random.Next(-2, 3))
                );
        var rows = new List<Constraint>();
        for (var count = random.Next(1, mostRows + 1); rows.Count < count; )
        {
            if (rows.Count > 0 && random.Next(8) == 0)
            {
                var copied = rows[random.Next(rows.Count)];
                rows.Add(new Constraint("", (2 * copied.Left).Terms, 2 * copied.Lower, 2 * copied.Upper));
                continue;
            }

            var left = Expression();
            var at = inside is null ? random.Next(-4, 9) : left.ValueAt(inside);
            var room = Math.Max(0, random.Next(-2, 8));
            rows.Add(
                random.Next(10) switch
                {
                    < 5 => left <= at + room,
                    < 8 => left >= at - room,
                    8 => left == at,
                    _ => left.Between(at - random.Next(3), at + room),
                }
            );
        }

        return new LinearProgram(
            random.Next(2) == 0 ? Sense.Maximize : Sense.Minimize,
            Expression() + (random.Next(4) == 0 ? random.Next(-5, 6) : 0),
            rows,
            columns
        );

        LinearExpression Expression() =>
            LinearExpression.Sum(
                columns.Select(v =>
                    new Fraction(random.Next(5) == 0 ? 0 : random.Next(-3, 6), random.Next(8) == 0 ? 2 : 1) * v
                )
            );
    }

    private static Variable RandomVariable(Random random, string name) =>
        random.Next(14) switch
        {
            0 => Variable.Free(name),
            1 => new Variable(name, null, 0),
            2 => new Variable(name, random.Next(-4, 3), null),
            3 => new Variable(name, random.Next(-3, 2), random.Next(1, 6)),
            4 => new Variable(name, null, random.Next(-2, 5)),
            _ => new Variable(name),
        };
}
