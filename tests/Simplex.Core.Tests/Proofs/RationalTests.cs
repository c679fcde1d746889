using System.Numerics;
using Simplex.Proofs;

namespace Simplex.Core.Tests.Proofs;

public class RationalTests
{
    [Fact]
    public void The_checkers_arithmetic_and_the_solvers_agree_on_short_and_long_numbers()
    {
        var random = new Random(1);
        for (var round = 0; round < 1000; round++)
        {
            var a = RandomFraction(random);
            var b = RandomFraction(random);
            Rational x = a;
            Rational y = b;

            Assert.True((x + y).HasValueOf(a + b));
            Assert.True((x - y).HasValueOf(a - b));
            Assert.True((x * y).HasValueOf(a * b));
            Assert.True((x / (y * y + 1)).HasValueOf(a / (b * b + 1)));
            Assert.True((x * y).Floor().HasValueOf((a * b).Floor()));
            Assert.True((x * y).Ceiling().HasValueOf((a * b).Ceiling()));
            Assert.Equal((a * b).IsInteger, (x * y).IsInteger);
            Assert.Equal(a < b, x < y);
            Assert.Equal(a == b, x.HasValueOf(y));
        }
    }

    private static Fraction RandomFraction(Random random)
    {
        if (random.Next(2) == 0)
            return new Fraction(random.Next(-6, 7), random.Next(1, 5));

        var numerator = random.NextInteger(bits: random.Next(1, 1600));
        var denominator = BigInteger.Abs(random.NextInteger(bits: random.Next(1, 1600))) + 1;
        return new Fraction(numerator, denominator);
    }
}
