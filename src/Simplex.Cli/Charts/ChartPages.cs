using Simplex.Interactive.Charts;

namespace Simplex.Cli.Charts;

/// <summary>Plotly charts in the pages that <c>solve</c> and <c>run</c> write.</summary>
internal static class ChartPages
{
    /// <summary>The HTML that follows a solution when --show has chart.</summary>
    public static string Chart(Solution solution) => ChartHtml.Of(solution).Html;

    /// <summary>Called with the body of every page: leaves exactly one copy of plotly.js in it if it has a chart, and none otherwise.</summary>
    public static string Complete(string bodyHtml) =>
        ChartHtml.HasChart(bodyHtml)
            ? bodyHtml.Replace(PlotlyLibrary.Html, "", StringComparison.Ordinal) + PlotlyLibrary.Html
            : bodyHtml;
}
