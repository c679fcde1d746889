namespace Simplex;

/// <summary>
/// Something the user can put right. The message names the cause, and is shown without a stack trace.
/// </summary>
public sealed class SimplexException : Exception
{
    /// <summary>A fault with no place in a text.</summary>
    public SimplexException(string message)
        : base(message) { }

    internal SimplexException(Diagnostic diagnostic)
        : base(diagnostic.ToString()) => Diagnostic = diagnostic;

    /// <summary>The place and the cause, where the fault is in a text that was read.</summary>
    public Diagnostic? Diagnostic { get; }

    /// <summary>Whether a checker refused one of our own answers, for which the user's text is not to blame.</summary>
    internal bool IsFailedCheck { get; private init; }

    internal static SimplexException FailedCheck(string message) => new(message) { IsFailedCheck = true };
}
