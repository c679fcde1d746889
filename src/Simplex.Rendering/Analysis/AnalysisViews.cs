using Simplex.Basics;
using Simplex.Integers;
using Simplex.Interior;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Analysis;

/// <summary>Where the general views hand over to those of duality, sensitivity, the integer methods and the interior path.</summary>
internal static class AnalysisViews
{
    /// <summary>The view of a value of one of these subjects; null for any other.</summary>
    public static Block? Of(IDisplayable value, SolveOptions options) =>
        value switch
        {
            SensitivityReport report => InTime(options, deadline => SensitivityViews.Of(report, options, deadline)),
            VariableSensitivity line => SensitivityViews.Of(line),
            ConstraintSensitivity line => SensitivityViews.Of(line),
            ValueCurve curve => CurveViews.Of(curve, options),
            ComplementarySlackness pairs => DualityViews.Of(pairs),
            Reoptimization added => ReoptimizationViews.Of(added, options),
            IntegerOptimal optimal => new Paragraph(
                $"{Bold($"Optimal:")} {optimal.Value} at {Assignments(optimal.Point)}.",
                Tone.Verdict
            ),
            IntegerInfeasible => IntegerResults.NoPoint,
            _ => null,
        };

    /// <summary>The options that such a value was made with.</summary>
    public static SolveOptions? OptionsOf(IDisplayable value) =>
        value switch
        {
            SensitivityReport report => report.Options,
            VariableSensitivity line => line.Report.Options,
            ConstraintSensitivity line => line.Report.Options,
            ValueCurve curve => curve.Options,
            ComplementarySlackness pairs => pairs.Options,
            Reoptimization added => added.Before.Options,
            _ => null,
        };

    /// <summary>The steps of a solution whose working is a tree, cuts or an interior path; null for any other.</summary>
    public static Block? Working(Solution solution, SolveOptions options) =>
        solution.Working switch
        {
            TreeWorking tree => TreeViews.Of(tree, options),
            CutWorking cuts => CutViews.Of(solution.Problem, cuts, options),
            InteriorWorking path => InteriorViews.Of(solution, path, options),
            _ => null,
        };

    /// <summary>The verdict and proof of a solution with integer variables; null for any other, and where its relaxation is already infeasible.</summary>
    public static Block? Result(Solution solution, SolveOptions options) =>
        solution.Problem.HasIntegers && solution.Outcome is not Infeasible ? IntegerResults.Of(solution) : null;

    /// <summary>The scene with this working's cuts or interior path added.</summary>
    public static Scene Decorate(Scene scene) =>
        scene.Solution?.Working switch
        {
            CutWorking cuts when PlotGeometry.CanDraw(scene.Problem) => CutViews.Draw(scene, cuts),
            InteriorWorking path when PlotGeometry.CanDraw(scene.Problem) => InteriorViews.Draw(
                scene,
                scene.Solution,
                path
            ),
            _ => scene,
        };

    /// <summary>The sections for <c>--show dual</c>, <c>--show sensitivity</c>, <c>--vary</c> and <c>--add</c>, as far as they are asked for.</summary>
    public static Block? Sections(Solution solution, SolveOptions options) =>
        Stack.Of(
            options.Show.HasFlag(Simplex.Sections.Dual)
                ? Stack.Section("Duality", InTime(options, deadline => DualityViews.Of(solution, deadline)))
                : null,
            options.Show.HasFlag(Simplex.Sections.Sensitivity)
                ? Stack.Section(
                    "Sensitivity",
                    InTime(options, deadline => SensitivityViews.Of(solution, options, deadline))
                )
                : null,
            options.Vary is { } name
                ? Stack.Section(
                    "The optimal value as one number varies",
                    InTime(options, deadline => CurveViews.Of(solution.Problem, name, options, deadline))
                )
                : null,
            options.Add is { } text
                ? Stack.Section("Adding a constraint", ReoptimizationViews.Of(solution, text, options))
                : null
        );

    /// <summary>Adds this subject's keys, such as "sensitivity", to a solution's JSON object.</summary>
    public static void WriteJson(System.Text.Json.Utf8JsonWriter json, Solution solution) =>
        AnalysisJson.Write(json, solution);

    /// <summary>A part that runs out of time says so, and the answer above it stands.</summary>
    private static Block InTime(SolveOptions options, Func<Deadline, Block> part)
    {
        try
        {
            return part(new Deadline(options.TimeLimit));
        }
        catch (LimitException limit)
        {
            return new Paragraph($"{Bold($"This part was not finished.")} {limit.Message}", Tone.Warning);
        }
    }
}
