using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Views;

/// <summary>A table of bases: every choice of columns, or the neighbours of one basis.</summary>
internal static class BasisListViews
{
    public static Block Of(BasisList bases)
    {
        var problem = bases.Form.Problem;
        List<Phrase> headings = [$"Columns"];
        if (bases.Centre is not null)
            headings.AddRange([$"Enters", $"Leaves"]);
        headings.AddRange([Var("x_B"), NameTuple(problem.VariableNames), Var(problem.ObjectiveName), $"Feasible?"]);

        var rows = bases.Select(basis => Row(basis, bases.Centre));
        return Stack.Of(ArrayViews.Listing("Bases", headings, bases.Count, rows), new Paragraph(Summary(bases)));
    }

    /// <summary>The table beside a plot of the basic solutions.</summary>
    public static Block WithPlot(BasisList bases, SolveOptions options)
    {
        var table = Of(bases);

        IEnumerable<Basis> plotted = bases;
        if (bases.Centre is { } centre)
            plotted = bases.Prepend(centre);

        var scene = BasisScenes.AddPoints(new Scene(bases.Form.Problem, options), plotted);
        return SolutionViews.Illustrated(table, PlotViews.Of(scene));
    }

    /// <summary>"{x₁, s₂}".</summary>
    public static Phrase Braced(Basis basis) => Unbroken($"{{{CommaSeparated(basis.Variables)}}}");

    private static List<Phrase> Row(Basis basis, Basis? centre)
    {
        List<Phrase> row = [Braced(basis)];
        if (centre is not null)
        {
            var entering = basis.Variables.Except(centre.Variables);
            var leaving = centre.Variables.Except(basis.Variables);
            row.AddRange([Vars(entering), Vars(leaving)]);
        }

        if (basis.Fault is null)
            row.AddRange([Tuple(basis.Values), Tuple(basis.Point), $"{basis.Objective}", Feasibility(basis)]);
        else
            row.AddRange([Dash, Dash, Dash, $"not a basis"]);
        return row;
    }

    private static Phrase Feasibility(Basis basis)
    {
        if (!basis.IsFeasible)
            return $"no";
        if (basis.IsDegenerate)
            return $"yes, degenerate";

        return $"yes";
    }

    private static Phrase Summary(BasisList bases)
    {
        var feasibleCount = bases.Count(basis => basis.IsFeasible);
        Phrase someAreFeasible = $"{feasibleCount} {IsOrAre(feasibleCount)} feasible";
        if (bases.Centre is { } centre)
            return $"Each differs from {Braced(centre)} in one column, and of these {someAreFeasible}.";

        var someAreBases = Count(bases.Count(basis => basis.Fault is null), "is a basis", "are bases");
        return $"Of {Count(bases.Count, "choice")} of columns, {someAreBases} and {someAreFeasible}.";
    }
}
