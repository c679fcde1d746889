using Simplex.Integers;
using Simplex.Models;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using Simplex.Rendering.Views;
using Simplex.Tableaux.Forms;
using Simplex.Tableaux.Methods;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Analysis;

/// <summary>A constraint joining the last tableau, and the dual pivots that follow.</summary>
internal static class ReoptimizationViews
{
    /// <summary>The most added constraints that are written out and drawn.</summary>
    private const int MaxAdded = 8;

    /// <summary>The most tableau entries drawn in all.</summary>
    private const int MaxEntries = 450;

    public static Block Of(Solution solution, string text, SolveOptions options)
    {
        // The text is read first, so a mistake in it is reported whatever the outcome.
        var constraints = AddedRows.Read(text, solution.Problem);
        if (solution.Outcome is not Optimal)
            return new Paragraph(Phrase.Of(WhyNone(solution)));

        return Of(solution.AddConstraint(constraints), options, AddedRows.AnnotationsOf(text));
    }

    public static Block Of(Reoptimization reoptimization, SolveOptions options) =>
        Of(reoptimization, options, reoptimization.Before.Problem.Annotations);

    private static Block Of(Reoptimization reoptimization, SolveOptions options, ModelAnnotations annotations)
    {
        var before = reoptimization.Before;
        var after = reoptimization.Solution;
        var added = reoptimization.Added;
        var broken = added.Where(row => !row.Allows(row.Left.ValueAt(before.Values))).ToList();
        var isOptimumCutOff = broken.Count > 0;

        var whatIsAdded = WhatIsAdded(added).AsTypedIn(annotations);
        List<Block> working = [new Paragraph(Phrase.Sentences(whatIsAdded, OldOptimum(added.Count, broken)))];
        if (after.Steps.Count > 0)
        {
            working.Add(NewRows(after.Steps[0].Tableau, before.Problem, isOptimumCutOff));
            working.Add(AbridgedSteps.Of(after.Steps, options, MaxEntries));
        }
        else
        {
            working.Add(
                new Paragraph($"The model is too large for a tableau. It is solved again from the old optimum.")
            );
        }

        working.Add(ResultViews.Verdict(after.Problem, after.Outcome));
        return SolutionViews.Illustrated(Stack.Of(working), Picture(reoptimization, isOptimumCutOff, options));
    }

    /// <summary>Why no constraint can be added to a solution, and what to do instead.</summary>
    public static string WhyNone(Solution solution) =>
        $"There is no optimal tableau to add to, since {WhyNoTableau(solution)}. "
        + "Write the constraint into the problem instead.";

    private static string WhyNoTableau(Solution solution)
    {
        if (solution.Problem.HasIntegers)
            return "the problem has integer variables";
        if (solution.Status == Status.Limit)
            return "the solve stopped at a limit";

        return $"the problem is {OptionCatalog.Word(solution.Status)}";
    }

    private static Phrase WhatIsAdded(IReadOnlyList<Constraint> added)
    {
        var constraints = Phrase.List(added.Take(MaxAdded).Select(WithName));
        if (added.Count > MaxAdded)
            return $"Add {constraints}, and more.";

        return $"Add {constraints}.";
    }

    private static Phrase WithName(Constraint constraint) =>
        $"{Unbroken(Algebra.Of(constraint))} ({Label(constraint.Name)})";

    private static Phrase OldOptimum(int addedCount, List<Constraint> broken)
    {
        if (broken.Count > 0)
            return $"The old optimum breaks {Labels(broken)}.";
        if (addedCount == 1)
            return $"The old optimum meets it, and so stays optimal.";

        return $"The old optimum meets them, and so stays optimal.";
    }

    /// <summary>How the added constraints became rows of the tableau.</summary>
    private static Stack NewRows(Tableau tableau, LinearProgram oldProblem, bool isOptimumCutOff)
    {
        var slacks = tableau.BasicColumns.Where(j => IsNewSlack(tableau.Form, j, oldProblem)).ToList();
        var slacksAre = slacks.Count == 1 ? "slack is" : "slacks are";
        List<Block> blocks =
        [
            new Paragraph($"The new {slacksAre} basic. Substituting the other basic variables from their rows gives:"),
            new Bullets([.. slacks.Take(MaxAdded).Select(j => SlackEquation(tableau, j))]),
        ];

        if (isOptimumCutOff)
        {
            Phrase dualStart =
                $"A basic variable is now negative, but the objective row has not changed and still passes the "
                + $"optimality test. That is just the start that the dual simplex method needs.";
            blocks.Add(new Paragraph(dualStart));
        }

        return Stack.Of(blocks);
    }

    private static bool IsNewSlack(EqualityForm form, int column, LinearProgram oldProblem)
    {
        if (column < form.DecisionCount)
            return false;

        var row = form.Rows[form.Columns[column].Source];
        return row.Constraint >= oldProblem.Constraints.Count;
    }

    /// <summary>A slack in terms of the problem's variables, and then in terms of the non-basic ones.</summary>
    private static Phrase SlackEquation(Tableau tableau, int column)
    {
        var name = tableau.Form.Names[column];
        var definition = ConstantFirst(GomoryCut.ColumnExpression(tableau.Form, column));
        var substituted = ConstantFirst(tableau.Equations()[name]);
        return $"{Var(name)} = {definition} = {substituted}";
    }

    private static Figure? Picture(Reoptimization reoptimization, bool isOptimumCutOff, SolveOptions options)
    {
        var before = reoptimization.Before;
        if (before.Problem.Variables.Count != 2)
            return null;

        List<PlotPoint> optima = [new PlotPoint(before.Values, $"old", IsFeasible: !isOptimumCutOff)];
        if (isOptimumCutOff && reoptimization.Solution.Outcome is Optimal optimal)
            optima.Add(new PlotPoint(optimal.Point, $"new"));

        var scene = new Scene(before.Problem, options)
        {
            Cuts = [.. reoptimization.Added.Take(MaxAdded)],
            MarkedPoints = optima,
        };
        return PlotViews.Draw(scene);
    }
}
