namespace Simplex.Models;

/// <summary>The names that a dual gives back when its own dual is taken.</summary>
internal sealed record PrimalNames(string Objective, IReadOnlyList<string> Variables, IReadOnlyList<string> Rows);
