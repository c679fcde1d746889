using System.Numerics;
using Simplex.Basics;

namespace Simplex.Analysis.Geometry;

/// <summary>The points x with Normal·x ≤ Limit. The normal points out of it.</summary>
internal readonly record struct HalfSpace(ExactPoint Normal, Fraction Limit)
{
    /// <summary>The other side of the same boundary.</summary>
    public HalfSpace Opposite => new(-Normal, -Limit);

    /// <summary>The boundary itself, as the two half-spaces that meet in it.</summary>
    public HalfSpace[] Boundary => [this, Opposite];

    public static HalfSpace Through(ExactPoint point, ExactPoint normal) => new(normal, normal.Dot(point));

    public bool Contains(ExactPoint point) => Normal.Dot(point) <= Limit;

    public bool Touches(ExactPoint point) => Normal.Dot(point) == Limit;

    /// <summary>
    /// The same set in whole numbers with no common factor, so that two ways to write it compare equal.
    /// </summary>
    public HalfSpace Primitive()
    {
        Fraction[] entries = [Normal.X, Normal.Y, Normal.Z, Limit];
        var gcd = BigInteger.Zero;
        var lcm = BigInteger.One;
        foreach (var entry in entries)
        {
            gcd = BigInteger.GreatestCommonDivisor(gcd, entry.Numerator);
            lcm = LongArithmetic.Lcm(lcm, entry.Denominator);
        }

        var factor = gcd.IsZero ? 1 : new Fraction(lcm, gcd);
        return new(factor * Normal, factor * Limit);
    }
}
