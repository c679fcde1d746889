using Simplex.Basics;
using Simplex.Homework.Setting;

namespace Simplex.Cells.Hosting;

/// <summary>Why a cell failed, in words for its user. A host shows the message with no stack trace.</summary>
internal sealed record CellFailure(string Message)
{
    /// <summary>
    /// Does a cell's work, and returns null if it succeeds. A fault that the user can mend becomes a failure.
    /// Any other exception is a bug of ours, and is not caught.
    /// </summary>
    public static CellFailure? Catch(Action work)
    {
        try
        {
            work();
            return null;
        }
        catch (Exception fault) when (fault is SimplexException or LimitException or NewerFormatException)
        {
            return new CellFailure(fault.Message);
        }
    }
}
