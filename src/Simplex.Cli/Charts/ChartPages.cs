using Simplex.Interactive.Charts;

namespace Simplex.Cli.Charts;

/// <summary>Plotly charts in the pages that <c>solve</c> and <c>run</c> write.</summary>
internal static class ChartPages
{
    /// <summary>The HTML that follows a solution when --show asks for a chart.</summary>
    public static string Chart(Solution solution) => ChartHtml.Of(solution).Html;

    /// <summary>Leaves exactly one copy of plotly.js in the body of a page, if the page has a chart.</summary>
    public static string Complete(string bodyHtml)
    {
        if (!PlotlyScript.IsNeededBy(bodyHtml))
            return bodyHtml;

        var withoutLibrary = bodyHtml.Replace(PlotlyScript.Html, "", StringComparison.Ordinal);
        return withoutLibrary + PlotlyScript.Html;
    }
}
