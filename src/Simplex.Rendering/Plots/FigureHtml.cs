using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Writers;

namespace Simplex.Rendering.Plots;

/// <summary>A picture in HTML, seen exactly once whether or not the page is trusted.</summary>
/// <remarks>
/// Jupyter shows an untrusted notebook without style sheets, inline SVG or image/svg+xml outputs, but it keeps an img
/// with a data address. So the picture is there twice: as an image, and hidden as inline SVG, which follows the theme
/// and which scripts can draw on. The style sheet swaps the two. The sheet of a trusted output reaches every output in
/// the window, so it swaps them only inside data-inline, an attribute that the sanitizer removes with the SVG. That
/// element also keeps the two from the sheet in notebooks saved by the first release, which swaps a figure's children.
/// </remarks>
internal static partial class FigureHtml
{
    /// <summary>A picture wider than so many pixels scrolls, since shrunk to fit it could not be read.</summary>
    private const int MaxWidthToShrink = 720;

    public static string Write(Figure figure, NumberFormat numbers)
    {
        // What scrolls takes the keyboard's focus.
        var isWide = IsWide(figure.Svg);
        var wide = isWide ? " class=\"sx-wide\"" : "";
        var focusable = isWide ? " tabindex=\"0\"" : "";

        var css = Resources.Text("figure.css");
        var base64 = Convert.ToBase64String(Encoding.UTF8.GetBytes(figure.Svg));
        var caption = HtmlWriter.Bare(figure.Description, numbers);
        return $"<figure class=\"sx-figure\"><style>{css}</style><div{wide} data-inline>"
            + $"<div class=\"sx-live\" hidden style=\"display:none\"{focusable}>{figure.Svg}</div>"
            + $"<img alt=\"The picture that the caption describes\" src=\"data:image/svg+xml;base64,{base64}\"></div>"
            + $"<figcaption class=\"sx-quiet\">{caption}</figcaption></figure>";
    }

    private static bool IsWide(string svg)
    {
        var width = WidthAttribute().Match(svg);
        return width.Success && double.Parse(width.Groups[1].Value, CultureInfo.InvariantCulture) > MaxWidthToShrink;
    }

    [GeneratedRegex("^<svg[^>]*? width=\"([0-9]+)")]
    private static partial Regex WidthAttribute();
}
