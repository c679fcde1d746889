using System.Numerics;
using System.Runtime.InteropServices;

namespace Simplex;

/// <summary>Natural numbers as 64-bit digits, lowest first, for the few loops in which BigInteger's 32-bit digits and copying cost too much.</summary>
internal static class Limbs
{
    /// <summary>The digits of the absolute value, with zeros on top to make up <paramref name="length"/>.</summary>
    public static ulong[] Of(BigInteger value, int length)
    {
        var limbs = new ulong[length];
        BigInteger.Abs(value).TryWriteBytes(MemoryMarshal.AsBytes(limbs.AsSpan()), out _, isUnsigned: true);
        return limbs;
    }

    public static int Count(BigInteger value) => (int)(value.GetBitLength() / 64) + 1;

    public static BigInteger ToInteger(ReadOnlySpan<ulong> limbs) => new(MemoryMarshal.AsBytes(limbs), isUnsigned: true);

    /// <summary>Adds factor times <paramref name="source"/> to <paramref name="target"/>, which must be longer and have room for the sum.</summary>
    public static void AddMultiple(ulong[] target, ulong[] source, ulong factor)
    {
        ulong carry = 0;
        var k = 0;
        for (; k < source.Length; k++)
        {
            var high = Math.BigMul(source[k], factor, out var low);
            var sum = low + target[k];
            high += sum < low ? 1UL : 0;
            target[k] = sum += carry;
            carry = high + (sum < carry ? 1UL : 0);
        }

        for (; carry != 0; k++)
            carry = (target[k] += carry) < carry ? 1UL : 0;
    }
}
