using System.Globalization;
using System.Numerics;
using Simplex.Basics;
using Simplex.Proofs;

namespace Simplex.Core.Tests.Basics;

public class LongArithmeticTests
{
    [Fact]
    public void Products_quotients_and_digits_are_those_of_BigInteger()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 4000; trial++)
        {
            BigInteger a = Awkward(random.Next(1, 40)),
                b = Awkward(random.Next(1, 20));
            Assert.Equal(a * b, LongArithmetic.Multiply(a, b));
            Assert.Equal(a.ToString(CultureInfo.InvariantCulture), LongArithmetic.Digits(a));
            if (!b.IsZero)
            {
                Assert.Equal(BigInteger.DivRem(a, b), (LongArithmetic.Divide(a, b, out var remainder), remainder));
                Assert.Equal(
                    BigInteger.DivRem(a * b - 1, b),
                    (LongArithmetic.Divide(a * b - 1, b, out remainder), remainder)
                );
            }
        }

        // Digits at their extremes bring out the rare carries and corrections.
        BigInteger Awkward(int limbs) =>
            (2 * random.Next(2) - 1)
            * Limbs.ToInteger([
                .. Enumerable
                    .Range(0, limbs)
                    .Select(_ =>
                        random.Next(6) switch
                        {
                            0 => 0UL,
                            1 => 1UL << 63,
                            2 or 3 => ulong.MaxValue,
                            _ => (ulong)random.NextInt64(long.MinValue, long.MaxValue),
                        }
                    ),
            ]);
    }

    [Fact]
    public void Fractions_near_the_size_of_a_word_add_multiply_and_compare_exactly()
    {
        var random = new Random(2);
        for (var trial = 0; trial < 20_000; trial++)
        {
            Fraction a = Any(),
                b = Any();
            Assert.Equal(
                new Fraction(a.Numerator * b.Denominator + b.Numerator * a.Denominator, a.Denominator * b.Denominator),
                a + b
            );
            Assert.Equal(new Fraction(a.Numerator * b.Numerator, a.Denominator * b.Denominator), a * b);
            Assert.Equal((a.Numerator * b.Denominator - b.Numerator * a.Denominator).Sign, Math.Sign(a.CompareTo(b)));
        }

        Fraction Any() =>
            new(random.NextInteger(random.Next(1, 66)), BigInteger.Abs(random.NextInteger(random.Next(1, 66))) + 1);
    }

    [Fact]
    public void A_common_denominator_vector_stands_for_its_fractions_and_a_vector_prints_as_they_do()
    {
        var random = new Random(3);
        BigInteger[] denominators =
        [
            .. Enumerable.Range(1, 6).Select(k => BigInteger.Abs(random.NextInteger(300 * k)) + 1),
        ];
        Fraction[] values =
        [
            .. Enumerable
                .Range(0, 1500)
                .Select(k => k % 7 == 0 ? k : new Fraction(random.NextInteger(900), denominators[k % 6])),
        ];

        var scaled = new CommonDenominatorVector(Rational.ArrayOf(values));
        Assert.All(values.Index(), pair =>
            Assert.Equal(pair.Item.Numerator * scaled.Denominator, scaled.Numerator(pair.Index) * pair.Item.Denominator)
        );
        Assert.Equal(
            values.Select(value => value.ToString()),
            new ExactVector(values.Select((_, k) => $"x{k}"), values).Texts()
        );
    }
}
