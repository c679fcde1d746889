using System.Text;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Writers;

namespace Simplex.Rendering.Plots.Svg;

/// <summary>
/// A stand-alone SVG picture under construction. Areas lie under lines, lines under marks, and text on top. It has no ids,
/// so any number of copies can share a page, and lines break where text lies on them, so no background colour is assumed.
/// </summary>
internal sealed partial class Drawing(double width, double height, NumberFormat numbers)
{
    private const string Fonts = "'STIX Two Text',STIX,STIXGeneral,Cambria,'Times New Roman',Times,serif";

    private readonly StringBuilder areas = new(),
        marks = new(),
        texts = new(),
        data = new();
    private readonly List<Stroke> strokes = [];

    private readonly List<(List<Pixel> Points, Pen Pen)> stipples = [];
    private readonly List<(string Svg, Patch Patch)> tickLabels = [];

    /// <summary>The room that text and marks have taken.</summary>
    private readonly List<Patch> taken = [];

    /// <summary>The patches in which lines are left out.</summary>
    private readonly List<Patch> clearings = [];

    public double Width => width;

    public double Height => height;

    /// <summary>Where each piece of text lies.</summary>
    public List<Patch> TextPatches { get; } = [];

    public SvgText Set(Phrase phrase, double size = 13) => new(phrase, numbers, size);

    public void Area(IEnumerable<Pixel> corners, Ink ink, double opacity) =>
        areas.Append(
            FormattableString.Invariant(
                $"<path{ink.Attributes} opacity=\"{opacity}\" d=\"M{string.Join(' ', Thinned(corners))}z\"/>"
            )
        );

    public void Line(Pixel from, Pixel to, Pen pen) => strokes.Add(new(from, to, pen));

    public void Polyline(IEnumerable<Pixel> points, Pen pen)
    {
        var kept = Thinned(points);
        strokes.AddRange(kept.Zip(kept.Skip(1), (from, to) => new Stroke(from, to, pen)));
    }

    public void Arrow(Pixel from, Pixel to, Pen pen)
    {
        var size = 5.5 + 2 * pen.Width;
        Line(from, to - 0.6 * size * (to - from).Unit, pen);
        Head(to, to - from, pen.Ink, size);
    }

    public void Head(Pixel tip, Pixel direction, Ink ink, double size = 9)
    {
        var back = -size * direction.Unit;
        Mark(
            $"<path{ink.Attributes} d=\"M{tip} {tip + back + 0.38 * back.Across} {tip + 0.76 * back} {tip + back - 0.38 * back.Across}z\"/>",
            Patch.Upright(tip + 0.5 * back, 0.7 * size, 0.7 * size)
        );
    }

    public void Dot(Pixel at, Ink ink, double radius = 3) =>
        Mark($"<circle{ink.Attributes} {Circle(at, radius)}/>", Patch.Upright(at, 2 * radius, 2 * radius));

    /// <summary>A circle. Lines stop short of a hollow one.</summary>
    public void Ring(Pixel at, Pen pen, double radius, bool isHollow = false)
    {
        Mark($"<circle{pen.Attributes} {Circle(at, radius)}/>", Patch.Upright(at, 1.9 * radius, 1.9 * radius));
        if (isHollow)
            clearings.AddRange(
                Patch.Upright(at, 1.7 * radius, 1.7 * radius),
                new Patch(at, new Pixel(1, 1).Unit, 0.85 * radius, 0.85 * radius)
            );
    }

    /// <summary>Many small dots. Labels shun heavy ones, and any that a label does cover is left out.</summary>
    public void Stipple(IEnumerable<Pixel> points, Pen pen)
    {
        stipples.Add(([.. points], pen));
        shunned.AddRange(
            stipples[^1].Points.Where(_ => pen.Weight > 3).Select(point => Patch.Upright(point, pen.Width, pen.Width))
        );
    }

    /// <summary>A few digits in a disc that widens to hold them: white on the ink, or else hollow.</summary>
    public void Badge(Pixel at, string digits, Ink ink, bool isFilled)
    {
        var (text, patch) = (BadgeText(digits), BadgeRoom(at, digits));
        var look = isFilled ? $" fill=\"{ink.Colour}\"" : new Pen(ink, 1.3).Attributes;
        Mark(
            $"<rect{look} x=\"{Pixel.Text(at.X - patch.HalfWidth)}\" y=\"{Pixel.Text(at.Y - 7.5)}\" width=\"{Pixel.Text(2 * patch.HalfWidth)}\" height=\"15\" rx=\"7.5\"/>"
                + TextElement(text, patch, isFilled ? " fill=\"#fff\"" : ink.Attributes),
            patch
        );
        clearings.Add(patch with { HalfWidth = patch.HalfWidth - 1, HalfHeight = 6.5 });
    }

    public Patch BadgeRoom(Pixel at, string digits) => Patch.Upright(at, Math.Max(15, BadgeText(digits).Width + 6), 15);

    /// <summary>Any SVG that its maker has escaped, drawn over the lines, and the room that labels must leave it. Filled shapes take the current colour.</summary>
    public void Mark(string svg, Patch? room = null)
    {
        marks.Append(svg);
        if (room is { } patch)
        {
            taken.Add(patch);
            tickLabels.RemoveAll(label => label.Patch.Overlaps(patch));
        }
    }

    /// <summary>The number beside a tick, placed as <see cref="Text"/> is. It gives way to a mark that would touch it.</summary>
    public void TickLabel(Pixel at, SvgText text, int align)
    {
        var patch = Patch.Upright(at - new Pixel(align * text.Width / 2, 0), text.Width, text.Height);
        tickLabels.Add((TextElement(text, patch, "", align), patch with { HalfHeight = 0.35 * text.Size }));
        taken.Add(patch);
        TextPatches.Add(patch);
    }

    /// <summary>Text in a fixed place. The point is its middle, or with <paramref name="align"/> −1 or 1 the middle of its left or right end.</summary>
    public void Text(Pixel at, Phrase phrase, Ink? ink = null, int align = 0, double size = 13)
    {
        var text = Set(phrase, size);
        Write(
            text,
            Patch.Upright(at - new Pixel(align * text.Width / 2, 0), text.Width, text.Height),
            ink ?? Ink.Text,
            align
        );
    }

    /// <summary>A data attribute of the picture, for the scripts.</summary>
    public void Data(string name, string value) =>
        data.Append(" data-" + name + "=\"" + HtmlWriter.Escape(value) + "\"");

    public Figure ToFigure(Phrase description)
    {
        var (w, h) = (Pixel.Text(width), Pixel.Text(height));
        return new Figure(
            $"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{w}\" height=\"{h}\" viewBox=\"0 0 {w} {h}\" role=\"img\" aria-label=\"{HtmlWriter.Escape(PlainWriter.Line(description, numbers))}\" "
                + $"color=\"{Ink.Text.Colour}\" fill=\"currentColor\" stroke-linecap=\"round\" font-family=\"{Fonts}\" font-size=\"13\" text-anchor=\"middle\"{data}>"
                + $"<rect class=\"sx-paper\" width=\"{w}\" height=\"{h}\" fill=\"#fff\"/>{areas}{Lines()}{Stipples()}{marks}"
                + $"{(tickLabels.Count == 0 ? "" : $"<g{Ink.Grey.Attributes}>{string.Concat(tickLabels.Select(label => label.Svg))}</g>")}{texts}</svg>",
            description
        );
    }

    private static string Circle(Pixel at, double radius) =>
        $"cx=\"{Pixel.Text(at.X)}\" cy=\"{Pixel.Text(at.Y)}\" r=\"{Pixel.Text(radius)}\"";

    /// <summary>Leaves out points too close to the one before to be seen, so that a picture's size does not grow with its problem.</summary>
    private static List<Pixel> Thinned(IEnumerable<Pixel> points)
    {
        List<Pixel> all = [.. points],
            kept = [];
        var least = all.Count > 100 ? 3 : 0.05;
        foreach (var (k, point) in all.Index())
        {
            if (
                k == 0
                || k == all.Count - 1
                || (point - kept[^1]).Length > least
                || (all[k + 1] - point).Length > 2 * least
            )
                kept.Add(point);
        }

        return kept;
    }

    private static string TextElement(SvgText text, Patch patch, string look, int align = 0)
    {
        var at = patch.Centre + align * text.Width / 2 * patch.Along + 0.3 * text.Size * patch.Along.Across;
        var place =
            patch.Along.Y == 0
                ? $"x=\"{Pixel.Text(at.X)}\" y=\"{Pixel.Text(at.Y)}\""
                : $"transform=\"translate({at}) rotate({Pixel.Text(double.RadiansToDegrees(Math.Atan2(patch.Along.Y, patch.Along.X)))})\"";
        return $"<text{look} {place}{(text.Size == 13 ? "" : $" font-size=\"{Pixel.Text(text.Size)}\"")}{(align == 0 ? "" : align < 0 ? " text-anchor=\"start\"" : " text-anchor=\"end\"")}>{text.Markup}</text>";
    }

    private SvgText BadgeText(string digits) => Set(Algebra.Bold(Phrase.Of(digits)), 11);

    private void Write(SvgText text, Patch patch, Ink ink, int align = 0)
    {
        texts.Append(TextElement(text, patch, ink.Attributes, align));
        taken.Add(patch with { HalfWidth = patch.HalfWidth + 2 });
        clearings.Add(patch);
        TextPatches.Add(patch);
    }

    private string Stipples() =>
        string.Concat(
            stipples.Select(stipple =>
                $"<path{stipple.Pen.Attributes} d=\"{string.Concat(stipple.Points.Where(point => !clearings.Exists(Patch.Upright(point, 2, 2).Overlaps)).Select(point => $"M{point}h0"))}\"/>"
            )
        );

    private string Lines()
    {
        var svg = new StringBuilder();
        foreach (var same in strokes.GroupBy(stroke => stroke.Pen))
        {
            svg.Append("<path" + same.Key.Attributes + " stroke-linejoin=\"round\" d=\"");
            Pixel? end = null;
            foreach (var (from, to) in same.SelectMany(Visible))
            {
                svg.Append(from == end ? $" {to}" : $"M{from} {to}");
                end = to;
            }

            svg.Append("\"/>");
        }

        return svg.ToString();
    }

    private IEnumerable<(Pixel From, Pixel To)> Visible(Stroke stroke)
    {
        var (from, to, done) = (stroke.From, stroke.To, 0.0);
        var gaps =
            stroke.Pen.Weight == 0
                ? []
                : clearings
                    .Select(patch => patch.Crossing(from, to))
                    .OfType<(double Enters, double Leaves)>()
                    .Order()
                    .ToList();
        foreach (var (enters, leaves) in gaps.Append((1, 1)))
        {
            if (enters > done)
                yield return (from.Towards(to, done), enters == 1 ? to : from.Towards(to, enters));
            done = Math.Max(done, leaves);
        }
    }

    private readonly record struct Stroke(Pixel From, Pixel To, Pen Pen);
}
