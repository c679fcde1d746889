namespace Simplex.Sparse.Presolving;

/// <summary>
/// What the presolving rules need to know about a row: the range of its activity Σ aⱼxⱼ within the variables' bounds,
/// and the range of its price. Each end of the activity's range is held as a finite sum and a count of infinite terms,
/// so that a term can be taken out again.
/// </summary>
internal struct RowSummary
{
    /// <summary>Whether the summary describes the row as it stands.</summary>
    public bool IsCurrent;

    /// <summary>Whether terms have been subtracted from the sums, which may have left rounding error there.</summary>
    public bool HasDrifted;

    /// <summary>The first pass in which a long row may be summarised again.</summary>
    public int NextPass;

    public double FiniteMinActivity;
    public int InfiniteMinTerms;
    public double FiniteMaxActivity;
    public int InfiniteMaxTerms;

    public double LargestEntry;

    // The limits on the row's price in any dual feasible solution, and the column that sets each, or −1.
    public double MinPrice;
    public double MaxPrice;
    public int MinPriceColumn;
    public int MaxPriceColumn;

    /// <summary>The summary of a row without entries.</summary>
    public static RowSummary Empty() =>
        new()
        {
            MinPrice = double.NegativeInfinity,
            MaxPrice = double.PositiveInfinity,
            MinPriceColumn = -1,
            MaxPriceColumn = -1,
        };

    /// <summary>A summary from which no rule can conclude anything.</summary>
    public static RowSummary Unknown()
    {
        // With two infinite terms each way, the range is still infinite when one term is taken out.
        var summary = Empty();
        summary.InfiniteMinTerms = 2;
        summary.InfiniteMaxTerms = 2;
        summary.LargestEntry = double.PositiveInfinity;
        return summary;
    }

    /// <summary>Counts the term a·x in (times = 1) or out (times = −1), for x between the bounds.</summary>
    public void CountTerm(double a, double lower, double upper, int times)
    {
        var min = MinTerm(a, lower, upper);
        if (double.IsFinite(min))
            FiniteMinActivity += times * min;
        else
            InfiniteMinTerms += times;

        var max = MaxTerm(a, lower, upper);
        if (double.IsFinite(max))
            FiniteMaxActivity += times * max;
        else
            InfiniteMaxTerms += times;
    }

    /// <summary>
    /// Narrows the range of the price y by column j, whose only entry a is in this row. Its term a·x costs cost/a − y
    /// for each unit. So if the term can grow for ever, y ≤ cost/a, and if it can fall for ever, y ≥ cost/a.
    /// </summary>
    public void LimitPrice(int j, double a, double cost, double lower, double upper)
    {
        var canGrowForEver = double.IsInfinity(a > 0 ? upper : lower);
        if (canGrowForEver && cost / a < MaxPrice)
        {
            MaxPrice = cost / a;
            MaxPriceColumn = j;
        }

        var canFallForEver = double.IsInfinity(a > 0 ? lower : upper);
        if (canFallForEver && cost / a > MinPrice)
        {
            MinPrice = cost / a;
            MinPriceColumn = j;
        }
    }

    /// <summary>The least activity of the terms other than a·x.</summary>
    public readonly double MinActivityWithout(double a, double lower, double upper) =>
        SumWithout(MinTerm(a, lower, upper), FiniteMinActivity, InfiniteMinTerms, double.NegativeInfinity);

    /// <summary>The greatest activity of the terms other than a·x.</summary>
    public readonly double MaxActivityWithout(double a, double lower, double upper) =>
        SumWithout(MaxTerm(a, lower, upper), FiniteMaxActivity, InfiniteMaxTerms, double.PositiveInfinity);

    private static double MinTerm(double a, double lower, double upper) => a * (a > 0 ? lower : upper);

    private static double MaxTerm(double a, double lower, double upper) => a * (a > 0 ? upper : lower);

    private static double SumWithout(double term, double finiteSum, int infiniteTerms, double infinity)
    {
        if (double.IsInfinity(term))
            return infiniteTerms == 1 ? finiteSum : infinity;
        return infiniteTerms == 0 ? finiteSum - term : infinity;
    }
}
