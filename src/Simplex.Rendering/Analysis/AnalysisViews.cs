using Simplex.Basics;
using Simplex.Integers;
using Simplex.Interior;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Analysis;

/// <summary>What this folder adds to a solution's page: sections after the result, and marks in the plot.</summary>
internal static class AnalysisViews
{
    /// <summary>
    /// The sections on duality and sensitivity, and those for the options that change the problem, as far as they
    /// are asked for.
    /// </summary>
    public static Block SectionsOf(Solution solution, SolveOptions options)
    {
        List<Block> sections = [];
        if (options.Show.HasFlag(Sections.Dual))
        {
            var duality = WithinTimeLimit(options, deadline => DualityViews.Of(solution, deadline));
            sections.Add(Stack.Section("Duality", duality));
        }

        if (options.Show.HasFlag(Sections.Sensitivity))
        {
            var report = WithinTimeLimit(options, deadline => SensitivityViews.Of(solution, options, deadline));
            sections.Add(Stack.Section("Sensitivity", report));
        }

        if (options.Show.HasFlag(Sections.Ranges))
        {
            var ranges = WithinTimeLimit(options, deadline => RangeViews.Of(solution, options, deadline));
            sections.Add(Stack.Section("Where the ranges come from", ranges));
        }

        if (options.Change is { } changes)
        {
            var rule = WithinTimeLimit(options, deadline => ChangeViews.Of(solution, changes, deadline));
            sections.Add(Stack.Section("The 100% rule", rule));
        }

        if (options.AddVariable is { } variable)
        {
            var priced = WithinTimeLimit(options, deadline =>
                NewVariableViews.Of(solution, variable, options, deadline)
            );
            sections.Add(Stack.Section("Adding a variable", priced));
        }

        if (options.Vary is { } name)
        {
            var curve = WithinTimeLimit(options, deadline => CurveViews.Of(solution.Problem, name, options, deadline));
            sections.Add(Stack.Section("The optimal value as one number varies", curve));
        }

        if (options.Add is { } text)
            sections.Add(Stack.Section("Adding a constraint", ReoptimizationViews.Of(solution, text, options)));
        return Stack.Of(sections);
    }

    /// <summary>A report shown by itself. Its ranges are worked out as it is shown, so that has a time limit.</summary>
    public static Block Of(SensitivityReport report, SolveOptions options) =>
        WithinTimeLimit(options, deadline => SensitivityViews.Of(report, options, deadline));

    /// <summary>The scene with its solution's splits, cuts or interior path added.</summary>
    public static Scene AddWorkingToScene(Scene scene) =>
        scene.Solution?.Working switch
        {
            TreeWorking { IsTextbook: true, SeeksAnyPoint: false } tree => scene with { Tree = tree },
            CutWorking cuts when PlotGeometry.CanDraw(scene.Problem) => CutViews.AddCuts(scene, cuts),
            InteriorWorking path when PlotGeometry.CanDraw(scene.Problem) => InteriorViews.AddPath(
                scene,
                scene.Solution,
                path
            ),
            _ => scene,
        };

    /// <summary>A part that runs out of time says so, and the answer above it stands.</summary>
    private static Block WithinTimeLimit(SolveOptions options, Func<Deadline, Block> makePart)
    {
        try
        {
            return makePart(new Deadline(options.TimeLimit));
        }
        catch (LimitException limit)
        {
            return new Paragraph($"{Bold($"This part was not finished.")} {limit.Message}", Tone.Warning);
        }
    }
}
