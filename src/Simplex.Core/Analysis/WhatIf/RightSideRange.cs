using Simplex.Basics;
using Simplex.Tableaux;
using Simplex.Tableaux.Forms;

namespace Simplex.Analysis.WhatIf;

/// <summary>The range of a constraint's right-hand side, worked out from an optimal tableau.</summary>
/// <remarks>
/// Adding Δ to bᵢ adds Δ times column i of B⁻¹ to the basic variables, and leaves every dⱼ as it is. So the tableau
/// stays optimal while no basic variable is negative. That column stands where the row's unit column stood.
/// </remarks>
internal sealed class RightSideRange
{
    private readonly Tableau tableau;

    /// <summary>The form's rows that move: one, or two where an equation is written as two inequalities.</summary>
    private readonly List<int> movedRows;

    public RightSideRange(Tableau tableau, int constraint)
    {
        this.tableau = tableau;
        Constraint = Form.Problem.Constraints[constraint];
        movedRows = [.. Enumerable.Range(0, Form.Rows.Count).Where(i => Form.Rows[i].Constraint == constraint)];

        // A range has its lower end first. As in the report, that end is meant if it binds, and otherwise the upper.
        RightHandSide = Constraint.RightHandSide;
        if (Constraint.Relation == Relation.Range)
        {
            var left = Form.Problem.Activity(constraint, tableau.Point);
            var isAtLower = left == Constraint.Lower;
            movedRows.RemoveAt(isAtLower ? 1 : 0);
            RightHandSide = isAtLower ? left : RightHandSide;
        }

        List<RangeCondition> conditions = [];
        foreach (var (row, basic) in tableau.Rows.Zip(tableau.BasicColumns))
            conditions.Add(new RangeCondition(basic, row.RightHandSide, RateOf(row), IsWaived: Form.IsSplit(basic)));

        Conditions = conditions;
    }

    public Constraint Constraint { get; }

    /// <summary>The limit that moves.</summary>
    public Fraction RightHandSide { get; }

    /// <summary>The value of each basic variable.</summary>
    public IReadOnlyList<RangeCondition> Conditions { get; }

    /// <summary>The change in the problem's own objective per unit of Δ.</summary>
    public Fraction ShadowPrice => Form.Problem.Direction * RateOf(tableau.CostRow);

    /// <summary>
    /// The constraint's slack or surplus, and whether the rates are its column (1) or the negative of it (−1).
    /// Null for an equation.
    /// </summary>
    public (int Column, int Sign)? OwnColumn
    {
        get
        {
            if (Constraint.Relation == Relation.Equal)
                return null;

            var row = movedRows[0];
            var columns = Enumerable.Range(Form.DecisionCount, Form.Width - Form.DecisionCount);
            var column = columns.First(j => Form.Columns[j].Source == row);
            return (column, Form.Rows[row].Sign * Form.Coefficient(row, column).Sign);
        }
    }

    /// <summary>Whether any change would break an equation that phase I dropped as following from the others.</summary>
    public bool BreaksDroppedRow
    {
        get
        {
            var dropped = Enumerable.Range(0, Form.Rows.Count).Except(tableau.KeptFormRows());
            return dropped.Any(row => ChangeOfLeftSide(row) != (movedRows.Contains(row) ? Form.Rows[row].Sign : 0));
        }
    }

    public Allowance Allowance => BreaksDroppedRow ? new Allowance(0, 0) : RangeCondition.Together(Conditions);

    private EqualityForm Form => tableau.Form;

    private Fraction RateOf(TableauRow row) =>
        movedRows.Select(i => Form.Rows[i].Sign * row[Form.UnitColumns[i]]).Total();

    private Fraction ChangeOfLeftSide(int row) =>
        Conditions.Select(basic => Form.Coefficient(row, basic.Column) * basic.Rate).Total();
}
