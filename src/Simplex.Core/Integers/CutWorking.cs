using Simplex.Proofs;

namespace Simplex.Integers;

/// <summary>A cut, and the dual simplex steps that follow it.</summary>
internal sealed record CutRound(GomoryCut Cut, IReadOnlyList<Step> Steps);

/// <summary>Why the cuts did not finish the job.</summary>
internal enum CutStopReason
{
    /// <summary>They did finish it, or the solve reached a limit.</summary>
    None,

    /// <summary>The relaxation has no optimal tableau to cut from.</summary>
    Unbounded,

    /// <summary>There have been too many cuts, or their numbers have grown too long.</summary>
    SlowProgress,

    /// <summary>A non-basic free variable stands in every row that could give a cut.</summary>
    NoCut,
}

/// <summary>The record of the cutting-plane method.</summary>
/// <param name="Prepared">
/// The problem with whole bounds on its integer variables, and whole numbers in the rows that hold only those.
/// </param>
/// <param name="Relaxation">The steps to the first optimal tableau.</param>
/// <param name="Rounds">The cuts.</param>
/// <param name="StopReason">Why branch and bound took over, if it did.</param>
/// <param name="Tree">Its tree.</param>
internal sealed record CutWorking(
    LinearProgram Prepared,
    IReadOnlyList<Step> Relaxation,
    IReadOnlyList<CutRound> Rounds,
    CutStopReason StopReason = CutStopReason.None,
    TreeWorking? Tree = null
) : Working;
