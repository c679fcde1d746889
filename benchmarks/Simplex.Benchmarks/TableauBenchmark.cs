using System.Diagnostics;
using System.Globalization;
using System.Text.Json;

namespace Simplex.Benchmarks;

/// <summary>The tableau engine, recording every step, beside SymPy's exact linprog on the same dense problems. Both are warm, and only the solve is timed.</summary>
internal sealed class TableauBenchmark : IBenchmark
{
    private const int Problems = 5;
    private const int Repeats = 5;

    // SymPy minimises. It prints its version, and then seconds and the maximum for each problem.
    private const string Script = """
        import json, sys, time
        import sympy
        from sympy.solvers.simplex import linprog
        print(sympy.__version__)
        linprog([-1, -2], [[1, 3], [2, 1]], [4, 5])
        for c, a, b in json.load(open(sys.argv[1])):
            c, a, b = -sympy.Matrix([c]), sympy.Matrix(a), sympy.Matrix(b)
            start = time.perf_counter()
            value, _ = linprog(c, a, b)
            print(time.perf_counter() - start, -value)
        """;

    public string Name => "tableau";

    public string Title => "The tableau engine beside SymPy";

    public bool Run(string[] arguments)
    {
        using var scratch = new Scratch();
        var (rows, agreed, version) = (new List<string[]>(), true, (string?)null);
        foreach (var size in (int[])[20, 40])
        {
            var data = Enumerable.Range(1, Problems).Select(seed => Dense(size, seed)).ToList();
            var ours = data.ConvertAll(Measure);
            string[] row =
            [
                $"{size} × {size}",
                $"{ours.Average(run => run.Pivots):F1}",
                $"{1000 * ours.Average(run => run.Seconds):F2}",
            ];

            File.WriteAllText(
                scratch.PathOf("problems.json"),
                JsonSerializer.Serialize(data.Select(problem => (object[])[problem.C, problem.A, problem.B]))
            );
            var python = Bench.Find("python3") ?? Bench.Find("python");
            var lines = (
                python is null
                    ? null
                    : ProcessRun
                        .Of(python, ["-c", Script, scratch.PathOf("problems.json")], TimeSpan.FromMinutes(10))
                        .Output
            )?.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            if (lines?.Length != Problems + 1)
            {
                rows.Add([.. row, "", "", ""]);
                continue;
            }

            var theirs = lines
                .Skip(1)
                .Select(line => line.Split(' '))
                .Select(cells =>
                    (Seconds: double.Parse(cells[0], CultureInfo.InvariantCulture), Value: Fraction.Parse(cells[1]))
                )
                .ToList();
            agreed &= theirs.Select(run => run.Value).SequenceEqual(ours.Select(run => run.Value));
            version = lines[0];
            rows.Add([
                .. row,
                $"{1000 * theirs.Average(run => run.Seconds):F0}",
                $"{theirs.Sum(run => run.Seconds) / ours.Sum(run => run.Seconds):F0}",
                $"{theirs.Zip(ours, (peer, own) => peer.Seconds / own.Seconds).Min():F0}",
            ]);
        }

        Bench.Table(
            [
                $"Size (mean of {Problems})",
                "Pivots",
                "simplex (ms)",
                "SymPy (ms)",
                "Times faster",
                "Least on one problem",
            ],
            rows
        );
        Console.WriteLine(
            version is null ? "SymPy is left out: Python could not run its linprog."
            : agreed ? $"SymPy {version} agrees on every optimum."
            : "The optima differ."
        );
        return agreed;
    }

    private static DenseProblem Dense(int size, int seed)
    {
        var random = new Random(seed);
        return new(Numbers(1, 100), [.. Enumerable.Range(0, size).Select(_ => Numbers(1, 100))], Numbers(1000, 2000));

        int[] Numbers(int least, int limit) => [.. Enumerable.Range(0, size).Select(_ => random.Next(least, limit))];
    }

    private static (double Seconds, int Pivots, Fraction Value) Measure(DenseProblem data)
    {
        var problem = LinearProgram.FromArrays(Sense.Maximize, Exact(data.C), [.. data.A.Select(Exact)], Exact(data.B));
        var options = new SolveOptions { Method = Method.Primal };
        var solution = problem.Solve(options);
        for (var warming = Stopwatch.StartNew(); warming.ElapsedMilliseconds < 400; )
            problem.Solve(options);

        var seconds = Bench.Median(
            Enumerable
                .Range(0, Repeats)
                .Select(_ =>
                {
                    var clock = Stopwatch.StartNew();
                    problem.Solve(options);
                    return clock.Elapsed.TotalSeconds;
                })
        );
        return (seconds, solution.PivotCount, solution.Objective);

        static Fraction[] Exact(int[] numbers) => [.. numbers.Select(number => (Fraction)number)];
    }

    /// <summary>Maximise C·x subject to Ax ≤ B and x ≥ 0.</summary>
    private sealed record DenseProblem(int[] C, int[][] A, int[] B);
}
