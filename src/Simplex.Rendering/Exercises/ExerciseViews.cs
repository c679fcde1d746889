namespace Simplex.Rendering;

internal static class ExerciseViews
{
    /// <summary>The view of a value of the homework; null for any other.</summary>
    public static Block? Of(IDisplayable value, SolveOptions options) => null;
}
