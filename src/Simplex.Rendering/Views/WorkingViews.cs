using Simplex.Integers;
using Simplex.Interior;
using Simplex.Rendering.Analysis;
using Simplex.Rendering.Documents;
using Simplex.Solving;
using Simplex.Tableaux.Forms;
using Simplex.Tableaux.Methods;

namespace Simplex.Rendering.Views;

/// <summary>Finds the title and the view of a method's working.</summary>
internal static class WorkingViews
{
    /// <summary>The working; null where the method has none to show.</summary>
    public static Block? Of(Solution solution, SolveOptions options) =>
        solution.Working switch
        {
            TableauWorking run when run.Steps.Count > 0 => Tableaux(solution, run.Steps, options),
            GraphicalWorking graphical => VertexViews.Of(graphical.Vertices),
            TreeWorking tree => TreeViews.Of(tree, options),
            CutWorking cuts => CutViews.Of(solution.Problem, cuts, options),
            InteriorWorking path => InteriorViews.Of(solution, path, options),
            _ => SparseNote(solution),
        };

    public static string Title(Solution solution)
    {
        if (solution.Options.Pivots.Count > 0)
            return "Pivoting by hand";

        return solution.Method switch
        {
            Method.Primal => "Simplex method",
            Method.TwoPhase => "Two-phase method",
            Method.BigM => "Big-M method",
            Method.Preliminary => "Preliminary pivoting",
            Method.Revised => "Revised simplex method",
            Method.Graphical => "Graphical method",
            Method.Dual => "Dual simplex method",
            Method.InteriorPoint => "Interior-point method",
            Method.BranchAndBound => "Branch and bound",
            Method.CuttingPlane => "Cutting planes",
            _ => "Method",
        };
    }

    private static Stack Tableaux(Solution solution, IReadOnlyList<Step> steps, SolveOptions options)
    {
        var run = new RunViews(steps, options, isRevised: solution.Method == Method.Revised);

        // A problem that was typed as a tableau needs no account of how it became one.
        var wasTypedAsTableau = solution.Problem.TypedBasis.Count > 0;
        var setUp = wasTypedAsTableau ? null : run.SetUp();
        return Stack.Of(setUp, run.AllSteps());
    }

    private static Paragraph? SparseNote(Solution solution)
    {
        if (solution.Method != Method.Sparse)
            return null;

        Phrase note =
            $"The sparse engine, which is made for large models, searches with rounded numbers "
            + $"and then proves its answer in exact fractions. It has no tableaux to show.";
        var tookOver = solution.Options.Method == Method.Auto && TableauSize.IsReadable(solution.Problem);
        if (!tookOver)
            return new Paragraph(note);

        return new Paragraph(
            $"The pivot rule takes more steps than can be recorded, so the sparse engine took over. {note}"
        );
    }
}
