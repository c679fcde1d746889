using System.Diagnostics;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;
using Simplex.Cli.Running;

namespace Simplex.Benchmarks;

/// <summary>
/// What a student waits for: a cell's text going in and its HTML coming out, beside the cheapest C# cell on the same
/// kernel.
/// </summary>
internal sealed class CellBenchmark : IBenchmark
{
    // A C# cell slows as the kernel's history grows, so the rounds are as few as the cells of a lecture's notebook.
    private const int WarmUpRounds = 20;
    private const int Rounds = 40;

    // The numbers change in every round, so that no cache can answer.
    private static readonly Cell[] Cells =
    [
        new("C#: `1 + n`", n => $"1 + {n}", ExpectedOutput: ""),
        new(
            "`#!simplex`, 2 constraints, with plot",
            n => $"#!simplex\nmax z = 3x1 + 4x2\n2x1 + 4x2 <= {120 + n}\n2x1 + 2x2 <= {80 + n}\nx1, x2 >= 0",
            ExpectedOutput: "<svg"
        ),
        new(
            "`#!simplex`, 4 constraints, two phases, with plot",
            n => $"#!simplex\nmax 5x + 4y\n6x + 4y <= {240 + n}\nx + 2y <= 60\ny - x <= 10\nx + y >= 7",
            ExpectedOutput: "<svg"
        ),
    ];

    public string Name => "cell";

    public string Title => "A lecture-sized cell in the warm kernel, beside a trivial C# cell";

    public bool Run(string[] arguments)
    {
        using var kernel = EmbeddedKernel.Create();
        var milliseconds = Cells.Select(_ => new List<double>()).ToArray();
        var allShown = true;
        for (var round = 0; round < WarmUpRounds + Rounds; round++)
        {
            foreach (var (i, cell) in Cells.Index())
            {
                var start = Stopwatch.GetTimestamp();
                var result = kernel.SubmitCodeAsync(cell.CodeInRound(round)).GetAwaiter().GetResult();
                milliseconds[i].Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
                allShown &= SucceededAndShows(result.Events, cell.ExpectedOutput);
            }
        }

        PrintTable(milliseconds);
        return allShown;
    }

    private static bool SucceededAndShows(IReadOnlyList<KernelEvent> events, string expected)
    {
        if (events[^1] is not CommandSucceeded)
            return false;

        var outputs = events.OfType<DisplayEvent>().SelectMany(shown => shown.FormattedValues);
        return outputs.Any(output => output.Value.Contains(expected, StringComparison.Ordinal));
    }

    private static void PrintTable(List<double>[] milliseconds)
    {
        var medians = milliseconds.Select(times => Bench.Median(times.Skip(WarmUpRounds))).ToArray();
        var rows = new List<string[]>();
        foreach (var (i, cell) in Cells.Index())
        {
            var ratioToCSharp = medians[i] / medians[0];
            rows.Add([cell.Name, $"{milliseconds[i][0]:F0}", $"{medians[i]:F1}", $"{ratioToCSharp:F2}"]);
        }

        Bench.Table(["Cell", "First, ms", $"Median of {Rounds} after {WarmUpRounds}, ms", "Ratio to C#"], rows);
    }

    private sealed record Cell(string Name, Func<int, string> CodeInRound, string ExpectedOutput);
}
