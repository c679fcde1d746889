namespace Simplex;

/// <summary>A variable's line of a <see cref="SensitivityReport"/>.</summary>
public sealed class VariableSensitivity : IDisplayable
{
    internal VariableSensitivity(SensitivityReport report, int column)
    {
        Report = report;
        Column = column;
    }

    /// <summary>The variable's name.</summary>
    public string Name => Report.Problem.VariableNames[Column];

    /// <summary>Its optimal value.</summary>
    public Fraction Value => Report.Ranging.Optimum.Point[Column];

    /// <summary>
    /// The change in the objective per unit that the variable is forced up. Excel has this sign; LINDO prints the loss.
    /// </summary>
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
