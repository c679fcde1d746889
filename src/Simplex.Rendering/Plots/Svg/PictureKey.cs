using System.Text;
using Simplex.Rendering.Documents;

namespace Simplex.Rendering.Plots.Svg;

/// <summary>
/// Rows under a picture, each a piece of a line and the words that had no room beside it. Lengths are in pixels.
/// </summary>
/// <param name="width">The width of the picture.</param>
/// <param name="top">Where the picture ends and the key begins.</param>
/// <param name="numbers">How numbers are written.</param>
internal sealed class PictureKey(double width, double top, NumberFormat numbers)
{
    private const double RowHeight = 18;
    private const double SampleStart = 30;
    private const double SampleEnd = 50;
    private const double SampleWidth = 2.5;
    private const double TextStart = 57;

    private readonly StringBuilder rows = new();

    public double Height { get; private set; }

    public void Add(Phrase words, Ink ink)
    {
        // Words that are too long for the row are set smaller.
        var text = new SvgText(words, numbers);
        var room = width - TextStart;
        if (text.Width > room)
            text = new SvgText(words, numbers, text.Size * room / text.Width);

        var y = top + Height + text.Height / 2;
        var sample = $"M{new Pixel(SampleStart, y)} {new Pixel(SampleEnd, y)}";
        var box = OrientedBox.Upright(new Pixel(TextStart + text.Width / 2, y), text.Width, text.Height);
        rows.Append(SvgMarkup.Path(new Pen(ink, SampleWidth).Attributes, sample));
        rows.Append(SvgMarkup.Text(ink.Attributes, text, box, TextAnchor.Start));
        Height += RowHeight;
    }

    public string ToSvg() => Height == 0 ? "" : $"<g data-key=\"\">{rows}</g>";
}
