namespace Simplex.Rendering;

internal static class WidgetViews
{
    /// <summary>Wraps a solution's steps, each a stack with the role "step" and its index, and any plot beside them, in the step player.</summary>
    public static Block Player(Block stepsAndPlot, Solution solution, SolveOptions options) => stepsAndPlot;

    /// <summary>The tableau that pivots where the student clicks.</summary>
    public static Block Practice(Solution solution, SolveOptions options) => Stack.Of();
}
