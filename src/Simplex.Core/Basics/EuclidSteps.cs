namespace Simplex.Basics;

/// <summary>Several steps of Euclid's algorithm at once: they take (x, y) to (A·x + B·y, C·x + D·y). B is 0 if there are none.</summary>
internal readonly record struct EuclidSteps(long A, long B, long C, long D)
{
    /// <summary>
    /// The steps that are certain from the leading bits of x ≥ y alone, both cut at the same place (Lehmer).
    /// The cut-off bits move a remainder by less than its cofactors, so a quotient stands while the remainders exceed those (Jebelean).
    /// </summary>
    public static EuclidSteps From(long x, long y)
    {
        long a = 1,
            b = 0,
            c = 0,
            d = 1;
        while (y != 0)
        {
            var quotient = x / y;
            long remainder = x - quotient * y,
                nextD = b - quotient * d;
            if (remainder < Math.Abs(nextD) || y - remainder < Math.Abs(nextD - d))
                break;
            (x, y, a, b, c, d) = (y, remainder, c, d, a - quotient * c, nextD);
        }

        return new(a, b, c, d);
    }
}
