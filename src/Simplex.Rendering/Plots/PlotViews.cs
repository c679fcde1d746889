namespace Simplex.Rendering;

/// <summary>Chooses the picture for a scene.</summary>
internal static class PlotViews
{
    /// <summary>The picture that comes unasked: that of two variables. Null where there is none.</summary>
    public static Block? Of(Scene scene) => scene.Problem.Variables.Count == 2 || scene.Options.Show.HasFlag(Sections.Plot) ? Draw(scene) : null;

    /// <summary>The picture for <c>--show plot</c>, or a paragraph saying why there is none.</summary>
    public static Block Requested(Scene scene)
    {
        // Practice has a plot of its own, which does not give the answer away.
        if (scene.Options.Show.HasFlag(Sections.Practice) && (scene.Options.Show & (Sections.Steps | Sections.Result)) == 0 && Story.CanTell(scene.Problem))
            return Stack.Of();
        return Draw(scene) ?? (Block)new Paragraph(Phrase.Of(WhyNone(scene.Problem)), Tone.Quiet);
    }

    public static Figure? Draw(Scene scene) => Deadline.Within(scene.Options, deadline => scene.Problem.Variables.Count switch
    {
        1 => ValuePlots.OverLine(scene, deadline),
        2 => new PlanePlot(new Story(scene, deadline)).Draw(),
        _ when Story.CanTell(scene.Problem) => new SolidPlot(new Story(scene, deadline)).Draw(),
        _ => scene.Solution is { Steps: [_, ..] steps } ? ValuePlots.ByIteration(scene, steps) : null,
    });

    public static string WhyNone(LinearProgram problem) =>
        (problem.Variables.Count == 3 ? $"A region in three variables is drawn for at most {Story.MostSolidRows} constraints" : "A region is drawn for at most three variables")
        + ", and there are no tableaux whose objective could be plotted. A tableau method, such as --method two-phase, has them.";
}
