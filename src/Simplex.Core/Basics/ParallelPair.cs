using System.Runtime.ExceptionServices;

namespace Simplex.Basics;

/// <summary>Runs two jobs that share nothing that they write, side by side where that is worth a thread.</summary>
internal static class ParallelPair
{
    /// <summary>
    /// Returns only when both have ended, so no work outlives a solve. What either throws is thrown here.
    /// </summary>
    public static void Run(bool isWorthAThread, Action first, Action second)
    {
        if (!isWorthAThread || Environment.ProcessorCount == 1)
        {
            first();
            second();
            return;
        }

        ExceptionDispatchInfo? fault = null;
        var thread = new Thread(() =>
        {
            try
            {
                second();
            }
            catch (Exception exception)
            {
                fault = ExceptionDispatchInfo.Capture(exception);
            }
        })
        {
            IsBackground = true,
        };
        thread.Start();
        try
        {
            first();
        }
        finally
        {
            thread.Join();
        }

        fault?.Throw();
    }
}
