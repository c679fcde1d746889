namespace Simplex;

/// <summary>A coefficient times a variable.</summary>
/// <param name="Variable">The variable.</param>
/// <param name="Coefficient">Its coefficient.</param>
public readonly record struct Term(Variable Variable, Fraction Coefficient);

/// <summary>A non-zero coefficient in a sparse row, with the position of its variable in the model.</summary>
internal readonly record struct Entry(int Column, Fraction Value);
