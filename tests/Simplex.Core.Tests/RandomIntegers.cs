using System.Numerics;

namespace Simplex.Core.Tests;

internal static class RandomIntegers
{
    /// <summary>A number of either sign with up to so many bits.</summary>
    public static BigInteger NextInteger(this Random random, int bits)
    {
        var bytes = new byte[bits / 8 + 1];
        random.NextBytes(bytes);
        return new BigInteger(bytes) >> 7 - bits % 8;
    }
}
