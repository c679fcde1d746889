namespace Simplex.Rendering.Plots.Svg;

/// <summary>
/// Leaves out points too close to the one before to be seen, so that a picture's size does not grow with its problem.
/// </summary>
internal static class PolylineThinning
{
    /// <summary>A line through more points than this is thinned coarsely.</summary>
    private const int MaxFinePoints = 100;

    // The least distance in pixels from one point that is kept to the next.
    private const double FineSpacing = 0.05;
    private const double CoarseSpacing = 3;

    public static List<Pixel> Thin(IEnumerable<Pixel> points)
    {
        var all = points.ToList();
        var spacing = all.Count > MaxFinePoints ? CoarseSpacing : FineSpacing;
        var kept = new List<Pixel>();
        for (var k = 0; k < all.Count; k++)
        {
            var isEnd = k == 0 || k == all.Count - 1;
            if (isEnd || IsFarFromLastKept(k) || StartsLongSegment(k))
                kept.Add(all[k]);
        }

        return kept;

        bool IsFarFromLastKept(int k) => (all[k] - kept[^1]).Length > spacing;

        bool StartsLongSegment(int k) => (all[k + 1] - all[k]).Length > 2 * spacing;
    }
}
