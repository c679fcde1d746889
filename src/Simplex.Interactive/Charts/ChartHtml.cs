using System.Runtime.CompilerServices;
using Plotly.NET;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using Simplex.Rendering.Widgets;
using Simplex.Rendering.Writers;

namespace Simplex.Interactive.Charts;

/// <summary>A chart as HTML with no ids and no addresses. Until plotly.js draws it, and where scripts cannot run, a still picture stands in.</summary>
internal static class ChartHtml
{
    private const string Opening = "<div class=\"sx-chart\"";

    // Restyling makes a new chart of the same traces, so the scene is remembered by a trace.
    private static readonly ConditionalWeakTable<Trace, Scene> Scenes = [];

    public static bool HasChart(string html) => html.Contains(Opening, StringComparison.Ordinal);

    public static void Remember(Trace trace, Scene scene) => Scenes.AddOrUpdate(trace, scene);

    /// <summary>What <c>--show chart</c> adds to a solution: its chart, or else why it has none.</summary>
    public static (string Html, string Text) Of(Solution solution)
    {
        try
        {
            var chart = solution.ToChart();
            var still = solution.Options.Show.HasFlag(Sections.Plot) ? null : Still(chart);
            return (Write(chart, still), Text(still));
        }
        catch (SimplexException refusal)
        {
            return (HtmlWriter.Write(new Paragraph(Phrase.Of(refusal.Message), Tone.Quiet)), refusal.Message);
        }
    }

    public static string Of(GenericChart chart) => Write(chart, Still(chart));

    public static string Text(GenericChart chart) => Text(Still(chart));

    private static string Text(Block? still) => still is null ? "[Chart]" : PlainWriter.Write(still);

    private static WithNumbers? Still(GenericChart chart) =>
        GenericChart
            .getTraces(chart)
            .Select(trace => Scenes.TryGetValue(trace, out var scene) ? scene : null)
            .OfType<Scene>()
            .FirstOrDefault()
            is { } ours
        && PlotViews.Draw(ours) is { } figure
            ? new WithNumbers(ours.Options.Numbers, figure)
            : null;

    // JSON has < only inside strings, where its escape keeps a name from closing the script element.
    private static string Write(GenericChart chart, Block? still) =>
        HtmlWriter.Write(
            new Markup(
                $"{Opening} style=\"max-width:46em\"><script type=\"application/json\">{GenericChart.toJson(chart).Replace("<", "\\u003c", StringComparison.Ordinal)}</script>",
                Stack.Of(
                    still,
                    new Paragraph(
                        $"Run this cell for the interactive chart. In three dimensions it needs WebGL.",
                        Tone.Quiet
                    )
                ) with
                {
                    Role = "still",
                },
                $"</div>{WidgetViews.Script("start.js", "chart.js")}",
                null
            )
        );
}
