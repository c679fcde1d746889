using System.Numerics;
using Simplex.Basics;
using Simplex.Sparse;
using Simplex.Sparse.Exact;
using Simplex.Sparse.Factoring;

namespace Simplex.Core.Tests.Sparse;

public class ExactSystemTests
{
    [Theory]
    [InlineData(5, 8, 8)]
    [InlineData(40, 8, 8)]
    [InlineData(12, 61, 8)]
    [InlineData(12, 200, 100)]
    [InlineData(12, 8, 4000)]
    [InlineData(40, 20, 2000)]
    public void A_solution_satisfies_its_system_and_the_transpose_likewise(int size, int entryBits, int rightBits)
    {
        for (var seed = 0; seed < 6; seed++)
        {
            var random = new Random(seed);
            var rows = RandomMatrix(random, size, entryBits, seed);
            var system = ExactSystem.Factor(rows, MontgomeryField.First, Deadline.Standard());
            var b = RandomRightSide(random, size, rightBits);

            AssertSatisfies(rows, system.Solve(b, transposed: false, Deadline.Standard()), b);
            AssertSatisfies(rows.Transposed(size), system.Solve(b, transposed: true, Deadline.Standard()), b);
        }
    }

    [Fact]
    public void A_basis_whose_determinant_the_first_primes_divide_is_kept()
    {
        // The ring x₁ = x₂ = … = x₈ with (d + 1)·x₈ − x₁ = 1 has the determinant ±d.
        var first = MontgomeryField.First;
        var second = first.Next();
        var third = second.Next();
        var d = (Fraction)((BigInteger)first.Prime * second.Prime * third.Prime);
        var x = Enumerable.Range(1, 8).Select(j => new Variable($"x{j}")).ToList();
        var neighboursAreEqual = x.Zip(x.Skip(1), (a, b) => a == b);
        var problem = LinearProgram.Maximize(x[0]).SubjectTo([.. neighboursAreEqual, (d + 1) * x[7] - x[0] == 1]);

        Assert.Equal(1 / d, SparseEngine.Solve(problem, Deadline.Standard()).Outcome.BestValue);
    }

    [Fact]
    public void Reconstruction_finds_a_fraction_from_its_residue()
    {
        var random = new Random(1);
        var modulus = BigInteger.Pow(MontgomeryField.First.Prime, 20);
        for (var trial = 0; trial < 12; trial++)
        {
            var fraction = new Fraction(random.NextInteger(700), random.NextInteger(400) | 1);

            // By Euler's theorem, d to the power φ(modulus) − 1 is the inverse of d.
            var totient = modulus - modulus / MontgomeryField.First.Prime;
            var inverse = BigInteger.ModPow(fraction.Denominator, totient - 1, modulus);
            var residue = (fraction.Numerator * inverse % modulus + modulus) % modulus;

            var isFound = RationalReconstruction.TryFind(
                residue,
                modulus,
                margin: 40,
                Deadline.Standard(),
                out var numerator,
                out var denominator
            );

            Assert.True(isFound);
            Assert.Equal(fraction.Numerator, numerator);
            Assert.Equal(fraction.Denominator, denominator);
        }
    }

    /// <summary>Odd entries along a shifted diagonal, and about seed + 1 more in each row.</summary>
    private static PackedVectors<BigInteger> RandomMatrix(Random random, int size, int entryBits, int seed)
    {
        var rows = new PackedVectors<BigInteger>();
        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j < size; j++)
            {
                var isOnDiagonal = j == (i + seed) % size;
                if (isOnDiagonal || random.Next(size) <= seed)
                    rows.Add(j, random.NextInteger(entryBits) | 1);
            }

            rows.EndLine();
        }

        return rows;
    }

    /// <summary>Fractions with small denominators, of which about a third are zero.</summary>
    private static UnreducedFraction[] RandomRightSide(Random random, int size, int bits)
    {
        var b = new UnreducedFraction[size];
        for (var i = 0; i < size; i++)
        {
            if (random.Next(3) != 0)
                b[i] = new UnreducedFraction(random.NextInteger(bits), random.Next(1, 50));
        }

        return b;
    }

    private static void AssertSatisfies(PackedVectors<BigInteger> rows, UnreducedFraction[] x, UnreducedFraction[] b)
    {
        for (var i = 0; i < b.Length; i++)
            Assert.Equal(0, UnreducedFraction.Dot(rows, i, x).CompareTo(b[i]));
    }
}
