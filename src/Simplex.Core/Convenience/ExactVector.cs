namespace Simplex;

// This member points forward, to the folder Models, so nothing in Core uses it.
public sealed partial class ExactVector
{
    /// <summary>The value of this variable.</summary>
    public Fraction this[Variable variable] => this[variable.Name];
}
