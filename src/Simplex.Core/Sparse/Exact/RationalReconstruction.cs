using System.Numerics;
using Simplex.Basics;

namespace Simplex.Sparse.Exact;

/// <summary>Rational reconstruction: finds the fraction that a residue stands for.</summary>
internal static class RationalReconstruction
{
    /// <summary>
    /// Looks for n ≡ d·residue with d &gt; 0 and |n|·d smaller than the modulus by <paramref name="margin"/> bits, which chance rarely gives.
    /// Each remainder of Euclid's algorithm on the modulus and the residue is such an n, with its cofactor as d.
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
        var bits = modulus.GetBitLength();
        BigInteger larger = modulus,
            smaller = residue,
            largerFactor = 0,
            factor = 1;
        while (smaller.GetBitLength() + factor.GetBitLength() + margin > bits)
        {
            // A denominator much longer than half the modulus is left for a longer modulus to find.
            if (smaller.IsZero || factor.GetBitLength() > bits / 2 + 64)
            {
                numerator = denominator = default;
                return false;
            }

            // Lehmer's steps never span a quotient as large as the margin, so they cannot jump over the answer.
            deadline.Check();
            var shift = (int)Math.Max(0, larger.GetBitLength() - 62);
            var (a, b, c, d) = EuclidSteps.From((long)(larger >> shift), (long)(smaller >> shift));
            if (b == 0)
            {
                var quotient = BigInteger.DivRem(larger, smaller, out var remainder);
                (larger, smaller, largerFactor, factor) = (
                    smaller,
                    remainder,
                    factor,
                    largerFactor - quotient * factor
                );
                continue;
            }

            (larger, smaller) = (a * larger + b * smaller, c * larger + d * smaller);
            (largerFactor, factor) = (a * largerFactor + b * factor, c * largerFactor + d * factor);
        }

        (numerator, denominator) = (smaller * factor.Sign, BigInteger.Abs(factor));
        return true;
    }
}
