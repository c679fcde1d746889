using Simplex.Basics;

namespace Simplex.Proofs;

/// <summary>Keeps an outcome that its certificate does not prove from being shown or used.</summary>
internal static class Verification
{
    /// <summary>Returns only if the checker accepts the outcome of a step inside a larger computation.</summary>
    /// <exception cref="LimitException">The outcome is that a limit was reached.</exception>
    /// <exception cref="SimplexException">The certificate is refused.</exception>
    public static void RequireProof(LinearProgram problem, Outcome outcome)
    {
        if (outcome is LimitReached limit)
            throw new LimitException(limit.Reason);

        if (outcome.FindFault(problem) is { } fault)
        {
            throw new SimplexException(
                $"An intermediate answer failed its check, so nothing is concluded from it. {fault} "
                    + "This is a fault in Simplex Notebooks."
            );
        }
    }
}
