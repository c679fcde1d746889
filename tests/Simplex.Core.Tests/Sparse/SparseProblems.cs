using System.Numerics;
using Simplex.Basics;
using Simplex.Proofs;

namespace Simplex.Core.Tests.Sparse;

/// <summary>Seeded problems for the sparse engine.</summary>
internal static class SparseProblems
{
    /// <summary>The powers of ten by which numbers are disturbed, from awkward to beyond a double's range.</summary>
    private static readonly int[] ExtremeExponents = [9, 13, 20, 40, 400];

    /// <summary>A few dozen short rows with every kind of bound, which gives each presolving rule its turn.</summary>
    public static LinearProgram Medium(int seed)
    {
        var random = new Random(seed);
        var variables = Enumerable
            .Range(1, random.Next(10, 60))
            .Select(j => RandomVariable(random, $"x{j}", mayBeFree: seed % 2 == 0))
            .ToList();

        var feasiblePoint = new ExactVector(
            variables.Select(variable => variable.Name),
            variables.Select(variable => RandomValue(random, variable))
        );
        var rows = Enumerable
            .Range(0, random.Next(10, 50))
            .Select(_ => RandomRow(random, variables, feasiblePoint, mayMissPoint: seed % 5 == 0))
            .ToList();

        var sense = seed % 3 == 0 ? Sense.Maximize : Sense.Minimize;
        return new(sense, RandomSum(random, variables), rows, variables);
    }

    /// <summary>
    /// The problem with some of its numbers moved by amounts that doubles cannot see, or made too large or too small
    /// for them.
    /// </summary>
    public static LinearProgram WithExtremeNumbers(LinearProgram problem, int seed)
    {
        var random = new Random(seed);
        var extreme = (Fraction)BigInteger.Pow(10, ExtremeExponents[seed % ExtremeExponents.Length]);

        var rows = new List<Constraint>();
        foreach (var row in problem.Constraints)
        {
            var shift = Disturb(row.RightHandSide) - row.RightHandSide;
            rows.Add(new Constraint(row.Name, DisturbTerms(row.Left).Terms, row.Lower + shift, row.Upper + shift));
        }

        return problem.With(objective: DisturbTerms(problem.Objective), constraints: rows);

        LinearExpression DisturbTerms(LinearExpression expression) =>
            new([.. expression.Terms.Select(term => term with { Coefficient = Disturb(term.Coefficient) })]);

        Fraction Disturb(Fraction value) =>
            random.Next(12) switch
            {
                0 => value + 1 / extreme,
                1 => value - 1 / extreme,
                2 when seed % 2 == 0 => value * extreme,
                3 when seed % 2 == 0 => value / extreme,
                _ => value,
            };
    }

    /// <summary>
    /// Any choice of as many basic variables as there are rows. It may well be singular, or name bounds that do not
    /// exist.
    /// </summary>
    public static ModelBasis AnyBasis(LinearProgram problem, int seed)
    {
        var random = new Random(seed);
        var n = problem.Variables.Count;
        var state = Enumerable
            .Range(0, n + problem.Constraints.Count)
            .Select(k => k < n ? (BasisStatus)random.Next(1, 4) : BasisStatus.Basic)
            .ToArray();
        random.Shuffle(state);
        return new(state[..n], state[n..]);
    }

    /// <summary>
    /// Maximise the sum of Hx subject to Hx ≤ H·1 in free variables, so x = 1. Hilbert's matrix H is too
    /// ill-conditioned for doubles from about size 12.
    /// </summary>
    public static LinearProgram Hilbert(int size)
    {
        var x = Enumerable.Range(1, size).Select(j => Variable.Free($"x{j}")).ToList();
        var leftSides = Enumerable.Range(1, size).Select(HilbertRow).ToList();
        var rows = leftSides.Select(left => left <= SumOfCoefficients(left));
        return new(Sense.Maximize, LinearExpression.Sum(leftSides), rows, x);

        LinearExpression HilbertRow(int i) =>
            LinearExpression.Sum(x.Select((variable, j) => new Fraction(1, i + j) * variable));

        static Fraction SumOfCoefficients(LinearExpression left) => left.Terms.Select(term => term.Coefficient).Total();
    }

    private static Variable RandomVariable(Random random, string name, bool mayBeFree) =>
        random.Next(12) switch
        {
            0 when mayBeFree => Variable.Free(name),
            1 => new Variable(name, 2, 2),
            2 => new Variable(name, lower: null, upper: 4),
            < 8 => new Variable(name, random.Next(-2, 2), random.Next(3, 9)),
            _ => new Variable(name),
        };

    /// <summary>A bound of the variable, or else 2, which is within the bounds of every random variable.</summary>
    private static Fraction RandomValue(Random random, Variable variable)
    {
        var isAtBound = random.Next(2) == 0;
        if (!isAtBound)
            return 2;
        return variable.Lower ?? variable.Upper ?? 0;
    }

    /// <summary>A short row that the point meets, or now and then misses if that is allowed.</summary>
    private static Constraint RandomRow(Random random, List<Variable> variables, ExactVector point, bool mayMissPoint)
    {
        var used = Enumerable.Range(0, random.Next(1, 7)).Select(_ => variables[random.Next(variables.Count)]);
        var left = RandomSum(random, used);

        var value = left.ValueAt(point);
        if (mayMissPoint && random.Next(10) == 0)
            value += 7;

        return random.Next(7) switch
        {
            < 2 => left == value,
            < 4 => left <= value + random.Next(3),
            < 6 => left >= value - random.Next(3),
            _ => left.Between(value - 1, value + 2),
        };
    }

    /// <summary>A sum with small coefficients in whole numbers, halves and quarters.</summary>
    private static LinearExpression RandomSum(Random random, IEnumerable<Variable> variables)
    {
        var terms = variables.Select(variable => new Fraction(random.Next(-9, 10), 1 << random.Next(3)) * variable);
        return LinearExpression.Sum(terms);
    }
}
