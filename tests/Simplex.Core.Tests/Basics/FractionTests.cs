using System.Globalization;
using System.Numerics;
using CsCheck;

namespace Simplex.Core.Tests.Basics;

public class FractionTests
{
    // Small numbers, numbers at the edge of a machine word, and numbers beyond it.
    private static readonly Gen<BigInteger> Integers = Gen.OneOf(
        Gen.Int[-12, 12].Select(n => (BigInteger)n),
        Gen.Long.Select(n => (BigInteger)n),
        Gen.Select(
            Gen.Int[0, 3].Select(i => new[] { long.MaxValue, long.MinValue, int.MaxValue, 1L << 32 }[i]),
            Gen.Int[-2, 2],
            (edge, offset) => (BigInteger)edge + offset
        ),
        Gen.Select(Gen.Long, Gen.Long, (a, b) => (BigInteger)a * b)
    );

    private static readonly Gen<BigInteger> NonZero = Integers.Where(n => !n.IsZero);

    [Fact]
    public void Arithmetic_agrees_with_big_integers_on_both_sides_of_the_word_size()
    {
        var random = new PCG(1, 2026);
        for (var i = 0; i < 20_000; i++)
        {
            var (a, b, c, d) = Gen.Select(Integers, NonZero, NonZero, NonZero).Generate(random, null, out _);
            var x = new Fraction(a, b);
            var y = new Fraction(c, d);

            AssertIs(a * d + c * b, b * d, x + y);
            AssertIs(a * d - c * b, b * d, x - y);
            AssertIs(a * c, b * d, x * y);
            AssertIs(a * d, b * c, x / y);
            Assert.Equal((a * d - c * b).Sign * (b * d).Sign, Math.Sign(x.CompareTo(y)));
            Assert.Equal(x, x + y - y);
            Assert.Equal(x.GetHashCode(), (x * y / y).GetHashCode());
            Assert.Equal(x, Fraction.Parse(x.ToString()));
            Assert.True(x.Floor() <= x && x < x.Floor() + 1 && x.Floor().IsInteger);
        }

        static void AssertIs(BigInteger numerator, BigInteger denominator, Fraction actual)
        {
            Assert.Equal(numerator * actual.Denominator, actual.Numerator * denominator);
            Assert.Equal(1, BigInteger.GreatestCommonDivisor(actual.Numerator, actual.Denominator));
            Assert.True(actual.Denominator > 0);
        }
    }

    [Fact]
    public void The_default_value_is_zero() =>
        Assert.Equal(("0", true), (default(Fraction).ToString(), default == new Fraction(0, -5)));

    [Theory]
    [InlineData("0.1", "1/10")]
    [InlineData("-1.5e3", "-1500")]
    [InlineData("25E-3", "1/40")]
    [InlineData(".5", "1/2")]
    [InlineData("6/-4", "-3/2")]
    [InlineData("0.1234567890123456789012", "308641972530864197253/2500000000000000000000")]
    public void Decimals_are_read_exactly(string text, string expected) =>
        Assert.Equal(expected, Fraction.Parse(text).ToString());

    [Theory]
    [InlineData("1/0", "divides by zero")]
    [InlineData("1e", "not a number")]
    [InlineData("1,5", "not a number")]
    [InlineData("1e99999999999", "exponent")]
    public void What_is_no_number_is_refused_with_the_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<SimplexException>(() => Fraction.Parse(text)).Message);

    [Fact]
    public void A_double_is_the_number_that_was_written()
    {
        Assert.Equal(new Fraction(1, 10), 0.1);
        Assert.Equal(new Fraction(-2, 3), -2.0 / 3);
        Assert.Equal(new Fraction(1, 8), 0.125m);
        Assert.Throws<SimplexException>(() => (Fraction)double.NaN);
    }

    [Fact]
    public void A_fraction_of_two_huge_parts_has_a_finite_double() =>
        Assert.Equal(1.5, (double)new Fraction(3 * BigInteger.Pow(10, 400) + 1, 2 * BigInteger.Pow(10, 400)), 12);

    [Fact]
    public void Text_is_the_same_in_a_culture_with_its_own_minus_sign()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat.NegativeSign = "~";
        culture.NumberFormat.NumberDecimalSeparator = ",";
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            Assert.Equal("-1/2", ((Fraction)(-0.5)).ToString());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
