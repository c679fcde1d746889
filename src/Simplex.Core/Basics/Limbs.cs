using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace Simplex.Basics;

/// <summary>
/// Natural numbers as 64-bit digits, lowest first, for the few loops in which BigInteger's 32-bit digits and copying
/// cost too much.
/// </summary>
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

    /// <summary>
    /// Adds factor times <paramref name="source"/> to as many digits of <paramref name="target"/>, from
    /// <paramref name="at"/> on. Returns the carry.
    /// </summary>
    public static ulong AddMultiple(ulong[] target, int at, ulong[] source, ulong factor)
    {
        ulong carry = 0;
        fixed (ulong* to = target.AsSpan(at, source.Length))
        fixed (ulong* from = source)
        {
            nint length = source.Length;
            for (nint k = 0; k < length; k++)
            {
                // A sum that has wrapped around is less than either of its terms, and carries 1.
                var high = Multiply(from[k], factor, out var low);
                var sum = low + to[k];
                high += sum < low ? 1UL : 0;
                sum += carry;
                to[k] = sum;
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
        if (!Bmi2.X64.IsSupported)
            return Math.BigMul(a, b, out low);

        low = a * b;
        return Bmi2.X64.MultiplyNoFlags(a, b);
    }
}
