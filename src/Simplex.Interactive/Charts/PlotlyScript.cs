using Plotly.NET;
using Simplex.Formats.Files;
using Simplex.Rendering.Widgets;

namespace Simplex.Interactive.Charts;

/// <summary>The copy of plotly.js that is inside Plotly.NET, for a page.</summary>
internal static class PlotlyScript
{
    /// <summary>How the HTML of every chart starts.</summary>
    public const string StartOfChart = "<div class=\"sx-chart\"";

    private static readonly Lazy<string> PackedHtml = new(Pack);

    /// <summary>The library, compressed, with the script that unpacks it.</summary>
    public static string Html => PackedHtml.Value;

    /// <summary>Whether some HTML has a chart. Asking does not load Plotly.NET.</summary>
    public static bool IsNeededBy(string html) => html.Contains(StartOfChart, StringComparison.Ordinal);

    private static string Pack()
    {
        var base64 = Convert.ToBase64String(CompressLibrary());
        return "<div class=\"sx-plotly\" hidden><!-- plotly.js, copyright Plotly, Inc., under the MIT licence -->"
            + $"<script type=\"application/gzip\">{base64}</script></div>"
            + WidgetViews.Script("start.js", "plotly-loader.js");
    }

    private static byte[] CompressLibrary()
    {
        var assembly = typeof(GenericChart).Assembly;
        var resources = assembly.GetManifestResourceNames();
        var script = resources.Single(name => name.EndsWith(".min.js", StringComparison.Ordinal));

        using var source = assembly.GetManifestResourceStream(script)!;
        return Gzip.Zip(source);
    }
}
