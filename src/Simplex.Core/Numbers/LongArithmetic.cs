using System.Numerics;

namespace Simplex;

/// <summary>Operations on integers of thousands of digits.</summary>
internal static class LongArithmetic
{
    public static BigInteger Gcd(BigInteger a, BigInteger b) => BigInteger.GreatestCommonDivisor(a, b);

    public static BigInteger Multiply(BigInteger a, BigInteger b) => a * b;

    public static BigInteger Divide(BigInteger a, BigInteger b, out BigInteger remainder) => BigInteger.DivRem(a, b, out remainder);

    public static BigInteger Lcm(BigInteger a, BigInteger b) => a == b || b.IsOne ? a : a.IsOne ? b : a * (b / Gcd(a, b));

    /// <summary>a/b within one part in 2⁵¹. Each is cut to 62 bits, since either alone may be beyond the range of a double.</summary>
    public static double Quotient(BigInteger a, BigInteger b)
    {
        var top = (int)Math.Max(0, a.GetBitLength() - 62);
        var bottom = (int)Math.Max(0, b.GetBitLength() - 62);
        return Math.ScaleB((double)(long)(a >> top) / (long)(b >> bottom), top - bottom);
    }
}
