using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace Simplex.Benchmarks;

/// <summary>A whole process, measured from its start to its exit.</summary>
/// <param name="Seconds">Wall-clock time, at most the limit.</param>
/// <param name="Megabytes">Peak resident memory; null if GNU time is absent or the limit was reached.</param>
/// <param name="Output">Standard output; null if the limit was reached.</param>
internal sealed record ProcessRun(double Seconds, double? Megabytes, string? Output)
{
    private const string PeakMemoryLabel = "peak-kilobytes ";
    private static readonly string? GnuTime = OperatingSystem.IsLinux() ? Bench.Find("time") : null;

    public static ProcessRun Of(string program, IEnumerable<string> arguments, TimeSpan limit)
    {
        var start = StartInfo(program, arguments);
        using MemoryStream output = new();

        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        process.StandardInput.Close();
        var readingOutput = process.StandardOutput.BaseStream.CopyToAsync(output);
        var readingError = process.StandardError.ReadToEndAsync();
        var hasEnded = process.WaitForExit(limit);
        var seconds = Math.Min(clock.Elapsed.TotalSeconds, limit.TotalSeconds);

        if (!hasEnded)
            process.Kill(entireProcessTree: true);
        Task.WaitAll(readingOutput, readingError);
        if (!hasEnded)
            return new ProcessRun(seconds, Megabytes: null, Output: null);

        var text = Encoding.UTF8.GetString(output.GetBuffer(), 0, (int)output.Length);
        return new ProcessRun(seconds, PeakMegabytes(readingError.Result), text);
    }

    private static ProcessStartInfo StartInfo(string program, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments);
        if (GnuTime is not null)
            start = new ProcessStartInfo(GnuTime, ["-f", PeakMemoryLabel + "%M", program, .. arguments]);

        start.RedirectStandardInput = true;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        return start;
    }

    /// <summary>GNU time writes the label and the number of kilobytes at the very end of standard error.</summary>
    private static double? PeakMegabytes(string standardError)
    {
        var parts = standardError.Split(PeakMemoryLabel);
        if (parts.Length < 2)
            return null;

        return double.Parse(parts[^1], CultureInfo.InvariantCulture) / 1024;
    }
}
