using Simplex.Rendering.Documents;

namespace Simplex.Rendering.Plots.Svg;

/// <summary>Two scales laid on a drawing. The numbers stand outside the frame, where nothing crosses them.</summary>
internal sealed class Axes
{
    private const double Top = 30,
        Bottom = 30,
        Right = 34,
        TickSize = 12;

    private readonly Drawing drawing;

    public Axes(Drawing drawing, Scale x, Scale y)
    {
        (this.drawing, X, Y) = (drawing, x, y);
        var left = Math.Max(30, 16 + y.Labelled(8).Ticks.Select(tick => WidthOf(tick.Text)).DefaultIfEmpty().Max());
        Frame = Patch.Upright(
            new((left + drawing.Width - Right) / 2, (Top + drawing.Height - Bottom) / 2),
            drawing.Width - Right - left,
            drawing.Height - Top - Bottom
        );
    }

    public Scale X { get; }

    public Scale Y { get; }

    public Patch Frame { get; }

    public Pixel At(Fraction x, Fraction y) =>
        Frame.Centre + new Pixel((2 * X.Share(x) - 1) * Frame.HalfWidth, (1 - 2 * Y.Share(y)) * Frame.HalfHeight);

    /// <summary>Draws the grid, the ticks and the two named axes. An axis runs through 0 where that is in view, and otherwise along the frame.</summary>
    public void Draw(Phrase xName, Phrase yName, bool hasGrid = true)
    {
        var (low, high) = (At(X.Low, Y.Low), At(X.High, Y.High));
        var origin = At(X.Low <= 0 && X.High >= 0 ? 0 : X.Low, Y.Low <= 0 && Y.High >= 0 ? 0 : Y.Low);
        var (grid, axis) = (new Pen(Ink.Text, Opacity: hasGrid ? 0.08 : 0.04), new Pen(Ink.Text, 1, Opacity: 0.8));
        var widest = X.Labelled(8).Ticks.Select(tick => WidthOf(tick.Text)).DefaultIfEmpty().Max();
        var (across, up) = (X.Labelled(Math.Clamp((int)(2 * Frame.HalfWidth / (widest + 14)), 3, 8)), Y.Labelled(8));
        foreach (var (value, text) in across.Ticks)
        {
            var at = At(value, Y.Low);
            drawing.Line(at, at with { Y = high.Y }, grid);
            drawing.Line(at with { Y = origin.Y }, at with { Y = origin.Y + 4 }, axis);
            if (at.X > WidthOf(text) / 2 && at.X + WidthOf(text) / 2 < drawing.Width)
                drawing.TickLabel(at + new Pixel(0, 19), Set(text), align: 0);
        }

        foreach (var (value, text) in up.Ticks)
        {
            var at = At(X.Low, value);
            drawing.Line(at, at with { X = high.X }, grid);
            drawing.Line(at with { X = origin.X }, at with { X = origin.X - 4 }, axis);
            drawing.TickLabel(at - new Pixel(13, 0), Set(text), align: 1);
        }

        // Among the ticks' numbers, a label is easily taken for one of them.
        drawing.Shun(Patch.Upright(new(Frame.Centre.X, low.Y + 19), drawing.Width, 10));
        drawing.Shun(Patch.Upright(new(low.X - 24, Frame.Centre.Y), 22, 2 * Frame.HalfHeight));
        var (east, north) = (new Pixel(high.X + 12, origin.Y), new Pixel(origin.X, high.Y - 12));
        drawing.Arrow(origin with { X = low.X }, east, axis);
        drawing.Arrow(origin with { Y = low.Y }, north, axis);
        drawing.Label(east, Less(xName, across.Offset), prefer: new(1, -0.2), clearance: 3, size: 15);
        drawing.Label(north, Less(yName, up.Offset), prefer: new(1, -1), clearance: 3, size: 15);
    }

    private static Phrase Less(Phrase name, Fraction offset) =>
        offset.IsZero ? name : $"{name} {(offset.IsPositive ? "−" : "+")} {offset.Abs()}";

    private SvgText Set(string text) => drawing.Set(Phrase.Of(text), TickSize);

    private double WidthOf(string text) => Set(text).Width;
}
