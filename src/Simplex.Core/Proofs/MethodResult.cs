namespace Simplex.Proofs;

/// <summary>What a method hands back, before it is checked.</summary>
/// <param name="Outcome">The answer and its certificate.</param>
/// <param name="Working">How the method got there, as data for the renderers.</param>
/// <param name="Basis">The last basis, where the method has one in the model's own terms.</param>
internal sealed record MethodResult(Outcome Outcome, Working? Working = null, ModelBasis? Basis = null);

/// <summary>The record of one method's work. Each method has its own kind.</summary>
internal abstract record Working;
