namespace Simplex.Analysis.WhatIf;

/// <summary>The range of a variable's coefficient in the objective, worked out from an optimal tableau.</summary>
/// <remarks>
/// Adding Δ to the coefficient of x adds Δ·x to the objective. If raising the non-basic xⱼ by 1 changes x by r, then
/// dⱼ changes by −r·Δ in a maximum. The tableau stays optimal while every dⱼ ≥ 0.
/// </remarks>
internal sealed class CostRange
{
    public CostRange(Tableau tableau, int variable)
    {
        var form = tableau.Form;
        List<RangeCondition> conditions = [];
        List<Term> terms = [];
        foreach (var j in tableau.NonBasicColumns)
        {
            var change = form.ToDirection(tableau.EdgeDirection(j))[variable];
            if (change.IsZero)
                continue;

            var rate = -form.Problem.Direction * change;
            conditions.Add(new RangeCondition(j, tableau.CostRow[j], rate, IsWaived: CannotRise(tableau, j)));
            terms.Add(new Term(new Variable(form.Names[j]), change));
        }

        Conditions = conditions;
        InNonBasicVariables = new LinearExpression(terms, tableau.Point[variable]);
    }

    /// <summary>What the tableau says that the variable equals.</summary>
    public LinearExpression InNonBasicVariables { get; }

    /// <summary>The entries of the objective row that change.</summary>
    public IReadOnlyList<RangeCondition> Conditions { get; }

    public Allowance Allowance => RangeCondition.Together(Conditions);

    /// <summary>Whether a column is 0 at every feasible point, as part of a fixed variable or of an equation.</summary>
    private static bool CannotRise(Tableau tableau, int column)
    {
        var form = tableau.Form;
        if (form.IsDecision(column))
            return IsFixed(form.VariableOf(column));

        var row = form.Rows[form.Columns[column].Source];
        if (row.Constraint is { } i)
            return form.Problem.Constraints[i].Relation == Relation.Equal;

        return IsFixed(form.Problem.Variables[form.Problem.ColumnOf(row.Name)]);
    }

    private static bool IsFixed(Variable variable) => variable.Lower is not null && variable.Lower == variable.Upper;
}
