using Simplex.Proofs;

namespace Simplex;

/// <summary>
/// A proof by cases that no point meets the constraints with its integer variables whole. The relaxation may well be
/// feasible.
/// </summary>
public sealed class IntegerInfeasible : Outcome
{
    internal IntegerInfeasible(IntegerProof proof)
        : base(Status.Infeasible) => Proof = proof;

    internal IntegerProof Proof { get; }

    internal override string? FindFault(LinearProgram problem) => IntegerChecker.FindFault(problem, Proof, null);
}
