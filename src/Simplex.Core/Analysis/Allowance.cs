namespace Simplex.Analysis;

/// <summary>How far a number may fall and rise. Null is no limit.</summary>
internal sealed record Allowance(Fraction? Decrease, Fraction? Increase)
{
    public (Fraction? Low, Fraction? High) Around(Fraction value) => (value - Decrease, value + Increase);
}
