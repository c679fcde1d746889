using Simplex.Basics;
using Simplex.Rendering.Documents;

namespace Simplex.Rendering.Plots;

/// <summary>Chooses the picture for a scene.</summary>
internal static class PlotViews
{
    /// <summary>With more constraints than this, a plot is drawn only when it is asked for.</summary>
    private const int MaxRowsUnasked = 10_000;

    /// <summary>The picture that comes unasked: that of two variables. Null where there is none.</summary>
    public static Block? Of(Scene scene) =>
        scene.Problem is { Variables.Count: 2, Constraints.Count: <= MaxRowsUnasked }
        || scene.Options.Show.HasFlag(Sections.Plot)
            ? InTime(scene)
            : null;

    /// <summary>The picture for <c>--show plot</c>, or a paragraph saying why there is none.</summary>
    public static Block Requested(Scene scene)
    {
        // Practice has a plot of its own, which does not give the answer away.
        if (
            scene.Options.Show.HasFlag(Sections.Practice)
            && (scene.Options.Show & (Sections.Steps | Sections.Result)) == 0
            && PlotGeometry.CanDraw(scene.Problem)
        )
            return Stack.Of();
        return InTime(scene) ?? new Paragraph(Phrase.Of(WhyNone(scene.Problem)), Tone.Quiet);
    }

    public static Figure? Draw(Scene scene) =>
        Deadline.Within(scene.Options.TimeLimit, deadline => Draw(scene, deadline));

    public static string WhyNone(LinearProgram problem) =>
        (
            problem.Variables.Count == 3
                ? $"A region in three variables is drawn for at most {PlotGeometry.MaxSolidRows} constraints"
                : "A region is drawn for at most three variables"
        )
        + ", and there are no tableaux whose objective could be plotted. A tableau method, such as --method two-phase, has them.";

    // Running out of time for the picture must not cost the answer beside it.
    private static Block? InTime(Scene scene)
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

    private static Figure? Draw(Scene scene, Deadline deadline) =>
        scene.Problem.Variables.Count switch
        {
            1 => ValuePlots.OverLine(scene, deadline),
            2 => new PlanePlot(new PlotGeometry(scene, deadline)).Draw(),
            _ when PlotGeometry.CanDraw(scene.Problem) => new SolidPlot(new PlotGeometry(scene, deadline)).Draw(),
            _ => scene.Solution is { Steps: [_, ..] steps } ? ValuePlots.ByIteration(scene, steps) : null,
        };
}
