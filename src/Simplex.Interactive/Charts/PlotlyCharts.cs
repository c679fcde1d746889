using Plotly.NET;
using Simplex.Basics;
using Simplex.Interactive.Charts;
using Simplex.Rendering.Analysis;
using Simplex.Rendering.Plots;

namespace Simplex.Interactive;

/// <summary>Interactive charts, which can be restyled and combined like any other of Plotly.NET.</summary>
public static class PlotlyCharts
{
    /// <summary>
    /// In two or three variables, the region with the path and the optimum. Otherwise, the objective at each tableau.
    /// </summary>
    /// <exception cref="SimplexException">
    /// There is neither a region to draw nor any tableau, or a number is too large for a chart.
    /// </exception>
    public static GenericChart ToChart(this Solution solution)
    {
        ArgumentNullException.ThrowIfNull(solution);

        // A chart always has the path. After pivots by hand, it has the answer only if the result is shown too.
        var sections = Sections.Steps | (solution.Options.Show & Sections.Result);
        var options = solution.Options with { Show = sections };
        var scene = new Scene(solution.Problem, options) { Solution = solution };
        return Draw(AnalysisViews.AddWorkingToScene(scene));
    }

    /// <summary>The feasible region of a problem in two or three variables, without its answer.</summary>
    /// <exception cref="SimplexException">There is no region to draw, or a number is too large for a chart.</exception>
    public static GenericChart ToChart(this LinearProgram problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return Draw(new Scene(problem, SolveOptions.Default));
    }

    private static GenericChart Draw(Scene scene)
    {
        var (traces, layout) = Deadline.Within(scene.Options.TimeLimit, deadline => Build(scene, deadline));
        ChartHtml.Remember(traces[0], scene);

        var chart = GenericChart.ofTraceObjects(useDefaults: false, traces);
        var config = new Config().With(("responsive", true), ("displaylogo", false));
        return GenericChart.setConfig(config, GenericChart.setLayout(layout, chart));
    }

    private static (List<Trace> Traces, Plotly.NET.Layout Layout) Build(Scene scene, Deadline deadline)
    {
        if (PlotGeometry.CanDraw(scene.Problem))
            return new RegionChart(new PlotGeometry(scene, deadline), deadline).Build();
        if (scene.Solution is { } solution && solution.Steps.Count > 0)
            return IterationChart.Build(scene, solution.Steps);

        if (scene.Problem.Variables.Count == 1)
            throw new SimplexException("The chart of a region needs two or three variables.");
        throw new SimplexException(PlotViews.WhyNoPicture(scene.Problem));
    }
}
