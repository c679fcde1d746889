using Simplex.Analysis;

namespace Simplex;

/// <summary>A variable's line of a <see cref="SensitivityReport"/>.</summary>
public sealed class VariableSensitivity : IDisplayable
{
    internal VariableSensitivity(SensitivityReport report, int column) => (Report, Column) = (report, column);

    /// <summary>The variable's name.</summary>
    public string Name => Report.Problem.VariableNames[Column];

    /// <summary>Its optimal value.</summary>
    public Fraction Value => Report.Ranging.Optimum.Point[Column];

    /// <summary>The change in the objective per unit that the variable is forced up. Excel has this sign; LINDO prints the loss.</summary>
    public Fraction ReducedCost => Report.Ranging.ReducedCost(Column);

    /// <summary>Its coefficient in the objective.</summary>
    public Fraction Cost => Report.Problem.Costs[Column];

    /// <summary>How far <see cref="Cost"/> may rise with the same point optimal; null for no limit.</summary>
    public Fraction? AllowableIncrease => Report.OfCost(Column).Increase;

    /// <summary>How far <see cref="Cost"/> may fall with the same point optimal; null for no limit.</summary>
    public Fraction? AllowableDecrease => Report.OfCost(Column).Decrease;

    /// <summary>The least and the greatest <see cref="Cost"/> allowed; null for no limit.</summary>
    public (Fraction? Low, Fraction? High) Range => Report.OfCost(Column).Around(Cost);

    internal SensitivityReport Report { get; }

    internal int Column { get; }
}

/// <summary>A constraint's line of a <see cref="SensitivityReport"/>.</summary>
public sealed class ConstraintSensitivity : IDisplayable
{
    internal ConstraintSensitivity(SensitivityReport report, int row) => (Report, Row) = (report, row);

    /// <summary>The constraint's name.</summary>
    public string Name => Constraint.Name;

    /// <summary>Its left side at the optimum.</summary>
    public Fraction Value => Report.Ranging.Activity(Row);

    /// <summary>The limit that this line is about. Of a range it is the lower end if that binds, and otherwise the upper.</summary>
    public Fraction RightHandSide =>
        (Report.Ranging.EndsOf(Row) == Ends.Lower ? Constraint.Lower : Constraint.Upper).GetValueOrDefault();

    /// <summary>The slack or surplus: how far <see cref="Value"/> is from <see cref="RightHandSide"/>.</summary>
    public Fraction Slack => (RightHandSide - Value).Abs();

    /// <summary>The change in the objective per unit of right-hand side, within <see cref="Range"/>.</summary>
    public Fraction ShadowPrice => Report.Ranging.Optimum.Duals[Row];

    /// <summary>How far <see cref="RightHandSide"/> may rise at the same price; null for no limit.</summary>
    public Fraction? AllowableIncrease => Report.OfRightSide(Row).Increase;

    /// <summary>How far <see cref="RightHandSide"/> may fall at the same price; null for no limit.</summary>
    public Fraction? AllowableDecrease => Report.OfRightSide(Row).Decrease;

    /// <summary>The least and the greatest <see cref="RightHandSide"/> allowed; null for no limit.</summary>
    public (Fraction? Low, Fraction? High) Range => Report.OfRightSide(Row).Around(RightHandSide);

    /// <summary>The true price just above the right-hand side; null where any rise leaves no feasible point. Only degeneracy makes it differ from <see cref="ShadowPrice"/>.</summary>
    public Fraction? PriceAbove => AllowableIncrease is { IsZero: true } ? Report.Slope(Row, 1) : ShadowPrice;

    /// <summary>The true price just below the right-hand side; null where any fall leaves no feasible point.</summary>
    public Fraction? PriceBelow => AllowableDecrease is { IsZero: true } ? Report.Slope(Row, -1) : ShadowPrice;

    internal SensitivityReport Report { get; }

    internal int Row { get; }

    internal Constraint Constraint => Report.Problem.Constraints[Row];
}
