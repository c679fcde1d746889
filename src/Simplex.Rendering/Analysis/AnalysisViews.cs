namespace Simplex.Rendering;

internal static class AnalysisViews
{
    /// <summary>The view of a value of duality, sensitivity, the integer methods or the interior path; null for any other.</summary>
    public static Block? Of(IDisplayable value, SolveOptions options) => null;

    /// <summary>The options that such a value was made with.</summary>
    public static SolveOptions? OptionsOf(IDisplayable value) => null;

    /// <summary>The steps of a solution whose working is a tree, cuts or an interior path; null for any other.</summary>
    public static Block? Working(Solution solution, SolveOptions options) => null;

    /// <summary>The verdict and proof of a solution with integer variables; null for any other.</summary>
    public static Block? Result(Solution solution, SolveOptions options) => null;

    /// <summary>The scene with this working's cuts or interior path added.</summary>
    public static Scene Decorate(Scene scene) => scene;

    /// <summary>The sections for <c>--show dual</c> and <c>--show sensitivity</c>, as far as they are asked for.</summary>
    public static Block? Sections(Solution solution, SolveOptions options) => null;

    /// <summary>Adds this subject's keys, such as "sensitivity", to a solution's JSON object.</summary>
    public static void WriteJson(System.Text.Json.Utf8JsonWriter json, Solution solution)
    {
    }
}
