using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Simplex.Basics;

/// <summary>Natural numbers as 64-bit digits, lowest first, for the few loops in which BigInteger's 32-bit digits and copying cost too much.</summary>
internal static unsafe class Limbs
{
    /// <summary>The digits of the absolute value, with zeros on top to make up <paramref name="length"/>.</summary>
    public static ulong[] Of(BigInteger value, int length)
    {
        var limbs = new ulong[length];
        BigInteger.Abs(value).TryWriteBytes(MemoryMarshal.AsBytes(limbs.AsSpan()), out _, isUnsigned: true);
        return limbs;
    }

    /// <summary>How many digits the absolute value has.</summary>
    public static int Count(BigInteger value) => (int)((BigInteger.Abs(value).GetBitLength() + 63) / 64);

    public static BigInteger ToInteger(ReadOnlySpan<ulong> limbs) =>
        new(MemoryMarshal.AsBytes(limbs), isUnsigned: true);

    /// <summary>Adds factor times <paramref name="source"/> to as many digits of <paramref name="target"/>, from <paramref name="at"/> on. Returns the carry.</summary>
    public static ulong AddMultiple(ulong[] target, int at, ulong[] source, ulong factor)
    {
        ulong carry = 0;
        fixed (
            ulong* to = target.AsSpan(at, source.Length),
                from = source
        )
        {
            for (nint k = 0, length = source.Length; k < length; k++)
            {
                var high = Multiply(from[k], factor, out var low);
                var sum = low + to[k];
                high += sum < low ? 1UL : 0;
                to[k] = sum += carry;
                carry = high + (sum < carry ? 1UL : 0);
            }
        }

        return carry;
    }

    /// <summary>The upper word of a product, with the lower in <paramref name="low"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Multiply(ulong a, ulong b, out ulong low)
    {
        // On x64, Math.BigMul passes the lower word through memory, which is slower than multiplying twice.
        if (!System.Runtime.Intrinsics.X86.Bmi2.X64.IsSupported)
            return Math.BigMul(a, b, out low);

        low = a * b;
        return System.Runtime.Intrinsics.X86.Bmi2.X64.MultiplyNoFlags(a, b);
    }
}

/// <summary>Divides two words by one whose top bit is set, by multiplying with its reciprocal (Möller and Granlund).</summary>
internal readonly struct WordDivisor(ulong divisor)
{
    private readonly ulong reciprocal = (ulong)(((BigInteger.One << 128) - 1) / divisor & ulong.MaxValue);

    /// <summary>The quotient of (high, low). <paramref name="high"/> must be below the divisor, and becomes the remainder.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Divide(ref ulong high, ulong low)
    {
        var quotient = Limbs.Multiply(reciprocal, high, out var fraction) + high + 1;
        fraction += low;
        quotient += fraction < low ? 1UL : 0;
        var remainder = low - quotient * divisor;
        var tooLarge = 0 - (remainder > fraction ? 1UL : 0);
        quotient += tooLarge;
        remainder += divisor & tooLarge;
        if (remainder >= divisor)
            (quotient, remainder) = (quotient + 1, remainder - divisor);
        high = remainder;
        return quotient;
    }
}
