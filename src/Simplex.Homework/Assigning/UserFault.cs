using Simplex.Basics;

namespace Simplex.Homework.Assigning;

/// <summary>Tells the faults whose message is for the user from faults in the program.</summary>
internal static class UserFault
{
    public static bool Is(Exception fault)
    {
        var isLimit = fault is LimitException or OutOfMemoryException;
        var isBadInput = fault is SimplexException or IOException or UnauthorizedAccessException;
        return isLimit || isBadInput;
    }
}
