using Simplex.Basics;
using Simplex.Rendering.Documents;

namespace Simplex.Rendering.Plots;

/// <summary>Chooses the picture for a scene.</summary>
internal static class PlotViews
{
    /// <summary>With more constraints than this, a plot is drawn only when it is asked for.</summary>
    private const int MaxRowsUnasked = 10_000;

    /// <summary>The picture that comes unasked: that of two variables. Null where there is none.</summary>
    public static Block? Of(Scene scene)
    {
        var problem = scene.Problem;
        var comesUnasked = problem.Variables.Count == 2 && problem.Constraints.Count <= MaxRowsUnasked;
        var isAskedFor = scene.Options.Show.HasFlag(Sections.Plot);
        return comesUnasked || isAskedFor ? DrawUnlessOutOfTime(scene) : null;
    }

    /// <summary>The picture for <c>--show plot</c>, or a paragraph saying why there is none.</summary>
    public static Block Requested(Scene scene)
    {
        // Practice has a plot of its own, which does not give the answer away.
        var show = scene.Options.Show;
        var hasPracticePlot = show.HasFlag(Sections.Practice) && PlotGeometry.CanDraw(scene.Problem);
        var showsAnswer = show.HasFlag(Sections.Steps) || show.HasFlag(Sections.Result);
        if (hasPracticePlot && !showsAnswer)
            return Stack.Of();

        return DrawUnlessOutOfTime(scene) ?? new Paragraph(Phrase.Of(WhyNoPicture(scene.Problem)), Tone.Quiet);
    }

    /// <summary>The picture, or null where there is none. Running out of time is an error here.</summary>
    public static Figure? Draw(Scene scene) =>
        Deadline.Within(scene.Options.TimeLimit, deadline => Draw(scene, deadline));

    public static string WhyNoPicture(LinearProgram problem)
    {
        var limit = "A region is drawn for at most three variables";
        if (problem.Variables.Count == 3)
            limit = $"A region in three variables is drawn for at most {PlotGeometry.MaxSolidRows} constraints";

        return $"{limit}, and there are no tableaux whose objective could be plotted. "
            + "A tableau method, such as --method two-phase, has them.";
    }

    // Running out of time for the picture must not cost the answer beside it.
    private static Block? DrawUnlessOutOfTime(Scene scene)
    {
        try
        {
            return Draw(scene, new Deadline(scene.Options.TimeLimit));
        }
        catch (LimitException limit)
        {
            return new Paragraph($"The plot is left out. {limit.Message}", Tone.Quiet);
        }
    }

    private static Figure? Draw(Scene scene, Deadline deadline)
    {
        if (scene.Problem.Variables.Count == 1)
            return ValuePlots.OverLine(scene, deadline);

        if (PlotGeometry.CanDraw(scene.Problem))
        {
            var geometry = new PlotGeometry(scene, deadline);
            return geometry.Dimension == 2 ? new PlanePlot(geometry).Draw() : new SolidPlot(geometry).Draw();
        }

        if (scene.Solution is { Steps.Count: > 0 } solution)
            return ValuePlots.ByIteration(scene, solution.Steps);

        return null;
    }
}
