using Simplex.Proofs;

namespace Simplex.Tableaux.Methods;

/// <summary>The steps of a tableau method.</summary>
internal sealed record TableauWorking(IReadOnlyList<Step> Steps) : Working;
