namespace Simplex;

public sealed partial class ExactVector
{
    /// <summary>The value of this variable.</summary>
    public Fraction this[Variable variable] => this[variable.Name];
}
