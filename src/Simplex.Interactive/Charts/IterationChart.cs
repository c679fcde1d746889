using Plotly.NET;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using static Simplex.Interactive.Charts.ChartParts;

namespace Simplex.Interactive.Charts;

/// <summary>The objective at each tableau, for a problem whose region cannot be drawn.</summary>
internal static class IterationChart
{
    private const int Height = 380;

    /// <summary>With more tableaux than this there are no markers, and hovering tells only the objective.</summary>
    private const int MaxDescribed = 200;

    /// <summary>With more tableaux than this, plotly.js chooses which of them get a tick on the axis.</summary>
    private const int MaxTicks = 20;

    public static (List<Trace> Traces, Plotly.NET.Layout Layout) Build(Scene scene, IReadOnlyList<Step> steps)
    {
        var text = new ChartText(scene);
        var objective = Algebra.Var(scene.Problem.ObjectiveName);

        var trace = new Trace2D("scatter").With(
            ("x", Enumerable.Range(1, steps.Count).ToList()),
            ("y", steps.Select(step => Coordinate(step.Tableau.Objective)).ToList())
        );
        if (steps.Count <= MaxDescribed)
            DescribeFully(trace, steps, text);
        else
            DescribeBriefly(trace, steps, text, objective);

        int? tickSpacing = steps.Count <= MaxTicks ? 1 : null;
        var tableauAxis = Axis("tableau").With(("dtick", tickSpacing));
        var objectiveAxis = Axis(text.Write(objective));
        var layout = BaseLayout(Height, sliders: []).With(("xaxis", tableauAxis), ("yaxis", objectiveAxis));
        return ([trace], layout);
    }

    private static void DescribeFully(Trace trace, IReadOnlyList<Step> steps, ChartText text)
    {
        var symbols = steps.Select(step => TableauSymbol(step.Tableau.IsFeasible)).ToList();
        var hoverTexts = steps.Select((step, index) => text.OfTableau(index, step.Tableau));
        trace.With(("mode", "lines+markers"), ("line", Stroke(Red, width: 2)), ("marker", Dots(Red, size: 9, symbols)));
        trace.WithHoverTexts(hoverTexts);
    }

    private static void DescribeBriefly(Trace trace, IReadOnlyList<Step> steps, ChartText text, Phrase objective)
    {
        var hoverTexts = new List<string>();
        foreach (var (index, step) in steps.Index())
            hoverTexts.Add(text.Write($"Tableau {index + 1}: {objective} = {step.Tableau.Objective}"));

        trace.With(("mode", "lines"), ("line", Stroke(Red, width: 2)));
        trace.WithHoverTexts(hoverTexts);
    }
}
