using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using Simplex.Solving;
using Simplex.Tableaux;
using Simplex.Tableaux.Forms;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Views;

/// <summary>
/// A chosen basis: its inverse and basic solution, its neighbours, its directions and its reduced costs.
/// </summary>
internal static class BasisViews
{
    /// <summary>The sections that the options ask for, or just the basis, beside the plot.</summary>
    public static Block Of(Basis basis, SolveOptions options)
    {
        var show = options.Show & Solver.BasisSections;
        if (show == Sections.Default)
            show = Sections.Basis;

        var sections = Stack.Of(SectionsOf(basis, show));
        var scene = BasisScenes.AddBasis(new Scene(basis.Form.Problem, options), basis, show);
        return SolutionViews.Illustrated(sections, PlotViews.Of(scene));
    }

    /// <summary>The sections asked for. Columns that form no basis get one section, which says why.</summary>
    public static IEnumerable<Block> SectionsOf(Basis basis, Sections show)
    {
        if (basis.Fault is { } fault)
        {
            var lead = Bold($"{BasisListViews.Braced(basis)} is not a basis.");
            yield return Stack.Section("Basis", new Paragraph($"{lead} {fault}", Tone.Warning));
            yield break;
        }

        if (show.HasFlag(Sections.Basis))
            yield return Stack.Section("Basis", BasicSolution(basis));
        if (show.HasFlag(Sections.Adjacent))
            yield return Stack.Section("Adjacent bases", BasisListViews.Of(basis.Adjacent()));
        if (show.HasFlag(Sections.Directions))
            yield return Stack.Section("Directions", Directions(basis));
        if (show.HasFlag(Sections.ReducedCosts))
            yield return Stack.Section("Reduced costs", ReducedCosts(basis));
    }

    /// <summary>A column's cost in the standard form, which minimises, so a maximum's costs change sign.</summary>
    private static Fraction CostToMinimise(EqualityForm form, int column) =>
        -form.Problem.Direction * form.Cost(column);

    private static Stack BasicSolution(Basis basis) =>
        Stack.Of(RevisedViews.Arrays(basis.Tableau), new Paragraph(PointAndCost(basis)), Feasibility(basis));

    private static Phrase PointAndCost(Basis basis)
    {
        var costs = basis.Tableau.BasicColumns.Select(j => CostToMinimise(basis.Form, j)).ToList();
        var total = costs.Dot(basis.Values);
        var objective = Assignment(basis.Form.Problem.ObjectiveName, basis.Objective);
        return $"The other variables are 0, so {Named(basis.Point)}. "
            + $"The cost is {Var("c_B")} · {Var("x_B")} = {Tuple(costs)} · {Tuple(basis.Values)} = {total}, "
            + $"and {objective}.";
    }

    private static Paragraph Feasibility(Basis basis)
    {
        var name = BasisListViews.Braced(basis);
        if (!basis.IsFeasible)
        {
            var negatives = BasicValues(basis.Tableau, basis.Tableau.NegativeRows);
            return new Paragraph($"{Bold($"{name} is not feasible:")} {negatives}.", Tone.Warning);
        }

        Phrase feasible = $"{Bold($"{name} is feasible:")} no basic variable is negative.";
        if (basis.IsDegenerate)
            return new Paragraph($"{feasible} One of them is 0, so the basis is called degenerate.", Tone.Verdict);

        return new Paragraph(feasible, Tone.Verdict);
    }

    private static Stack Directions(Basis basis)
    {
        var tableau = basis.Tableau;
        var movedValues = Unbroken($"{Var("x_B")} − {RevisedViews.Inverse}{Var("A_h")}{Var("x_h")}");
        var introduction = new Paragraph(
            $"When a non-basic {Var("x_h")} rises from 0, the equations move the basic variables to {movedValues}. "
                + $"Each direction below lists the changes in {NameTuple(tableau.Columns)}."
        );
        var items = tableau.NonBasicColumns.Select(column =>
            Phrase.Sentences(EffectOfRaising(tableau, column), LimitOnRaising(basis, column))
        );
        return Stack.Of(introduction, new Bullets([.. items]));
    }

    private static Phrase EffectOfRaising(Tableau tableau, int column)
    {
        var name = ColumnName(tableau, column);
        List<Phrase> equations = [];
        foreach (var (i, row) in tableau.Rows.Index())
        {
            var value = Affine(row.RightHandSide, -row[column], name);
            equations.Add(Unbroken($"{Var(tableau.Basis[i])} = {value}"));
        }

        var direction = Tuple(tableau.EdgeDirection(column));
        return $"{Bold($"Raising {name}:")} {Phrase.List(equations)}. The direction is {direction}.";
    }

    /// <summary>The ratio test in words. It means nothing unless the basis is feasible.</summary>
    private static Phrase LimitOnRaising(Basis basis, int column)
    {
        if (!basis.IsFeasible)
            return Phrase.Empty;

        var tableau = basis.Tableau;
        var ratios = RatioTest.Primal(tableau, column);
        var leastRows = ratios.Least();
        if (leastRows.Count == 0)
            return $"No basic variable falls, so it can rise for ever.";

        var leaving = Var(tableau.Basis[leastRows[0]]);
        var limit = Assignment(tableau.Form.Names[column], ratios.Min(ratio => ratio.Value));
        return $"{leaving} reaches 0 first, at {limit}.";
    }

    private static Stack ReducedCosts(Basis basis)
    {
        var tableau = basis.Tableau;
        var costs = Enumerable.Range(0, tableau.Width).Select(j => CostToMinimise(basis.Form, j));
        var costVector = Unbroken($"{Var("c")} = {Tuple(costs)}");
        var definition = new Paragraph(
            $"The reduced cost of a column is {Unbroken(RevisedViews.ReducedCostFormula)}, "
                + $"which is the cost vector {costVector} times its direction. "
                + $"Here they are {Tuple(basis.ReducedCosts)}."
        );
        var items = tableau.NonBasicColumns.Select(column =>
            Phrase.Sentences(NetEffect(tableau, column), ReducedCostOf(basis, column))
        );
        return Stack.Of(definition, new Bullets([.. items]), new Paragraph(Optimality(basis), Tone.Verdict));
    }

    /// <summary>What a unit of a column adds to the objective, less what the basic variables give up for it.</summary>
    private static Phrase NetEffect(Tableau tableau, int column)
    {
        var form = tableau.Form;
        var own = form.Cost(column);
        var displaced = tableau.BasicColumns.Select((basic, i) => form.Cost(basic) * tableau.Rows[i][column]).Total();

        var unit = Bold($"A unit of {ColumnName(tableau, column)}");
        var objective = Var(form.Problem.ObjectiveName);
        var change = Unbroken($"{own} − {Operand(displaced)} = {own - displaced}");
        if (form.Problem.Sense == Sense.Maximize)
        {
            return $"{unit} gains {own} and displaces basic variables worth {displaced}, "
                + $"so {objective} changes by {change}.";
        }

        return $"{unit} costs {own} and displaces basic variables that cost {displaced}, "
            + $"so {objective} changes by {change}.";
    }

    private static Phrase ReducedCostOf(Basis basis, int column)
    {
        var direction = Tuple(basis.Tableau.EdgeDirection(column));
        var product = Unbroken($"{Var("c")} · {direction} = {basis.ReducedCosts[column]}");
        return $"Its reduced cost is {product}.";
    }

    private static Phrase Optimality(Basis basis)
    {
        var improving = basis.Tableau.ImprovingColumns.Select(j => basis.Form.Names[j]).ToList();
        if (improving.Count > 0)
            return $"A negative reduced cost improves the objective, so {AnyOf(improving)} may enter.";
        if (basis.IsFeasible)
            return $"No reduced cost is negative, so this basis is optimal.";

        return $"No reduced cost is negative, but the basis is not feasible.";
    }
}
