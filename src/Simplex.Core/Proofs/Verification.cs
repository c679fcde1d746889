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

        RefuseIfFalse(problem, outcome, "An intermediate answer");
    }

    /// <summary>Throws if the checker refuses the certificate. A limit claims nothing, and so passes.</summary>
    /// <param name="problem">The model.</param>
    /// <param name="outcome">What is claimed of it.</param>
    /// <param name="subject">What the message calls the outcome, as in "The new answer".</param>
    public static void RefuseIfFalse(LinearProgram problem, Outcome outcome, string subject)
    {
        if (outcome is not LimitReached && outcome.FindFault(problem) is { } fault)
        {
            throw SimplexException.FailedCheck(
                $"{subject} failed its check, so it is not shown. {fault} This is a fault in Simplex Notebooks."
            );
        }
    }
}
