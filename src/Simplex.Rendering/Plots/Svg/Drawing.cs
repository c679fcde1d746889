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

    /// <summary>An arrow's head is this long, plus twice the width of its shaft.</summary>
    private const double MinHeadLength = 5.5;

    /// <summary>The room that labels leave on each side of a placed arrow's shaft.</summary>
    private const double ShaftMargin = 2;

    // The sides of the squares that labels and lines keep out of around a ring, in multiples of its radius.
    private const double RingRoom = 1.9;
    private const double RingHollow = 1.7;

    /// <summary>Labels keep off the dots of a pen whose weight is more than this.</summary>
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

    private const double LeaderWidth = 0.7;

    private readonly NumberFormat numbers;
    private readonly StringBuilder areas = new();
    private readonly LineLayer lines = new();
    private readonly StringBuilder marks = new();
    private readonly List<(string Svg, Room Digits)> tickLabels = [];
    private readonly List<Room> markRooms = [];
    private readonly StringBuilder texts = new();
    private readonly StringBuilder dataAttributes = new();
    private readonly Obstacles obstacles = new();

    public Drawing(double width, double height, NumberFormat numbers)
    {
        Width = width;
        Height = height;
        this.numbers = numbers;
        Key = new PictureKey(width, height, numbers);
    }

    public double Width { get; }

    public double Height { get; }

    /// <summary>The key, whose rows add to the height of the finished picture.</summary>
    public PictureKey Key { get; }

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

    /// <summary>One stroke of some hatching, which is in no label's way.</summary>
    public void Hatch(Pixel from, Pixel to, Pen pen) => lines.AddLine(new Stroke(from, to, pen));

    public void Line(Pixel from, Pixel to, Pen pen)
    {
        var stroke = new Stroke(from, to, pen);
        lines.AddLine(stroke);
        if (stroke.Weight > 0)
            obstacles.Strokes.Add(stroke);
    }

    /// <summary>Records a line that the label of another must not be taken to name.</summary>
    public void Claim(Pixel from, Pixel to, Pen pen) => obstacles.NamedLines.Add(new Stroke(from, to, pen));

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
        var room = new OrientedBox(tip + 0.5 * back, back.Unit, length / 2, HeadHalfWidth * length);
        Mark(SvgMarkup.Polygon(ink.Attributes, corners), room);
    }

    /// <summary>
    /// Stands a short arrow on a segment, where it is least in the way and if it can at a given share of the way along.
    /// Gives its tip, or null if there is no room.
    /// </summary>
    public Pixel? PlaceArrow(Pixel from, Pixel to, Pixel arrow, Pen pen, OrientedBox within, double share = 0.5)
    {
        var search = new PlaceSearch(obstacles, within, AnyCost);
        LabelPlaces.ForArrow(search, from, to, arrow, share);
        if (search.Best is not { } box)
            return null;

        var foot = box.Centre - 0.5 * arrow - LabelPlaces.ArrowFootGap * arrow.Unit;
        var tip = foot + arrow;
        Arrow(foot, tip, pen);
        Occupy(box with { Centre = foot + 0.5 * arrow, HalfHeight = ShaftMargin });
        return tip;
    }

    public void Dot(Pixel at, Ink ink, double radius = 3)
    {
        Mark(SvgMarkup.Circle(ink.Attributes, at, radius), Square(at, 2 * radius));
        obstacles.Points.Add(at);
    }

    /// <summary>A circle. Lines stop short of a hollow one.</summary>
    public void Ring(Pixel at, Pen pen, double radius, bool isHollow = false)
    {
        Mark(SvgMarkup.Circle(pen.Attributes, at, radius), Square(at, RingRoom * radius));
        obstacles.Points.Add(at);
        if (!isHollow)
            return;

        // Two squares, one of them turned by 45°, come close to a disc.
        var square = Square(at, RingHollow * radius);
        lines.KeepClear(square);
        lines.KeepClear(square with { Along = new Pixel(1, 1).Unit });
    }

    /// <summary>Many small dots. Labels keep off heavy ones, and any that a label does cover is left out.</summary>
    public void Dots(IEnumerable<Pixel> points, Pen pen)
    {
        var centres = points.ToList();
        lines.AddDots(centres, pen);
        if (pen.Weight <= MaxLightDotWeight)
            return;

        foreach (var centre in centres)
            Occupy(Square(centre, pen.Width));
    }

    /// <summary>A few digits in a disc that widens to hold them: white on the ink, or else hollow.</summary>
    public void Badge(Pixel at, string digits, Ink ink, bool isFilled)
    {
        var box = BadgeBox(at, digits);
        var discStyle = isFilled ? Fill(ink.Colour) : new Pen(ink, BadgeOutlineWidth).Attributes;
        var textStyle = isFilled ? Fill("#fff") : ink.Attributes;
        Mark(SvgMarkup.RoundedBox(discStyle, box) + SvgMarkup.Text(textStyle, BadgeText(digits), box), box);
        obstacles.Points.Add(at);
        if (!isFilled)
            lines.KeepClear(box.Grown(-BadgeLineOverlap, -BadgeLineOverlap));

        string Fill(string colour) => SvgMarkup.Attribute("fill", colour) + ink.Data;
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
        markRooms.Add(new Room(room));
        obstacles.Occupied.Add(markRooms[^1]);
    }

    /// <summary>The number beside a tick. It gives way to a mark that would touch it.</summary>
    public void TickLabel(Pixel at, SvgText text, TextAnchor anchor)
    {
        var centre = anchor == TextAnchor.End ? at - new Pixel(text.Width / 2, 0) : at;
        var box = OrientedBox.Upright(centre, text.Width, text.Height);
        var digits = box with { HalfHeight = DigitHalfHeight * text.Size };
        tickLabels.Add((SvgMarkup.Text(style: "", text, box, anchor), new Room(digits)));
        Occupy(box);
        TextBoxes.Add(box);
    }

    /// <summary>Text whose middle is at a fixed point.</summary>
    public void Text(Pixel at, Phrase phrase, Ink? ink = null, double size = SvgText.NormalSize)
    {
        var text = TextOf(phrase, size);
        Write(text, OrientedBox.Upright(at, text.Width, text.Height), ink ?? Ink.Text);
    }

    /// <summary>Records room that a label takes only if there is none better.</summary>
    public void Avoid(OrientedBox box) => obstacles.Avoided.Add(new Room(box));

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
        var search = new PlaceSearch(obstacles, Inside(LabelPageMargin), maxCost);
        search.BelongTo(at, clearance);
        LabelPlaces.AroundPoint(search, at, text, prefer, clearance);
        if (search.Best is not { } box)
            return false;

        ink ??= Ink.Text;
        Write(text, box, ink);

        var nearest = box.NearestTo(at);
        var toLabel = nearest - at;
        if (toLabel.Length > clearance + LeaderDistance)
            Line(at + clearance * toLabel.Unit, nearest, new Pen(Ink.Grey with { Data = ink.Data }, LeaderWidth));

        return true;
    }

    /// <summary>Labels a line, in a place that is nearer to it than to any other. Says whether there was one.</summary>
    public bool LabelAlong(LineSite site, Phrase phrase, Ink ink, OrientedBox within, double maxCost)
    {
        var text = TextOf(phrase, site.TextSize);
        var search = new PlaceSearch(obstacles, within, maxCost);
        LabelPlaces.AlongLine(search, site, text);
        if (search.Best is not { } box)
            return false;

        Write(text, box, ink);
        return true;
    }

    /// <summary>A data attribute of the picture, for the scripts.</summary>
    public void Data(string name, string value) =>
        dataAttributes.Append(SvgMarkup.Attribute("data-" + name, HtmlWriter.Escape(value)));

    public Figure ToFigure(Phrase description)
    {
        var height = Height + Key.Height;
        var size = SvgMarkup.Attribute("width", Width) + SvgMarkup.Attribute("height", height);
        var label = HtmlWriter.Escape(PlainWriter.Line(description, numbers));
        var startTag =
            $"<svg xmlns=\"http://www.w3.org/2000/svg\"{size} viewBox=\"0 0 {Pixel.Text(Width)} {Pixel.Text(height)}\""
            + $" role=\"img\" aria-label=\"{label}\""
            + $" color=\"{Ink.Text.Colour}\" fill=\"currentColor\" stroke-linecap=\"round\" stroke-linejoin=\"round\""
            + $" font-family=\"{Fonts}\" font-size=\"{Pixel.Text(SvgText.NormalSize)}\" text-anchor=\"middle\""
            + $"{dataAttributes}>";
        var paper = $"<rect class=\"sx-paper\"{size} fill=\"#fff\"/>";
        var svg = $"{startTag}{paper}{areas}{lines.ToSvg()}{marks}{TickLabelGroup()}{texts}{Key.ToSvg()}</svg>";
        return new Figure(svg, description);
    }

    private static OrientedBox Square(Pixel centre, double side) => OrientedBox.Upright(centre, side, side);

    private void Occupy(OrientedBox box) => obstacles.Occupied.Add(new Room(box));

    private SvgText BadgeText(string digits) => TextOf(Algebra.Bold(Phrase.Of(digits)), BadgeTextSize);

    private void Write(SvgText text, OrientedBox box, Ink ink)
    {
        texts.Append(SvgMarkup.Text(ink.Attributes, text, box));
        Occupy(box.Grown(SpaceBesideText, heightMargin: 0));
        lines.KeepClear(box);
        TextBoxes.Add(box);
    }

    private string TickLabelGroup()
    {
        if (tickLabels.Count == 0)
            return "";

        var labels = new StringBuilder();
        foreach (var (svg, digits) in tickLabels)
        {
            if (!digits.OverlapsAny(markRooms))
                labels.Append(svg);
        }

        return $"<g{Ink.Grey.Attributes}>{labels}</g>";
    }
}
