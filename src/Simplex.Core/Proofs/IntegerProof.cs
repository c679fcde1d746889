using Simplex.Basics;

namespace Simplex.Proofs;

/// <summary>An argument by cases about every integer point of a region.</summary>
internal abstract record ProofNode;

/// <summary>
/// A quantity that is whole at every integer point is at most <paramref name="Floor"/>, or at least one more.
/// </summary>
/// <param name="Quantity">
/// A variable's position; past the variables, that of a row, which stands for its left side.
/// </param>
/// <param name="Floor">A whole number.</param>
/// <param name="Below">The argument where the quantity is at most the floor.</param>
/// <param name="Above">The argument where it is larger.</param>
internal sealed record ProofBranch(int Quantity, Fraction Floor, ProofNode Below, ProofNode Above) : ProofNode;

/// <summary>
/// Multiples of the rows that, with the bounds in force, bound the quantity being maximised or are a contradiction.
/// </summary>
/// <param name="Multipliers">The rows' positions and their multipliers, positive on an upper limit.</param>
/// <param name="IsContradiction">Whether the case has no point at all.</param>
internal sealed record ProofLeaf(Entry[] Multipliers, bool IsContradiction) : ProofNode
{
    /// <summary>The certificate of a relaxation that is optimal or infeasible.</summary>
    public static ProofLeaf Of(Outcome outcome, int direction) =>
        outcome switch
        {
            Optimal optimal => new(NonZeros(optimal.Duals, direction), false),
            Infeasible infeasible => new(NonZeros(infeasible.Multipliers, 1), true),
            _ => throw new InvalidOperationException("Part of a bounded relaxation is unbounded."),
        };

    private static Entry[] NonZeros(ExactVector values, int sign) =>
        [.. values.Select((value, i) => new Entry(i, sign * value)).Where(entry => !entry.Value.IsZero)];
}

/// <summary>A ≤ constraint that every integer point meets, with the reason.</summary>
/// <param name="Cut">The constraint.</param>
/// <param name="Whole">
/// The expression that <paramref name="Reason"/> splits on. It counts as one more row, after the earlier cuts.
/// </param>
/// <param name="Reason">Shows that the cut's left side is at most its right side.</param>
internal sealed record ProvedCut(Constraint Cut, LinearExpression Whole, ProofNode Reason);

/// <summary>
/// Cuts, each proved from the constraints and the cuts before it, and then a tree that uses them all as further rows.
/// </summary>
internal sealed record IntegerProof(IReadOnlyList<ProvedCut> Cuts, ProofNode Tree);
