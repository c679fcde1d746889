using System.Diagnostics;

namespace Simplex.Cli.Lab;

/// <summary>Work that may take minutes. Its line gains a dot every two seconds, and ends with the time taken.</summary>
internal static class LongStep
{
    private static readonly TimeSpan Tick = TimeSpan.FromSeconds(2);

    public static void Run(string title, TextWriter log, Action work)
    {
        var clock = Stopwatch.StartNew();
        var running = Task.Run(work);
        log.Write($"{title} ...");
        while (Task.WaitAny([running], Tick) < 0)
            log.Write('.');

        log.WriteLine(running.IsCompletedSuccessfully ? $" {Math.Ceiling(clock.Elapsed.TotalSeconds)} s" : " failed");
        running.GetAwaiter().GetResult();
    }
}
