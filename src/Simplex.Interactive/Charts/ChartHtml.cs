using System.Runtime.CompilerServices;
using Plotly.NET;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using Simplex.Rendering.Widgets;
using Simplex.Rendering.Writers;

namespace Simplex.Interactive.Charts;

/// <summary>
/// A chart as HTML with no ids and no addresses. Until plotly.js draws it, and where scripts cannot run, a still
/// picture stands in.
/// </summary>
internal static class ChartHtml
{
    // Restyling makes a new chart of the same traces, so the scene is remembered by a trace.
    private static readonly ConditionalWeakTable<Trace, Scene> Scenes = [];

    /// <summary>Notes the scene that a trace was drawn from, for the still picture of any chart that has it.</summary>
    public static void Remember(Trace trace, Scene scene) => Scenes.AddOrUpdate(trace, scene);

    /// <summary>What <c>--show chart</c> adds to a solution: its chart, or else why it has none.</summary>
    public static (string Html, string Text) Of(Solution solution)
    {
        try
        {
            var chart = solution.ToChart();
            var isPlotShown = solution.Options.Show.HasFlag(Sections.Plot);
            var picture = isPlotShown ? null : StillPicture(chart);
            return (Write(chart, picture), Text(picture));
        }
        catch (SimplexException refusal)
        {
            var reason = new Paragraph(Phrase.Of(refusal.Message), Tone.Quiet);
            return (HtmlWriter.Write(reason), refusal.Message);
        }
    }

    public static string Of(GenericChart chart) => Write(chart, StillPicture(chart));

    public static string Text(GenericChart chart) => Text(StillPicture(chart));

    private static string Text(Block? picture) => picture is null ? "[Chart]" : PlainWriter.Write(picture);

    private static WithNumbers? StillPicture(GenericChart chart)
    {
        if (SceneOf(chart) is not { } scene)
            return null;

        var figure = PlotViews.Draw(scene);
        return figure is null ? null : new WithNumbers(scene.Options.Numbers, figure);
    }

    private static Scene? SceneOf(GenericChart chart)
    {
        foreach (var trace in GenericChart.getTraces(chart))
        {
            if (Scenes.TryGetValue(trace, out var scene))
                return scene;
        }

        return null;
    }

    private static string Write(GenericChart chart, Block? picture)
    {
        // JSON has < only inside strings, where its escape keeps a name from closing the script element.
        var json = GenericChart.toJson(chart).Replace("<", "\\u003c", StringComparison.Ordinal);
        var opening =
            $"{PlotlyScript.StartOfChart} style=\"max-width:46em\"><script type=\"application/json\">{json}</script>";
        var closing = "</div>" + WidgetViews.Script("start.js", "chart.js");

        Phrase advice = $"Run this cell for the interactive chart. In three dimensions it needs WebGL.";
        var standIn = Stack.Of(picture, new Paragraph(advice, Tone.Quiet)) with { Role = "still" };
        return HtmlWriter.Write(new Markup(opening, standIn, closing, Otherwise: null));
    }
}
