namespace Simplex.Integers;

/// <summary>A feasible point with its integer variables whole, and the objective's value there.</summary>
internal sealed record IntegerPoint(ExactVector Point, Fraction Value);
