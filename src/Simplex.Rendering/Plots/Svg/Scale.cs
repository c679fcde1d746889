namespace Simplex.Rendering.Plots.Svg;

/// <summary>The stretch of numbers that an axis shows. It is exact, so numbers beyond the range of a double are drawn too.</summary>
/// <param name="Low">The least number shown.</param>
/// <param name="High">The greatest, which must be more.</param>
/// <param name="IsWhole">Whether only whole numbers get a tick.</param>
internal sealed record Scale(Fraction Low, Fraction High, bool IsWhole = false)
{
    /// <summary>A scale that holds some values, with a margin.</summary>
    public static Scale Around(IReadOnlyCollection<Fraction> values)
    {
        var (low, high) = (values.Min(), values.Max());
        var margin = low < high ? (high - low) / 8 : Fraction.Max(low.Abs() / 2, 1);
        return new(low.IsZero && high.IsPositive ? low : low - margin, high + margin);
    }

    /// <summary>0 at the low end and 1 at the high end.</summary>
    public double Share(Fraction value) => Math.Clamp((double)((value - Low) / (High - Low)), -1e3, 1e3);

    /// <summary>At most so many gaps between multiples of 1, 2 or 5 times a power of ten.</summary>
    public List<Fraction> Ticks(int most)
    {
        var least = (High - Low) / most;
        var power = SvgText.PowerOfTen(SvgText.Exponent(least));
        var step = Fraction.Max(
            IsWhole ? 1 : 0,
            new[] { power, 2 * power, 5 * power, 10 * power }.First(size => size >= least)
        );
        var first = (Low / step).Ceiling();
        return [.. Enumerable.Range(0, most + 1).Select(k => (first + k) * step).TakeWhile(tick => tick <= High)];
    }

    /// <summary>The ticks with their labels. Where those would be too long to tell apart, they count from the first tick, which is given as the offset.</summary>
    public (List<(Fraction Value, string Text)> Ticks, Fraction Offset) Labelled(int most)
    {
        var ticks = Ticks(most);
        var offset = ticks.Exists(tick => Text(tick).StartsWith('≈')) ? ticks[0] : 0;
        return (ticks.ConvertAll(tick => (tick, Text(tick - offset))), offset);

        static string Text(Fraction value) => SvgText.Short(value, NumberFormat.Decimal);
    }
}
