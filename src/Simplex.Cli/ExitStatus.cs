using Simplex.Basics;

namespace Simplex.Cli;

/// <summary>What the process returns. Over several files, the greatest counts.</summary>
internal static class ExitStatus
{
    /// <summary>An answer, which may be "infeasible", "unbounded" or "not the same".</summary>
    public const int Answer = 0;

    /// <summary>A failed cell, or a limit reached.</summary>
    public const int Unfinished = 1;

    /// <summary>Bad input or usage.</summary>
    public const int BadInput = 2;

    /// <summary>The status for a fault whose message is for the user, or null for a fault in the program.</summary>
    public static int? Of(Exception fault) =>
        fault switch
        {
            LimitException or OutOfMemoryException => Unfinished,
            SimplexException or IOException or UnauthorizedAccessException => BadInput,
            _ => null,
        };
}
