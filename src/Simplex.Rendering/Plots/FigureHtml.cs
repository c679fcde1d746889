using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Writers;

namespace Simplex.Rendering.Plots;

/// <summary>A picture in HTML, seen exactly once whether or not the page is trusted.</summary>
/// <remarks>
/// Jupyter shows an untrusted notebook without style sheets, inline SVG or image/svg+xml outputs, but it keeps an img with a data
/// address. So the picture is there twice: as an image, and hidden as inline SVG, which follows the theme and which scripts can
/// draw on. The style sheet swaps the two, and a sanitizer that removes the SVG removes the style sheet too.
/// </remarks>
internal static partial class FigureHtml
{
    /// <summary>A wider picture scrolls, since shrunk to fit it could not be read.</summary>
    private const int WidestToShrink = 720;

    public static string Write(Figure figure, NumberFormat numbers)
    {
        var isWide =
            WidthAttribute().Match(figure.Svg) is { Success: true } width
            && double.Parse(width.Groups[1].Value, CultureInfo.InvariantCulture) > WidestToShrink;
        return $"<figure class=\"sx-figure{(isWide ? " sx-wide" : "")}\"><style>{Resources.Text("figure.css")}</style>"
            + $"<div class=\"sx-live\" hidden style=\"display:none\"{(isWide ? " tabindex=\"0\"" : "")}>{figure.Svg}</div>"
            + $"<img alt=\"The picture that the caption describes\" src=\"data:image/svg+xml;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(figure.Svg))}\">"
            + $"<figcaption class=\"sx-quiet\">{HtmlWriter.Bare(figure.Description, numbers)}</figcaption></figure>";
    }

    [GeneratedRegex("^<svg[^>]*? width=\"([0-9]+)")]
    private static partial Regex WidthAttribute();
}
