using System.Numerics;
using Simplex.Basics;

namespace Simplex.Sparse.Exact;

/// <summary>
/// Finds the fraction that a residue stands for, by the extended Euclidean algorithm, as in Wang, "A p-adic algorithm
/// for univariate partial fractions" (1981). Wang bounds the numerator and the denominator separately. Here their
/// product is bounded, much as in Monagan, "Maximal quotient rational reconstruction" (2004). The steps are taken many
/// at a time, after Lehmer, "Euclid's algorithm for large numbers" (1938).
/// </summary>
internal static class RationalReconstruction
{
    /// <summary>
    /// A denominator that is this much longer than half the modulus is left for a longer modulus to find. One machine
    /// word is a tuned value.
    /// </summary>
    private const int MaxBitsOverHalf = 64;

    /// <summary>Lehmer's steps are found from this many leading bits, so that their sums fit a long.</summary>
    private const int LeadingBits = 62;

    /// <summary>
    /// Looks for n ≡ d·residue with d &gt; 0 and |n|·d smaller than the modulus by <paramref name="margin"/> bits,
    /// which chance rarely gives. Each remainder of Euclid's algorithm on the modulus and the residue satisfies that
    /// congruence as n, with its cofactor as d.
    /// </summary>
    public static bool TryFind(
        BigInteger residue,
        BigInteger modulus,
        int margin,
        Deadline deadline,
        out BigInteger numerator,
        out BigInteger denominator
    )
    {
        var modulusBits = modulus.GetBitLength();
        var larger = modulus;
        var smaller = residue;
        var largerCofactor = BigInteger.Zero;
        var smallerCofactor = BigInteger.One;
        while (smaller.GetBitLength() + smallerCofactor.GetBitLength() + margin > modulusBits)
        {
            if (smaller.IsZero || smallerCofactor.GetBitLength() > modulusBits / 2 + MaxBitsOverHalf)
            {
                numerator = default;
                denominator = default;
                return false;
            }

            // Lehmer's steps never span a quotient as large as the margin, so they cannot jump over the answer.
            deadline.Check();
            var shift = (int)Math.Max(0, larger.GetBitLength() - LeadingBits);
            var steps = EuclidSteps.From((long)(larger >> shift), (long)(smaller >> shift));
            if (steps.B != 0)
            {
                Apply(steps, ref larger, ref smaller);
                Apply(steps, ref largerCofactor, ref smallerCofactor);
                continue;
            }

            // The leading bits settle no step, so one is taken in full.
            var quotient = BigInteger.DivRem(larger, smaller, out var remainder);
            var remainderCofactor = largerCofactor - quotient * smallerCofactor;
            larger = smaller;
            largerCofactor = smallerCofactor;
            smaller = remainder;
            smallerCofactor = remainderCofactor;
        }

        numerator = smaller * smallerCofactor.Sign;
        denominator = BigInteger.Abs(smallerCofactor);
        return true;
    }

    /// <summary>Replaces (x, y) by (Ax + By, Cx + Dy).</summary>
    private static void Apply(EuclidSteps steps, ref BigInteger x, ref BigInteger y)
    {
        var newX = steps.A * x + steps.B * y;
        y = steps.C * x + steps.D * y;
        x = newX;
    }
}
