using System.Numerics;
using System.Runtime.CompilerServices;

namespace Simplex.Basics;

/// <summary>
/// Divides two words by one whose top bit is set, by multiplying with its reciprocal (Möller and Granlund, "Improved
/// division by invariant integers", 2011).
/// </summary>
internal readonly struct WordDivisor(ulong divisor)
{
    private readonly ulong reciprocal = (ulong)(((BigInteger.One << 128) - 1) / divisor & ulong.MaxValue);

    /// <summary>The quotient of the two-word number (high, low).</summary>
    /// <param name="high">The upper word, which must be below the divisor. It becomes the remainder.</param>
    /// <param name="low">The lower word.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Divide(ref ulong high, ulong low)
    {
        // 1. Estimate the quotient. It is out by at most one.
        var quotient = Limbs.Multiply(reciprocal, high, out var fraction) + high + 1;
        fraction += low;
        quotient += fraction < low ? 1UL : 0;
        var remainder = low - quotient * divisor;

        // 2. It is often one too large. The mask is then all ones, or −1, which mends it with no branch to mispredict.
        var mask = 0 - (remainder > fraction ? 1UL : 0);
        quotient += mask;
        remainder += divisor & mask;

        // 3. It is rarely one too small.
        if (remainder >= divisor)
        {
            quotient++;
            remainder -= divisor;
        }

        high = remainder;
        return quotient;
    }
}
