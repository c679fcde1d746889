using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace Simplex.Benchmarks;

/// <summary>A whole process, measured from its start to its exit.</summary>
/// <param name="Seconds">Wall-clock time, at most the limit.</param>
/// <param name="Megabytes">Peak resident memory, where GNU time is there to measure it and the process ended by itself.</param>
/// <param name="Output">Standard output; null if the limit was reached.</param>
internal sealed record ProcessRun(double Seconds, double? Megabytes, string? Output)
{
    private const string PeakMark = "peak-kilobytes ";
    private static readonly string? GnuTime = OperatingSystem.IsLinux() ? Bench.Find("time") : null;

    public static ProcessRun Of(string program, IEnumerable<string> arguments, TimeSpan limit)
    {
        var start = GnuTime is null
            ? new ProcessStartInfo(program, arguments)
            : new ProcessStartInfo(GnuTime, ["-f", PeakMark + "%M", program, .. arguments]);
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        using MemoryStream output = new();

        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        process.StandardInput.Close();
        var (reading, error) = (
            process.StandardOutput.BaseStream.CopyToAsync(output),
            process.StandardError.ReadToEndAsync()
        );
        var ended = process.WaitForExit(limit);
        var seconds = Math.Min(clock.Elapsed.TotalSeconds, limit.TotalSeconds);
        if (!ended)
            process.Kill(entireProcessTree: true);
        Task.WaitAll(reading, error);

        var peak = error.Result.Split(PeakMark) is [_, .., var kilobytes]
            ? double.Parse(kilobytes, CultureInfo.InvariantCulture) / 1024
            : (double?)null;
        return ended
            ? new(seconds, peak, Encoding.UTF8.GetString(output.GetBuffer(), 0, (int)output.Length))
            : new(seconds, null, null);
    }
}
