namespace Simplex.Rendering;

internal static class FigureHtml
{
    public static string Write(Figure figure, NumberFormat numbers) =>
        $"<figure class=\"sx-figure\">{figure.Svg}<figcaption class=\"sx-quiet\">{HtmlWriter.Bare(figure.Description, numbers)}</figcaption></figure>";
}
