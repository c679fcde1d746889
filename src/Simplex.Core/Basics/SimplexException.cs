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
}
