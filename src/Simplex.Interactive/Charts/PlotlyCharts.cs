using Plotly.NET;
using Simplex.Basics;
using Simplex.Interactive.Charts;
using Simplex.Rendering.Analysis;
using Simplex.Rendering.Plots;

namespace Simplex.Interactive;

/// <summary>Interactive charts, which can be restyled and combined like any other of Plotly.NET.</summary>
public static class PlotlyCharts
{
    /// <summary>In two or three variables, the region with the path and the optimum. Otherwise, the objective at each tableau.</summary>
    /// <exception cref="SimplexException">There is neither a region to draw nor any tableau, or a number is too large for a chart.</exception>
    public static GenericChart ToChart(this Solution solution)
    {
        ArgumentNullException.ThrowIfNull(solution);
        var scene = new Scene(
            solution.Problem,
            solution.Options with
            {
                Show = Sections.Steps | (solution.Options.Show & Sections.Result),
            }
        )
        {
            Solution = solution,
        };
        return Of(AnalysisViews.Decorate(scene));
    }

    /// <summary>The feasible region of a problem in two or three variables, without its answer.</summary>
    /// <exception cref="SimplexException">There is no region to draw, or a number is too large for a chart.</exception>
    public static GenericChart ToChart(this LinearProgram problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return Of(new Scene(problem, SolveOptions.Default));
    }

    private static GenericChart Of(Scene scene)
    {
        var (traces, layout) = Deadline.Within(scene.Options.TimeLimit, deadline => PlotGeometry.CanDraw(scene.Problem)
                ? new RegionChart(new PlotGeometry(scene, deadline), deadline).Build()
            : scene.Solution is { Steps: [_, ..] steps } ? IterationChart.Build(scene, steps)
            : throw new SimplexException(
                scene.Problem.Variables.Count == 1
                    ? "The chart of a region needs two or three variables."
                    : PlotViews.WhyNone(scene.Problem)
            ));
        ChartHtml.Remember(traces[0], scene);
        var config = new Config().With(("responsive", true), ("displaylogo", false));
        return GenericChart.setConfig(
            config,
            GenericChart.setLayout(layout, GenericChart.ofTraceObjects(false, traces))
        );
    }
}
