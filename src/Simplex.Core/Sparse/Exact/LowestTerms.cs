using Simplex.Basics;

namespace Simplex.Sparse.Exact;

/// <summary>Reduces the values of a solution to lowest terms, on two threads if they are long.</summary>
internal static class LowestTerms
{
    /// <summary>
    /// Up to this many bits in all the denominators, a second thread costs more than it saves. It is a tuned value.
    /// </summary>
    private const int MaxBitsForOneThread = 200_000;

    /// <summary>The values from <paramref name="first"/> on, <paramref name="count"/> of them, reduced.</summary>
    public static Fraction[] Of(UnreducedFraction[] values, int first, int count, Deadline deadline)
    {
        var bits = 0L;
        for (var k = 0; k < count; k++)
            bits += values[first + k].Denominator.GetBitLength();

        var reduced = new Fraction[count];
        ParallelPair.Run(bits > MaxBitsForOneThread, () => ReduceEveryOther(from: 0), () => ReduceEveryOther(from: 1));
        return reduced;

        void ReduceEveryOther(int from)
        {
            for (var k = from; k < count; k += 2)
            {
                if (!values[first + k].IsZero)
                    deadline.Check();
                reduced[k] = values[first + k].Reduced();
            }
        }
    }
}
