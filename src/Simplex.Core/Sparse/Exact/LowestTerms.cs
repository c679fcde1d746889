using Simplex.Basics;

namespace Simplex.Sparse.Exact;

/// <summary>Reduces the values of a solution.</summary>
internal static class LowestTerms
{
    public static Fraction[] Of(UnreducedFraction[] values, int first, int count, Deadline deadline)
    {
        var (reduced, bits) = (new Fraction[count], 0L);
        for (var k = 0; k < count; k++)
            bits += values[first + k].Denominator.GetBitLength();
        ParallelPair.Run(bits > 200_000, () => Reduce(0), () => Reduce(1));
        return reduced;

        void Reduce(int parity)
        {
            for (var k = parity; k < count; k += 2)
            {
                if (!values[first + k].IsZero)
                    deadline.Check();
                reduced[k] = values[first + k].Reduced();
            }
        }
    }
}
