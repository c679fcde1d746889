using Simplex.Homework.Comparing;

namespace Simplex.Homework.Tests;

/// <summary>Random models, and random ways to rewrite or change them.</summary>
internal static class ModelVariants
{
    /// <summary>A random problem. Every fifth has integer variables, in a box so that branching ends.</summary>
    public static LinearProgram Sample(int seed)
    {
        var problem = RandomProblems.Create(seed);
        if (seed % 5 > 0)
            return problem;

        return problem.With(variables: problem.Variables.Select((v, j) => j % 3 == 2 ? v : BoxedInteger(v)));

        static Variable BoxedInteger(Variable v) => new(v.Name, v.Lower ?? -5, v.Upper ?? 6, isInteger: true);
    }

    /// <summary>The same problem, written in another way.</summary>
    public static LinearProgram Rewritten(LinearProgram problem, Random random, bool rename)
    {
        var rows = new List<Constraint>();
        foreach (var row in problem.Constraints)
        {
            var keepsWhole = random.Next(2) == 0;
            foreach (var part in keepsWhole ? [row] : Sides(row))
                rows.Add(Scaled(part, random));
        }

        rows.Add(RedundantConstraint(problem, random));

        // A multiple of an equation changes the objective by a constant on the feasible set.
        var objective = problem.Objective;
        foreach (var equation in problem.Constraints.Where(row => row.Relation == Relation.Equal))
            objective += random.Next(-2, 3) * equation.Left;

        var sign = random.Next(2) == 0 ? 1 : -1;
        var sense = sign * problem.Direction > 0 ? Sense.Maximize : Sense.Minimize;
        var scale = sign * new Fraction(random.Next(1, 7), 2);
        var same = problem.With(sense, scale * objective + random.Next(9), rows.OrderBy(_ => random.Next()));

        var order = Enumerable.Range(0, problem.Variables.Count).OrderBy(_ => random.Next()).ToList();
        var names = order.Select((k, j) => rename ? $"v{j + 1}" : problem.VariableNames[k]).ToList();
        return Renaming.Apply(same, names, order);
    }

    /// <summary>The problem with one mistake, which may happen to make no difference.</summary>
    public static LinearProgram Changed(LinearProgram problem, Random random)
    {
        var rowIndex = random.Next(problem.Constraints.Count);
        var row = problem.Constraints[rowIndex];
        var x = problem.Variables[random.Next(problem.Variables.Count)];
        return random.Next(6) switch
        {
            0 => WithRow(new Constraint("", row.Terms, row.Lower + 1, row.Upper + 1)),
            1 => WithRow(new Constraint("", (row.Left + x).Terms, row.Lower, row.Upper)),
            2 => WithRow(row.Upper is { } upper ? row.Left >= upper : row.Left <= row.RightHandSide),
            3 => problem.With(objective: problem.Objective + x),
            4 => problem.With(objective: -problem.Objective),
            _ => WithVariable(new Variable(x.Name, (x.Lower ?? -3) - 1, x.Upper)),
        };

        LinearProgram WithRow(Constraint changed) =>
            problem.With(constraints: problem.Constraints.Select((old, i) => i == rowIndex ? changed : old));

        LinearProgram WithVariable(Variable changed) =>
            problem.With(variables: problem.Variables.Select(old => old.Name == changed.Name ? changed : old));
    }

    private static Constraint RedundantConstraint(LinearProgram problem, Random random)
    {
        var sides = problem.Constraints.SelectMany(Sides).ToList();
        var one = sides[random.Next(sides.Count)];
        var other = sides[random.Next(sides.Count)];
        return one.Left + 2 * other.Left <= one.RightHandSide + 2 * other.RightHandSide + random.Next(2);
    }

    private static Constraint Scaled(Constraint row, Random random)
    {
        var k = new Fraction(random.Next(1, 5), random.Next(1, 4));
        if (random.Next(2) == 0)
            return new Constraint("", (k * row.Left).Terms, k * row.Lower, k * row.Upper);

        return new Constraint("", (-k * row.Left).Terms, -k * row.Upper, -k * row.Lower);
    }

    private static IEnumerable<Constraint> Sides(Constraint row)
    {
        if (row.Upper is { } upper)
            yield return row.Left <= upper;
        if (row.Lower is { } lower)
            yield return -row.Left <= -lower;
    }
}
