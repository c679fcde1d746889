namespace Simplex.Basics;

/// <summary>Sums and dot products of fractions.</summary>
internal static class FractionSums
{
    public static Fraction Total(this IEnumerable<Fraction> values) =>
        values.Aggregate(Fraction.Zero, (sum, value) => sum + value);

    public static Fraction Dot(this IEnumerable<Fraction> left, IEnumerable<Fraction> right) =>
        left.Zip(right, (a, b) => a * b).Total();
}
