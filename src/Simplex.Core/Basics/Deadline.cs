using System.Diagnostics;
using System.Globalization;

namespace Simplex.Basics;

/// <summary>The time a computation has, the host's way to stop it, and its way to report progress.</summary>
internal sealed class Deadline(
    TimeSpan limit,
    Action<string>? progress = null,
    CancellationToken cancellation = default
)
{
    public static readonly TimeSpan DefaultLimit = TimeSpan.FromSeconds(60);

    private static readonly TimeSpan ReportInterval = TimeSpan.FromMilliseconds(500);
    private long start = Stopwatch.GetTimestamp();
    private TimeSpan lastReport;

    /// <summary>The default time limit, for work that C# starts without options.</summary>
    public static Deadline Standard() => new(DefaultLimit);

    public bool HasPassed => cancellation.IsCancellationRequested || Stopwatch.GetElapsedTime(start) > limit;

    /// <summary>
    /// Does work that has no outcome to report a limit in, so that a limit becomes an error for the user.
    /// </summary>
    public static T Within<T>(TimeSpan limit, Func<Deadline, T> work)
    {
        try
        {
            return work(new Deadline(limit));
        }
        catch (LimitException reached)
        {
            throw new SimplexException(reached.Message);
        }
    }

    /// <summary>
    /// The same deadline without progress, for the many small solves inside a computation that reports its own.
    /// </summary>
    public Deadline Silent() => new(limit, null, cancellation) { start = start };

    /// <summary>Throws a <see cref="LimitException"/> when time is up or the host has cancelled.</summary>
    public void Check()
    {
        if (cancellation.IsCancellationRequested)
            throw new LimitException("The solve was stopped.");
        if (HasPassed)
        {
            var seconds = limit.TotalSeconds.ToString(CultureInfo.InvariantCulture);
            throw new LimitException($"The time limit of {seconds} s was reached. Raise it with --time-limit.");
        }
    }

    /// <summary>Passes a line to the host, at most twice a second and never in the first half second.</summary>
    public void Report(Func<string> line)
    {
        var now = Stopwatch.GetElapsedTime(start);
        if (progress is null || now - lastReport < ReportInterval)
            return;

        lastReport = now;
        progress(line());
    }
}
