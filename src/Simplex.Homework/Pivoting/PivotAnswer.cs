namespace Simplex.Homework.Pivoting;

/// <summary>An answer to a pivot exercise, as it was read.</summary>
/// <param name="Tableaux">The tableaux that were read.</param>
/// <param name="Conclusion">What a line of its own says that the problem is.</param>
/// <param name="Fault">Why the reading stopped early, if it did. The tableaux before it can still be marked.</param>
internal sealed record PivotAnswer(IReadOnlyList<TypedTableau> Tableaux, Status? Conclusion, string? Fault);
