using Plotly.NET;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using static Simplex.Interactive.Charts.ChartParts;

namespace Simplex.Interactive.Charts;

/// <summary>The objective at each tableau, for a problem whose region cannot be drawn.</summary>
internal static class IterationChart
{
    private const int MaxDescribed = 200;

    public static (List<Trace> Traces, Plotly.NET.Layout Layout) Build(Scene scene, IReadOnlyList<Step> steps)
    {
        var name = Algebra.Var(scene.Problem.ObjectiveName);
        var isShort = steps.Count <= MaxDescribed;
        var trace = new Trace2D("scatter").With(
            ("x", Enumerable.Range(1, steps.Count).ToList()),
            ("y", steps.Select(step => Coordinate(step.Tableau.Objective)).ToList()),
            ("mode", isShort ? "lines+markers" : "lines"),
            ("line", Stroke(Red, 2)),
            (
                "marker",
                isShort
                    ? Dots(Red, 9, steps.Select(step => step.Tableau.IsFeasible ? "circle" : "circle-open").ToList())
                    : null
            ),
            ("hoverinfo", "text"),
            (
                "hovertext",
                steps
                    .Select(
                        (step, k) =>
                            isShort
                                ? Hover(scene, k, step.Tableau)
                                : Rich($"Tableau {k + 1}: {name} = {step.Tableau.Objective}", scene.Options.Numbers)
                    )
                    .ToList()
            )
        );
        return (
            [trace],
            Page(380, [])
                .With(
                    ("xaxis", Axis("tableau").With(("dtick", steps.Count <= 20 ? 1 : null))),
                    ("yaxis", Axis(Rich(name, scene.Options.Numbers)))
                )
        );
    }
}
