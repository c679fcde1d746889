using System.Numerics;
using Simplex.Basics;
using Simplex.Proofs;

namespace Simplex.Core.Tests.Sparse;

/// <summary>Seeded problems for the sparse engine.</summary>
internal static class SparseProblems
{
    /// <summary>A few dozen short rows with every kind of bound, which gives each presolving rule its turn.</summary>
    public static LinearProgram Medium(int seed)
    {
        var random = new Random(seed);
        var variables = Enumerable
            .Range(1, random.Next(10, 60))
            .Select(j =>
                random.Next(12) switch
                {
                    0 when seed % 2 == 0 => Variable.Free($"x{j}"),
                    1 => new Variable($"x{j}", 2, 2),
                    2 => new Variable($"x{j}", null, 4),
                    < 8 => new Variable($"x{j}", random.Next(-2, 2), random.Next(3, 9)),
                    _ => new Variable($"x{j}"),
                }
            )
            .ToList();
        var inside = new ExactVector(
            variables.Select(v => v.Name),
            variables.Select(v => random.Next(2) == 0 ? v.Lower ?? v.Upper ?? 0 : 2)
        );
        var rows = Enumerable
            .Range(0, random.Next(10, 50))
            .Select(_ =>
            {
                var left = Sum(
                    Enumerable.Range(0, random.Next(1, 7)).Select(_ => variables[random.Next(variables.Count)])
                );
                var at = left.ValueAt(inside) + (seed % 5 == 0 && random.Next(10) == 0 ? 7 : 0);
                return random.Next(7) switch
                {
                    < 2 => left == at,
                    < 4 => left <= at + random.Next(3),
                    < 6 => left >= at - random.Next(3),
                    _ => left.Between(at - 1, at + 2),
                };
            })
            .ToList();
        return new(seed % 3 == 0 ? Sense.Maximize : Sense.Minimize, Sum(variables), rows, variables);

        LinearExpression Sum(IEnumerable<Variable> used) =>
            LinearExpression.Sum(used.Select(v => new Fraction(random.Next(-9, 10), 1 << random.Next(3)) * v));
    }

    /// <summary>The problem with some of its numbers moved by amounts that doubles cannot see, or made too large or too small for them.</summary>
    public static LinearProgram Strained(LinearProgram problem, int seed)
    {
        var random = new Random(seed);
        var exponent = (int[])[9, 13, 20, 40, 400];
        var extreme = (Fraction)BigInteger.Pow(10, exponent[seed % exponent.Length]);
        var rows = problem
            .Constraints.Select(row =>
            {
                var shift = Strain(row.RightHandSide) - row.RightHandSide;
                return new Constraint(row.Name, Strained(row.Left).Terms, row.Lower + shift, row.Upper + shift);
            })
            .ToList();
        return problem.With(objective: Strained(problem.Objective), constraints: rows);

        LinearExpression Strained(LinearExpression expression) =>
            new([.. expression.Terms.Select(term => term with { Coefficient = Strain(term.Coefficient) })]);

        Fraction Strain(Fraction value) =>
            random.Next(12) switch
            {
                0 => value + 1 / extreme,
                1 => value - 1 / extreme,
                2 when seed % 2 == 0 => value * extreme,
                3 when seed % 2 == 0 => value / extreme,
                _ => value,
            };
    }

    /// <summary>Any choice of as many basic variables as there are rows. It may well be singular, or name bounds that do not exist.</summary>
    public static ModelBasis AnyBasis(LinearProgram problem, int seed)
    {
        var (random, n) = (new Random(seed), problem.Variables.Count);
        var state = Enumerable
            .Range(0, n + problem.Constraints.Count)
            .Select(k => k < n ? (BasisStatus)random.Next(1, 4) : BasisStatus.Basic)
            .ToArray();
        random.Shuffle(state);
        return new(state[..n], state[n..]);
    }

    /// <summary>Maximise the sum of Hx subject to Hx ≤ H·1 in free variables, so x = 1. Hilbert's matrix H is too ill-conditioned for doubles from about size 12.</summary>
    public static LinearProgram Hilbert(int size)
    {
        var x = Enumerable.Range(1, size).Select(j => Variable.Free($"x{j}")).ToList();
        var rows = Enumerable
            .Range(1, size)
            .Select(i => LinearExpression.Sum(x.Select((v, j) => new Fraction(1, i + j) * v)))
            .ToList();
        return new(
            Sense.Maximize,
            LinearExpression.Sum(rows),
            rows.Select(row => row <= row.Terms.Select(term => term.Coefficient).Total()),
            x
        );
    }
}
