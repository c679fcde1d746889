namespace Simplex.Basics;

/// <summary>A non-zero coefficient in a sparse row, with the position of its variable in the model.</summary>
internal readonly record struct Entry(int Column, Fraction Value);
