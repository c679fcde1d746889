using Simplex.Rendering.Documents;

namespace Simplex.Rendering.Plots.Svg;

/// <summary>
/// Two scales laid on a drawing. The numbers stand outside the frame, where nothing crosses them. Lengths are in
/// pixels.
/// </summary>
internal sealed class Axes
{
    // The margins around the frame. The left one grows to hold the widest number, and a little more.
    private const double TopMargin = 30;
    private const double BottomMargin = 30;
    private const double RightMargin = 34;
    private const double MinLeftMargin = 30;
    private const double LeftMarginPadding = 16;

    private const int MinTickGaps = 3;
    private const int MaxTickGaps = 8;
    private const double TickLength = 4;
    private const double NumberSize = 12;
    private const double SpaceBetweenNumbers = 14;

    // From the frame to the middle of a number below it, and to the end of a number at its left.
    private const double XNumberDistance = 19;
    private const double YNumberDistance = 13;

    // The strips in which the numbers stand. The distance is from the frame to the middle of the strip.
    private const double XStripHeight = 10;
    private const double YStripWidth = 22;
    private const double YStripDistance = 24;

    /// <summary>How far an axis runs on beyond the frame.</summary>
    private const double AxisOverhang = 12;

    private const double NameClearance = 3;

    private static readonly Pen AxisPen = new(Ink.Text, Opacity: 0.8);
    private static readonly Pen GridPen = new(Ink.Text, Opacity: 0.08);
    private static readonly Pen FaintGridPen = new(Ink.Text, Opacity: 0.04);

    private readonly Drawing drawing;
    private readonly LabelledTicks yTicks;

    public Axes(Drawing drawing, Scale x, Scale y)
    {
        this.drawing = drawing;
        X = x;
        Y = y;
        yTicks = y.Labelled(MaxTickGaps);

        var leftMargin = Math.Max(MinLeftMargin, LeftMarginPadding + WidestNumber(yTicks));
        var centreX = (leftMargin + drawing.Width - RightMargin) / 2;
        var centreY = (TopMargin + drawing.Height - BottomMargin) / 2;
        var width = drawing.Width - RightMargin - leftMargin;
        var height = drawing.Height - TopMargin - BottomMargin;
        Frame = OrientedBox.Upright(new Pixel(centreX, centreY), width, height);
    }

    public Scale X { get; }

    public Scale Y { get; }

    /// <summary>The rectangle that the two scales span.</summary>
    public OrientedBox Frame { get; }

    public Pixel At(Fraction x, Fraction y)
    {
        var right = (2 * X.Share(x) - 1) * Frame.HalfWidth;
        var down = (1 - 2 * Y.Share(y)) * Frame.HalfHeight;
        return Frame.Centre + new Pixel(right, down);
    }

    /// <summary>
    /// Draws the grid, the ticks and the two named axes. An axis runs through 0 where that is in view, and otherwise
    /// along the frame. Without <paramref name="hasGrid"/>, the grid can hardly be seen.
    /// </summary>
    public void Draw(Phrase xName, Phrase yName, bool hasGrid = true)
    {
        var bottomLeft = At(X.Low, Y.Low);
        var topRight = At(X.High, Y.High);
        var origin = At(ZeroOrLowEnd(X), ZeroOrLowEnd(Y));

        var gridPen = hasGrid ? GridPen : FaintGridPen;
        var xTicks = XTicksThatFit();
        DrawXTicks(xTicks, gridPen, top: topRight.Y, axisY: origin.Y);
        DrawYTicks(gridPen, right: topRight.X, axisX: origin.X);
        KeepLabelsFromNumbers(bottomLeft);

        var xTip = new Pixel(topRight.X + AxisOverhang, origin.Y);
        var yTip = new Pixel(origin.X, topRight.Y - AxisOverhang);
        DrawAxis(origin with { X = bottomLeft.X }, xTip);
        DrawAxis(origin with { Y = bottomLeft.Y }, yTip);
        NameAxis(drawing, xTip, LessOffset(xName, xTicks.Offset), prefer: new Pixel(1, -0.2));
        NameAxis(drawing, yTip, LessOffset(yName, yTicks.Offset), prefer: new Pixel(1, -1));
    }

    /// <summary>Writes the name of an axis beside the tip of its arrow.</summary>
    public static void NameAxis(Drawing drawing, Pixel tip, Phrase name, Pixel prefer) =>
        drawing.Label(tip, name, prefer: prefer, clearance: NameClearance, size: SvgText.AxisNameSize);

    private static Fraction ZeroOrLowEnd(Scale scale) => scale.Low <= 0 && scale.High >= 0 ? 0 : scale.Low;

    /// <summary>What an axis measures: x − 1000, say, where its numbers count from 1000.</summary>
    private static Phrase LessOffset(Phrase name, Fraction offset)
    {
        if (offset.IsZero)
            return name;

        var sign = offset.IsPositive ? "−" : "+";
        return $"{name} {sign} {offset.Abs()}";
    }

    private void DrawAxis(Pixel from, Pixel tip)
    {
        drawing.Arrow(from, tip, AxisPen);
        drawing.Claim(from, tip, AxisPen);
    }

    private LabelledTicks XTicksThatFit()
    {
        var densest = X.Labelled(MaxTickGaps);
        var roomPerNumber = WidestNumber(densest) + SpaceBetweenNumbers;
        var gaps = (int)(2 * Frame.HalfWidth / roomPerNumber);
        return gaps >= MaxTickGaps ? densest : X.Labelled(Math.Max(gaps, MinTickGaps));
    }

    private void DrawXTicks(LabelledTicks xTicks, Pen gridPen, double top, double axisY)
    {
        foreach (var (value, text) in xTicks.Ticks)
        {
            var onFrame = At(value, Y.Low);
            drawing.Line(onFrame, onFrame with { Y = top }, gridPen);
            drawing.Line(onFrame with { Y = axisY }, onFrame with { Y = axisY + TickLength }, AxisPen);

            var number = NumberOf(text);
            var isOnPage = onFrame.X > number.Width / 2 && onFrame.X + number.Width / 2 < drawing.Width;
            if (isOnPage)
                drawing.TickLabel(onFrame + new Pixel(0, XNumberDistance), number, TextAnchor.Middle);
        }
    }

    private void DrawYTicks(Pen gridPen, double right, double axisX)
    {
        foreach (var (value, text) in yTicks.Ticks)
        {
            var onFrame = At(X.Low, value);
            drawing.Line(onFrame, onFrame with { X = right }, gridPen);
            drawing.Line(onFrame with { X = axisX }, onFrame with { X = axisX - TickLength }, AxisPen);
            drawing.TickLabel(onFrame - new Pixel(YNumberDistance, 0), NumberOf(text), TextAnchor.End);
        }
    }

    // Among the ticks' numbers, a label is easily taken for one of them.
    private void KeepLabelsFromNumbers(Pixel bottomLeft)
    {
        var belowFrame = new Pixel(Frame.Centre.X, bottomLeft.Y + XNumberDistance);
        var leftOfFrame = new Pixel(bottomLeft.X - YStripDistance, Frame.Centre.Y);
        drawing.Avoid(OrientedBox.Upright(belowFrame, drawing.Width, XStripHeight));
        drawing.Avoid(OrientedBox.Upright(leftOfFrame, YStripWidth, 2 * Frame.HalfHeight));
    }

    private static SvgText NumberOf(string text) => new(text, NumberSize);

    private static double WidestNumber(LabelledTicks labelled)
    {
        var widest = 0.0;
        foreach (var (_, text) in labelled.Ticks)
            widest = Math.Max(widest, NumberOf(text).Width);

        return widest;
    }
}
