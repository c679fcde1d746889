using System.Diagnostics;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;
using Simplex.Cli.Running;

namespace Simplex.Benchmarks;

/// <summary>What a student waits for: a cell's text going in and its HTML coming out, beside the cheapest C# cell on the same kernel.</summary>
internal sealed class CellBenchmark : IBenchmark
{
    // A C# cell slows as the kernel's history grows, so the rounds are as few as the cells of a lecture's notebook.
    private const int WarmUp = 20;
    private const int Rounds = 40;

    public string Name => "cell";

    public string Title => "A lecture-sized cell in the warm kernel, beside a trivial C# cell";

    public bool Run(string[] arguments)
    {
        // The numbers change in every round, so that no cache can answer.
        (string Name, Func<int, string> Code, string Shows)[] cells =
        [
            ("C#: `1 + n`", n => $"1 + {n}", ""),
            (
                "`#!simplex`, 2 constraints, with plot",
                n => $"#!simplex\nmax z = 3x1 + 4x2\n2x1 + 4x2 <= {120 + n}\n2x1 + 2x2 <= {80 + n}\nx1, x2 >= 0",
                "<svg"
            ),
            (
                "`#!simplex`, 4 constraints, two phases, with plot",
                n => $"#!simplex\nmax 5x + 4y\n6x + 4y <= {240 + n}\nx + 2y <= 60\ny - x <= 10\nx + y >= 7",
                "<svg"
            ),
        ];
        using var kernel = EmbeddedKernel.Create();
        var times = cells.Select(_ => new List<double>()).ToArray();
        var allShown = true;
        for (var round = 0; round < WarmUp + Rounds; round++)
        {
            foreach (var (cell, list) in cells.Zip(times))
            {
                var start = Stopwatch.GetTimestamp();
                var events = kernel.SubmitCodeAsync(cell.Code(round)).GetAwaiter().GetResult().Events;
                list.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
                allShown &=
                    events[^1] is CommandSucceeded
                    && events
                        .OfType<DisplayEvent>()
                        .SelectMany(shown => shown.FormattedValues)
                        .Any(form => form.Value.Contains(cell.Shows, StringComparison.Ordinal));
            }
        }

        var medians = times.Select(list => Bench.Median(list.Skip(WarmUp))).ToArray();
        Bench.Table(
            ["Cell", "First, ms", $"Median of {Rounds} after {WarmUp}, ms", "Ratio to C#"],
            cells.Select(
                (cell, i) =>
                    new[] { cell.Name, $"{times[i][0]:F0}", $"{medians[i]:F1}", $"{medians[i] / medians[0]:F2}" }
            )
        );
        return allShown;
    }
}
