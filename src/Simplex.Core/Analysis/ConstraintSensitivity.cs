using Simplex.Analysis;

namespace Simplex;

/// <summary>A constraint's line of a <see cref="SensitivityReport"/>.</summary>
public sealed class ConstraintSensitivity : IDisplayable
{
    internal ConstraintSensitivity(SensitivityReport report, int row)
    {
        Report = report;
        Row = row;
    }

    /// <summary>The constraint's name.</summary>
    public string Name => Constraint.Name;

    /// <summary>Its left side at the optimum.</summary>
    public Fraction Value => Report.Ranging.Activity(Row);

    /// <summary>
    /// The limit that this line is about. Of a range it is the lower end if that binds, and otherwise the upper.
    /// </summary>
    public Fraction RightHandSide =>
        (Report.Ranging.EndsOf(Row) == RowEnds.Lower ? Constraint.Lower : Constraint.Upper).GetValueOrDefault();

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

    /// <summary>
    /// The true price just above the right-hand side; null where any rise leaves no feasible point. Only degeneracy
    /// makes it differ from <see cref="ShadowPrice"/>.
    /// </summary>
    public Fraction? PriceAbove => AllowableIncrease is { IsZero: true } ? Report.Slope(Row, 1) : ShadowPrice;

    /// <summary>The true price just below the right-hand side; null where any fall leaves no feasible point.</summary>
    public Fraction? PriceBelow => AllowableDecrease is { IsZero: true } ? Report.Slope(Row, -1) : ShadowPrice;

    internal SensitivityReport Report { get; }

    internal int Row { get; }

    internal Constraint Constraint => Report.Problem.Constraints[Row];
}
