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

        return new Fraction(RandomInteger(random), BigInteger.Abs(RandomInteger(random)) + 1);
    }

    private static BigInteger RandomInteger(Random random)
    {
        var bytes = new byte[random.Next(1, 200)];
        random.NextBytes(bytes);
        return new BigInteger(bytes);
    }
}
