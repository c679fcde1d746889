using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using Simplex.Tableaux.Methods;

namespace Simplex.Rendering.Views;

/// <summary><c>--show tableau</c>: one tableau, with no pivot marked on it and no way to the answer.</summary>
internal static class OneTableauViews
{
    /// <summary>The first tableau, at the options' basis if they give one, after any pivots by hand.</summary>
    public static Tableau Chosen(LinearProgram problem, SolveOptions options) =>
        TableauEngine.ByHand(problem.Relaxed(), options).Steps[^1].Tableau;

    public static Block Section(Tableau tableau, SolveOptions options) =>
        Stack.Section(Title(options), StepViews.Of(tableau, options));

    /// <summary>The scene with the tableau's basic solution marked.</summary>
    public static Scene AddPoint(Scene scene, Tableau tableau)
    {
        var mark = new PlotPoint(tableau.Point, Algebra.Tuple(tableau.Point), tableau.IsFeasible);
        return scene with { MarkedPoints = [.. scene.MarkedPoints, mark] };
    }

    /// <summary>Says which tableau it is, since beside a result it would be taken for the last.</summary>
    private static string Title(SolveOptions options)
    {
        if (options.Pivots.Count > 0)
            return "The tableau after pivoting";

        return options.Basis.Count > 0 ? "The tableau of the given basis" : "The first tableau";
    }
}
