using Simplex.Basics;
using Simplex.Solving;
using Simplex.Tableaux;
using Simplex.Tableaux.Forms;

namespace Simplex.Analysis.WhatIf;

/// <summary>A new variable valued at an optimum's shadow prices, and the problem solved again with it.</summary>
internal sealed class PricedVariable
{
    public PricedVariable(Solution before, NewVariable variable, Deadline deadline)
    {
        var optimal = before.RequireOptimal("shadow prices");
        var hasTableau = before.Steps.Count > 0 || TableauSize.IsReadable(before.Problem);
        var tableau = hasTableau ? before.OptimalTableau(deadline) : null;

        Variable = variable;
        Prices = (tableau?.ToOptimal() ?? optimal).Duals;

        var options = new SolveOptions { Rule = before.Options.Rule };
        if (tableau is not null && CanGoOnFrom(tableau))
        {
            var slacks = tableau.Columns.Skip(tableau.Form.DecisionCount);
            options = options with { Method = Method.Primal, Slack = [.. slacks], Basis = tableau.Basis };
            GoesOnFromLastTableau = true;
        }

        After = Solver.Solve(variable.AddedTo(before.Problem), options, deadline);
    }

    public NewVariable Variable { get; }

    /// <summary>The shadow price of each constraint, at the old optimum.</summary>
    public ExactVector Prices { get; }

    /// <summary>The value, at those prices, of what one unit of the variable takes from the constraints.</summary>
    public Fraction ImputedValue => Prices.Dot(Variable.Column);

    /// <summary>The change in the objective per unit of the variable.</summary>
    public Fraction ReducedCost => Variable.Cost - ImputedValue;

    public bool Improves => (After.Problem.Direction * ReducedCost).IsPositive;

    /// <summary>The answer to the problem with the variable.</summary>
    public Solution After { get; }

    /// <summary>Whether the steps of <see cref="After"/> start from the old last tableau with a new column.</summary>
    public bool GoesOnFromLastTableau { get; }

    /// <summary>The old basis serves if it has a variable for each row, and every column keeps its name.</summary>
    private bool CanGoOnFrom(Tableau tableau)
    {
        var form = tableau.Form;
        var hasEachRowOnce = form.Rows.Count == form.Sides.Count && tableau.Rows.Count == form.Rows.Count;
        return hasEachRowOnce && tableau.Rows.Count > 0 && !tableau.Columns.Contains(Variable.Name);
    }
}
