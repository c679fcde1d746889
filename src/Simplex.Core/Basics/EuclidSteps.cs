namespace Simplex.Basics;

/// <summary>
/// Several steps of Euclid's algorithm at once: they take (x, y) to (A·x + B·y, C·x + D·y). B is 0 if there are none.
/// </summary>
internal readonly record struct EuclidSteps(long A, long B, long C, long D)
{
    /// <summary>
    /// The steps that are certain from the leading bits of x ≥ y alone, both cut at the same place (Lehmer).
    /// The cut-off bits move a remainder by less than its cofactors, so a quotient stands while the remainders exceed
    /// those (Jebelean).
    /// </summary>
    public static EuclidSteps From(long x, long y)
    {
        var steps = new EuclidSteps(1, 0, 0, 1);
        while (y != 0)
        {
            var quotient = x / y;
            var remainder = x - quotient * y;
            var nextC = steps.A - quotient * steps.C;
            var nextD = steps.B - quotient * steps.D;
            var isCertain = remainder >= Math.Abs(nextD) && y - remainder >= Math.Abs(nextD - steps.D);
            if (!isCertain)
                break;

            x = y;
            y = remainder;
            steps = new EuclidSteps(steps.C, steps.D, nextC, nextD);
        }

        return steps;
    }
}
