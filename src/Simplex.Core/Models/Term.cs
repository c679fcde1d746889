namespace Simplex;

/// <summary>A coefficient times a variable.</summary>
/// <param name="Variable">The variable.</param>
/// <param name="Coefficient">Its coefficient.</param>
public readonly record struct Term(Variable Variable, Fraction Coefficient);
