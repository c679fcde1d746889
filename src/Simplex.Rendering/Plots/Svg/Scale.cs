namespace Simplex.Rendering.Plots.Svg;

/// <summary>The ticks of an axis. Each is labelled with its value less the offset, which is usually 0.</summary>
internal sealed record LabelledTicks(List<(Fraction Value, string Text)> Ticks, Fraction Offset);

/// <summary>
/// The stretch of numbers that an axis shows. It is exact, so numbers beyond the range of a double are drawn too.
/// </summary>
/// <param name="Low">The least number shown.</param>
/// <param name="High">The greatest, which must be more.</param>
/// <param name="IsWhole">Whether only whole numbers get a tick.</param>
internal sealed record Scale(Fraction Low, Fraction High, bool IsWhole = false)
{
    /// <summary>A value more than so many lengths of the scale away is treated as being only that far.</summary>
    private const double MaxShare = 1e3;

    // Doubles place a value to far less than a pixel if the scale's length is in this range, and the scale starts
    // within so many lengths of 0.
    private const double MinPlainLength = 1e-100;
    private const double MaxPlainLength = 1e100;
    private const double MaxPlainOffset = 1e4;

    private static readonly Fraction MarginShare = new(1, 8);

    private readonly double roughLow = (double)Low;
    private readonly double roughLength = (double)(High - Low);

    /// <summary>A scale that holds some values, with a margin. Values that rise from 0 get none below it.</summary>
    public static Scale Around(IReadOnlyCollection<Fraction> values)
    {
        var low = values.Min();
        var high = values.Max();
        var margin = low < high ? MarginShare * (high - low) : Fraction.Max(low.Abs() / 2, 1);
        var startsAtZero = low.IsZero && high.IsPositive;
        return new Scale(startsAtZero ? low : low - margin, high + margin);
    }

    /// <summary>Where a value lies: 0 at the low end and 1 at the high end.</summary>
    public double Share(Fraction value)
    {
        var isPlain =
            roughLength is > MinPlainLength and < MaxPlainLength && Math.Abs(roughLow) < MaxPlainOffset * roughLength;
        var share = isPlain ? ((double)value - roughLow) / roughLength : (double)((value - Low) / (High - Low));
        return Math.Clamp(share, -MaxShare, MaxShare);
    }

    /// <summary>The multiples of a round step, with at most so many gaps between them.</summary>
    public List<Fraction> Ticks(int maxGaps)
    {
        var step = RoundStep((High - Low) / maxGaps);
        if (IsWhole)
            step = Fraction.Max(1, step);

        var ticks = new List<Fraction>();
        for (var tick = (Low / step).Ceiling() * step; tick <= High; tick += step)
            ticks.Add(tick);

        return ticks;
    }

    /// <summary>
    /// The ticks with their labels. Where those would be too long to tell apart, they count from the first tick.
    /// </summary>
    public LabelledTicks Labelled(int maxGaps)
    {
        var ticks = Ticks(maxGaps);
        var labelled = ticks.ConvertAll(tick => (Value: tick, Text: LabelOf(tick)));
        if (!labelled.Exists(tick => tick.Text.StartsWith('≈')))
            return new LabelledTicks(labelled, Offset: 0);

        var offset = ticks[0];
        return new LabelledTicks(ticks.ConvertAll(tick => (tick, LabelOf(tick - offset))), offset);
    }

    /// <summary>The smallest step that is at least a given one, and is 1, 2 or 5 times a power of ten.</summary>
    public static Fraction RoundStep(Fraction minStep)
    {
        var power = SvgText.PowerOfTen(SvgText.Exponent(minStep));
        Fraction[] steps = [power, 2 * power, 5 * power, 10 * power];
        return steps.First(step => step >= minStep);
    }

    private static string LabelOf(Fraction value) => SvgText.ShortNumber(value, NumberFormat.Decimal);
}
