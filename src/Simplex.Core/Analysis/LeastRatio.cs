using Simplex.Sparse.Exact;

namespace Simplex.Analysis;

/// <summary>
/// The least of some ratios, by size. Long numbers are multiplied out only where doubles cannot tell which is less.
/// </summary>
internal sealed class LeastRatio
{
    /// <summary>
    /// Estimates that differ by more than this share are trusted. It is far above their rounding error.
    /// </summary>
    private const double Margin = 1e-9;

    // Between these sizes a quotient of two doubles neither overflows nor underflows.
    private const double MinEstimated = 1e-100;
    private const double MaxEstimated = 1e100;

    private (UnreducedFraction Room, UnreducedFraction Rate)? least;
    private double leastEstimate;

    /// <summary>Null where no ratio was offered.</summary>
    public Fraction? Value => least is { } found ? (found.Room / found.Rate).Abs().Reduced() : null;

    /// <summary>Offers the ratio |limit / rate|. No limit gives no ratio.</summary>
    public void Offer(UnreducedFraction? limit, UnreducedFraction rate)
    {
        if (limit is not { } room || least is { Room.IsZero: true })
            return;

        var estimate = Estimate(room) / Estimate(rate);
        if (IsLess(room, rate, estimate))
        {
            least = (room, rate);
            leastEstimate = estimate;
        }
    }

    // NaN, for a number out of range, fails every comparison and so forces the exact one.
    private static double Estimate(UnreducedFraction value)
    {
        var size = Math.Abs(value.Approximate());
        return size is 0 or (> MinEstimated and < MaxEstimated) ? size : double.NaN;
    }

    private bool IsLess(UnreducedFraction room, UnreducedFraction rate, double estimate)
    {
        if (least is not { } found)
            return true;
        if (estimate > leastEstimate * (1 + Margin))
            return false;
        if (estimate < leastEstimate * (1 - Margin))
            return true;

        return (room * found.Rate).Abs().CompareTo((found.Room * rate).Abs()) < 0;
    }
}
