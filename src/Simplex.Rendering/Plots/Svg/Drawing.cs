using System.Text;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Writers;

namespace Simplex.Rendering.Plots.Svg;

/// <summary>
/// A stand-alone SVG picture under construction. Areas lie under lines, lines under marks, and text on top. It has no
/// ids, so any number of copies can share a page, and lines break where text lies on them, so no background colour is
/// assumed. All lengths are in pixels.
/// </summary>
/// <remarks>
/// A label tries many places and takes the cheapest. It never lies on other text or on a mark, and never leaves the
/// picture: with no such place it is left out. So draw the lines and marks first, and then label in order of
/// importance.
/// </remarks>
internal sealed class Drawing
{
    /// <summary>The limit on the cost of a label that is to be placed wherever it fits.</summary>
    public const double AnyCost = double.MaxValue;

    private const string Fonts = "'STIX Two Text',STIX,STIXGeneral,Cambria,'Times New Roman',Times,serif";

    // The shape of an arrowhead, in multiples of its length. Its back has a notch, and the shaft ends inside it.
    private const double HeadHalfWidth = 0.38;
    private const double TipToNotch = 0.76;
    private const double TipToShaft = 0.6;
    private const double HeadRoom = 0.7;

    /// <summary>An arrow's head is this long, plus twice the width of its shaft.</summary>
    private const double MinHeadLength = 5.5;

    /// <summary>The room that labels leave on each side of a placed arrow's shaft.</summary>
    private const double ShaftMargin = 2;

    // The sides of the squares that labels and lines keep out of around a ring, in multiples of its radius.
    private const double RingRoom = 1.9;
    private const double RingHollow = 1.7;

    /// <summary>Labels avoid the dots of a pen whose weight is more than this.</summary>
    private const double MaxLightDotWeight = 3;

    private const double BadgeHeight = 15;
    private const double BadgePadding = 3;
    private const double BadgeTextSize = 11;
    private const double BadgeOutlineWidth = 1.3;

    /// <summary>How far the lines that meet a badge run in under its edge.</summary>
    private const double BadgeLineOverlap = 1;

    /// <summary>Half the height of a digit, in ems.</summary>
    private const double DigitHalfHeight = 0.35;

    private const double SpaceBesideText = 2;
    private const double LabelPageMargin = 1;

    /// <summary>A label this much further from its point than it need be is tied to it by a thin line.</summary>
    private const double LeaderDistance = 12;

    /// <summary>A label along one line might be taken to belong to another that passes within this distance.</summary>
    private const double NearLineDistance = 9;

    private static readonly Pen LeaderPen = new(Ink.Grey, Width: 0.7);

    private readonly NumberFormat numbers;
    private readonly StringBuilder areas = new();
    private readonly LineLayer lines = new();
    private readonly StringBuilder marks = new();
    private readonly List<(string Svg, OrientedBox Box)> tickLabels = [];
    private readonly StringBuilder texts = new();
    private readonly StringBuilder dataAttributes = new();
    private readonly LabelPlacer placer;

    public Drawing(double width, double height, NumberFormat numbers)
    {
        Width = width;
        Height = height;
        this.numbers = numbers;
        placer = new LabelPlacer(lines.Strokes);
    }

    public double Width { get; }

    public double Height { get; }

    public Pixel Centre => new(Width / 2, Height / 2);

    /// <summary>Where each piece of text lies.</summary>
    public List<OrientedBox> TextBoxes { get; } = [];

    /// <summary>The whole picture, less a margin on every side.</summary>
    public OrientedBox Inside(double margin) => OrientedBox.Upright(Centre, Width - 2 * margin, Height - 2 * margin);

    public SvgText TextOf(Phrase phrase, double size) => new(phrase, numbers, size);

    public void Area(IEnumerable<Pixel> corners, Ink ink, double opacity)
    {
        var style = ink.Attributes + SvgMarkup.Opacity(opacity);
        areas.Append(SvgMarkup.Polygon(style, PolylineThinning.Thin(corners)));
    }

    public void Line(Pixel from, Pixel to, Pen pen) => lines.AddLine(from, to, pen);

    public void Polyline(IEnumerable<Pixel> points, Pen pen)
    {
        var kept = PolylineThinning.Thin(points);
        for (var k = 1; k < kept.Count; k++)
            Line(kept[k - 1], kept[k], pen);
    }

    public void Arrow(Pixel from, Pixel to, Pen pen)
    {
        var direction = to - from;
        var headLength = MinHeadLength + 2 * pen.Width;
        Line(from, to - TipToShaft * headLength * direction.Unit, pen);
        Arrowhead(to, direction, pen.Ink, headLength);
    }

    public void Arrowhead(Pixel tip, Pixel direction, Ink ink, double length)
    {
        var back = -length * direction.Unit;
        var toBarb = HeadHalfWidth * back.Perpendicular;
        Pixel[] corners = [tip, tip + back + toBarb, tip + TipToNotch * back, tip + back - toBarb];
        Mark(SvgMarkup.Polygon(ink.Attributes, corners), Square(tip + 0.5 * back, HeadRoom * length));
    }

    /// <summary>
    /// Stands a short arrow on a segment, where it is least in the way and if it can at a given share of the way along.
    /// Gives its tip, or null if there is no room.
    /// </summary>
    public Pixel? PlaceArrow(Pixel from, Pixel to, Pixel arrow, Pen pen, OrientedBox within, double share = 0.5)
    {
        var places = LabelPlaces.ForArrow(from, to, arrow, share);
        if (placer.Cheapest(places, within, AnyCost) is not { } box)
            return null;

        var foot = box.Centre - 0.5 * arrow - LabelPlaces.ArrowFootGap * arrow.Unit;
        var tip = foot + arrow;
        Arrow(foot, tip, pen);
        placer.Occupy(box with { Centre = foot + 0.5 * arrow, HalfHeight = ShaftMargin });
        return tip;
    }

    public void Dot(Pixel at, Ink ink, double radius = 3) =>
        Mark(SvgMarkup.Circle(ink.Attributes, at, radius), Square(at, 2 * radius));

    /// <summary>A circle. Lines stop short of a hollow one.</summary>
    public void Ring(Pixel at, Pen pen, double radius, bool isHollow = false)
    {
        Mark(SvgMarkup.Circle(pen.Attributes, at, radius), Square(at, RingRoom * radius));
        if (!isHollow)
            return;

        // Two squares, one of them turned by 45°, come close to a disc.
        var square = Square(at, RingHollow * radius);
        lines.KeepClear(square);
        lines.KeepClear(square with { Along = new Pixel(1, 1).Unit });
    }

    /// <summary>Many small dots. Labels avoid heavy ones, and any that a label does cover is left out.</summary>
    public void Dots(IEnumerable<Pixel> points, Pen pen)
    {
        var centres = points.ToList();
        lines.AddDots(centres, pen);
        if (pen.Weight <= MaxLightDotWeight)
            return;

        foreach (var centre in centres)
            placer.Avoid(Square(centre, pen.Width));
    }

    /// <summary>A few digits in a disc that widens to hold them: white on the ink, or else hollow.</summary>
    public void Badge(Pixel at, string digits, Ink ink, bool isFilled)
    {
        var box = BadgeBox(at, digits);
        var discStyle = isFilled ? SvgMarkup.Attribute("fill", ink.Colour) : new Pen(ink, BadgeOutlineWidth).Attributes;
        var textStyle = isFilled ? SvgMarkup.Attribute("fill", "#fff") : ink.Attributes;
        Mark(SvgMarkup.RoundedBox(discStyle, box) + SvgMarkup.Text(textStyle, BadgeText(digits), box), box);
        lines.KeepClear(box.Grown(-BadgeLineOverlap, -BadgeLineOverlap));
    }

    /// <summary>The room that a badge would take.</summary>
    public OrientedBox BadgeBox(Pixel at, string digits)
    {
        var width = Math.Max(BadgeHeight, BadgeText(digits).Width + 2 * BadgePadding);
        return OrientedBox.Upright(at, width, BadgeHeight);
    }

    /// <summary>
    /// Any SVG that its maker has escaped, drawn over the lines, and the room that labels must leave it. Filled shapes
    /// take the current colour.
    /// </summary>
    public void Mark(string svg, OrientedBox room)
    {
        marks.Append(svg);
        placer.Occupy(room);
        tickLabels.RemoveAll(label => label.Box.Overlaps(room));
    }

    /// <summary>The number beside a tick. It gives way to a mark that would touch it.</summary>
    public void TickLabel(Pixel at, SvgText text, TextAnchor anchor)
    {
        var centre = anchor == TextAnchor.End ? at - new Pixel(text.Width / 2, 0) : at;
        var box = OrientedBox.Upright(centre, text.Width, text.Height);
        var digits = box with { HalfHeight = DigitHalfHeight * text.Size };
        tickLabels.Add((SvgMarkup.Text(style: "", text, box, anchor), digits));
        placer.Occupy(box);
        TextBoxes.Add(box);
    }

    /// <summary>Text whose middle is at a fixed point.</summary>
    public void Text(Pixel at, Phrase phrase, Ink? ink = null, double size = SvgText.NormalSize)
    {
        var text = TextOf(phrase, size);
        Write(text, OrientedBox.Upright(at, text.Width, text.Height), ink ?? Ink.Text);
    }

    /// <summary>Records room that a label takes only if there is none better.</summary>
    public void Avoid(OrientedBox box) => placer.Avoid(box);

    /// <summary>
    /// Labels a point, from <paramref name="clearance"/> away and if it can in the direction <paramref name="prefer"/>.
    /// Says whether there was room.
    /// </summary>
    public bool Label(
        Pixel at,
        Phrase phrase,
        Ink? ink = null,
        Pixel prefer = default,
        double clearance = 5,
        double maxCost = AnyCost,
        double size = SvgText.NormalSize
    )
    {
        var text = TextOf(phrase, size);
        var places = LabelPlaces.AroundPoint(at, text, prefer, clearance);
        if (placer.Cheapest(places, Inside(LabelPageMargin), maxCost) is not { } box)
            return false;

        Write(text, box, ink ?? Ink.Text);

        var nearest = box.NearestTo(at);
        var toLabel = nearest - at;
        if (toLabel.Length > clearance + LeaderDistance)
            Line(at + clearance * toLabel.Unit, nearest, LeaderPen);

        return true;
    }

    /// <summary>
    /// Labels a line, if it can on the side that <paramref name="side"/> points to, and with no side on the line
    /// itself. <paramref name="extraCost"/> is added to the cost of a label with its middle at a given point. Says
    /// whether there was room.
    /// </summary>
    public bool LabelAlong(
        Pixel from,
        Pixel to,
        Phrase phrase,
        Ink ink,
        Pixel side,
        OrientedBox within,
        double maxCost,
        Func<Pixel, double>? extraCost = null
    )
    {
        var text = TextOf(phrase, SvgText.LineLabelSize);
        var places = LabelPlaces.AlongLine(from, to, text, side, extraCost);
        if (placer.Cheapest(places, within, maxCost, NearLineDistance) is not { } box)
            return false;

        Write(text, box, ink);
        return true;
    }

    /// <summary>A data attribute of the picture, for the scripts.</summary>
    public void Data(string name, string value) =>
        dataAttributes.Append(SvgMarkup.Attribute("data-" + name, HtmlWriter.Escape(value)));

    public Figure ToFigure(Phrase description)
    {
        var size = SvgMarkup.Attribute("width", Width) + SvgMarkup.Attribute("height", Height);
        var label = HtmlWriter.Escape(PlainWriter.Line(description, numbers));
        var startTag =
            $"<svg xmlns=\"http://www.w3.org/2000/svg\"{size} viewBox=\"0 0 {Pixel.Text(Width)} {Pixel.Text(Height)}\""
            + $" role=\"img\" aria-label=\"{label}\""
            + $" color=\"{Ink.Text.Colour}\" fill=\"currentColor\" stroke-linecap=\"round\""
            + $" font-family=\"{Fonts}\" font-size=\"{Pixel.Text(SvgText.NormalSize)}\" text-anchor=\"middle\""
            + $"{dataAttributes}>";
        var paper = $"<rect class=\"sx-paper\"{size} fill=\"#fff\"/>";
        var svg = $"{startTag}{paper}{areas}{lines.ToSvg()}{marks}{TickLabelGroup()}{texts}</svg>";
        return new Figure(svg, description);
    }

    private static OrientedBox Square(Pixel centre, double side) => OrientedBox.Upright(centre, side, side);

    private SvgText BadgeText(string digits) => TextOf(Algebra.Bold(Phrase.Of(digits)), BadgeTextSize);

    private void Write(SvgText text, OrientedBox box, Ink ink)
    {
        texts.Append(SvgMarkup.Text(ink.Attributes, text, box));
        placer.Occupy(box.Grown(SpaceBesideText, heightMargin: 0));
        lines.KeepClear(box);
        TextBoxes.Add(box);
    }

    private string TickLabelGroup()
    {
        if (tickLabels.Count == 0)
            return "";

        var labels = string.Concat(tickLabels.Select(label => label.Svg));
        return $"<g{Ink.Grey.Attributes}>{labels}</g>";
    }
}
