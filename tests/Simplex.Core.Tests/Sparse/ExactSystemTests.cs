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
            var rows = new PackedVectors<BigInteger>();
            for (var i = 0; i < size; i++)
            {
                foreach (
                    var j in Enumerable.Range(0, size).Where(j => j == (i + seed) % size || random.Next(size) <= seed)
                )
                    rows.Add(j, LongArithmeticTests.Whole(random, entryBits) | 1);
                rows.EndLine();
            }

            var system = ExactSystem.Factor(rows, MontgomeryField.First, Deadline.Standard());
            UnreducedFraction[] b =
            [
                .. Enumerable
                    .Range(0, size)
                    .Select(_ =>
                        random.Next(3) == 0
                            ? default
                            : new UnreducedFraction(LongArithmeticTests.Whole(random, rightBits), random.Next(1, 50))
                    ),
            ];
            foreach (var (transposed, lines) in new[] { (false, rows), (true, rows.Transposed(size)) })
            {
                var x = system.Solve(b, transposed, Deadline.Standard());
                Assert.All(Enumerable.Range(0, size), i =>
                    Assert.Equal(0, UnreducedFraction.Dot(lines, i, x).CompareTo(b[i]))
                );
            }
        }
    }

    [Fact]
    public void A_basis_whose_determinant_the_first_primes_divide_is_kept()
    {
        // The ring x₁ = x₂ = … = x₈ with (d + 1)·x₈ − x₁ = 1 has the determinant ±d.
        var d = (Fraction)(
            (BigInteger)MontgomeryField.First.Prime
            * MontgomeryField.First.Next().Prime
            * MontgomeryField.First.Next().Next().Prime
        );
        var x = Enumerable.Range(1, 8).Select(j => new Variable($"x{j}")).ToList();
        var problem = LinearProgram
            .Maximize(x[0])
            .SubjectTo([.. x.Zip(x.Skip(1), (a, b) => a == b), (d + 1) * x[7] - x[0] == 1]);

        Assert.Equal(1 / d, SparseEngine.Solve(problem, Deadline.Standard()).Outcome.BestValue);
    }

    [Fact]
    public void Reconstruction_finds_a_fraction_from_its_residue()
    {
        var random = new Random(1);
        var modulus = BigInteger.Pow(MontgomeryField.First.Prime, 20);
        for (var trial = 0; trial < 12; trial++)
        {
            var fraction = new Fraction(
                LongArithmeticTests.Whole(random, 700),
                LongArithmeticTests.Whole(random, 400) | 1
            );
            var inverse = BigInteger.ModPow(
                fraction.Denominator,
                modulus - modulus / MontgomeryField.First.Prime - 1,
                modulus
            );
            var residue = (fraction.Numerator * inverse % modulus + modulus) % modulus;

            Assert.True(
                RationalReconstruction.TryFind(
                    residue,
                    modulus,
                    40,
                    Deadline.Standard(),
                    out var numerator,
                    out var denominator
                )
            );
            Assert.Equal((fraction.Numerator, fraction.Denominator), (numerator, denominator));
        }
    }
}
