using Simplex.Proofs;

namespace Simplex.Integers;

/// <summary>The record of branch and bound.</summary>
/// <param name="Problem">
/// The problem that was searched: with any cuts, and with no objective if <paramref name="SeeksAnyPoint"/>.
/// </param>
/// <param name="Nodes">All nodes, in the order solved.</param>
/// <param name="IsTextbook">Whether every node was solved exactly and chosen by the plain rules.</param>
/// <param name="SeeksAnyPoint">
/// Whether the relaxation is unbounded, so that any integer point settles the matter.
/// </param>
internal sealed record TreeWorking(
    LinearProgram Problem,
    IReadOnlyList<Node> Nodes,
    bool IsTextbook,
    bool SeeksAnyPoint
) : Working
{
    /// <summary>Whether a textbook search was tried first and grew too large.</summary>
    public bool IsSecondTry { get; init; }

    /// <summary>How many cuts were made for that second try.</summary>
    public int RootCuts { get; init; }
}
